#include "app/problems/Problem.h"

#include "app/problems/Collider.h"

#include <algorithm>
#include <cmath>

namespace btt::app {

bool isAllowed(const Problem &problem, double cost)
{
    return hasExactEdges(problem) ? std::isfinite(cost) : cost > 0;
}

bool isValid(const Problem &problem, const State &state)
{
    const btt_problem map = problem.map ? btt_map_problem(problem.map.get()) : btt_problem{};
    return isAllowed(problem, stateCost(problem, state)) &&
           (!map.state_valid || map.state_valid(map.user, state.data()));
}

bool hasExactEdges(const Problem &problem)
{
    return problem.map && btt_map_problem(problem.map.get()).edge_cost;
}

bool isClearance(const Problem &problem)
{
    return !problem.map || btt_map_problem(problem.map.get()).is_clearance;
}

bool hasTrueZero(const Problem &problem)
{
    return problem.costName != "height";
}

double stateCost(const Problem &problem, const State &state)
{
    if (problem.map) {
        const double cost = btt_map_cost(problem.map.get(), state.data());
        if (!hasExactEdges(problem))
            return std::max(0 - cost, 0.0);
        return problem.maximize ? 0 - cost : cost;
    }
    if (state.size() == 3)
        return problem.collider->clearance(Pose::planar(state[0], state[1], state[2]));
    return problem.collider->clearance(
        {{state[0], state[1], state[2]}, {state[3], state[4], state[5], state[6]}});
}

} // namespace btt::app
