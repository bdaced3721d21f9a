#include "plugins/ompl/Query.h"

#include <ompl/base/goals/GoalLazySamples.h>
#include <ompl/base/goals/GoalState.h>

#include <algorithm>
#include <chrono>
#include <thread>

namespace btt::shim {
namespace {

// One feed draws from a region until it has this many goals, or has made this many draws.
constexpr std::size_t goalsPerFeed = 16;
constexpr std::size_t drawsPerFeed = 128;

constexpr std::chrono::microseconds lazyGoalWait(200);

} // namespace

void refuseIfInvalid(btt_reason reason)
{
    if (reason == BTT_UNREACHABLE)
        throw Refusal(ob::PlannerStatus::INVALID_GOAL,
                      "no route exists: the map proves that the goal cannot be reached");
    if (reason == BTT_INVALID_START)
        throw Refusal(ob::PlannerStatus::INVALID_START,
                      "no start state is valid, within the bounds and of finite cost");
    if (reason == BTT_INVALID_GOAL)
        throw Refusal(ob::PlannerStatus::INVALID_GOAL,
                      "no goal state is valid, within the bounds and of finite cost");
    if (reason == BTT_GOAL_IS_BEHIND)
        throw Refusal(ob::PlannerStatus::INVALID_GOAL,
                      "the goal is behind the start on a monotone axis");
}

Query::Query(ob::SpaceInformationPtr si, ob::ProblemDefinitionPtr pdef)
    : si_(std::move(si)), pdef_(std::move(pdef)), goal_(pdef_->getGoal()),
      sampleable_(dynamic_cast<const ob::GoalSampleableRegion *>(goal_.get())),
      threshold_(threshold())
{
    if (pdef_->getStartStateCount() == 0)
        throw Refusal(ob::PlannerStatus::INVALID_START, "the problem has no start state");
    if (!goal_)
        throw Refusal(ob::PlannerStatus::INVALID_GOAL, "the problem has no goal");
}

ob::GoalPtr Query::region() const
{
    // A threshold this small allows for rounding, and is not meant as room to stop short.
    const bool points = exactly<ob::GoalState>(goal_.get()) || exactly<ob::GoalStates>(goal_.get());
    return points && threshold_ <= 1e-6 * std::max(1.0, si_->getMaximumExtent()) ? nullptr : goal_;
}

bool Query::isCurrent() const
{
    if (pdef_->getGoal() != goal_ || threshold() != threshold_ ||
        pdef_->getStartStateCount() < seenStarts_.size() || listedCount() < seenGoals_.size())
        return false;
    for (std::size_t i = 0; i < seenStarts_.size(); i++)
        if (!si_->equalStates(seenStarts_[i].get(), pdef_->getStartState(i)))
            return false;
    for (std::size_t i = 0; i < seenGoals_.size(); i++)
        if (!si_->equalStates(seenGoals_[i].get(), listed(i)))
            return false;
    return true;
}

bool Query::hasNewStates() const
{
    return seenStarts_.size() < pdef_->getStartStateCount() || seenGoals_.size() < listedCount();
}

void Query::feed(Core &core, const ob::PlannerTerminationCondition &ptc)
{
    feedStarts(core);
    if (validStarts_ == 0)
        refuseIfInvalid(BTT_INVALID_START);
    if (!sampleable_)
        return;

    for (;;) {
        // Asked first, so that a sampling thread's last goal is not missed.
        const bool moreToCome = expectsMore();
        feedGoals(core, ptc);
        if (!moreToCome && validGoals_ == 0 && !canSample())
            refuseIfInvalid(BTT_INVALID_GOAL);
        if (!moreToCome && !hasMore() && isBehind(core.validity()))
            refuseIfInvalid(BTT_GOAL_IS_BEHIND);
        if (!moreToCome || validGoals_ > 0)
            return;
        if (ptc)
            throw Refusal(ob::PlannerStatus::TIMEOUT, "no goal state arrived in time");
        std::this_thread::sleep_for(lazyGoalWait);
    }
}

void Query::refuseIfBarren() const
{
    if (validGoals_ == 0 && draws_ >= drawsPerFeed)
        throw Refusal(ob::PlannerStatus::INVALID_GOAL,
                      "none of " + std::to_string(draws_) + " samples of the goal was valid");
}

bool Query::isListed() const
{
    return goal_->hasType(ob::GOAL_STATE) || goal_->hasType(ob::GOAL_STATES);
}

std::size_t Query::listedCount() const
{
    if (goal_->hasType(ob::GOAL_STATES))
        return goal_->as<ob::GoalStates>()->getStateCount();
    return goal_->hasType(ob::GOAL_STATE) && listed(0) ? 1 : 0;
}

const ob::State *Query::listed(std::size_t index) const
{
    return goal_->hasType(ob::GOAL_STATES) ? goal_->as<ob::GoalStates>()->getState(index)
                                           : goal_->as<ob::GoalState>()->getState();
}

double Query::threshold() const
{
    const auto *region = dynamic_cast<const ob::GoalRegion *>(goal_.get());
    return region ? region->getThreshold() : 0;
}

bool Query::canSample() const
{
    return sampleable_ && !isListed() && draws_ < sampleable_->maxSampleCount();
}

bool Query::expectsMore() const
{
    if (goal_->hasType(ob::GOAL_LAZY_SAMPLES))
        return goal_->as<ob::GoalLazySamples>()->isSampling();
    return !sampleable_->canSample() && sampleable_->couldSample();
}

void Query::feedStarts(Core &core)
{
    while (seenStarts_.size() < pdef_->getStartStateCount()) {
        const ob::State *start = pdef_->getStartState(seenStarts_.size());
        validStarts_ += core.addStart(start);
        seenStarts_.emplace_back(si_->getStateSpace(), start);
    }
}

void Query::feedGoals(Core &core, const ob::PlannerTerminationCondition &ptc)
{
    for (const std::size_t count = listedCount();
         seenGoals_.size() < count && (validGoals_ == 0 || !ptc);) {
        const ob::State *goal = listed(seenGoals_.size());
        validGoals_ += core.addGoal(goal);
        seenGoals_.emplace_back(si_->getStateSpace(), goal);
    }

    const std::size_t enough = validGoals_ + goalsPerFeed;
    for (std::size_t i = 0; i < drawsPerFeed && validGoals_ < enough && canSample() && !ptc; i++) {
        // A new state each time, since a used one may remember that it was valid.
        ob::ScopedState<> goal(si_);
        sampleable_->sampleGoal(goal.get());
        validGoals_ += core.addGoal(goal.get());
        draws_++;
    }
}

// The core cannot tell this of a goal with a threshold, or of a space that is no box.
bool Query::isBehind(const Validity &validity) const
{
    const ob::StateSpace &space = *si_->getStateSpace();
    const std::size_t axes = countAxes(space);
    for (const auto &goal : seenGoals_) {
        for (const auto &start : seenStarts_) {
            // The state nearest this goal that is not behind this start.
            ob::ScopedState<> nearest = goal;
            bool moved = false;
            for (unsigned axis = 0; axis < axes; axis++) {
                double &value = *space.getValueAddressAtIndex(nearest.get(), axis);
                const double least = *space.getValueAddressAtIndex(start.get(), axis);
                if (validity.isMonotoneAxis(axis) && value < least) {
                    value = least;
                    moved = true;
                }
            }
            if (!moved || (region() && goal_->isSatisfied(nearest.get())))
                return false;
        }
    }
    return !seenGoals_.empty();
}

} // namespace btt::shim
