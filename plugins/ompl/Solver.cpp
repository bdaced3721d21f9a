#include "plugins/ompl/Solver.h"

#include <tuple>

namespace btt::shim {
namespace {

// The core polls every few evaluations. Progress and new goals are looked at less often.
constexpr std::uint64_t pollsPerGlance = 64;
constexpr std::uint64_t leastPollsPerFeed = 256;

} // namespace

Premises::Premises(const ob::SpaceInformation &si, ob::OptimizationObjectivePtr chosenObjective,
                   Parameters chosenParameters)
    : objective(std::move(chosenObjective)), parameters(std::move(chosenParameters)),
      checker(si.getStateValidityChecker()), validator(si.getMotionValidator())
{
    const ob::StateSpace &space = *si.getStateSpace();
    geometry = {space.getMaximumExtent(), space.getLongestValidSegmentLength(),
                static_cast<double>(space.getValidSegmentCountFactor())};
    appendBounds(space, geometry);
}

bool Premises::operator==(const Premises &other) const
{
    const auto fields = [](const Premises &p) {
        return std::tie(p.objective, p.parameters, p.checker, p.validator, p.geometry);
    };
    return fields(*this) == fields(other);
}

Solver::Solver(const ob::Planner &planner, Premises premises, std::uint64_t seed,
               Progress &progress)
    : planner_(planner), premises_(std::move(premises)), progress_(progress),
      query_(planner.getSpaceInformation(), planner.getProblemDefinition()),
      core_({planner.getSpaceInformation(), premises_.objective, /*motionsAlone=*/false,
             premises_.parameters.monotone, query_.region(), premises_.parameters.maxSlope,
             premises_.parameters.maxChange ? *premises_.parameters.maxChange : nullptr},
            premises_.parameters.options(seed, signOf(*premises_.objective))),
      solutions_(planner, premises_.objective)
{
}

bool Solver::canResume(const Premises &premises) const
{
    return premises == premises_ && query_.isCurrent();
}

ob::PlannerStatus Solver::solve(const ob::PlannerTerminationCondition &ptc,
                                std::uint64_t maxEvaluations)
{
    ptc_ = &ptc;
    terminated_ = false;
    target_ = core_.costs().target();

    // The user may have cleared the solutions, and be waiting for one.
    const btt_result &known = core_.result();
    if (known.status >= BTT_SOLVED && !planner_.getProblemDefinition()->hasExactSolution()) {
        solutions_.holdInterim(core_.pathOf(known), core_.costs().toOmpl(known.cost));
        solutions_.addInterim(polls_);
    }

    try {
        search(maxEvaluations);
    } catch (...) {
        // Deliver the best path without asking the objective, which may be what threw.
        progress_.setResult(core_.result());
        solutions_.addInterim(polls_);
        throw;
    }
    return conclude();
}

void Solver::search(std::uint64_t maxEvaluations)
{
    const std::uint64_t before = core_.result().evaluations;
    const auto spent = [&] { return core_.result().evaluations - before; };
    do {
        feed();
        btt_run limits = btt_default_run();
        limits.target = target_;
        if (maxEvaluations > 0)
            limits.evaluations = maxEvaluations - spent();
        paused_ = false;
        core_.solve(limits, *this);
    } while (paused_ && !terminated_ && core_.result().reason == BTT_STOPPED &&
             (maxEvaluations == 0 || spent() < maxEvaluations));
}

// New goals restart the core's round, so the work between two feeds grows geometrically.
void Solver::feed()
{
    if (polls_ < nextFeed_ && !query_.hasNewStates())
        return;
    nextFeed_ = 0; // still due if the feed throws
    query_.feed(core_, *ptc_);
    nextFeed_ = polls_ + std::max(polls_ / 2, leastPollsPerFeed);
}

ob::PlannerStatus Solver::conclude()
{
    const btt_result &result = core_.result();
    const bool exact = result.status >= BTT_SOLVED;
    progress_.setResult(result);
    refuseIfInvalid(result.reason);
    if (!exact)
        query_.refuseIfBarren();
    if (result.status == BTT_NO_PATH)
        return ranOutOfMemory() ? ob::PlannerStatus::ABORT : ob::PlannerStatus::TIMEOUT;

    const ob::Cost cost = solutions_.addFinal(core_.pathOf(result), !exact);
    if (exact)
        progress_.setPathCost(cost.value());
    return {true, !exact};
}

bool Solver::shouldStop()
{
    solutions_.addInterimIfDue(++polls_);
    if (polls_ % pollsPerGlance == 0) {
        progress_.setResult(core_.result());
        paused_ = paused_ || (polls_ >= nextFeed_ && query_.hasMore());
    }
    terminated_ = terminated_ || (*ptc_)();
    return terminated_ || paused_;
}

void Solver::improved(const btt_result *result)
{
    progress_.setResult(*result);
    if (result->status < BTT_SOLVED || result->cost >= announced_)
        return;
    announced_ = result->cost;

    // An objective may be satisfied by more than its threshold. The core then finishes as usual.
    if (result->cost > target_ && core_.costs().isSatisfied(result->cost)) {
        target_ = result->cost;
        paused_ = true;
    }

    const auto path = core_.pathOf(*result);
    const ob::Cost cost = core_.costs().toOmpl(result->cost);
    solutions_.holdInterim(path, cost);
    solutions_.addInterimIfDue(polls_);
    if (const auto &report = planner_.getProblemDefinition()->getIntermediateSolutionCallback())
        report(&planner_, {path->getStates().begin(), path->getStates().end()}, cost);
}

} // namespace btt::shim
