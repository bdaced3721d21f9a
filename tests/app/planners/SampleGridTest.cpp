#include "app/planners/baselines/SampleGrid.h"

#include <gmock/gmock.h>

#include <algorithm>
#include <numeric>
#include <random>

namespace btt::baselines {
namespace {

using Index = SampleGrid::Index;

bool never()
{
    return false;
}

std::vector<Index> successorsByScanning(const SampleGrid &grid, const std::vector<bool> &monotone,
                                        Index from, double radius)
{
    std::vector<Index> found;
    for (Index other = 0; other < grid.size(); ++other) {
        double squared = 0;
        bool behind = false;
        for (std::size_t axis = 0; axis < monotone.size(); ++axis) {
            const double step = grid.point(other)[axis] - grid.point(from)[axis];
            squared += step * step;
            behind = behind || (monotone[axis] && step < 0);
        }
        if (other != from && !behind && squared <= radius * radius)
            found.push_back(other);
    }
    return found;
}

TEST(SampleGrid, FindsWhatAScanOfAllPointsFinds)
{
    std::mt19937 engine(1);
    for (std::size_t dimension = 1; dimension <= 7; ++dimension) {
        std::vector<bool> monotone(dimension);
        std::generate(monotone.begin(), monotone.end(), [&] { return engine() % 2 == 0; });
        SampleGrid grid(monotone);
        ASSERT_TRUE(grid.fill({SampleGrid::Point(dimension, 0), SampleGrid::Point(dimension, 1)},
                              3000, dimension, never));
        for (Index query = 0; query < 40; ++query) {
            const Index from = query < 2 ? grid.indexOfGiven(query) : engine() % grid.size();
            const double radius = std::uniform_real_distribution<>(0.01, 0.8)(engine);
            std::vector<Index> found;
            grid.successors(from, radius, found);
            std::sort(found.begin(), found.end());
            EXPECT_EQ(found, successorsByScanning(grid, monotone, from, radius));
        }
    }
}

TEST(SampleGrid, HoldsTheGivenPointAndEvenlySpreadSamples)
{
    SampleGrid grid({false, false});
    ASSERT_TRUE(grid.fill({{0.25, 1}}, 9999, 1, never));
    ASSERT_EQ(grid.size(), 10000U);
    EXPECT_EQ(grid.point(grid.indexOfGiven(0))[0], 0.25);
    EXPECT_EQ(grid.point(grid.indexOfGiven(0))[1], 1);

    std::vector<double> quadrants(4);
    for (Index i = 0; i < grid.size(); ++i)
        ++quadrants[2 * (grid.point(i)[0] < 0.5) + (grid.point(i)[1] < 0.5)];
    EXPECT_THAT(quadrants, testing::Each(testing::DoubleNear(2500, 200)));
}

TEST(SampleGrid, StopsWhenAsked)
{
    EXPECT_FALSE(SampleGrid({true}).fill({}, 1000, 1, [] { return true; }));
}

} // namespace
} // namespace btt::baselines
