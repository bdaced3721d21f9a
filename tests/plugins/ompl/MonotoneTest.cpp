#include "tests/plugins/ompl/Scene.h"

#include <btt/ompl/MonotoneMotionValidator.h>
#include <ompl/base/spaces/DubinsStateSpace.h>
#include <ompl/geometric/planners/rrt/RRTstar.h>

#include <algorithm>

namespace {

/// Two ridges that overlap, so that the free way, an S, goes back in x.
double switchback(double x, double y)
{
    const auto bump = [](double offset) { return std::max(0.0, 1 - 100 * offset * offset); };
    return (x < 0.7 ? bump(y - 0.3) : 0) + (x > 0.3 ? bump(y - 0.7) : 0);
}

bool neverDecreases(const Scene &scene, std::size_t axis)
{
    const std::vector<Reals> waypoints = scene.waypoints();
    return std::is_sorted(waypoints.begin(), waypoints.end(),
                          [axis](const Reals &a, const Reals &b) { return a[axis] < b[axis]; });
}

TEST(Monotone, APathNeverGoesBackOnTheChosenAxis)
{
    for (const bool box : {true, false}) {
        for (const bool byValidator : {true, false}) {
            SCOPED_TRACE(testing::Message() << "box " << box << ", validator " << byValidator);
            Scene scene(box ? ob::StateSpacePtr(unitBox(3)) : bounded<ob::SE2StateSpace>(2));
            scene.ask({0.1, 0, 0.9}, {0.9, 1, 0.1});
            scene.minimise(switchback);
            ASSERT_EQ(scene.solve(), Status::EXACT_SOLUTION);
            EXPECT_LT(scene.pathCost(), 0.5);
            EXPECT_FALSE(neverDecreases(scene, 0));

            const std::vector axes{true, false, false};
            if (byValidator)
                scene.si->setMotionValidator(
                    std::make_shared<ob::MonotoneMotionValidator>(scene.si, axes));
            else
                scene.planner->setMonotone(axes);
            ASSERT_EQ(scene.solve(), Status::EXACT_SOLUTION);
            EXPECT_TRUE(scene.isSound());
            EXPECT_GT(scene.pathCost(), 0.95);
            EXPECT_TRUE(neverDecreases(scene, 0));
        }
    }
}

TEST(MonotoneMotionValidator, RefusesWhatGoesBackAndDefersOnTheRest)
{
    Scene scene;
    scene.obstruct(wall);
    scene.si->setup();
    const ob::MonotoneMotionValidator validator(scene.si, {true, false});
    const auto from = scene.state({0.2, 0.2});
    EXPECT_TRUE(validator.checkMotion(from.get(), scene.state({0.2, 0.1}).get()));
    EXPECT_FALSE(validator.checkMotion(from.get(), scene.state({0.1, 0.3}).get()));

    auto last = scene.state({0, 0});
    std::pair<ob::State *, double> lastValid(last.get(), 1);
    EXPECT_FALSE(validator.checkMotion(from.get(), scene.state({0.1, 0.3}).get(), lastValid));
    EXPECT_EQ(lastValid.second, 0);
    EXPECT_EQ(last, from);
    EXPECT_FALSE(validator.checkMotion(from.get(), scene.state({0.8, 0.2}).get(), lastValid));
    EXPECT_NEAR(last[0], 0.47, 0.015);

    EXPECT_EQ(validator.getValidMotionCount(), 1U);
    EXPECT_EQ(validator.getInvalidMotionCount(), 3U);
    EXPECT_THROW(ob::MonotoneMotionValidator(scene.si, {true, true, true}), ompl::Exception);
}

TEST(MonotoneMotionValidator, SeesACarSwingBackBetweenItsEnds)
{
    Scene scene(bounded<ob::DubinsStateSpace>(2, 0.1));
    scene.si->setup();
    const ob::MonotoneMotionValidator validator(scene.si, {true, true, false});
    const auto from = scene.state({0.3, 0.5, 0});
    EXPECT_TRUE(validator.checkMotion(from.get(), scene.state({0.7, 0.5, 0}).get()));
    EXPECT_FALSE(validator.checkMotion(from.get(), scene.state({0.35, 0.7, 3}).get()));
}

TEST(MonotoneMotionValidator, HoldsAnotherPlannerToMonotonePaths)
{
    Scene scene;
    scene.si->setMotionValidator(
        std::make_shared<ob::MonotoneMotionValidator>(scene.si, std::vector{true, false}));
    scene.ask({0.1, 0}, {0.9, 1});
    scene.minimise(switchback);
    og::RRTstar other(scene.si);
    other.setProblemDefinition(scene.pdef);
    ASSERT_EQ(other.solve(afterPolls(600)), Status::EXACT_SOLUTION);
    EXPECT_TRUE(neverDecreases(scene, 0));
}

} // namespace
