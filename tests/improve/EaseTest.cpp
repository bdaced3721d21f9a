// Of the paths with the best bottleneck, the least exposed.
#include "tests/support/Oracles.h"

#include <gmock/gmock.h>

#include <cfloat>
#include <cmath>

namespace btt::test {
namespace {

/// From just above a floor to just above it, so that every path that does not dip ties.
Task floorTask(std::size_t dimension)
{
    Task task = clearanceTask(dimension, [](const State &x) { return x[1]; });
    task.starts = task.goals = {State(dimension, 0.01)};
    task.starts[0][0] = 0.1;
    task.goals[0][0] = 0.9;
    task.options.ample = -0.1;
    return task;
}

/// The least exposed way over that floor is two quarter circles of the ample radius, which are
/// geodesics of the hyperbolic plane, and the level stretch between them.
const double leastOverFloor = 2 * 0.1 * std::acosh(10.0) + 0.8 - 2 * std::sqrt(0.01 - 0.0001);

double exposureOf(const Planner &planner)
{
    const double ample = planner.result().ample;
    return integralOver(
        planner.path(),
        [&](const State &x) { return ample / std::max(planner.task.cost(x), ample); }, 1e-4);
}

btt_code ease(Planner &planner, const Path &path)
{
    State flat;
    for (const State &state : path)
        flat.insert(flat.end(), state.begin(), state.end());
    return btt_ease(planner.get(), flat.data(), path.size(), nullptr, &planner.error);
}

TEST(Ease, EndsByItselfNearTheLeastExposureWithOrWithoutAGradient)
{
    for (const std::size_t dimension : {2, 7})
        for (const bool isSteered : {false, true}) {
            Task task = floorTask(dimension);
            State gradient(dimension, 0);
            gradient[1] = -1;
            if (isSteered)
                task.gradient = [&](const State &) { return gradient; };
            Planner planner(task);
            EXPECT_EQ(planner.solve(UINT64_MAX).status, BTT_OPTIMAL);
            EXPECT_TRUE(isTrue(planner));
            EXPECT_NEAR(exposureOf(planner), 1.01 * leastOverFloor, 0.01 * leastOverFloor);
            EXPECT_NEAR(planner.result().exposure / exposureOf(planner), 1, 0.005);
        }
}

TEST(Ease, ExposureIsFiniteWhenTheCostIsOnlyJustAboveAmple)
{
    Task task(2);
    task.cost = [](const State &) { return 1; };
    task.options.ample = std::nextafter(1.0, 0.0);
    EXPECT_LT(Planner(task).solve(1000).exposure, INFINITY);
}

TEST(Ease, OneSwitchGivesTheShortestPath)
{
    Task task = floorTask(2);
    task.options.ease = false;
    Planner planner(task);
    EXPECT_NEAR(planner.solve(UINT64_MAX).exposure, 8, 1e-9);
    EXPECT_EQ(planner.path(), (Path{task.starts[0], task.goals[0]}));
}

TEST(Ease, AClearanceChoosesWhatIsAmpleAndOtherCostsWaitToBeTold)
{
    Task task = floorTask(2);
    task.options.ample = -INFINITY;
    Planner chosen(task);
    EXPECT_LT(chosen.solve(UINT64_MAX).ample, -0.3);
    EXPECT_GT(stateAt(chosen.path(), chosen.result().waypoints / 2.0)[1], 0.2);

    task.isClearance = false;
    Planner plain(task);
    EXPECT_TRUE(std::isnan(plain.solve(UINT64_MAX).exposure));
    EXPECT_EQ(plain.result().waypoints, 2U);
    EXPECT_EQ(ease(plain, plain.path()), BTT_ERROR_ARGUMENT);

    task.options.ample = -0.1;
    Planner told(task);
    told.solve(UINT64_MAX);
    EXPECT_GT(highestOn(
                  told.path(), [](const State &x) { return x[1]; }, 0.01),
              0.08);
}

TEST(Ease, AClearanceThatSaysNothingIsNearIsNotTakenForAmple)
{
    Task task = floorTask(2);
    task.options.ample = -INFINITY;
    task.cost = [](const State &x) { return x[1] > 0.3 ? -DBL_MAX : -x[1]; };
    EXPECT_NEAR(Planner(task).solve(1).ample, -0.2, 0.1);
}

TEST(Ease, ServesAPathWhoseInnerWaypointsAllHaveRoom)
{
    Planner planner(floorTask(2));
    ASSERT_EQ(ease(planner, {{0.1, 0.01},
                             {0.25, 0.25},
                             {0.42, 0.47},
                             {0.65, 0.3},
                             {0.63, 0.18},
                             {0.86, 0.2},
                             {0.9, 0.01}}),
              BTT_OK);
    EXPECT_LT(exposureOf(planner), 1.02 * leastOverFloor);
}

TEST(Ease, NeverRaisesTheBottleneckOrGoesBack)
{
    std::mt19937 random(5);
    int eased = 0;
    for (int trial = 0; trial < 20; ++trial) {
        SCOPED_TRACE(trial);
        Task task = randomTask(random, 2 + trial % 3);
        task.options.ease = false;
        task.options.ample = task.cost(task.starts[0]) - 0.01;
        Planner planner(task);
        const double cost = planner.solve(3000).cost;
        const double exposure = planner.result().exposure;
        ASSERT_EQ(ease(planner, planner.path()), BTT_OK);
        EXPECT_TRUE(isTrue(planner));
        EXPECT_LE(planner.result().cost, cost + 1e-6);
        eased += planner.result().exposure < exposure;
    }
    EXPECT_GE(eased, 15);
}

TEST(Ease, TakesALongPathPieceByPiece)
{
    // A corridor with a post in the middle of each unit of its length.
    constexpr double length = 100;
    Task task = clearanceTask(2, [](const State &x) {
        return std::min({x[1], 1 - x[1], std::hypot(x[0] - std::floor(x[0]) - 0.5, x[1] - 0.2)});
    });
    task.upper[0] = length;
    task.maxSlope = 1;
    task.options.ample = -0.1;
    Planner planner(task);
    ASSERT_EQ(ease(planner, {{0, 0.22}, {length, 0.22}}), BTT_OK);
    EXPECT_LT(planner.result().exposure, 1.02 * length);
}

} // namespace
} // namespace btt::test
