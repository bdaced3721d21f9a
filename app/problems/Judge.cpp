#include "app/problems/Judge.h"

#include "app/problems/Bottleneck.h"
#include "app/problems/Exposure.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace btt::app {
namespace {

/// Whether a planner's own checks, at the problem's resolution, would pass every motion.
bool passesCoarseChecks(const Problem &problem, Motions &motions)
{
    for (std::size_t i = 0; i < motions.count(); ++i) {
        const unsigned steps = motions.steps(i);
        for (unsigned k = 0; k <= steps; ++k) {
            const double position = static_cast<double>(i) + static_cast<double>(k) / steps;
            if (!isAllowed(problem, motions.costAt(position)))
                return false;
        }
    }
    return true;
}

std::string backwardFault(const Problem &problem, const Path &path)
{
    for (std::size_t i = 1; i < path.size(); ++i)
        for (std::size_t axis = 0; axis < problem.monotone.size(); ++axis)
            if (problem.monotone[axis] && path[i][axis] < path[i - 1][axis])
                return fmt::format("coordinate {} goes back after waypoint {}", axis + 1, i - 1);
    return {};
}

std::string boundsFault(const Problem &problem, const Path &path, double slack)
{
    for (std::size_t i = 0; i < path.size(); ++i)
        for (std::size_t axis = 0; axis < problem.lower.size(); ++axis)
            if (!(path[i][axis] >= problem.lower[axis] - slack &&
                  path[i][axis] <= problem.upper[axis] + slack))
                return fmt::format("waypoint {} is out of bounds", i);
    return {};
}

std::string endsFault(const Problem &problem, Motions &motions, double goalTolerance, double slack)
{
    if (const double gap = motions.distance(0, problem.start); gap > slack)
        return fmt::format("it begins {:.6g} from the start", gap);
    const auto end = static_cast<double>(motions.count());
    double gap = motions.distance(end, problem.goal);
    for (const State &goal : problem.otherGoals)
        gap = std::min(gap, motions.distance(end, goal));
    if (gap > goalTolerance + slack)
        return fmt::format("it ends {:.6g} from the goal", gap);
    return {};
}

/// " at position 2.5: hand touches shelf".
std::string placeText(const Problem &problem, Motions &motions, double position)
{
    const std::string cause = problem.explain ? problem.explain(motions.stateAt(position)) : "";
    return fmt::format(" at position {:.6g}{}", position, cause.empty() ? "" : ": " + cause);
}

/// What a map forbids whatever the cost, as an arm's touching itself. Its own test is a proof.
std::string validityFault(const Problem &problem, Motions &motions)
{
    const btt_problem map = problem.map ? btt_map_problem(problem.map.get()) : btt_problem{};
    for (std::size_t i = 0; map.edge_valid && i < motions.count(); ++i) {
        const auto from = static_cast<double>(i);
        if (map.edge_valid(map.user, motions.stateAt(from).data(),
                           motions.stateAt(from + 1).data()))
            continue;

        // Name the middle of the first stretch that samples find, where the contact is plain.
        constexpr int samples = 1000;
        const auto collides = [&](int k) {
            return k <= samples && !isValid(problem, motions.stateAt(from + 1.0 * k / samples));
        };
        for (int first = 0; first <= samples; ++first) {
            if (!collides(first))
                continue;
            int last = first;
            while (collides(last + 1))
                ++last;
            return "it collides" +
                   placeText(problem, motions, from + (first + last) / (2.0 * samples));
        }
        return fmt::format("it is too near a collision after waypoint {} to be proved free", i);
    }
    return {};
}

std::string contactFault(const Problem &problem, Motions &motions, const Bottleneck &worst)
{
    if (isAllowed(problem, worst.cost))
        return validityFault(problem, motions);
    return (hasExactEdges(problem) ? "it enters a forbidden region" : "it collides") +
           placeText(problem, motions, worst.position);
}

} // namespace

Verdict judge(const Problem &problem, const Path &path)
{
    return judge(problem, path, Standard(problem));
}

Verdict judge(const Problem &problem, const Path &path, const Standard &standard)
{
    Motions motions(problem, path);
    const Bottleneck worst = findBottleneck(problem, motions, standard.proofTolerance);

    Verdict verdict;
    verdict.cost = worst.cost;
    verdict.position = std::clamp(worst.position, 0.0, static_cast<double>(path.size() - 1));
    verdict.state = motions.stateAt(verdict.position);
    for (std::size_t i = 0; i < motions.count(); ++i)
        verdict.length += motions.length(i);

    // Other programs write paths with six digits.
    const double slack = 1e-5 * motions.extent();
    const std::string outside = boundsFault(problem, path, slack);
    const std::string backward = backwardFault(problem, path);
    const std::string ends = endsFault(problem, motions, standard.goalTolerance, slack);
    const std::string contact = contactFault(problem, motions, worst);
    for (const std::string &fault : {outside, backward, ends, contact})
        if (verdict.fault.empty())
            verdict.fault = fault;

    verdict.valid = verdict.fault.empty();
    verdict.monotone = backward.empty();
    verdict.complete = ends.empty();
    verdict.grazes = problem.collider && !contact.empty() && verdict.fault == contact &&
                     passesCoarseChecks(problem, motions);
    if (verdict.grazes)
        verdict.fault += ", though not at a waypoint or at the problem's resolution";

    verdict.ample = standard.ample;
    if (contact.empty()) {
        verdict.proved = worst.proved;
        if (standard.ample)
            verdict.exposure = exposureOf(problem, path, worst.cost, *standard.ample);
    }
    return verdict;
}

State stateAt(const Problem &problem, const Path &path, double position)
{
    const double within = std::clamp(position, 0.0, static_cast<double>(path.size() - 1));
    const auto i = static_cast<std::size_t>(within);
    const double share = within - static_cast<double>(i);
    if (share > 0 && problem.collider)
        return Motions(problem, {path[i], path[i + 1]}).stateAt(share);

    // A plan on a cost map may have millions of steps, and needs no space to take them.
    State state = path[i];
    for (std::size_t axis = 0; share > 0 && axis < state.size(); ++axis)
        state[axis] += (path[i + 1][axis] - state[axis]) * share;
    return state;
}

} // namespace btt::app
