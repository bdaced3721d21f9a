#include "tests/support/Oracles.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace btt::test {
namespace {

State between(const State &from, const State &to, double t)
{
    State state = from;
    for (std::size_t k = 0; k < state.size(); ++k)
        state[k] += (to[k] - from[k]) * t;
    return state;
}

bool contains(const Path &states, const State &state)
{
    return std::count(states.begin(), states.end(), state) > 0;
}

/// The paper's cube spans the box on a free axis, and from start to goal on a monotone one.
State inCube(const Task &task, State state)
{
    for (std::size_t k = 0; k < state.size(); ++k) {
        const double low = task.monotone[k] ? task.starts[0][k] : task.lower[k];
        const double high = task.monotone[k] ? task.goals[0][k] : task.upper[k];
        state[k] = (state[k] - low) / (high - low);
    }
    return state;
}

} // namespace

double distance(const State &a, const State &b)
{
    double sum = 0;
    for (std::size_t k = 0; k < a.size(); ++k)
        sum += (a[k] - b[k]) * (a[k] - b[k]);
    return std::sqrt(sum);
}

double lengthOf(const Path &path)
{
    double length = 0;
    for (std::size_t i = 1; i < path.size(); ++i)
        length += distance(path[i - 1], path[i]);
    return length;
}

State stateAt(const Path &path, double position)
{
    const std::size_t edge = std::min(static_cast<std::size_t>(position), path.size() - 2);
    return between(path[edge], path[edge + 1], position - edge);
}

double highestOn(const Path &path, const Field &field, double step)
{
    double highest = field(path.at(0));
    for (std::size_t i = 1; i < path.size(); ++i) {
        const auto steps = static_cast<int>(std::ceil(distance(path[i - 1], path[i]) / step));
        for (int j = 1; j <= steps; ++j)
            highest = std::max(highest, field(between(path[i - 1], path[i], 1.0 * j / steps)));
    }
    return highest;
}

double integralOver(const Path &path, const Field &field, double step)
{
    double sum = 0;
    for (std::size_t i = 1; i < path.size(); ++i) {
        const double length = distance(path[i - 1], path[i]);
        const auto steps = static_cast<int>(std::ceil(length / step));
        for (int j = 0; j < steps; ++j)
            sum += field(between(path[i - 1], path[i], (j + 0.5) / steps)) * length / steps;
    }
    return sum;
}

double edgeCost(const Task &task, const State &from, const State &to)
{
    for (std::size_t k = 0; k < from.size(); ++k)
        if ((task.monotone[k] && to[k] < from[k]) || to[k] < task.lower[k] || to[k] > task.upper[k])
            return INFINITY;
    if ((task.stateValid && !task.stateValid(to)) || (task.edgeValid && !task.edgeValid(from, to)))
        return INFINITY;
    double cost = std::max(task.cost(from), task.cost(to));
    if (task.edgeCost)
        return std::max(cost, task.edgeCost(from, to));
    const auto steps = static_cast<int>(std::ceil(distance(from, to) / task.resolution));
    for (int i = 1; i < steps; ++i)
        cost = std::max(cost, task.cost(between(from, to, static_cast<double>(i) / steps)));
    return cost;
}

double pathCost(const Task &task, const Path &path)
{
    double cost = path.empty() ? INFINITY : -INFINITY;
    for (std::size_t i = 1; i < path.size(); ++i)
        cost = std::max(cost, edgeCost(task, path[i - 1], path[i]));
    return cost;
}

bool isJoined(const Task &task, std::size_t samples, const State &from, const State &to)
{
    for (std::size_t k = 0; k < from.size(); ++k)
        if (task.monotone[k] && to[k] < from[k])
            return false;
    const double n = samples;
    const double d = task.lower.size();
    const double ball = std::pow(M_PI, d / 2) / std::tgamma(d / 2 + 1);
    return distance(inCube(task, from), inCube(task, to)) <=
           (1 + task.options.eta) * 2 * std::pow(std::log(n) / (n * d * ball), 1 / d);
}

double algorithm1(const Task &task, const Path &samples)
{
    Path vertices = {task.starts[0], task.goals[0]};
    vertices.insert(vertices.end(), samples.begin(), samples.end());
    std::set<std::size_t> unsettled;
    while (unsettled.size() < vertices.size())
        unsettled.insert(unsettled.size());
    std::vector<double> c(vertices.size(), INFINITY);
    c[0] = task.cost(vertices[0]);
    for (;;) {
        const std::size_t z = *std::min_element(unsettled.begin(), unsettled.end(),
                                                [&](auto a, auto b) { return c[a] < c[b]; });
        if (z == 1 || c[z] == INFINITY)
            return c[z];
        unsettled.erase(z);
        for (const std::size_t x : unsettled)
            if (c[x] > c[z] && isJoined(task, samples.size(), vertices[z], vertices[x]))
                c[x] = std::min(c[x], std::max(c[z], edgeCost(task, vertices[z], vertices[x])));
    }
}

testing::AssertionResult isTrue(const Planner &planner)
{
    const Task &task = planner.task;
    const btt_result &result = planner.result();
    const Path path = planner.path();
    if (path.size() < 2 || !contains(task.starts, path.front()))
        return testing::AssertionFailure() << "no path from a start";
    const bool arrives = contains(task.goals, path.back()) ||
                         (task.goalDistance && task.goalDistance(path.back()) <= 0);
    if (result.status != BTT_APPROXIMATE && !arrives)
        return testing::AssertionFailure() << "the path ends in no goal";
    const double cost = pathCost(task, path);
    if (!(std::abs(cost - result.cost) <= 1e-12))
        return testing::AssertionFailure() << "it costs " << cost << ", not " << result.cost;
    if (!task.edgeCost && std::abs(task.cost(stateAt(path, result.bottleneck)) - cost) > 1e-9)
        return testing::AssertionFailure() << "the bottleneck is not at " << result.bottleneck;
    if (result.status != BTT_APPROXIMATE && result.bound > cost + 1e-12)
        return testing::AssertionFailure() << "the path beats the bound";
    return testing::AssertionSuccess();
}

} // namespace btt::test
