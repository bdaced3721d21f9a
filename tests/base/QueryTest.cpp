// Starts, goals, and the ways in which they can have no path.
#include "tests/support/Oracles.h"

#include <cmath>

namespace btt::test {
namespace {

TEST(Query, UsesTheBestOfSeveralStartsAndGoals)
{
    Task task = ridgeTask(2);
    task.starts = {{0, 0}, {0.4, 0.2}, {0.7, 0}};
    task.goals = {{0.35, 0.2}, {1, 1}};
    Planner planner(task);
    planner.solve(20000);
    EXPECT_TRUE(isTrue(planner));
    EXPECT_EQ(planner.path().front(), task.starts[2]);
    EXPECT_EQ(planner.path().back(), task.goals[1]);
}

TEST(Query, TheStartMayBeTheGoal)
{
    for (const bool refine : {false, true}) {
        Task task = ridgeTask(3);
        task.monotone.assign(3, true);
        task.starts = task.goals = {{0.3, 0.3, 0.3}};
        task.options.refine = refine;
        Planner planner(task);
        EXPECT_EQ(planner.solve(UINT64_MAX).status, BTT_OPTIMAL);
        EXPECT_EQ(planner.path(), Path(2, task.starts[0]));
    }
}

TEST(Query, AnAxisMayHaveNoRoom)
{
    Task task = ridgeTask(3);
    task.lower[2] = task.upper[2] = task.starts[0][2] = task.goals[0][2] = 0.8;
    Planner planner(task);
    EXPECT_NEAR(planner.solve(50000).cost, passHeight, 0.005);
    EXPECT_TRUE(isTrue(planner));
}

TEST(Query, EndsAtTheBestPlaceInARegion)
{
    Task task(2);
    task.goals.clear();
    task.goalDistance = [](const State &x) { return distance(x, {0.7, 0.7}) - 0.2; };
    task.cost = [](const State &x) { return x[0]; };
    Planner planner(task);
    EXPECT_NEAR(planner.solve(100000).cost, 0.5, 0.005);
    EXPECT_TRUE(isTrue(planner));
}

TEST(Query, SaysWhyNoPathCanExist)
{
    const auto reasonFor = [](const State &start, const State &goal) {
        Task task(2);
        task.monotone = {true, false};
        task.cost = [](const State &x) { return x[1] > 0.9 ? INFINITY : 0; };
        task.starts = {start};
        task.goals = {goal};
        Planner planner(task);
        EXPECT_EQ(planner.solve(UINT64_MAX).status, BTT_NO_PATH);
        return planner.result().reason;
    };
    EXPECT_EQ(reasonFor({0, 1}, {1, 0}), BTT_INVALID_START);
    EXPECT_EQ(reasonFor({0, 0}, {1, 1}), BTT_INVALID_GOAL);
    EXPECT_EQ(reasonFor({0.6, 0}, {0.5, 0}), BTT_GOAL_IS_BEHIND);
}

TEST(Query, AStartEndsOnlyAtAGoalThatItMayBePairedWith)
{
    Task task(2);
    task.cost = [](const State &x) { return x[1]; };
    task.starts = {{0, 0.1}, {0, 0.5}};
    task.goals = {{1, 0.1}, {1, 0.7}, {1, 0.4}};
    task.pairValid = [](const State &start, const State &goal) {
        return start[1] == 0.1 ? goal[1] == 0.7 : goal[1] == 0.4;
    };
    Planner planner(task);
    EXPECT_EQ(planner.solve(20000).cost, 0.5);
    EXPECT_EQ(planner.path().front(), task.starts[1]);
    EXPECT_EQ(planner.path().back(), task.goals[2]);
}

TEST(Query, DrawsGoalsFromARegionTooSmallToHit)
{
    Task task(6);
    const State goal(6, 0.7);
    task.goals.clear();
    task.goalDistance = [=](const State &x) { return distance(x, goal) - 1e-9; };
    task.sampleGoal = [&]() -> const State & { return goal; };
    Planner planner(task);
    EXPECT_GE(planner.solve(1000).status, BTT_SOLVED);
    EXPECT_EQ(planner.path().back(), goal);
}

TEST(Query, ComesAsNearAsItCanToAGoalThatIsWalledOff)
{
    Task task(2);
    task.cost = [](const State &x) { return x[0] > 0.6 && x[0] < 0.8 ? INFINITY : x[1]; };
    Planner planner(task);
    EXPECT_EQ(planner.solve(50000).status, BTT_APPROXIMATE);
    EXPECT_TRUE(isTrue(planner));
    EXPECT_LT(distance(planner.path().back(), {0.6, 1}), 0.1);
}

} // namespace
} // namespace btt::test
