#include "tests/plugins/ompl/Scene.h"

#include <btt/ompl/useMap.h>
#include <ompl/base/objectives/MaximizeMinClearanceObjective.h>
#include <ompl/base/objectives/PathLengthOptimizationObjective.h>
#include <ompl/geometric/planners/informedtrees/BITstar.h>
#include <ompl/geometric/planners/rrt/RRTstar.h>
#include <ompl/geometric/planners/rrt/TRRT.h>

#include <array>
#include <cmath>

namespace {

using MapPtr = std::shared_ptr<const btt_map>;

/// A user's subclass that overrides only stateCost.
template <class Base = ob::MinimaxObjective>
struct FieldObjective : Base {
    FieldObjective(const ob::SpaceInformationPtr &si, Field cost) : Base(si), field(std::move(cost))
    {
    }
    ob::Cost stateCost(const ob::State *state) const override
    {
        return ob::Cost(valueOf(field, *this->si_->getStateSpace(), state));
    }
    Field field;
};

// The shortest way through the door that keeps a distance from its lower post: two tangents and an
// arc. The ends are 0.4 to either side of the post, and 0.4 below it.
double shortestThroughDoor(double distance)
{
    const double toPost = std::hypot(0.4, 0.4);
    const double turn = M_PI / 2 + 2 * std::asin(distance / toPost);
    return 2 * std::sqrt(toPost * toPost - distance * distance) + turn * distance;
}

// ---- Clearance ----

TEST(Clearance, WithoutEasingTiesAreBrokenByLength)
{
    Scene scene;
    scene.planner->setEase(false);
    scene.ask();
    scene.obstruct(wall);
    scene.pdef->setOptimizationObjective(
        std::make_shared<ob::MaximizeMinClearanceObjective>(scene.si));
    ASSERT_EQ(scene.solve(), Status::EXACT_SOLUTION);
    EXPECT_TRUE(scene.isSound());
    EXPECT_NEAR(scene.lowest(wall), doorClearance, 1e-3);
    EXPECT_LT(scene.path().length(), 1.05 * shortestThroughDoor(0.15));
}

TEST(Clearance, IsTheDefaultAndWithoutOneThePathIsShortAndValid)
{
    Scene scene;
    scene.ask();
    scene.si->setStateValidityChecker([&](const ob::State *state) {
        return valueOf(wall, *scene.si->getStateSpace(), state) > 0;
    });
    ASSERT_EQ(scene.solve(0), Status::EXACT_SOLUTION);
    EXPECT_TRUE(std::dynamic_pointer_cast<ob::MaximizeMinClearanceObjective>(
        scene.pdef->getOptimizationObjective()));
    EXPECT_TRUE(scene.isSound());
    EXPECT_LT(scene.path().length(), 1.05 * shortestThroughDoor(0.03));
}

TEST(Clearance, TheReportedCostIsThePathsEvenWhenTheStartIsWorst)
{
    // OMPL's cost skips the start, whose clearance is 0.02.
    Scene scene;
    scene.ask({0.45, 0.2}, {0.1, 0.2});
    scene.obstruct(wall);
    ASSERT_EQ(scene.solve(0), Status::EXACT_SOLUTION);
    EXPECT_TRUE(scene.isSound());
    EXPECT_GT(scene.pathCost(), 0.025);
    EXPECT_GE(scene.planner->costBound().value(), scene.pathCost());
}

TEST(Clearance, MayBeInfinite)
{
    Scene scene;
    scene.ask();
    scene.obstruct([](double, double) { return HUGE_VAL; });
    ASSERT_EQ(scene.solve(0), Status::EXACT_SOLUTION);
    EXPECT_TRUE(scene.isSound());
    EXPECT_EQ(scene.path().getStateCount(), 2U);
}

// ---- Other objectives ----

TEST(Objectives, ASubclassMayOverrideStateCost)
{
    Scene scene;
    scene.ask();
    scene.pdef->setOptimizationObjective(std::make_shared<FieldObjective<>>(scene.si, ridge));
    ASSERT_EQ(scene.solve(), Status::EXACT_SOLUTION);
    EXPECT_TRUE(scene.isSound());
    EXPECT_NEAR(scene.highest(ridge), passHeight, 0.02);
}

TEST(Objectives, ASubclassMayMaximise)
{
    Scene scene;
    scene.ask();
    scene.pdef->setOptimizationObjective(
        std::make_shared<FieldObjective<ob::MaximizeMinClearanceObjective>>(scene.si, wall));
    ASSERT_EQ(scene.solve(), Status::EXACT_SOLUTION);
    EXPECT_TRUE(scene.isSound());
    EXPECT_GT(scene.lowest(wall), 0.98 * doorClearance);
}

TEST(Objectives, ASubclassMayOverrideMotionCostAlone)
{
    // The gradient of a road that climbs in y, which hairpins can make as low as one likes. It is
    // 0/0 on a motion of no length, and the inherited stateCost, 1, is above the optimum.
    struct Gradient : ob::MinimaxObjective {
        using MinimaxObjective::MinimaxObjective;
        ob::Cost motionCost(const ob::State *from, const ob::State *to) const override
        {
            const Field height = [](double, double y) { return y; };
            const ob::StateSpace &space = *si_->getStateSpace();
            return ob::Cost(std::abs(valueOf(height, space, to) - valueOf(height, space, from)) /
                            space.distance(from, to));
        }
    };
    Scene scene;
    scene.ask({0.5, 0.25}, {0.5, 0.75});
    const auto objective = std::make_shared<Gradient>(scene.si);
    objective->setCostThreshold(ob::Cost(0.3));
    scene.pdef->setOptimizationObjective(objective);
    ASSERT_EQ(scene.solve(1000000), Status::EXACT_SOLUTION);
    EXPECT_TRUE(scene.isSound());
    EXPECT_LT(scene.pathCost(), 0.3);
}

TEST(Objectives, ACostMayGoByHeading)
{
    // The wind is from the east, so a boat must tack. At rest, atan2 says that it heads east.
    struct Headwind : ob::MinimaxObjective {
        using MinimaxObjective::MinimaxObjective;
        ob::Cost motionCost(const ob::State *from, const ob::State *to) const override
        {
            const Reals a = realsOf(*si_->getStateSpace(), from);
            const Reals b = realsOf(*si_->getStateSpace(), to);
            return ob::Cost(1 + std::cos(std::atan2(b[1] - a[1], b[0] - a[0])));
        }
    };
    Scene scene;
    scene.ask();
    const auto objective = std::make_shared<Headwind>(scene.si);
    objective->setCostThreshold(ob::Cost(1.5));
    scene.pdef->setOptimizationObjective(objective);
    ASSERT_EQ(scene.solve(1000000), Status::EXACT_SOLUTION);
    EXPECT_TRUE(scene.isSound());
    EXPECT_LT(scene.pathCost(), 1.5);
    EXPECT_LE(scene.planner->costBound().value(), 1);
}

TEST(Objectives, MinimaxClampsAtItsIdentityAndBottleneckDoesNot)
{
    const Field sunken = [](double x, double y) { return ridge(x, y) - 10; };
    Scene scene;
    scene.ask();
    scene.pdef->setOptimizationObjective(std::make_shared<FieldObjective<>>(scene.si, sunken));
    ASSERT_EQ(scene.solve(0), Status::EXACT_SOLUTION);
    EXPECT_EQ(scene.recordedCost(), 0);
    EXPECT_EQ(scene.path().getStateCount(), 2U);

    scene.minimise(sunken);
    ASSERT_EQ(scene.solve(), Status::EXACT_SOLUTION);
    EXPECT_TRUE(scene.isSound());
    EXPECT_NEAR(scene.pathCost(), passHeight - 10, 0.01);
}

TEST(Objectives, PathLengthIsRefusedWithAdvice)
{
    Scene scene;
    scene.ask();
    scene.pdef->setOptimizationObjective(
        std::make_shared<ob::PathLengthOptimizationObjective>(scene.si));
    EXPECT_EQ(scene.solve(), Status::ABORT);
    EXPECT_TRUE(mentions(scene.planner->getLastError(), "Path Length"));
    EXPECT_TRUE(mentions(scene.planner->getLastError(), "use a BottleneckObjective"));
    EXPECT_FALSE(scene.pdef->hasSolution());
}

TEST(Objectives, PlanningStopsAtTheThresholdWhichIsReadInEachSolve)
{
    Scene scene;
    scene.ask();
    scene.obstruct(wall);
    scene.planner->setup();
    for (const double threshold : {0.05, 0.119}) {
        scene.pdef->getOptimizationObjective()->setCostThreshold(ob::Cost(threshold));
        ASSERT_EQ(scene.solve(0), Status::EXACT_SOLUTION);
        EXPECT_TRUE(scene.isSound());
        EXPECT_GT(scene.pathCost(), threshold);
        EXPECT_TRUE(scene.pdef->hasOptimizedSolution());
    }
}

TEST(Objectives, ASubclassMaySayWhenItIsSatisfied)
{
    struct Modest : FieldObjective<> {
        using FieldObjective::FieldObjective;
        bool isSatisfied(ob::Cost cost) const override { return cost.value() < 1.1; }
    };
    Scene scene;
    scene.ask();
    scene.pdef->setOptimizationObjective(std::make_shared<Modest>(scene.si, ridge));
    ASSERT_EQ(scene.solve(0), Status::EXACT_SOLUTION);
    EXPECT_TRUE(scene.isSound());
    EXPECT_LT(scene.pathCost(), 1.1);
}

TEST(Objectives, NaNIsAnErrorExceptInAnObstacle)
{
    const Field undefinedInWall = [](double x, double y) { return -std::sqrt(wall(x, y)); };
    for (const bool subclass : {false, true}) {
        Scene scene;
        scene.ask();
        scene.minimise(undefinedInWall);
        if (subclass)
            scene.pdef->setOptimizationObjective(std::make_shared<FieldObjective<>>(
                scene.si, [&](double x, double y) { return 1 + undefinedInWall(x, y); }));
        EXPECT_EQ(scene.solve(), Status::ABORT);
        EXPECT_TRUE(mentions(scene.planner->getLastError(), "NaN"));

        scene.obstruct(wall);
        ASSERT_EQ(scene.solve(), Status::EXACT_SOLUTION);
        EXPECT_GT(scene.lowest(wall), 0.98 * doorClearance);
    }
}

TEST(Objectives, AnInfiniteCostForbids)
{
    Scene scene;
    scene.ask();
    scene.minimise([](double x, double y) { return wall(x, y) > 0 ? 0 : HUGE_VAL; });
    ASSERT_EQ(scene.solve(), Status::EXACT_SOLUTION);
    EXPECT_TRUE(scene.isSound());
    EXPECT_GT(scene.lowest(wall), -1e-3);
}

// ---- BottleneckObjective ----

TEST(BottleneckObjective, CountsBothEndsInEitherSense)
{
    const Scene scene;
    scene.si->setup();
    const auto x = [&](const ob::State *state) {
        return realsOf(*scene.si->getStateSpace(), state)[0] - 1;
    };
    const ob::BottleneckObjective low(scene.si, x);
    const ob::BottleneckObjective high(scene.si, x, ob::BottleneckObjective::MAXIMIZE);
    const auto left = scene.state({0.25, 0});
    const auto right = scene.state({0.75, 0});
    for (const auto &[from, to] : {std::pair(left, right), std::pair(right, left)}) {
        EXPECT_EQ(low.motionCost(from.get(), to.get()).value(), -0.25);
        EXPECT_EQ(high.motionCost(from.get(), to.get()).value(), -0.75);
    }
    for (const auto *objective : {&low, &high}) {
        const ob::Cost some(-3);
        EXPECT_EQ(objective->combineCosts(objective->identityCost(), some).value(), -3);
        EXPECT_TRUE(objective->isFinite(some));
        EXPECT_FALSE(objective->isSatisfied(some));
        EXPECT_TRUE(std::isnan(objective->combineCosts(some, ob::Cost(NAN)).value()));
    }
    EXPECT_THROW(ob::BottleneckObjective(scene.si, ob::BottleneckObjective::StateCostFn()),
                 ompl::Exception);
}

template <class Planner>
double heightReachedBy(int polls)
{
    const Scene scene;
    scene.ask();
    scene.minimise(ridge);
    Planner other(scene.si);
    other.setProblemDefinition(scene.pdef);
    other.setup();
    EXPECT_EQ(other.solve(afterPolls(polls)), Status::EXACT_SOLUTION) << other.getName();
    return scene.highest(ridge);
}

TEST(BottleneckObjective, ServesOtherPlanners)
{
    const double straight = ridge(0.5, 0.2);
    EXPECT_NEAR(heightReachedBy<og::RRTstar>(600), passHeight, 0.1);
    EXPECT_NEAR(heightReachedBy<og::BITstar>(20000), passHeight, 0.1);
    EXPECT_LT(heightReachedBy<og::TRRT>(1000000), straight);
}

/// Two straight tracks of length 2 that cross at right angles in their middles.
MapPtr crossing(decltype(btt_map_frechet) *make)
{
    const std::array<double, 4> east{-1, 0, 1, 0};
    const std::array<double, 4> north{0, -1, 0, 1};
    const std::array<btt_curve, 2> curves{{{east.data(), 2}, {north.data(), 2}}};
    return {make(curves.data(), 2, 2, nullptr), btt_map_destroy};
}

TEST(Maps, ASeparationIsPositiveMaximisedAndProvedOptimal)
{
    // One agent waits at its start, 1 from the crossing, while the other passes.
    Scene scene;
    scene.ask({0, 0}, {1, 1});
    scene.planner->setMonotone({true});
    scene.planner->setTolerance(0.01);
    scene.pdef->setOptimizationObjective(
        std::make_shared<ob::BottleneckObjective>(scene.si, crossing(btt_map_separation)));
    ASSERT_EQ(scene.solve(1000000), Status::EXACT_SOLUTION);
    EXPECT_TRUE(scene.isSound());
    EXPECT_NEAR(scene.pathCost(), 1, 0.01);
    EXPECT_NEAR(scene.lowest([](double s, double t) { return std::hypot(2 * s - 1, 2 * t - 1); }),
                scene.pathCost(), 1e-5);
    EXPECT_TRUE(scene.planner->isOptimal());
    EXPECT_GE(scene.planner->costBound().value(), 1);
}

TEST(Maps, PerPixelCostsArePlannedExactly)
{
    // A wall one pixel thick, far thinner than the resolution, with one low pixel in it.
    constexpr std::size_t side = 201;
    std::vector<double> heights(side * side, 0);
    for (std::size_t row = 0; row < side; row++)
        heights[row * side + side / 2] = 2 + 0.1 * std::abs(static_cast<double>(row) - 40);
    const MapPtr map(btt_map_terrain(heights.data(), side, side, 0, 0, 1.0 / (side - 1), nullptr),
                     btt_map_destroy);
    Scene scene;
    scene.ask();
    scene.pdef->setOptimizationObjective(std::make_shared<ob::BottleneckObjective>(scene.si, map));
    ASSERT_EQ(scene.solve(), Status::EXACT_SOLUTION);
    EXPECT_TRUE(scene.isSound());
    EXPECT_GE(scene.pathCost(), 2 - 1e-9);
    EXPECT_LT(scene.pathCost(), 2.02);
}

TEST(Maps, AnExactValidatorIsTrustedUnderAnyObjective)
{
    const auto statesAskedAbout = [](bool isExact) {
        int asked = 0;
        btt_problem problem = btt_default_problem();
        problem.dimension = 2;
        problem.user = &asked;
        problem.max_slope = 1;
        problem.cost = [](void *, const double *) { return 0.0; };
        problem.state_valid = [](void *user, const double *) {
            return ++*static_cast<int *>(user) > 0;
        };
        problem.edge_valid = [](void *, const double *, const double *) { return true; };
        problem.edge_valid_is_exact = isExact;
        const Scene scene;
        scene.ask();
        ob::useMap(scene.si, MapPtr(btt_map_custom(&problem, nullptr), btt_map_destroy));
        scene.minimise([](double, double) { return 0; });
        EXPECT_EQ(scene.solve(0), Status::EXACT_SOLUTION);
        return asked;
    };
    EXPECT_LT(10 * statesAskedAbout(true), statesAskedAbout(false));
}

TEST(Maps, TheSpaceMustFit)
{
    EXPECT_THROW(ob::BottleneckObjective(Scene(unitBox(3)).si, crossing(btt_map_frechet)),
                 ompl::Exception);
    EXPECT_THROW(ob::BottleneckObjective(Scene().si, MapPtr()), ompl::Exception);
}

} // namespace
