#include "plugins/ompl/Solver.h"

namespace btt::shim {
namespace {

// The core polls every few evaluations. Other threads are told of progress less often.
constexpr std::uint64_t pollsPerGlance = 64;

// MoveIt's goal sampler stops once the problem has a solution, so it is given this long without.
constexpr std::chrono::milliseconds goalPatience(500);

} // namespace

Solver::Solver(const ob::Planner &planner, const Parameters &parameters, Progress &progress)
    : planner_(planner), pdef_(planner.getProblemDefinition()), progress_(progress),
      premises_(readPremises()), space_(planner.getSpaceInformation()), query_(space_, pdef_),
      core_(space_, pdef_->getOptimizationObjective(), parameters, hooks()), solutions_(planner)
{
}

Solver::Premises Solver::readPremises() const
{
    const ob::SpaceInformation &si = *planner_.getSpaceInformation();
    const ob::StateSpace &space = *si.getStateSpace();
    std::vector<double> geometry{space.getMaximumExtent(), space.getLongestValidSegmentLength(),
                                 space.getLongestValidSegmentFraction(),
                                 static_cast<double>(space.getValidSegmentCountFactor())};
    appendBounds(space, geometry);
    return {pdef_->getOptimizationObjective(), si.getStateValidityChecker(),
            si.getMotionValidator(), std::move(geometry)};
}

Hooks Solver::hooks()
{
    Hooks hooks = query_.hooks();
    hooks.stop = [this] { return shouldStop(); };
    hooks.improved = [this](const btt_result *result) { improved(*result); };
    return hooks;
}

ob::PlannerStatus Solver::solve(const ob::PlannerTerminationCondition &ptc,
                                std::uint64_t evaluations)
{
    ptc_ = &ptc;
    began_ = Clock::now();
    terminated_ = false;
    target_ = core_.costs().target();

    // The user may have cleared the solutions, and be waiting for one.
    if (core_.result().status >= BTT_SOLVED && !pdef_->hasExactSolution()) {
        solutions_.hold(core_.path(), core_.costs().toOmpl(core_.result().cost));
        solutions_.addHeld();
    }

    try {
        search(evaluations);
    } catch (...) {
        // Deliver the best path without asking the objective, which may be what threw.
        progress_.setResult(core_.result(), shown_);
        solutions_.addHeld();
        throw;
    }
    return conclude();
}

void Solver::search(std::uint64_t evaluations)
{
    const std::uint64_t before = core_.result().evaluations;
    const auto spent = [&] { return core_.result().evaluations - before; };
    do {
        query_.feed(core_, *ptc_);
        paused_ = false;
        core_.solve(target_, evaluations - spent());
        if (paused_)
            feeds_.note(polls_);
    } while (paused_ && !terminated_ && core_.result().reason == BTT_STOPPED &&
             spent() < evaluations);
}

ob::PlannerStatus Solver::conclude()
{
    const btt_result &result = core_.result();
    const bool exact = result.status >= BTT_SOLVED;
    progress_.setResult(result, shown_);
    refuseIfInvalid(result.reason);
    if (!exact)
        query_.refuseIfBarren();
    if (result.status == BTT_NO_PATH)
        return result.reason == BTT_OUT_OF_MEMORY ? ob::PlannerStatus::ABORT
                                                  : ob::PlannerStatus::TIMEOUT;

    const auto path = core_.path();
    const Costs &costs = core_.costs();
    const ob::Cost cost = costs.source() == Costs::Source::Map ? costs.toOmpl(result.cost)
                                                               : path->cost(costs.objective());
    std::optional<double> shortfall;
    if (exact) {
        shown_ = costs.sign() * cost.value();
        progress_.setResult(result, shown_);
    } else {
        query_.isSatisfied(path->getStates().back(), &shortfall.emplace(infinity));
    }
    solutions_.addFinal(path, cost, shortfall);
    return {true, !exact};
}

// A problem definition keeps every solution that it is given, so it is not given all.
void Solver::showInterimIfDue()
{
    if (!solutions_.isHolding() || !interims_.isDue(polls_) ||
        (query_.isGrowing() && Clock::now() < began_ + goalPatience))
        return;
    solutions_.addHeld();
    interims_.note(polls_);
}

bool Solver::shouldStop()
{
    if (++polls_ % pollsPerGlance == 0)
        progress_.setResult(core_.result(), shown_);
    showInterimIfDue();
    terminated_ = terminated_ || (*ptc_)();
    paused_ = paused_ || (feeds_.isDue(polls_) && query_.hasNewStates());
    return terminated_ || paused_;
}

void Solver::improved(const btt_result &result)
{
    const bool isLower = result.status >= BTT_SOLVED && result.cost < announced_;
    if (isLower) {
        announced_ = result.cost;
        shown_ = std::min(shown_, result.cost);
    }
    progress_.setResult(result, shown_);
    if (!isLower)
        return;

    // An objective may be satisfied by more than its threshold. The core then finishes as usual.
    if (result.cost > target_ && core_.costs().isSatisfied(result.cost)) {
        target_ = result.cost;
        paused_ = true;
    }

    const auto path = core_.path();
    const ob::Cost cost = core_.costs().toOmpl(result.cost);
    solutions_.hold(path, cost);
    showInterimIfDue();
    if (const auto &report = pdef_->getIntermediateSolutionCallback())
        report(&planner_, {path->getStates().begin(), path->getStates().end()}, cost);
}

} // namespace btt::shim
