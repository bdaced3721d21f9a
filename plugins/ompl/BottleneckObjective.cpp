#include <btt/ompl/BottleneckObjective.h>

#include "plugins/ompl/common.h"

#include <ompl/base/ScopedState.h>
#include <ompl/base/spaces/RealVectorStateSpace.h>

#include <cmath>
#include <string>

namespace ompl::base {

using btt::shim::infinity;
using btt::shim::valuesOf;

BottleneckObjective::BottleneckObjective(const SpaceInformationPtr &si, StateCostFn cost,
                                         Sense sense)
    : MinimaxObjective(si), cost_(std::move(cost)), sign_(sense == MINIMIZE ? 1 : -1)
{
    if (!cost_)
        throw Exception("BottleneckObjective needs a cost function");
    description_ = "Bottleneck";
    threshold_ = BottleneckObjective::identityCost();
}

BottleneckObjective::BottleneckObjective(const SpaceInformationPtr &si,
                                         std::shared_ptr<const btt_map> map)
    : MinimaxObjective(si), sign_(btt_map_is_negated(map.get()) ? -1 : 1), map_(std::move(map))
{
    if (!map_)
        throw Exception("BottleneckObjective needs a map");
    const std::size_t dimension = btt_map_problem(map_.get()).dimension;
    if (!dynamic_cast<const RealVectorStateSpace *>(si->getStateSpace().get()) ||
        si->getStateDimension() != dimension)
        throw Exception("this map needs a RealVectorStateSpace of dimension " +
                        std::to_string(dimension));

    cost_ = [sign = sign_, map = map_.get()](const State *state) {
        return sign * btt_map_cost(map, valuesOf(state));
    };
    description_ = "Bottleneck";
    threshold_ = BottleneckObjective::identityCost();
}

Cost BottleneckObjective::stateCost(const State *state) const
{
    return Cost(cost_(state));
}

Cost BottleneckObjective::motionCost(const State *from, const State *to) const
{
    if (map_)
        return Cost(sign_ * btt_map_edge_cost(map_.get(), valuesOf(from), valuesOf(to)));

    const StateSpacePtr &space = si_->getStateSpace();
    Cost worst = combineCosts(stateCost(from), stateCost(to));
    const unsigned steps = space->validSegmentCount(from, to);
    if (steps > 1) {
        ScopedState<> between(space);
        for (unsigned i = 1; i < steps; i++) {
            space->interpolate(from, to, static_cast<double>(i) / steps, between.get());
            worst = combineCosts(worst, stateCost(between.get()));
        }
    }
    return worst;
}

bool BottleneckObjective::isCostBetterThan(Cost a, Cost b) const
{
    return sign_ * a.value() < sign_ * b.value();
}

Cost BottleneckObjective::combineCosts(Cost a, Cost b) const
{
    // NaN wins, so that it cannot hide in a path's cost.
    return std::isnan(b.value()) || isCostBetterThan(a, b) ? b : a;
}

Cost BottleneckObjective::identityCost() const
{
    return Cost(-sign_ * infinity);
}

Cost BottleneckObjective::infiniteCost() const
{
    return Cost(sign_ * infinity);
}

Cost BottleneckObjective::initialCost(const State *state) const
{
    return stateCost(state);
}

Cost BottleneckObjective::motionCostHeuristic(const State *from, const State *to) const
{
    return combineCosts(stateCost(from), stateCost(to));
}

} // namespace ompl::base
