// Cases of the terrain whose answers are known, and the paths that its flood offers.
#include "tests/maps/Dice.h"
#include "tests/maps/raster/Solve.h"

#include <gtest/gtest.h>

namespace btt::test {
namespace {

TEST(Terrain, SpansItsCellCentresWithTheFirstRowOnTop)
{
    const Map map = Terrain({1, 2, 3, 4, 5, 6}, 3, 500000, 4000000, 30).map();
    const btt_problem problem = btt_map_problem(map.get());
    ASSERT_EQ(problem.dimension, 2U);
    EXPECT_EQ(State(problem.lower, problem.lower + 2), (State{500000, 4000000}));
    EXPECT_EQ(State(problem.upper, problem.upper + 2), (State{500060, 4000030}));
    EXPECT_EQ(problem.monotone, nullptr);
    EXPECT_EQ(stateCost(map, {500000, 4000000}), 4);
    EXPECT_EQ(stateCost(map, {500060, 4000030}), 3);
}

TEST(Terrain, HasASummitInsideASquare)
{
    EXPECT_DOUBLE_EQ(edgeCost(Terrain({5, 1, 0, 3}, 2).map(), {0, 0}, {1, 1}), 16.0 / 7);
}

// Seven by seven, flat, with no data at (2, 4) and (4, 2). Their squares touch at (3, 3).
Map twoHoles()
{
    std::vector<double> heights(49, 1);
    heights[2 * 7 + 2] = heights[4 * 7 + 4] = noData;
    return Terrain(heights, 7).map();
}

TEST(Terrain, AllowsTheBorderOfASquareWithData)
{
    const Map map = twoHoles();
    for (const State &border : {State{1, 4}, {2, 5}, {3, 4.5}, {2, 3}, {1, 5}, {5, 1}, {3, 3}})
        EXPECT_EQ(stateCost(map, border), 1);
    EXPECT_EQ(edgeCost(map, {0, 5}, {6, 5}), 1);
    EXPECT_EQ(edgeCost(map, {1, 6}, {1, 0}), 1);
    EXPECT_EQ(edgeCost(map, {0, 0}, {6, 6}), 1);
    EXPECT_EQ(edgeCost(map, {0, 4}, {2, 6}), 1);
}

TEST(Terrain, ForbidsTheInsideOfAHole)
{
    const Map map = twoHoles();
    for (const State &inside : {State{2, 4}, {1.5, 4}, {1 + 1e-8, 4.5}})
        EXPECT_EQ(stateCost(map, inside), infinity);
    EXPECT_EQ(edgeCost(map, {0, 5 - 1e-8}, {6, 5 - 1e-8}), infinity);
    EXPECT_EQ(edgeCost(map, {0, 4}, {3, 4}), infinity);
    EXPECT_EQ(edgeCost(map, {0, 4 - 1e-7}, {2, 6}), infinity);
}

TEST(Terrain, KeepsToABorderInFarOffCoordinates)
{
    const Map map = Terrain({noData, noData, 1, 3, 5, 7}, 2, 654321.1, 7654321.1, 0.1).map();
    EXPECT_EQ(edgeCost(map, {654321.1, 7654321.2}, {654321.2, 7654321.2}), 3);
}

TEST(Terrain, HasOblongCellsAndAGradient)
{
    const double heights[] = {6, 20, 0, 2};
    const Map map(btt_map_terrain_oblong(heights, 2, 2, 10, 20, 2, 4, nullptr), btt_map_destroy);
    const btt_problem problem = btt_map_problem(map.get());
    EXPECT_EQ(State(problem.upper, problem.upper + 2), (State{12, 24}));
    double cost = 0;
    State slope(2);
    problem.gradient(problem.user, State{11, 21}.data(), 1, -infinity, &cost, slope.data());
    EXPECT_EQ(stateCost(map, {11, 21}), 4);
    EXPECT_EQ(cost, 4);
    EXPECT_EQ(slope, (State{2.5, 3}));
}

TEST(Terrain, OffersABestPath)
{
    int hard = 0;
    int cutOff = 0;
    for (int seed = 0; seed < 300; ++seed) {
        SCOPED_TRACE(seed);
        Dice dice(seed);
        const Terrain scene(dice.heights(400, seed % 3 * 0.05), 20, 100.1, -7, seed % 2 ? 1 : 0.3);
        const Map map = scene.map();
        const State start = dice.state(btt_map_problem(map.get()));
        const State goal = dice.state(btt_map_problem(map.get()));
        const double ends = std::max(stateCost(map, start), stateCost(map, goal));
        if (ends == infinity)
            continue;
        const Plan plan = solve(map, start, goal);
        if (plan.reason == BTT_UNREACHABLE) {
            ++cutOff;
            EXPECT_TRUE(solve(map, start, goal, false).path.empty());
            continue;
        }
        ASSERT_FALSE(plan.path.empty());
        EXPECT_TRUE(rulesOut(map, start, goal, plan.cost - 1e-3));
        EXPECT_FALSE(rulesOut(map, start, goal, plan.cost));
        hard += plan.cost > ends + 1e-3;
    }
    EXPECT_GT(hard, 20);
    EXPECT_GT(cutOff, 3);
}

TEST(Terrain, SolvesAMazeWhoseCorridorsHaveNoWidth)
{
    const std::vector<uint8_t> walls = maze(61);
    const Map map = Terrain({walls.begin(), walls.end()}, 61, 0.7, 0.7, 0.1).map();
    const Plan plan = solve(map, {0.8, 0.8}, {6.6, 6.6});
    EXPECT_EQ(plan.status, BTT_OPTIMAL);
    EXPECT_EQ(plan.cost, 0);
}

} // namespace
} // namespace btt::test
