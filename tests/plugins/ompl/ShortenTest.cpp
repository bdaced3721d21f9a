#include "tests/plugins/ompl/Scene.h"

#include <btt/ompl/MonotoneMotionValidator.h>
#include <ompl/base/objectives/MaximizeMinClearanceObjective.h>
#include <ompl/geometric/PathSimplifier.h>
#include <ompl/geometric/planners/rrt/RRT.h>

#include <cmath>

namespace {

og::PathGeometric pathThrough(const Scene &scene, const std::vector<Reals> &waypoints)
{
    og::PathGeometric path(scene.si);
    for (const Reals &waypoint : waypoints)
        path.append(scene.state(waypoint).get());
    return path;
}

TEST(Shortening, NeverRaisesTheCostOfAnotherPlannersPath)
{
    const Scene scene;
    scene.ask();
    scene.obstruct(wall);
    const std::vector<ob::OptimizationObjectivePtr> objectives{
        scene.minimise(ridge), std::make_shared<ob::MaximizeMinClearanceObjective>(scene.si)};
    for (std::size_t run = 0; run < 10; run++) {
        og::RRT other(scene.si);
        other.setProblemDefinition(scene.pdef);
        scene.pdef->clearSolutionPaths();
        ASSERT_EQ(other.solve(afterPolls(100000)), Status::EXACT_SOLUTION);

        const auto &objective = objectives[run % 2];
        const og::PathGeometric before = scene.path(); // NOLINT(performance-*): it will change
        EXPECT_TRUE(og::shortenBottleneckPath(scene.path(), objective));
        EXPECT_FALSE(
            objective->isCostBetterThan(before.cost(objective), scene.path().cost(objective)));
        EXPECT_LT(scene.path().length(), before.length());
        EXPECT_TRUE(scene.path().check());
        EXPECT_EQ(scene.waypoints().front(), (Reals{0.1, 0.2}));
        EXPECT_EQ(scene.waypoints().back(), (Reals{0.9, 0.2}));
    }
}

TEST(Shortening, KeepsTheDetourThatTheSimplifierCuts)
{
    const Scene scene;
    const auto objective = scene.minimise(ridge);
    auto path = pathThrough(
        scene, {{0.1, 0.2}, {0, 1}, {0.3, 0.8}, {0.5, 0.8}, {0.7, 0.8}, {1, 1}, {0.9, 0.2}});
    scene.si->setup();
    og::PathGeometric simplified = path;
    og::PathSimplifier(scene.si, nullptr, objective).simplifyMax(simplified);
    EXPECT_GT(simplified.cost(objective).value(), 1.1 * passHeight);

    EXPECT_TRUE(og::shortenBottleneckPath(path, objective));
    EXPECT_LE(path.cost(objective).value(), passHeight);
    EXPECT_LT(path.length(), 1.1 * 2 * std::hypot(0.4, 0.6));
}

TEST(Shortening, KeepsAPathMonotone)
{
    const Scene scene;
    scene.si->setMotionValidator(std::make_shared<ob::MonotoneMotionValidator>(scene.si));
    auto path = pathThrough(scene, {{0, 0}, {0, 0.4}, {0.2, 0.4}, {0.2, 0.8}, {1, 0.8}, {1, 1}});
    EXPECT_TRUE(og::shortenBottleneckPath(path, scene.minimise(ridge)));
    EXPECT_TRUE(path.check());
}

TEST(Shortening, LeavesThePathAloneIfItCannotHelp)
{
    const Scene scene;
    const auto objective = scene.minimise(ridge);
    for (auto path : {pathThrough(scene, {}), pathThrough(scene, {{0, 0}, {1, 1}})})
        EXPECT_FALSE(og::shortenBottleneckPath(path, objective));

    auto path = pathThrough(scene, {{0, 0}, {0, 1}, {0.2, 0}});
    const double length = path.length();
    EXPECT_FALSE(
        og::shortenBottleneckPath(path, objective, ob::plannerAlwaysTerminatingCondition()));
    EXPECT_THROW(og::shortenBottleneckPath(path, nullptr), ompl::Exception);
    const auto throwing =
        scene.minimise([](double, double) -> double { throw std::range_error(""); });
    EXPECT_THROW(og::shortenBottleneckPath(path, throwing), std::range_error);
    const auto forbidding = scene.minimise([](double, double y) { return y > 0.9 ? HUGE_VAL : 0; });
    EXPECT_THROW(og::shortenBottleneckPath(path, forbidding), ompl::Exception);
    EXPECT_EQ(path.length(), length);
}

} // namespace
