// Clean paths.
#include "tests/support/Oracles.h"

#include <cmath>

namespace btt::test {
namespace {

btt_code shorten(Planner &planner, const Path &path)
{
    State flat;
    for (const State &state : path)
        flat.insert(flat.end(), state.begin(), state.end());
    return btt_shorten(planner.get(), flat.data(), path.size(), nullptr, &planner.error);
}

TEST(Shorten, GoesTautRoundAnObstacle)
{
    constexpr double radius = 0.3;
    Task task(2);
    task.cost = [](const State &x) { return distance(x, {0.5, 0.5}) < radius ? INFINITY : 0; };
    const double half = std::sqrt(0.5);
    const double shortest =
        2 * std::sqrt(half * half - radius * radius) + 2 * radius * std::asin(radius / half);
    for (task.options.seed = 0; task.options.seed < 5; ++task.options.seed) {
        Planner planner(task);
        EXPECT_EQ(planner.solve(UINT64_MAX).status, BTT_OPTIMAL);
        EXPECT_TRUE(isTrue(planner));
        EXPECT_LT(lengthOf(planner.path()), 1.02 * shortest);
        EXPECT_LE(planner.result().waypoints, 7U);
    }
}

TEST(Shorten, AxesWithSlackMoveTogether)
{
    // Only the first two axes matter, so the rest should keep an even pace.
    Task task(8);
    task.monotone.assign(8, true);
    task.cost = [ridge = ridgeTask(2).cost](const State &x) { return ridge({x[0], x[1]}); };
    const double inPlane = distance({0, 0}, {0.4, 0.8}) + distance({0.4, 0.8}, {1, 1});
    int even = 0;
    for (task.options.seed = 0; task.options.seed < 20; ++task.options.seed) {
        Planner planner(task);
        planner.solve(200000);
        even += lengthOf(planner.path()) < 1.04 * std::sqrt(inPlane * inPlane + 6);
        EXPECT_LE(planner.result().waypoints, 8U);
    }
    EXPECT_GE(even, 16); // the limit may fall just after a lower path has been found
}

TEST(Shorten, NeverRaisesTheCostOfAGivenPath)
{
    std::mt19937 random(4);
    for (int trial = 0; trial < 30; ++trial) {
        SCOPED_TRACE(trial);
        Task task = randomTask(random, 2 + trial % 3);
        task.options.num_samples = 2000;
        task.options.eta = 0;
        task.options.refine = false;
        Planner planner(task);
        if (planner.solve(UINT64_MAX).status < BTT_SOLVED)
            continue;
        const Path given = planner.path();
        ASSERT_EQ(shorten(planner, given), BTT_OK);
        EXPECT_TRUE(isTrue(planner));
        EXPECT_LE(planner.result().cost, pathCost(task, given));
        EXPECT_LT(lengthOf(planner.path()), lengthOf(given));
    }
}

TEST(Shorten, ItsPathIsNoAnswerToALaterSolve)
{
    Planner planner(ridgeTask(2));
    ASSERT_EQ(shorten(planner, {{0.9, 0}, {1, 0.5}, {0.9, 1}}), BTT_OK);
    EXPECT_EQ(planner.path(), (Path{{0.9, 0}, {0.9, 1}}));
    planner.solve(5000);
    EXPECT_TRUE(isTrue(planner));
}

TEST(Shorten, RefusesAForbiddenPathAndKeepsItsOwn)
{
    Task task(1);
    task.cost = [](const State &x) { return std::abs(x[0] - 0.5) < 0.1 ? INFINITY : 0; };
    task.goals = {{0.3}};
    Planner planner(task);
    planner.solve(1000);
    EXPECT_EQ(shorten(planner, {{0}, {1}}), BTT_ERROR_ARGUMENT);
    EXPECT_TRUE(isTrue(planner));
    EXPECT_STREQ(planner.error.message, "the path meets a forbidden state");
}

} // namespace
} // namespace btt::test
