// Paths that are valid between the steps of a yes-or-no checker.
#include "tests/support/Oracles.h"

#include <gmock/gmock.h>

#include <cmath>

namespace btt::test {
namespace {

/// A wall across the unit square with a door near the top. It gives the depth inside the wall.
Field wallOf(double thickness)
{
    return [=](const State &x) {
        return std::min(thickness / 2 - std::abs(x[0] - 0.5), std::abs(x[1] - 0.8) - 0.1);
    };
}

Task yesOrNoTask(const Field &depth)
{
    Task task = clearanceTask(2, [=](const State &x) { return -depth(x); });
    task.cost = [](const State &) { return -1.0; };
    task.starts = {{0.1, 0.1}};
    task.goals = {{0.9, 0.1}};
    return task;
}

TEST(Validity, AWallThinnerThanAStepIsNotCrossed)
{
    const Field depth = wallOf(0.002);
    Task task = yesOrNoTask(depth);
    for (task.options.seed = 0; task.options.seed < 10; ++task.options.seed) {
        Planner planner(task);
        ASSERT_GE(planner.solve(100000).status, BTT_SOLVED);
        EXPECT_LT(highestOn(planner.path(), depth, 1e-4), 3e-4);
    }
}

TEST(Validity, ATautPathKeepsOffTheCorners)
{
    const Field depth = wallOf(0.2);
    Task task = yesOrNoTask(depth);
    const double shortest = 0.2 + 2 * std::hypot(0.3, 0.6);
    for (task.options.seed = 0; task.options.seed < 20; ++task.options.seed) {
        Planner planner(task);
        ASSERT_EQ(planner.solve(UINT64_MAX).status, BTT_OPTIMAL);
        EXPECT_LT(highestOn(planner.path(), depth, 1e-4), 0);
        EXPECT_LT(lengthOf(planner.path()), 1.08 * shortest);
        EXPECT_THAT(planner.result().warning, testing::HasSubstr("nothing to optimise"));
    }
}

} // namespace
} // namespace btt::test
