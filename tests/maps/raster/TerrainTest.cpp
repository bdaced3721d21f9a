// Cases of the terrain whose answers are known.
#include "tests/maps/Scenes.h"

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

TEST(Terrain, ForbidsTheBorderOfAHoleOnEverySide)
{
    const Map map = twoHoles();
    for (const State &border : {State{1, 4}, {2, 5}, {3, 4.5}, {2, 3}, {1, 5}, {5, 1}})
        EXPECT_EQ(stateCost(map, border), infinity);
    EXPECT_EQ(edgeCost(map, {0, 5}, {6, 5}), infinity);
    EXPECT_EQ(edgeCost(map, {1, 6}, {1, 0}), infinity);
    EXPECT_EQ(edgeCost(map, {0, 5 + 1e-8}, {6, 5 + 1e-8}), 1);
    EXPECT_EQ(edgeCost(map, {1 - 1e-8, 6}, {1 - 1e-8, 0}), 1);
}

TEST(Terrain, LetsNoEdgeTouchTheCornerOfAHole)
{
    const Map map = twoHoles();
    EXPECT_EQ(edgeCost(map, {0, 0}, {6, 6}), infinity);
    EXPECT_EQ(edgeCost(map, {0, 4}, {2, 6}), infinity);
    EXPECT_EQ(edgeCost(map, {0, 4 + 1e-7}, {2, 6}), 1);
}

} // namespace
} // namespace btt::test
