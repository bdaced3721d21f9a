// Passages too narrow for a random graph.
#include "tests/support/Oracles.h"

#include <algorithm>
#include <cmath>

namespace btt::test {
namespace {

/// A tube with a right angle in it, which holds a few millionths of the cube.
bool isFree(const State &x)
{
    const auto near = [&](double first, double second) {
        return distance(x, {first, second, 0.5, 0.5, 0.5, 0.5}) < 0.06;
    };
    return near(std::clamp(x[0], 0.2, 0.8), 0.2) || near(0.8, std::clamp(x[1], 0.2, 0.8));
}

Task tunnelTask()
{
    Task task(6);
    task.starts = {{0.2, 0.2, 0.5, 0.5, 0.5, 0.5}};
    task.goals = {{0.8, 0.8, 0.5, 0.5, 0.5, 0.5}};
    return task;
}

void expectPassage(Task task)
{
    for (task.options.seed = 0; task.options.seed < 3; ++task.options.seed) {
        Planner planner(task);
        EXPECT_GE(planner.solve(100000).status, BTT_SOLVED);
        EXPECT_TRUE(isTrue(planner));
    }
}

TEST(Probe, PassesBetweenForbiddenStates)
{
    Task task = tunnelTask();
    task.cost = [](const State &x) { return isFree(x) ? 0 : INFINITY; };
    expectPassage(task);
}

TEST(Probe, ChecksEdgesInTheDirectionOfTravel)
{
    Task task = tunnelTask();
    task.stateValid = isFree;
    task.edgeValid = [](const State &from, const State &to) {
        for (int i = 1; i < 50; ++i)
            if (!isFree(stateAt({from, to}, i / 50.0)))
                return false;
        return to[0] > from[0] - 0.02;
    };
    expectPassage(task);
}

TEST(Probe, ARunOfFixedWorkEndsThoughEveryStateIsRefused)
{
    Task task(2);
    task.stateValid = [](const State &x) { return x[0] == x[1]; };
    task.edgeValid = [](const State &, const State &) { return false; };
    Planner planner(task);
    EXPECT_LT(planner.solve(5000).status, BTT_SOLVED);
}

} // namespace
} // namespace btt::test
