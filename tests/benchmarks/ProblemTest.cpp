#include "benchmarks/problems/ClearanceProblem.h"
#include "benchmarks/problems/Crossing.h"
#include "benchmarks/problems/Rasters.h"

#include <btt/maps.h>
#include <gmock/gmock.h>
#include <ompl/base/goals/GoalState.h>

#include <algorithm>
#include <cmath>
#include <random>

namespace btt::problems {
namespace {

namespace ob = ompl::base;
namespace og = ompl::geometric;
using Map = std::unique_ptr<btt_map, void (*)(btt_map *)>;

Map separationOf(const std::vector<Curve> &curves)
{
    std::vector<btt_curve> views(curves.size());
    std::transform(curves.begin(), curves.end(), views.begin(), [](const Curve &curve) {
        return btt_curve{curve.data(), curve.size() / 2};
    });
    return {btt_map_separation(views.data(), views.size(), 2, nullptr), btt_map_destroy};
}

/// The best separation of two agents that take turns to step along a lattice.
double bestOnLattice(const Curve &a, const Curve &b)
{
    constexpr int steps = 100;
    const Map map = separationOf({a, b});
    std::vector<std::vector<double>> best(steps + 2, std::vector<double>(steps + 2, 0));
    best[0][1] = HUGE_VAL;
    for (int i = 0; i <= steps; ++i)
        for (int j = 0; j <= steps; ++j) {
            const double state[] = {1.0 * i / steps, 1.0 * j / steps};
            best[i + 1][j + 1] =
                std::min(-btt_map_cost(map.get(), state), std::max(best[i][j + 1], best[i + 1][j]));
        }
    return best.back().back();
}

TEST(Crossing, IsTighterOnTheWayThanAtItsEnds)
{
    for (const std::size_t agents : {2, 7, 12, 20}) {
        const std::vector<Curve> curves = makeCrossing(agents, 1);
        ASSERT_EQ(curves.size(), agents);
        double worstPair = HUGE_VAL;
        for (std::size_t i = 0; i < agents; ++i)
            for (std::size_t j = 0; j < i; ++j)
                worstPair = std::min(worstPair, bestOnLattice(curves[i], curves[j]));
        const Map map = separationOf(curves);
        for (const double end : {0, 1})
            EXPECT_LT(worstPair, -0.9 * btt_map_cost(map.get(), std::vector(agents, end).data()));
    }
}

TEST(Crossing, FollowsFromItsSeed)
{
    EXPECT_EQ(makeCrossing(7, 3), makeCrossing(7, 3));
    EXPECT_NE(makeCrossing(7, 3), makeCrossing(7, 4));
    EXPECT_THROW(makeCrossing(1, 3), std::invalid_argument);
    EXPECT_THROW(makeCrossing(33, 3), std::invalid_argument);
}

TEST(Curves, SubdivideIntoEqualPieces)
{
    EXPECT_EQ(subdivide({0, 0, 2, 0, 2, 4}, 2), (Curve{0, 0, 1, 0, 2, 0, 2, 2, 2, 4}));
}

/// How many free cells can be reached from the start, and whether the goal is among them.
std::pair<std::size_t, bool> floodFromStart(Raster raster)
{
    std::size_t count = 0;
    const bool goalIsFree = !raster.isWall[raster.goal * (raster.size + 1)];
    for (std::vector<std::size_t> open{raster.start * (raster.size + 1)}; !open.empty();) {
        const std::size_t cell = open.back();
        open.pop_back();
        if (cell >= raster.isWall.size() || raster.isWall[cell])
            continue;
        raster.isWall[cell] = true;
        ++count;
        open.insert(open.end(), {cell - 1, cell + 1, cell - raster.size, cell + raster.size});
    }
    return {count, goalIsFree && raster.isWall[raster.goal * (raster.size + 1)]};
}

TEST(Raster, JoinsAllOfItsFreeCells)
{
    for (const Raster &raster : {makeMaze(5), makeMaze(32), makeMaze(33), makeFloor(450)}) {
        const std::size_t free = std::count(raster.isWall.begin(), raster.isWall.end(), false);
        EXPECT_EQ(floodFromStart(raster), std::pair(free, true)) << raster.size;
    }
    EXPECT_EQ(floodFromStart(makeMaze(33)).first, 2 * 16 * 16 - 1U); // a tree, so there is one way
    EXPECT_THROW(makeMaze(4), std::invalid_argument);
    EXPECT_THROW(makeFloor(20000), std::invalid_argument);
}

TEST(Wall, MeasuresToTheNearestOfItsPoints)
{
    const Wall wall{1, {{{0.2}, 0.1}, {{0.7}, 0.15}}};
    std::mt19937 engine(1);
    std::uniform_real_distribution<> x(0.6, 1.4), y(0, 1);
    for (int trial = 0; trial < 500; ++trial) {
        const double from[] = {x(engine), y(engine)}, to[] = {x(engine), y(engine)};
        double least = HUGE_VAL;
        for (int step = 0; step <= 2000; ++step) {
            const double px = from[0] + (to[0] - from[0]) * step / 2000;
            const double py = from[1] + (to[1] - from[1]) * step / 2000;
            for (const auto &[low, high] : {std::pair{-9.0, 0.1}, {0.3, 0.55}, {0.85, 9.0}})
                least = std::min(least, std::hypot(px - std::clamp(px, 0.95, 1.05),
                                                   py - std::clamp(py, low, high)));
        }
        EXPECT_NEAR(wall.distance(from, to), least, least > 1e-3 ? 1e-3 : wall.halfThickness);
    }
}

/// From the start to the goal, square through the middle of each wall's widest hole.
og::PathGeometric throughWidestHoles(const ClearanceProblem &problem, const og::PathGeometric &ends)
{
    og::PathGeometric path(ends.getSpaceInformation(), ends.getState(0));
    for (const Wall &wall : problem.walls)
        for (const double side : {-0.4, 0.4}) {
            std::vector<double> values = wall.holes.back().centre;
            values.insert(values.begin(), wall.position + side);
            values.resize(ends.getSpaceInformation()->getStateDimension(), 0); // a rod's heading
            ob::ScopedState<> state(ends.getSpaceInformation());
            state = values;
            path.append(state.get());
        }
    path.append(ends.getState(1));
    return path;
}

TEST(ClearanceProblem, HasTheOptimumThatItStates)
{
    for (const ClearanceProblem &problem : clearanceProblems()) {
        SCOPED_TRACE(problem.name);
        const auto setup = problem.makeSetup();
        const og::PathGeometric straight(setup->getSpaceInformation(),
                                         setup->getProblemDefinition()->getStartState(0),
                                         setup->getGoal()->as<ob::GoalState>()->getState());
        EXPECT_NEAR(problem.clearanceOf(throughWidestHoles(problem, straight)), problem.optimum(),
                    1e-5);
        EXPECT_LT(problem.clearanceOf(straight), problem.optimum() / 2);
        for (const unsigned end : {0, 1})
            EXPECT_GT(setup->getStateValidityChecker()->clearance(straight.getState(end)),
                      1.5 * problem.optimum());
    }
}

} // namespace
} // namespace btt::problems
