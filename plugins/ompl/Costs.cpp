#include "plugins/ompl/Costs.h"

#include "plugins/ompl/BTTAccess.h"

#include <ompl/base/ScopedState.h>
#include <ompl/base/objectives/MaximizeMinClearanceObjective.h>

#include <algorithm>

namespace btt::shim {

double signOf(const ob::OptimizationObjective &objective)
{
    return objective.isCostBetterThan(ob::Cost(1), ob::Cost(0)) ? -1 : 1;
}

Costs::Costs(const Space &space, ob::OptimizationObjectivePtr objective, bool motionsAlone,
             bool hasSlope)
    : space_(space), si_(space.si()), objective_(std::move(objective))
{
    if (!dynamic_cast<const ob::MinimaxObjective *>(objective_.get())) {
        const std::string name = objective_ ? objective_->getDescription() : "";
        throw ompl::Exception("the objective" + (name.empty() ? "" : " '" + name + "'") +
                              " is not a bottleneck: use a BottleneckObjective, a "
                              "MaximizeMinClearanceObjective or another MinimaxObjective");
    }
    sign_ = signOf(*objective_);
    identity_ = sign_ * objective_->identityCost().value();

    const auto *ours = exactly<ob::BottleneckObjective>(objective_.get());
    const btt_map *map = ours ? ob::BTTAccess::map(*ours) : nullptr;
    if (map && space_.box() && btt_map_problem(map).dimension == space_.dimension()) {
        source_ = Source::Map;
        mapItself_ = map;
        map_ = btt_map_problem(map);
    } else if (motionsAlone) {
        source_ = Source::MotionsAlone;
    } else if (hasSlope || (ours && !map) ||
               exactly<ob::MaximizeMinClearanceObjective>(objective_.get())) {
        source_ = Source::States;
    } else {
        source_ = restingBoundsMoving() ? Source::Motions : Source::MotionsAlone;
    }
}

// True of an inherited motionCost and of most overrides, but not of a cost that goes by heading.
bool Costs::restingBoundsMoving() const
{
    constexpr int trials = 16;
    constexpr double rounding = 1e-9;
    const ob::StateSpacePtr &space = si_->getStateSpace();
    const ob::StateSamplerPtr sampler = si_->allocStateSampler();
    ob::ScopedState<> from(space);
    ob::ScopedState<> towards(space);
    ob::ScopedState<> to(space);
    for (int i = 0; i < trials; i++) {
        sampler->sampleUniform(from.get());
        sampler->sampleUniform(towards.get());
        if (space_.guard().wouldAbort(from.get(), towards.get()))
            continue;
        const unsigned steps = std::max(space->validSegmentCount(from.get(), towards.get()), 1U);
        space->interpolate(from.get(), towards.get(), 1.0 / steps, to.get());
        if (space_.guard().wouldAbort(from.get(), to.get()))
            continue;
        const double resting = sign_ * objective_->motionCost(to.get(), to.get()).value();
        const double moving = sign_ * objective_->motionCost(from.get(), to.get()).value();
        if (moving < resting - rounding * std::abs(resting))
            return false;
    }
    return true;
}

bool Costs::isClearance() const
{
    return dynamic_cast<const ob::MaximizeMinClearanceObjective *>(objective_.get());
}

bool Costs::mapCanProve() const
{
    for (std::size_t i = 0; i < map_.dimension; i++)
        if (space_.box()->low[i] < (map_.lower ? map_.lower[i] : 0) ||
            space_.box()->high[i] > (map_.upper ? map_.upper[i] : 1))
            return false;
    return map_.rules_out != nullptr;
}

double Costs::target() const
{
    // A cost must beat the threshold, and a subclass may ask for something else.
    const double target = std::nextafter(sign_ * objective_->getCostThreshold().value(), -infinity);
    return isSatisfied(target) ? target : -infinity;
}

std::size_t Costs::steps(const double *from, const double *to) const
{
    return objective_->getSpaceInformation()->getStateSpace()->validSegmentCount(
        space_.view(from), space_.viewEnd(from, to));
}

double Costs::stateBound(const double *at) const
{
    if (source_ == Source::MotionsAlone)
        return identity_;
    const StateView view = space_.view(at);
    const double cost = sign_ * objective_->motionCost(view, view).value();
    if (identity_ < cost && cost < infinity)
        return cost;

    // A cost such as a slope means nothing on a motion of no length, and MinimaxObjective turns
    // NaN into its identity. So only the state itself can say that it is forbidden or in error.
    const double own = state(at);
    return own < infinity ? identity_ : own;
}

double Costs::motion(const double *from, const double *to, double /*limit*/) const
{
    const StateView a = space_.view(from);
    const StateView b = space_.viewEnd(from, to);
    const double cost = sign_ * objective_->motionCost(a, b).value();
    if (!std::isnan(cost))
        return cost;
    if (si_->equalStates(a, b))
        return identity_;
    return si_->checkMotion(a, b) ? cost : infinity;
}

} // namespace btt::shim
