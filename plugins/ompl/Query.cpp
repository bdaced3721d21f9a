#include "plugins/ompl/Query.h"

#include <ompl/base/goals/GoalLazySamples.h>
#include <ompl/base/goals/GoalState.h>

#include <algorithm>
#include <chrono>
#include <thread>

namespace btt::shim {
namespace {

// After this many samples of a goal, none of them valid, it is the goal that is to blame.
constexpr std::size_t barrenDraws = 128;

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

Query::Query(const Space &space, ob::ProblemDefinitionPtr pdef)
    : space_(space), si_(space.si()), pdef_(std::move(pdef)), goal_(pdef_->getGoal()),
      threshold_(threshold())
{
    if (pdef_->getStartStateCount() == 0)
        throw Refusal(ob::PlannerStatus::INVALID_START, "the problem has no start state");
    if (!goal_)
        throw Refusal(ob::PlannerStatus::INVALID_GOAL, "the problem has no goal");
    if (!isListed())
        drawn_ = dynamic_cast<const ob::GoalSampleableRegion *>(goal_.get());
    firstSampleCount_ = drawn_ ? drawn_->maxSampleCount() : 0;
}

Hooks Query::hooks()
{
    Hooks hooks;
    if (isRegion())
        hooks.inGoal = [this](const double *state, double *distance) {
            return isSatisfied(space_.view(state), distance);
        };
    if (drawn_)
        hooks.sampleGoal = [this](double *state) { return draw(state); };
    if (!isStockList() && !exactly<ob::GoalLazySamples>(goal_.get()))
        hooks.pairValid = [this](const double *start, const double *goal) {
            return goal_->isStartGoalPairValid(space_.view(start), space_.view(goal));
        };
    return hooks;
}

// A threshold this small allows for rounding, and is not meant as room to stop short.
bool Query::isRegion() const
{
    return !isStockList() || threshold_ > 1e-6 * std::max(1.0, extentOf(*si_->getStateSpace()));
}

bool Query::isSatisfied(const ob::State *state, double *distance) const
{
    // The goal takes the distance to each of its states.
    const ob::State *safe = space_.guard().avoid(state, [this](const ob::State *from) {
        for (std::size_t i = 0; i < listedCount(); i++)
            if (space_.guard().wouldAbort(from, listed(i)))
                return true;
        return false;
    });
    return goal_->isSatisfied(safe, distance) && safe == state;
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

// MoveIt joins several lazy goals in a region, which shows only in that its count of samples grows.
bool Query::isGrowing() const
{
    return expectsMore() || (drawn_ && drawn_->maxSampleCount() != firstSampleCount_);
}

void Query::feed(Core &core, const ob::PlannerTerminationCondition &ptc)
{
    while (seenStarts_.size() < pdef_->getStartStateCount()) {
        const ob::State *start = pdef_->getStartState(seenStarts_.size());
        validStarts_ += core.add(btt_add_start, start);
        seenStarts_.emplace_back(si_->getStateSpace(), start);
    }
    if (validStarts_ == 0)
        refuseIfInvalid(BTT_INVALID_START);
    if (!isListed() && !drawn_)
        return;

    for (;; std::this_thread::sleep_for(lazyGoalWait)) {
        // Asked first, so that a sampling thread's last goal is not missed.
        const bool moreToCome = expectsMore();
        for (const std::size_t count = listedCount();
             seenGoals_.size() < count && (validGoals_ == 0 || !ptc);) {
            const ob::State *goal = listed(seenGoals_.size());
            validGoals_ += core.add(btt_add_goal, goal);
            seenGoals_.emplace_back(si_->getStateSpace(), goal);
        }
        if (!moreToCome && !hasNewStates() && validGoals_ > 0 && isBehind(core.validity()))
            refuseIfInvalid(BTT_GOAL_IS_BEHIND);
        if (validGoals_ > 0 || canDraw())
            return;
        if (!moreToCome)
            refuseIfInvalid(BTT_INVALID_GOAL);
        if (ptc)
            throw Refusal(ob::PlannerStatus::TIMEOUT, "no goal state arrived in time");
    }
}

bool Query::draw(double *state)
{
    if (!canDraw() || !drawn_->canSample())
        return false;
    // A new state each time, since a used one may remember that it was valid.
    ob::ScopedState<> goal(si_);
    drawn_->sampleGoal(goal.get());
    draws_++;
    const bool isValid = si_->satisfiesBounds(goal.get()) && si_->isValid(goal.get());
    validGoals_ += isValid;
    if (validGoals_ == 0 && !canDraw() && !isGrowing())
        refuseIfInvalid(BTT_INVALID_GOAL);
    si_->copyState(space_.view(state), goal.get());
    return isValid;
}

void Query::refuseIfBarren() const
{
    if (validGoals_ == 0 && draws_ >= barrenDraws)
        throw Refusal(ob::PlannerStatus::INVALID_GOAL,
                      "none of " + std::to_string(draws_) + " samples of the goal was valid");
}

bool Query::isStockList() const
{
    return exactly<ob::GoalState>(goal_.get()) || exactly<ob::GoalStates>(goal_.get());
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

bool Query::expectsMore() const
{
    if (goal_->hasType(ob::GOAL_LAZY_SAMPLES))
        return goal_->as<ob::GoalLazySamples>()->isSampling();
    return drawn_ && !drawn_->canSample() && drawn_->couldSample();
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
            double distance = 0;
            if (!moved || (isRegion() && isSatisfied(nearest.get(), &distance)))
                return false;
        }
    }
    return !seenGoals_.empty();
}

} // namespace btt::shim
