#include "app/problems/Judge.h"

#include "app/problems/Space.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <limits>

namespace btt::app {
namespace {

namespace ob = ompl::base;

/// How many samples the judge takes among meshes for each of a planner's.
constexpr unsigned fineness = 10;

/// The motions of a path. A path of one waypoint has one motion, which stays there.
class Motions {
public:
    Motions(const Problem &problem, const Path &path) : space_(makeSpace(problem)), between_(space_)
    {
        for (const State &state : path) {
            waypoints_.push_back(toOmpl(space_, state));
            space_->enforceBounds(waypoints_.back().get());
        }
    }

    std::size_t count() const { return std::max<std::size_t>(waypoints_.size() - 1, 1); }
    double length(std::size_t i) const { return space_->distance(waypoint(i), waypoint(i + 1)); }

    /// How many steps a planner takes along a motion to check it.
    unsigned steps(std::size_t i) const
    {
        return std::max(space_->validSegmentCount(waypoint(i), waypoint(i + 1)), 1U);
    }

    /// Lasts until the next call.
    const ob::State *at(double position)
    {
        const auto i = static_cast<std::size_t>(std::max(position, 0.0));
        const double share = position - static_cast<double>(i);
        if (share <= 0 || i + 1 >= waypoints_.size())
            return waypoint(i);
        space_->interpolate(waypoint(i), waypoint(i + 1), share, between_.get());
        return between_.get();
    }

    State stateAt(double position)
    {
        State state;
        space_->copyToReals(state, at(position));
        return state;
    }

    double distance(double position, const State &state)
    {
        return space_->distance(at(position), toOmpl(space_, state).get());
    }

    double extent() const { return space_->getMaximumExtent(); }

private:
    const ob::State *waypoint(std::size_t i) const
    {
        return waypoints_[std::min(i, waypoints_.size() - 1)].get();
    }

    ob::StateSpacePtr space_;
    std::vector<ob::ScopedState<>> waypoints_;
    ob::ScopedState<> between_;
};

struct Bottleneck {
    double cost;
    double position;
};

Bottleneck worstOnMap(const Problem &problem, Motions &motions)
{
    const auto highest = [&](double from, double to) {
        return btt_map_edge_cost(problem.map.get(), motions.stateAt(from).data(),
                                 motions.stateAt(to).data());
    };

    Bottleneck worst{-std::numeric_limits<double>::infinity(), 0};
    for (std::size_t i = 0; i < motions.count(); ++i) {
        const auto from = static_cast<double>(i);
        if (const double cost = highest(from, from + 1); cost > worst.cost)
            worst = {cost, from};
    }

    // Halve the worst motion, keeping the half that holds its peak.
    double low = worst.position;
    double high = low + 1;
    for (int halving = 0; halving < 40; ++halving) {
        const double middle = (low + high) / 2;
        (highest(low, middle) >= highest(middle, high) ? high : low) = middle;
    }
    worst.position = highest(low, low) >= highest(high, high) ? low : high;
    if (problem.maximize)
        worst.cost = 0 - worst.cost;
    return worst;
}

Bottleneck worstAmongMeshes(const Problem &problem, Motions &motions)
{
    Bottleneck worst{std::numeric_limits<double>::max(), 0};
    double stepAtWorst = 0;
    const auto visit = [&](double position, double step) {
        const Pose pose = poseOf(problem, motions.at(position));
        if (const double cost = problem.collider->clearance(pose, worst.cost); cost < worst.cost) {
            worst = {cost, position};
            stepAtWorst = step;
        }
    };

    for (std::size_t i = 0; i < motions.count(); ++i) {
        const double steps = static_cast<double>(motions.steps(i)) * fineness;
        for (std::size_t k = 0; k <= static_cast<std::size_t>(steps) && worst.cost > 0; ++k)
            visit(static_cast<double>(i) + static_cast<double>(k) / steps, 1 / steps);
    }

    // Close in on the dip that the worst sample lies in.
    double step = stepAtWorst;
    for (int halving = 0; halving < 24; ++halving) {
        step /= 2;
        const double centre = worst.position;
        visit(centre - step, step);
        visit(centre + step, step);
    }
    return worst;
}

/// Whether a planner's own checks, at the problem's resolution, would pass every motion.
bool passesCoarseChecks(const Problem &problem, Motions &motions)
{
    for (std::size_t i = 0; i < motions.count(); ++i) {
        const unsigned steps = motions.steps(i);
        for (unsigned k = 0; k <= steps; ++k) {
            const double position = static_cast<double>(i) + static_cast<double>(k) / steps;
            if (problem.collider->collides(poseOf(problem, motions.at(position))))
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
    if (const double gap = motions.distance(end, problem.goal); gap > goalTolerance + slack)
        return fmt::format("it ends {:.6g} from the goal", gap);
    return {};
}

std::string contactFault(const Problem &problem, const Bottleneck &worst)
{
    if (isAllowed(problem, worst.cost))
        return {};
    return fmt::format("it {} at position {:.6g}",
                       problem.map ? "enters a forbidden region" : "collides", worst.position);
}

} // namespace

Verdict judge(const Problem &problem, const Path &path)
{
    return judge(problem, path, problem.goalTolerance);
}

Verdict judge(const Problem &problem, const Path &path, double goalTolerance)
{
    Motions motions(problem, path);
    const Bottleneck worst =
        problem.map ? worstOnMap(problem, motions) : worstAmongMeshes(problem, motions);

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
    const std::string ends = endsFault(problem, motions, goalTolerance, slack);
    const std::string contact = contactFault(problem, worst);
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
