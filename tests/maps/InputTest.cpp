// Bad input is refused with a message that names the cause.
#include "tests/maps/Scenes.h"

#include <gmock/gmock.h>

#include <algorithm>
#include <utility>

namespace btt::test {
namespace {

using testing::HasSubstr;

class Input : public testing::Test {
protected:
    std::string refusal(btt_map *made)
    {
        const Map map(made, btt_map_destroy);
        EXPECT_EQ(map, nullptr);
        EXPECT_EQ(error.code, BTT_ERROR_ARGUMENT);
        return std::exchange(error, {}).message;
    }

    btt_error error{};
    double numbers[8] = {0, 0, 1, 0, 2, 0, 3, 0};
    btt_curve curves[2] = {{numbers, 1}, {numbers, 4}};
};

TEST_F(Input, CurvesAreCounted)
{
    EXPECT_THAT(refusal(btt_map_frechet(curves, 1, 2, &error)), HasSubstr("curves, not 1"));
    EXPECT_THAT(refusal(btt_map_separation(curves, 257, 2, &error)), HasSubstr("2 to 256"));
    EXPECT_THAT(refusal(btt_map_leader(nullptr, 2, nullptr, 0, &error)), HasSubstr("NULL"));
    EXPECT_THAT(refusal(btt_map_frechet(curves, 2, 4, &error)), HasSubstr("axes"));
}

TEST_F(Input, ACurveNeedsPoints)
{
    curves[1] = {numbers, 0};
    EXPECT_THAT(refusal(btt_map_frechet(curves, 2, 2, &error)), HasSubstr("curve 2 has no points"));
    curves[1] = {nullptr, 3};
    EXPECT_THAT(refusal(btt_map_frechet(curves, 2, 2, &error)), HasSubstr("curve 2 are NULL"));
    curves[1] = {numbers, SIZE_MAX};
    EXPECT_THAT(refusal(btt_map_frechet(curves, 2, 2, &error)), HasSubstr("the most is"));
}

TEST_F(Input, NumbersMustBeFinite)
{
    for (const double bad : {noData, infinity, -1e308}) {
        numbers[5] = bad;
        EXPECT_THAT(refusal(btt_map_separation(curves, 2, 2, &error)),
                    HasSubstr("point 3 of curve 2"));
        EXPECT_THAT(refusal(btt_map_leader(curves, 2, numbers, 2, &error)), HasSubstr("wall 2"));
    }
    EXPECT_THAT(refusal(btt_map_terrain(numbers, 4, 2, 0, 0, 1, &error)),
                HasSubstr("row 2, column 2"));
}

TEST_F(Input, WallsAreCounted)
{
    EXPECT_THAT(refusal(btt_map_leader(curves, 2, nullptr, 1, &error)), HasSubstr("walls is NULL"));
    EXPECT_THAT(refusal(btt_map_leader(curves, 2, numbers, SIZE_MAX, &error)),
                HasSubstr("the most is"));
}

TEST_F(Input, ATerrainNeedsAnArea)
{
    EXPECT_THAT(refusal(btt_map_terrain(nullptr, 2, 2, 0, 0, 1, &error)), HasSubstr("NULL"));
    EXPECT_THAT(refusal(btt_map_terrain(numbers, 8, 1, 0, 0, 1, &error)), HasSubstr("2 rows"));
    EXPECT_THAT(refusal(btt_map_terrain(numbers, SIZE_MAX / 2 + 1, 2, 0, 0, 1, &error)),
                HasSubstr("too large"));
    for (const double cell : {0.0, -1.0, noData, infinity})
        EXPECT_THAT(refusal(btt_map_terrain(numbers, 2, 2, 0, 0, cell, &error)),
                    HasSubstr("cell_size must"));
    EXPECT_THAT(refusal(btt_map_terrain(numbers, 2, 2, noData, 0, 1, &error)), HasSubstr("x0"));
    EXPECT_THAT(refusal(btt_map_terrain(numbers, 2, 2, 0, 1e20, 1, &error)), HasSubstr("y0"));
}

TEST_F(Input, ARefusedMapMakesAnEmptyProblem)
{
    btt_map *map = btt_map_frechet(curves, 0, 2, nullptr);
    EXPECT_EQ(btt_map_problem(map).cost, nullptr);
    btt_map_destroy(map);
}

TEST_F(Input, ACustomMapMustJudgeStatesAndEdges)
{
    btt_problem problem = btt_default_problem();
    problem.dimension = 1;
    problem.max_slope = 1;
    problem.cost_batch = [](void *, const double *states, size_t count, double *costs) {
        std::copy_n(states, count, costs);
    };
    EXPECT_THAT(refusal(btt_map_custom(&problem, &error)), HasSubstr("cost, and"));
    problem.cost = [](void *, const double *state) { return *state; };
    EXPECT_EQ(stateCost(Map(btt_map_custom(&problem, &error), btt_map_destroy), {0.25}), 0.25);
    problem.max_slope = 0;
    EXPECT_THAT(refusal(btt_map_custom(&problem, &error)), HasSubstr("max_slope"));
}

TEST_F(Input, WhatIsNoStateHasNoCost)
{
    const Map map(btt_map_frechet(curves, 2, 2, &error), btt_map_destroy);
    const double broken[2] = {0, noData};
    for (const double cost :
         {btt_map_cost(map.get(), broken), btt_map_cost(map.get(), nullptr),
          btt_map_cost(nullptr, numbers), btt_map_edge_cost(map.get(), numbers, broken),
          btt_map_edge_cost(map.get(), nullptr, numbers)})
        EXPECT_THAT(cost, testing::IsNan());
}

TEST_F(Input, IsCopied)
{
    const Map map(btt_map_frechet(curves, 2, 2, &error), btt_map_destroy);
    numbers[6] = 100;
    EXPECT_EQ(stateCost(map, {1, 1}), 3);
}

} // namespace
} // namespace btt::test
