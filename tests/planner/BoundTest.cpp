// What the planner claims to have proved.
#include "tests/support/Oracles.h"

namespace btt::test {
namespace {

TEST(Bound, TheEndsGiveOne)
{
    Task task(2);
    task.cost = [](const State &x) { return x[0] + x[1] - 5; };
    Planner planner(task);
    const btt_result &result = planner.solve(UINT64_MAX);
    EXPECT_EQ(result.status, BTT_OPTIMAL);
    EXPECT_EQ(result.reason, BTT_FINISHED);
    EXPECT_EQ(result.bound, -3);
    EXPECT_EQ(result.waypoints, 2U);
    EXPECT_EQ(result.bottleneck, 1);
}

TEST(Bound, NothingUnprovedIsClaimed)
{
    Planner planner(ridgeTask(2));
    EXPECT_EQ(planner.solve(50000).status, BTT_SOLVED);
    EXPECT_EQ(planner.result().bound, planner.task.cost({0, 0}));
}

TEST(Bound, AProofEndsTheSearchWithinTheTolerance)
{
    Task task = ridgeTask(3);
    task.options.tolerance = 0.002;
    task.rulesOut = [](const btt_claim &claim) { return claim.level < passHeight; };
    Planner planner(task);
    const btt_result &result = planner.solve(10000000);
    EXPECT_EQ(result.status, BTT_OPTIMAL);
    EXPECT_EQ(result.reason, BTT_FINISHED);
    EXPECT_LE(result.bound, passHeight);
    EXPECT_LE(result.cost, result.bound * 1.002);
}

TEST(Bound, AConstantAddedToEveryCostDoesNotLoosenOptimal)
{
    for (const double datum : {0.0, 3000.0, -3000.0}) {
        Task task = ridgeTask(2);
        task.options.tolerance = 0.002;
        task.cost = [ridge = task.cost, datum](const State &x) { return ridge(x) + datum; };
        task.rulesOut = [datum](const btt_claim &claim) {
            return claim.level < passHeight + datum;
        };
        Planner planner(task);
        const btt_result &result = planner.solve(10000000);
        EXPECT_EQ(result.status, BTT_OPTIMAL);
        EXPECT_LE(result.cost - datum, passHeight * 1.002) << datum;
    }
}

TEST(Bound, AnEndlessProofDoesNotStarveTheSearch)
{
    Task task = ridgeTask(2);
    task.rulesOut = [](const btt_claim &claim) {
        while (claim.proceed(&claim, 100))
            ;
        return false;
    };
    Planner planner(task);
    EXPECT_NEAR(planner.solve(50000).cost, passHeight, 0.01);
    EXPECT_LT(planner.result().bound, 0.01);
}

TEST(Bound, AnOfferedPathIsVerifiedAndThenTaken)
{
    // A ridge with a notch that no search would find.
    Task task(2);
    task.cost = [](const State &x) {
        return std::abs(x[0] - 0.5) < 0.1 && std::abs(x[1] - 0.9) > 1e-9 ? 1.0 : 0.0;
    };
    for (const double height : {0.9, 0.8}) {
        task.rulesOut = [height](const btt_claim &claim) {
            const double path[] = {0, 0, 0.3, height, 0.7, height, 1, 1};
            btt_claim_offer(&claim, path, 4);
            return false;
        };
        Planner planner(task);
        EXPECT_EQ(planner.solve(20000).cost, height == 0.9 ? 0 : 1);
        EXPECT_TRUE(isTrue(planner));
    }
}

TEST(Bound, AProofThatThereIsNoWayEndsTheSearch)
{
    Task task(2);
    task.cost = [](const State &x) { return std::abs(x[0] - 0.5) < 0.1 ? INFINITY : 0; };
    task.rulesOut = [](const btt_claim &) { return true; };
    EXPECT_EQ(Planner(task).solve(UINT64_MAX).reason, BTT_UNREACHABLE);
}

TEST(Bound, FallsWhenABetterGoalIsAdded)
{
    Task task(1);
    task.cost = [](const State &x) { return x[0]; };
    Planner planner(task);
    EXPECT_EQ(planner.solve(UINT64_MAX).bound, 1);
    planner.task.goals.push_back({0.25});
    ASSERT_EQ(btt_add_goal(planner.get(), planner.task.goals[1].data(), nullptr), BTT_OK);
    EXPECT_EQ(planner.solve(UINT64_MAX).bound, 0.25);
    EXPECT_EQ(planner.result().cost, 0.25);
}

} // namespace
} // namespace btt::test
