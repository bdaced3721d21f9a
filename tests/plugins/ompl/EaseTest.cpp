#include "tests/plugins/ompl/Scene.h"

#include <ompl/base/objectives/MaximizeMinClearanceObjective.h>
#include <ompl/base/spaces/SE2StateSpace.h>
#include <ompl/geometric/planners/rrt/RRT.h>

#include <cmath>

namespace {

constexpr double ampleRoom = 0.1;
constexpr double dockRoom = 0.01;

/// The clearance from a floor. The start and the goal are docked just above it.
double aboveFloor(double /*x*/, double y)
{
    return y;
}

Scene docked(const ob::StateSpacePtr &space = unitBox())
{
    Scene scene(space);
    scene.ask({0.1, dockRoom}, {0.9, dockRoom});
    scene.obstruct(aboveFloor);
    return scene;
}

double heightHalfway(const Scene &scene)
{
    return scene.lowest([](double x, double y) { return std::abs(x - 0.5) < 0.1 ? y : 1; });
}

double exposureOf(const Scene &scene)
{
    og::PathGeometric fine = scene.path();
    fine.interpolate(4000);
    double sum = 0;
    for (unsigned i = 1; i < fine.getStateCount(); i++)
        sum +=
            scene.si->distance(fine.getState(i - 1), fine.getState(i)) * ampleRoom /
            std::min(valueOf(aboveFloor, *scene.si->getStateSpace(), fine.getState(i)), ampleRoom);
    return sum;
}

TEST(Easing, LiftsTheMiddleOfAPathWhoseEndsSetTheBottleneckAndEndsByItself)
{
    // Rays under a weight of 1 / y are circles about the floor: a quarter at each end, then level.
    const double turn = std::acos(dockRoom / ampleRoom);
    const double least = 0.8 + 2 * ampleRoom * (std::atanh(std::sin(turn)) - std::sin(turn));
    for (const Scene &scene : {docked(), docked(bounded<ob::SE2StateSpace>(2))}) {
        scene.planner->setAmple(ampleRoom);
        ASSERT_EQ(scene.solve(0), Status::EXACT_SOLUTION);
        EXPECT_TRUE(scene.isSound());
        EXPECT_NEAR(scene.lowest(aboveFloor), dockRoom, 1e-5);
        EXPECT_GT(heightHalfway(scene), 0.9 * ampleRoom);
        EXPECT_NEAR(exposureOf(scene), least, 0.03 * least);
        EXPECT_NEAR(scene.planner->exposure(), exposureOf(scene), 0.02 * least);
        EXPECT_EQ(scene.planner->ampleCost().value(), ampleRoom);
    }
}

TEST(Easing, IsOnForAClearanceUntilItIsSwitchedOff)
{
    const Scene scene = docked();
    ASSERT_EQ(scene.solve(0), Status::EXACT_SOLUTION);
    EXPECT_GT(scene.planner->ampleCost().value(), 5 * dockRoom);
    EXPECT_GT(heightHalfway(scene), 5 * dockRoom);

    scene.planner->params().setParam("ease", "0");
    ASSERT_EQ(scene.solve(0), Status::EXACT_SOLUTION);
    EXPECT_NEAR(scene.path().length(), 0.8, 1e-6);
}

TEST(Easing, IsOnForAnotherCostOnceSomethingIsAmpleAndKeepsMonotoneAxes)
{
    const Scene scene = docked();
    scene.minimise([](double, double y) { return 5 - y; });
    scene.planner->setMonotone({true, false});
    ASSERT_EQ(scene.solve(0), Status::EXACT_SOLUTION);
    EXPECT_NEAR(scene.path().length(), 0.8, 1e-6);
    EXPECT_TRUE(std::isnan(scene.planner->exposure()));

    scene.planner->setAmple(5 - ampleRoom);
    ASSERT_EQ(scene.solve(0), Status::EXACT_SOLUTION);
    EXPECT_GT(heightHalfway(scene), 0.9 * ampleRoom);
    const std::vector<Reals> at = scene.waypoints();
    for (std::size_t i = 1; i < at.size(); i++)
        EXPECT_GE(at[i][0], at[i - 1][0]);
}

TEST(Easing, ServesAnotherPlannersPath)
{
    const Scene scene = docked();
    const auto objective = std::make_shared<ob::MaximizeMinClearanceObjective>(scene.si);
    for (int run = 0; run < 20; run++) {
        og::RRT other(scene.si);
        other.setProblemDefinition(scene.pdef);
        scene.pdef->clearSolutionPaths();
        ASSERT_EQ(other.solve(afterPolls(100000)), Status::EXACT_SOLUTION);

        const double cost = scene.path().cost(objective).value();
        const double exposure = exposureOf(scene);
        EXPECT_TRUE(og::easeBottleneckPath(scene.path(), objective, ampleRoom));
        EXPECT_GE(scene.path().cost(objective).value(), cost);
        EXPECT_LT(exposureOf(scene), exposure);
        EXPECT_GT(heightHalfway(scene), 0.9 * ampleRoom);
        EXPECT_TRUE(scene.path().check());
        EXPECT_EQ(scene.waypoints().front(), (Reals{0.1, dockRoom}));
        EXPECT_EQ(scene.waypoints().back(), (Reals{0.9, dockRoom}));
    }
    EXPECT_THROW(og::easeBottleneckPath(scene.path(), scene.minimise(ridge)), ompl::Exception);
    EXPECT_THROW(og::easeBottleneckPath(scene.path(), objective, NAN), ompl::Exception);
}

} // namespace
