// Stopping, resuming and repeating.
#include "tests/support/Oracles.h"

#include <cmath>
#include <thread>

namespace btt::test {
namespace {

Path planWithSeed(std::uint64_t seed)
{
    Task task = ridgeTask(3);
    task.monotone = {true, true, false};
    task.options.seed = seed;
    Planner planner(task);
    planner.solve(20000);
    return planner.path();
}

TEST(Run, TheSameSeedAndWorkGiveTheSamePathOnAnyThread)
{
    Path other;
    std::thread thread([&] { other = planWithSeed(5); });
    const Path path = planWithSeed(5);
    thread.join();
    EXPECT_EQ(path, other);
    EXPECT_NE(path, planWithSeed(6));
}

TEST(Run, ResumingChangesNothing)
{
    Planner pieces(ridgeTask(3));
    for (int i = 0; i < 10; ++i)
        pieces.solve(3000);
    Planner whole(ridgeTask(3));
    whole.solve(pieces.result().evaluations);
    EXPECT_EQ(whole.path(), pieces.path());
}

TEST(Run, OneGraphGivesTheSameCostHoweverOftenItIsStopped)
{
    Task task = ridgeTask(3);
    task.options.num_samples = 2000;
    task.options.refine = false;
    Planner planner(task);
    int polls = 0;
    planner.stop = [&] { return ++polls % 40 == 0; };
    int calls = 1;
    while (planner.solve(UINT64_MAX).reason == BTT_STOPPED && calls < 10000)
        ++calls;
    EXPECT_GT(calls, 10);
    EXPECT_TRUE(isTrue(planner));
    EXPECT_EQ(planner.result().cost, Planner(task).solve(UINT64_MAX).cost);
}

TEST(Run, OneGraphWithRefinementAlwaysFinishes)
{
    std::mt19937 random(9);
    for (int trial = 0; trial < 400; ++trial) {
        Task task = trial % 2 ? randomTask(random, 2 + trial % 3) : ridgeTask(2);
        task.options.num_samples = 200;
        task.options.seed = trial;
        Planner planner(task);
        int polls = 0;
        planner.stop = [&] { return ++polls > 1000000; };
        ASSERT_EQ(planner.solve(UINT64_MAX).reason, BTT_FINISHED) << "trial " << trial;
    }
}

TEST(Run, CallsThatAreEachTooShortStillAddUpToAPath)
{
    Task task = ridgeTask(2);
    task.resolution = 0.001;
    Planner planner(task);
    int polls = 0;
    planner.stop = [&] { return ++polls % 6 == 0; };
    while (planner.solve(UINT64_MAX).evaluations < 100000) {
    }
    EXPECT_EQ(planner.result().status, BTT_SOLVED);
    EXPECT_NEAR(planner.result().cost, passHeight, 0.02);
    EXPECT_TRUE(isTrue(planner));
}

TEST(Run, ShortCallsGetPastTheSurveyOfAClearance)
{
    Planner planner(clearanceTask(2, [](const State &x) { return 1 + x[1]; }));
    int polls = 0;
    planner.stop = [&] { return ++polls % 3 == 0; };
    for (int call = 0; call < 100; ++call)
        planner.solve(UINT64_MAX);
    EXPECT_GE(planner.result().status, BTT_SOLVED);
}

TEST(Run, ShortCallsGetPastASlopeThatTurnsOutFalse)
{
    Task task = ridgeTask(2);
    task.resolution = 0.001;
    double slope = 50;
    task.edgeChange = [&](const State &a, const State &b) { return slope * distance(a, b); };
    Planner planner(task);
    while (planner.solve(1).status < BTT_SOLVED) {
    }
    ASSERT_GT(planner.result().cost, passHeight + 0.02);
    slope = 0.5;
    int polls = 0;
    planner.stop = [&] { return ++polls % 6 == 0; };
    while (planner.solve(UINT64_MAX).evaluations < 100000) {
    }
    EXPECT_NEAR(planner.result().cost, passHeight, 0.02);
}

TEST(Run, FinishesOnlyAtOrBelowItsTarget)
{
    Task task = ridgeTask(2);
    for (task.options.seed = 0; task.options.seed < 20; ++task.options.seed) {
        Planner planner(task);
        btt_run run = btt_default_run();
        run.evaluations = 20000;
        run.target = planner.solve(50000).cost - 1e-7;
        ASSERT_EQ(planner.solve(run), BTT_OK);
        EXPECT_TRUE(planner.result().cost <= run.target || planner.result().reason == BTT_STOPPED);
    }
}

TEST(Run, AnInfiniteTargetAsksForTheFirstPath)
{
    Planner planner(ridgeTask(2));
    btt_run run = btt_default_run();
    run.target = INFINITY;
    ASSERT_EQ(planner.solve(run), BTT_OK);
    EXPECT_TRUE(isTrue(planner));
}

TEST(Run, FixedWorkEndsThoughNoRoundHasASample)
{
    Task task(2);
    task.edgeValid = [](const State &, const State &) { return false; };
    task.goalDistance = [](const State &) { return 1.0; };
    task.monotone = {true, true};
    task.starts = {{1, 1}};
    EXPECT_LT(Planner(task).solve(1000).status, BTT_SOLVED);
}

TEST(Run, AsksWhetherToStopEveryFewEvaluations)
{
    int since = 0;
    int longest = 0;
    Task task = ridgeTask(4);
    task.monotone = {true, true, false, false};
    task.cost = [&, cost = task.cost](const State &x) {
        longest = std::max(longest, ++since);
        return cost(x);
    };
    Planner planner(task);
    planner.stop = [&] {
        since = 0;
        return false;
    };
    planner.solve(100000);
    EXPECT_LE(longest, 32);
}

TEST(Run, FinishesAtItsTarget)
{
    Planner planner(ridgeTask(3));
    btt_run run = btt_default_run();
    run.target = 1.05;
    ASSERT_EQ(planner.solve(run), BTT_OK);
    EXPECT_EQ(planner.result().reason, BTT_FINISHED);
    EXPECT_LE(planner.result().cost, 1.05);
    EXPECT_LT(planner.solve(100000).cost, 1.005);
}

TEST(Run, NoTimeGivesNoPath)
{
    Planner planner(ridgeTask(2));
    btt_run run = btt_default_run();
    run.seconds = 0;
    ASSERT_EQ(planner.solve(run), BTT_OK);
    EXPECT_EQ(planner.result().status, BTT_NO_PATH);
    EXPECT_EQ(planner.result().reason, BTT_STOPPED);
    EXPECT_EQ(planner.solve(5000).status, BTT_SOLVED);
}

} // namespace
} // namespace btt::test
