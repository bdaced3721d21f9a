#include "app/problems/Motions.h"

#include "app/problems/Space.h"
#include "app/problems/Sweep.h"

#include <algorithm>
#include <optional>

namespace btt::app {

namespace ob = ompl::base;

struct Motions::States {
    explicit States(const Problem &problem) : space(makeSpace(problem)), between(space) {}

    const ob::State *waypoint(std::size_t i) const
    {
        return waypoints[std::min(i, waypoints.size() - 1)].get();
    }

    /// Lasts until the next call.
    const ob::State *at(double position)
    {
        const auto i = static_cast<std::size_t>(std::max(position, 0.0));
        const double share = position - static_cast<double>(i);
        if (share <= 0 || i + 1 >= waypoints.size())
            return waypoint(i);
        space->interpolate(waypoint(i), waypoint(i + 1), share, between.get());
        return between.get();
    }

    ob::StateSpacePtr space;
    std::vector<ob::ScopedState<>> waypoints;
    ob::ScopedState<> between;
    std::optional<Sweep> sweep; ///< made when first needed, since it reads the whole robot
};

Motions::Motions(const Problem &problem, const Path &path)
    : problem_(problem), states_(std::make_unique<States>(problem))
{
    for (const State &state : path) {
        states_->waypoints.push_back(toOmpl(states_->space, state));
        states_->waypoints.back().enforceBounds();
    }
}

Motions::~Motions() = default;

std::size_t Motions::count() const
{
    return std::max<std::size_t>(states_->waypoints.size() - 1, 1);
}

double Motions::length(std::size_t i) const
{
    return states_->space->distance(states_->waypoint(i), states_->waypoint(i + 1));
}

unsigned Motions::steps(std::size_t i) const
{
    return std::max(
        states_->space->validSegmentCount(states_->waypoint(i), states_->waypoint(i + 1)), 1U);
}

double Motions::change(std::size_t i)
{
    if (problem_.map) {
        const btt_problem map = btt_map_problem(problem_.map.get());
        const auto from = static_cast<double>(i);
        return map.edge_change
                   ? map.edge_change(map.user, stateAt(from).data(), stateAt(from + 1).data())
                   : map.max_slope * length(i);
    }
    if (!states_->sweep)
        states_->sweep.emplace(std::get<MeshScene>(problem_.scene), *states_->space);
    return (*states_->sweep)(states_->waypoint(i), states_->waypoint(i + 1));
}

State Motions::stateAt(double position)
{
    State state;
    states_->space->copyToReals(state, states_->at(position));
    return state;
}

double Motions::costAt(double position, double ceiling)
{
    if (problem_.map)
        return stateCost(problem_, stateAt(position));
    return problem_.collider->clearance(poseOf(problem_, states_->at(position)), ceiling);
}

double Motions::distance(double position, const State &state)
{
    return states_->space->distance(states_->at(position), toOmpl(states_->space, state).get());
}

double Motions::extent() const
{
    return states_->space->getMaximumExtent();
}

} // namespace btt::app
