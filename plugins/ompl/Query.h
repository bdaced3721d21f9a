// The starts and goals of a problem definition, handed to the core as they become known.
#ifndef BTT_SHIM_QUERY_H
#define BTT_SHIM_QUERY_H

#include "plugins/ompl/Core.h"

#include <ompl/base/PlannerStatus.h>
#include <ompl/base/PlannerTerminationCondition.h>
#include <ompl/base/goals/GoalSampleableRegion.h>

#include <vector>

namespace btt::shim {

/// A query that cannot be planned, with the status that says so.
struct Refusal : ompl::Exception {
    Refusal(ob::PlannerStatus::StatusType type, const std::string &why)
        : Exception(why), status(type)
    {
    }

    ob::PlannerStatus::StatusType status;
};

/// Throws the Refusal that one of the core's reasons stands for, if any.
void refuseIfInvalid(btt_reason reason);

/// PlannerInputStates does not serve here: it blocks on an exhausted goal, it cannot tell that a
/// state has been replaced, and planners that share a GoalStates take turns at its states.
class Query {
public:
    Query(const Space &space, ob::ProblemDefinitionPtr pdef);

    /// Those about the goal.
    Hooks hooks();

    /// Whether the starts and the goal have at most been added to.
    bool isCurrent() const;

    /// Whether there are starts or goal states that have not been handed over.
    bool hasNewStates() const;

    /// Whether another thread seems to be adding to the goal.
    bool isGrowing() const;

    /// Hands over what is new, waiting for the first goal if one is on its way. May throw Refusal.
    void feed(Core &core, const ob::PlannerTerminationCondition &ptc);

    /// Throws Refusal if a goal region has been sampled many times in vain.
    void refuseIfBarren() const;

    bool isSatisfied(const ob::State *state, double *distance) const;

private:
    std::size_t listedCount() const;
    const ob::State *listed(std::size_t index) const;
    double threshold() const;
    bool isListed() const;
    bool isStockList() const;
    /// Whether the goal may hold more than the states that are handed over.
    bool isRegion() const;
    bool canDraw() const { return drawn_ && draws_ < drawn_->maxSampleCount(); }
    bool expectsMore() const;
    bool draw(double *state);
    bool isBehind(const Validity &validity) const;

    const Space &space_;
    ob::SpaceInformationPtr si_;
    ob::ProblemDefinitionPtr pdef_;
    ob::GoalPtr goal_;
    const ob::GoalSampleableRegion *drawn_ = nullptr; ///< the goal, if it samples but has no list
    unsigned firstSampleCount_ = 0;
    double threshold_;

    std::vector<ob::ScopedState<>> seenStarts_;
    std::vector<ob::ScopedState<>> seenGoals_;
    std::size_t draws_ = 0;
    std::size_t validStarts_ = 0;
    std::size_t validGoals_ = 0;
};

} // namespace btt::shim

#endif
