// What goes beyond the paper: lower costs that are still true.
#include "tests/support/Oracles.h"

#include <cmath>

namespace btt::test {
namespace {

TEST(Refine, EveryPathShownIsTrueAndNoWorseThanTheLast)
{
    std::mt19937 random(3);
    int improvements = 0;
    for (int trial = 0; trial < 60; ++trial) {
        SCOPED_TRACE(trial);
        Planner planner(randomTask(random, trial == 0 ? 32 : 1 + trial % 6));
        double last = INFINITY;
        planner.improved = [&] {
            EXPECT_TRUE(isTrue(planner));
            EXPECT_LE(planner.result().cost, last);
            last = planner.result().cost;
            ++improvements;
        };
        planner.solve(20000);
        EXPECT_EQ(planner.result().cost, last);
    }
    EXPECT_GT(improvements, 200);
}

TEST(Refine, FindsAPassOnFreeMonotoneAndMixedAxes)
{
    for (const std::size_t dimension : {2, 3, 6})
        for (const std::size_t monotoneAxes : {std::size_t{0}, std::size_t{1}, dimension}) {
            SCOPED_TRACE(testing::Message() << monotoneAxes << " of " << dimension);
            Task task = ridgeTask(dimension);
            std::fill_n(task.monotone.begin(), monotoneAxes, true);
            Planner planner(task);
            EXPECT_NEAR(planner.solve(200000).cost, passHeight, 0.005);
            EXPECT_TRUE(isTrue(planner));
        }
}

TEST(Refine, LeavesALocalOptimum)
{
    // The straight line lies in a wide pass. The lower one is narrow, and far off.
    Task task(2);
    task.cost = [](const State &x) {
        const double crest = std::min(2 + std::abs(x[1] - 0.5), 1 + 40 * std::abs(x[1] - 0.93));
        return crest * std::exp(-std::pow((x[0] - 0.5) / 0.05, 2));
    };
    Planner planner(task);
    EXPECT_NEAR(planner.solve(300000).cost, 1, 0.01);
}

TEST(Refine, HidesNoPeakBetweenTheStepsOfAnEdge)
{
    // Every path crosses a sharp crest of height 1, which coarse steps could straddle.
    for (std::uint64_t seed = 0; seed < 5; ++seed) {
        Task task(2);
        task.resolution = 0.05;
        task.options.seed = seed;
        task.cost = [](const State &x) { return 1 - 3 * std::abs(x[0] - 0.437); };
        Planner planner(task);
        EXPECT_NEAR(planner.solve(50000).cost, 1, 0.002);
        EXPECT_TRUE(isTrue(planner));
    }
}

TEST(Refine, ImprovesOnOneGraphAndFinishes)
{
    Task task = ridgeTask(4);
    task.options.num_samples = 300;
    Planner refined(task);
    task.options.refine = false;
    EXPECT_LT(refined.solve(UINT64_MAX).cost, Planner(task).solve(UINT64_MAX).cost - 0.02);
    EXPECT_EQ(refined.result().reason, BTT_FINISHED);
    EXPECT_EQ(refined.result().rounds, 1U);
    EXPECT_TRUE(isTrue(refined));
}

TEST(Refine, RespectsValidity)
{
    // The lowest pass is closed, and the best that is left is 0.1 from it.
    Task task = ridgeTask(2);
    task.stateValid = [](const State &x) { return std::abs(x[0] - 0.4) > 0.2 || x[1] < 0.7; };
    task.edgeValid = [valid = task.stateValid](const State &a, const State &b) {
        for (int i = 0; i <= 50; ++i)
            if (!valid(stateAt({a, b}, i / 50.0)))
                return false;
        return true;
    };
    Planner planner(task);
    EXPECT_NEAR(planner.solve(50000).cost, passHeight + 0.1, 0.01);
    EXPECT_TRUE(isTrue(planner));
}

} // namespace
} // namespace btt::test
