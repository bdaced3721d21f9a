#include <btt/ompl/BottleneckObjective.h>

#include "common.h"

#include <ompl/base/ScopedState.h>
#include <ompl/base/spaces/RealVectorStateSpace.h>

#include <cmath>
#include <string>

namespace ompl::base {
namespace {

using btt::shim::infinity;

const double *valuesOf(const State *state)
{
    return state->as<RealVectorStateSpace::StateType>()->values;
}

} // namespace

struct BottleneckObjective::Impl {
    StateCostFn cost;
    double sign; // times a cost, it gives what is to be minimised
    std::shared_ptr<const btt_map> map;
};

BottleneckObjective::BottleneckObjective(const SpaceInformationPtr &si, StateCostFn cost,
                                         Sense sense)
    : MinimaxObjective(si), impl_(new Impl{std::move(cost), sense == MINIMIZE ? 1.0 : -1.0, {}})
{
    if (!impl_->cost)
        throw Exception("BottleneckObjective needs a cost function");
    description_ = "Bottleneck";
    threshold_ = BottleneckObjective::identityCost();
}

BottleneckObjective::BottleneckObjective(const SpaceInformationPtr &si,
                                         std::shared_ptr<const btt_map> map)
    : MinimaxObjective(si)
{
    if (!map)
        throw Exception("BottleneckObjective needs a map");
    const std::size_t dimension = btt_map_problem(map.get()).dimension;
    if (!dynamic_cast<const RealVectorStateSpace *>(si->getStateSpace().get()) ||
        si->getStateDimension() != dimension)
        throw Exception("this map needs a RealVectorStateSpace of dimension " +
                        std::to_string(dimension));

    const double sign = btt_map_is_negated(map.get()) ? -1 : 1;
    const auto cost = [sign, map = map.get()](const State *state) {
        return sign * btt_map_cost(map, valuesOf(state));
    };
    impl_ = std::make_unique<Impl>(Impl{cost, sign, std::move(map)});
    description_ = "Bottleneck";
    threshold_ = BottleneckObjective::identityCost();
}

BottleneckObjective::~BottleneckObjective() = default;

Cost BottleneckObjective::stateCost(const State *state) const
{
    return Cost(impl_->cost(state));
}

Cost BottleneckObjective::motionCost(const State *from, const State *to) const
{
    if (impl_->map)
        return Cost(impl_->sign * btt_map_edge_cost(getMap(), valuesOf(from), valuesOf(to)));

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
    return impl_->sign * a.value() < impl_->sign * b.value();
}

Cost BottleneckObjective::combineCosts(Cost a, Cost b) const
{
    // NaN wins, so that it cannot hide in a path's cost.
    return std::isnan(b.value()) || isCostBetterThan(a, b) ? b : a;
}

Cost BottleneckObjective::identityCost() const
{
    return Cost(-impl_->sign * infinity);
}

Cost BottleneckObjective::infiniteCost() const
{
    return Cost(impl_->sign * infinity);
}

Cost BottleneckObjective::initialCost(const State *state) const
{
    return stateCost(state);
}

Cost BottleneckObjective::motionCostHeuristic(const State *from, const State *to) const
{
    return combineCosts(stateCost(from), stateCost(to));
}

const btt_map *BottleneckObjective::getMap() const
{
    return impl_->map.get();
}

} // namespace ompl::base
