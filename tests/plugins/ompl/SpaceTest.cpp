#include "plugins/ompl/Chart.h"
#include "plugins/ompl/Dubins.h"
#include "tests/plugins/ompl/JointSpace.h"
#include "tests/plugins/ompl/Scene.h"

#include <btt/ompl/MonotoneMotionValidator.h>
#include <ompl/base/ConstrainedSpaceInformation.h>
#include <ompl/base/DiscreteMotionValidator.h>
#include <ompl/base/spaces/DiscreteStateSpace.h>
#include <ompl/base/spaces/DubinsStateSpace.h>
#include <ompl/base/spaces/ReedsSheppStateSpace.h>
#include <ompl/base/spaces/SE3StateSpace.h>
#include <ompl/base/spaces/TimeStateSpace.h>
#include <ompl/base/spaces/constraint/ProjectedStateSpace.h>
#if __has_include(<ompl/base/spaces/SpaceTimeStateSpace.h>)
#include <ompl/base/spaces/SpaceTimeStateSpace.h>
#define HAS_SPACE_TIME
#endif

#include <cmath>
#include <numeric>
#include <set>

namespace {

// ---- One problem in many spaces ----

struct SpaceCase {
    const char *name;
    ob::StateSpacePtr (*make)();
    Reals startRest; // the values after x and y
    Reals goalRest;
};

std::ostream &operator<<(std::ostream &out, const SpaceCase &space)
{
    return out << space.name;
}

ob::StateSpacePtr weightedCompound()
{
    return std::make_shared<ob::CompoundStateSpace>(
        std::vector<ob::StateSpacePtr>{unitBox(1), unitBox(1),
                                       std::make_shared<ob::SO2StateSpace>()},
        Reals{3, 1, 0.1});
}

ob::StateSpacePtr wrapped()
{
    return std::make_shared<ob::WrapperStateSpace>(bounded<ob::SE2StateSpace>(2));
}

class InEverySpace : public testing::TestWithParam<SpaceCase> {
protected:
    InEverySpace()
    {
        start.insert(start.end(), GetParam().startRest.begin(), GetParam().startRest.end());
        goal.insert(goal.end(), GetParam().goalRest.begin(), GetParam().goalRest.end());
        scene.ask(start, goal);
    }

    Scene scene{GetParam().make()};
    Reals start{0.1, 0.2};
    Reals goal{0.9, 0.2};
};

TEST_P(InEverySpace, FindsThePass)
{
    // A car could drive round the ridge outside the bounds, but the pass is still the lowest way.
    scene.minimise(ridge);
    ASSERT_EQ(scene.solve(), Status::EXACT_SOLUTION);
    EXPECT_TRUE(scene.isSound());
    EXPECT_NEAR(scene.highest(ridge), passHeight, 0.01);
    EXPECT_EQ(scene.waypoints().front(), start);
    EXPECT_EQ(scene.waypoints().back(), goal);
    EXPECT_LE(scene.path().getStateCount(), 12U);
}

TEST_P(InEverySpace, GoesThroughTheMiddleOfTheDoor)
{
    scene.obstruct(wall);
    ASSERT_EQ(scene.solve(), Status::EXACT_SOLUTION);
    EXPECT_TRUE(scene.isSound());
    EXPECT_GT(scene.lowest(wall), 0.98 * doorClearance);
}

TEST_P(InEverySpace, RefinementImprovesOnOneGraph)
{
    // A winding valley, whose floor is at zero. No few straight edges follow it.
    const Field valley = [](double x, double y) {
        return std::abs(y - 0.35 + 0.15 * std::cos(2 * M_PI * (x - 0.1) / 0.8));
    };
    scene.minimise(valley);
    scene.planner->setNumSamples(30);
    scene.planner->setRefine(false);
    ASSERT_EQ(scene.solve(), Status::EXACT_SOLUTION);
    const double plain = scene.highest(valley);
    scene.planner->setRefine(true);
    ASSERT_EQ(scene.solve(), Status::EXACT_SOLUTION);
    EXPECT_LT(scene.highest(valley), 0.7 * plain);
}

TEST_P(InEverySpace, AnyPathCanBeShortened)
{
    const auto objective = scene.minimise(ridge);
    scene.si->setup();
    og::PathGeometric path(scene.si);
    Reals waypoint = start;
    for (const Reals &place : {Reals{0.1, 0.2},
                               {0.3, 0.1},
                               {0.1, 0.9},
                               {0.3, 0.8},
                               {0.7, 0.8},
                               {0.9, 0.9},
                               {0.7, 0.1},
                               {0.9, 0.2}}) {
        std::copy(place.begin(), place.end(), waypoint.begin());
        path.append(scene.state(waypoint).get());
    }
    const og::PathGeometric before = path;
    EXPECT_TRUE(og::shortenBottleneckPath(path, objective));
    EXPECT_LE(path.cost(objective).value(), before.cost(objective).value());
    EXPECT_LT(path.length(), 0.7 * before.length());
    EXPECT_TRUE(path.check());
}

INSTANTIATE_TEST_SUITE_P(
    Spaces, InEverySpace,
    testing::Values(
        SpaceCase{"R2", []() -> ob::StateSpacePtr { return unitBox(); }, {}, {}},
        SpaceCase{"R6",
                  []() -> ob::StateSpacePtr { return unitBox(6); },
                  {0, 0.3, 1, 0.5},
                  {1, 0.3, 0, 0.7}},
        SpaceCase{
            "SE2", []() -> ob::StateSpacePtr { return bounded<ob::SE2StateSpace>(2); }, {3}, {-3}},
        SpaceCase{"SE3",
                  []() -> ob::StateSpacePtr { return bounded<ob::SE3StateSpace>(3); },
                  {0.5, 0, 0, 0, 1},
                  {0.2, 0.6, 0, 0, 0.8}},
        SpaceCase{"WeightedCompound", weightedCompound, {0}, {2}},
        SpaceCase{"Wrapped", wrapped, {0}, {2}},
        SpaceCase{"Dubins",
                  []() -> ob::StateSpacePtr { return bounded<ob::DubinsStateSpace>(2, 0.05); },
                  {0},
                  {0}},
        SpaceCase{"ReedsShepp",
                  []() -> ob::StateSpacePtr { return bounded<ob::ReedsSheppStateSpace>(2, 0.05); },
                  {0},
                  {3}},
        SpaceCase{"Joints",
                  []() -> ob::StateSpacePtr { return std::make_shared<JointSpace>(); },
                  {0.1},
                  {0.9}}),
    testing::PrintToStringParamName());

// ---- What is special to some ----

TEST(Spaces, BoundsMayBeAnywhereAndAnAxisMayBeFixed)
{
    auto space = std::make_shared<ob::RealVectorStateSpace>();
    space->addDimension(-3000, -1000);
    space->addDimension(500, 1500);
    space->addDimension(7, 7);
    const Field cost = [](double x, double y) {
        return ridge((x + 3000) / 2000, (y - 500) / 1000);
    };
    Scene scene(space);
    scene.ask({-3000, 500, 7}, {-1000, 500, 7});
    scene.minimise(cost);
    ASSERT_EQ(scene.solve(), Status::EXACT_SOLUTION);
    EXPECT_TRUE(scene.isSound());
    EXPECT_NEAR(scene.highest(cost), passHeight, 0.01);
}

TEST(Spaces, UnboundedOnesAreRefusedWithTheCause)
{
    auto infinite = unitBox();
    infinite->setBounds(-HUGE_VAL, HUGE_VAL);
    const std::vector<ob::StateSpacePtr> spaces{
        infinite, std::make_shared<ob::RealVectorStateSpace>(2),
        unitBox(1) + std::make_shared<ob::TimeStateSpace>()};
    for (const auto &space : spaces) {
        Scene scene(space);
        scene.ask({0, 0}, {0, 0});
        EXPECT_EQ(scene.solve(), Status::ABORT);
        EXPECT_TRUE(mentions(scene.planner->getLastError(), "finite bounds"));
    }
}

TEST(Spaces, AnglesWrap)
{
    Scene scene(std::make_shared<ob::SO2StateSpace>());
    scene.ask({1}, {-1});
    scene.minimise([](double angle, double) { return std::cos(angle); });
    ASSERT_EQ(scene.solve(), Status::EXACT_SOLUTION);
    EXPECT_TRUE(scene.isSound());
    EXPECT_NEAR(scene.pathCost(), std::cos(1), 1e-4);
    EXPECT_NEAR(scene.path().length(), 2 * M_PI - 2, 1e-9);
}

TEST(Spaces, ADiscreteValueChangesAlthoughNoNearSampleHasAnother)
{
    Scene scene(unitBox() + std::make_shared<ob::DiscreteStateSpace>(0, 3));
    const auto onFloor = [&](const Reals &place, int floor) {
        ob::ScopedState<> state = scene.state(place);
        state->as<ob::CompoundState>()->as<ob::DiscreteStateSpace::StateType>(1)->value = floor;
        return state;
    };
    scene.pdef->setStartAndGoalStates(onFloor({0.1, 0.2}, 0), onFloor({0.9, 0.2}, 3));
    scene.obstruct(wall);
    ASSERT_EQ(scene.solve(), Status::EXACT_SOLUTION);
    EXPECT_TRUE(scene.isSound());
}

TEST(Spaces, ARotationKeepsAwayFromTheOneInItsWay)
{
    Scene scene(std::make_shared<ob::SO3StateSpace>());
    const auto aboutZ = [](double angle) {
        return Reals{0, 0, std::sin(angle / 2), std::cos(angle / 2)};
    };
    scene.ask(aboutZ(0), aboutZ(2));
    const auto halfway = scene.state(aboutZ(1));
    scene.pdef->setOptimizationObjective(std::make_shared<ob::BottleneckObjective>(
        scene.si, [&](const ob::State *state) { return scene.si->distance(state, halfway.get()); },
        ob::BottleneckObjective::MAXIMIZE));
    ASSERT_EQ(scene.solve(), Status::EXACT_SOLUTION);
    EXPECT_TRUE(scene.isSound());
    EXPECT_NEAR(scene.pathCost(), 0.5, 0.005); // OMPL's distance is half the angle
}

TEST(Spaces, EdgesAreJudgedInTheDirectionOfTravel)
{
    // From goal to start is a short, free, straight line. From start to goal the car must loop, and
    // the way to its left is costly.
    Scene scene(bounded<ob::DubinsStateSpace>(2, 0.1));
    const Field cost = [](double, double y) { return std::max(0.0, y - 0.52); };
    scene.ask({0.55, 0.5, 0}, {0.45, 0.5, 0});
    scene.minimise(cost);
    ASSERT_EQ(scene.solve(), Status::EXACT_SOLUTION);
    EXPECT_TRUE(scene.isSound());
    EXPECT_LT(scene.highest(cost), 1e-3);
    EXPECT_GT(scene.path().length(), 2 * M_PI * 0.1);
}

// Where OMPL has assertions on, these end the process if the planner is careless.
TEST(Dubins, OmplSurvivesEveryNearlyStraightMotionThatIsLetThrough)
{
    ompl::RNG random(1);
    const auto tiny = [&] {
        return std::pow(10, random.uniformReal(-9, -3)) * (random.uniformBool() ? 1 : -1);
    };
    constexpr int motions = 20000;
    for (const double radius : {0.002, 0.02, 0.2}) {
        const auto space = bounded<ob::DubinsStateSpace>(2, radius, /*isSymmetric=*/radius == 0.02);
        const btt::shim::DubinsGuard guard(space);
        ob::ScopedState<ob::SE2StateSpace> from(space);
        ob::ScopedState<ob::SE2StateSpace> to(space);
        int refused = 0;
        for (int i = 0; i < motions; i++) {
            const double bearing = random.uniformReal(-3, 3);
            const double length = random.uniform01();
            from->setXY(0, 0);
            from->setYaw(bearing + tiny());
            to->setXY(length * std::cos(bearing), length * std::sin(bearing));
            to->setYaw(bearing + tiny());
            if (guard.wouldAbort(from.get(), to.get()))
                refused++;
            else
                ASSERT_GT(from.distance(to), length - 1e-6);
        }
        EXPECT_LT(refused, motions / 4);
    }
}

TEST(Dubins, AMotionThatOmplAbortsOnIsGoneRound)
{
    // The first heading is rounded away, and then the straight misses the goal.
    for (const double threshold : {1e-9, 0.01}) {
        for (const bool inCompound : {false, true}) {
            const ob::StateSpacePtr car = bounded<ob::DubinsStateSpace>(2, 0.02);
            const Scene scene(inCompound ? car + unitBox(1) : car);
            scene.pdef->setStartAndGoalStates(scene.state({0.1, 0.5, 4e-7}),
                                              scene.state({0.9, 0.5, 0}), threshold);
            scene.minimise([](double, double y) { return std::abs(y - 0.5); });
            ASSERT_EQ(scene.solve(50000), Status::EXACT_SOLUTION);
            EXPECT_TRUE(scene.isSound());
            EXPECT_LT(scene.pathCost(), 0.01);
        }
    }
}

TEST(Dubins, EveryPathMayBeCheckedAndInterpolated)
{
    for (int run = 0; run < 8; run++) {
        const int size = 1 + run / 2;
        const Scene scene(bounded<ob::DubinsStateSpace>(2, 0.02 * size, run % 2 == 1));
        scene.ask({0.15, 0.2, 0}, {0.85, 0.2, 0});
        scene.obstruct(wall);
        ASSERT_EQ(scene.solve(40000), Status::EXACT_SOLUTION);
        for (const ob::PlannerSolution &solution : scene.pdef->getSolutions()) {
            og::PathGeometric path = *solution.path_->as<og::PathGeometric>();
            EXPECT_TRUE(path.check());
            path.interpolate();
            EXPECT_TRUE(path.check());
        }
    }
}

#ifdef HAS_SPACE_TIME
using SpaceTime = ob::SpaceTimeStateSpace;
#else
/// As later releases of OMPL have it.
struct SpaceTime : ob::CompoundStateSpace {
    SpaceTime(const ob::StateSpacePtr &space, double speed)
        : CompoundStateSpace({space, std::make_shared<ob::TimeStateSpace>()}, {0.5, 0.5}),
          topSpeed(speed)
    {
        lock();
    }
    void setTimeBounds(double from, double to) { as<ob::TimeStateSpace>(1)->setBounds(from, to); }
    double getMaximumExtent() const override { return HUGE_VAL; }
    double distance(const ob::State *a, const ob::State *b) const override
    {
        const auto apart = [&](unsigned part) {
            return components_[part]->distance(a->as<StateType>()->components[part],
                                               b->as<StateType>()->components[part]);
        };
        return apart(0) > topSpeed * apart(1) ? HUGE_VAL : CompoundStateSpace::distance(a, b);
    }
    double topSpeed;
};
#endif

TEST(Spaces, InSpaceAndTimeAPathKeepsToTheSpeedLimitAndNeverGoesBack)
{
    // The second value is the time, so the door is open only for a while.
    constexpr double topSpeed = 1.5;
    const auto space = std::make_shared<SpaceTime>(unitBox(1), topSpeed);
    const Scene scene(space);
    scene.ask({0.1, 0}, {0.9, 1.2});
    scene.obstruct(wall);
    EXPECT_EQ(scene.solve(), Status::ABORT);
    EXPECT_TRUE(mentions(scene.planner->getLastError(), "Time"));

    space->setTimeBounds(0, 1.2);
    ASSERT_EQ(scene.solve(), Status::EXACT_SOLUTION);
    EXPECT_TRUE(scene.isSound());
    EXPECT_GT(scene.lowest(wall), 0.5 * doorClearance);
    const std::vector<Reals> at = scene.waypoints();
    for (std::size_t i = 1; i < at.size(); i++)
        EXPECT_LE(std::abs(at[i][0] - at[i - 1][0]), topSpeed * (at[i][1] - at[i - 1][1]) + 1e-6);

    const Scene nested(space + unitBox(1));
    nested.ask({0.1, 0}, {0.9, 1.2});
    EXPECT_EQ(nested.solve(), Status::ABORT);
    EXPECT_TRUE(mentions(nested.planner->getLastError(), "SpaceTimeStateSpace"));
}

TEST(Charts, AStepLeadsFromOneStateToTheOtherAndIsAsLongAsTheMotion)
{
    for (const auto &space : std::vector<ob::StateSpacePtr>{
             bounded<ob::SE2StateSpace>(2), bounded<ob::SE3StateSpace>(3), weightedCompound(),
             std::make_shared<JointSpace>(/*hasMimic=*/false)}) {
        const Scene scene(space);
        scene.si->setup();
        const btt::shim::Chart chart = btt::shim::Chart::of(space).value();
        ob::ScopedState<> from(space);
        ob::ScopedState<> to(space);
        ob::ScopedState<> reached(space);
        Reals step(space->getDimension());
        for (int i = 0; i < 200; i++) {
            from.random();
            to.random();
            chart.difference(from.get(), to.get(), step.data());
            chart.shift(from.get(), step.data(), reached.get());
            EXPECT_LT(reached.distance(to), 1e-6);
            // The distance adds up its parts, and the step's length adds up their squares.
            const double square = std::inner_product(step.begin(), step.end(), step.begin(), 0.0);
            EXPECT_LE(std::sqrt(square), from.distance(to) + 1e-6);
            EXPECT_GE(std::sqrt(3 * square), from.distance(to));

            step.assign(step.size(), 7);
            chart.shift(from.get(), step.data(), reached.get());
            EXPECT_TRUE(reached.satisfiesBounds());
        }
    }
    EXPECT_FALSE(btt::shim::Chart::of(std::make_shared<JointSpace>()));
    EXPECT_FALSE(btt::shim::Chart::of(wrapped()));
}

TEST(Spaces, CachedValidityNeverLies)
{
    for (const bool hasMimic : {true, false}) {
        Scene scene(std::make_shared<JointSpace>(hasMimic));
        int lies = 0;
        scene.si->setStateValidityChecker([&](const ob::State *state) {
            const auto &joints = *state->as<JointSpace::StateType>();
            const bool truth = wall(joints.values[0], joints.values[1]) > 0;
            if (!joints.validity)
                joints.validity = truth;
            lies += *joints.validity != truth;
            return *joints.validity;
        });
        scene.ask({0.1, 0.2, 0.1}, {0.9, 0.2, 0.9});
        scene.minimise(ridge);
        ASSERT_EQ(scene.solve(), Status::EXACT_SOLUTION);
        EXPECT_TRUE(scene.isSound());
        EXPECT_EQ(lies, 0);
    }
}

TEST(Spaces, ASubclassOfRealVectorsKeepsItsOwnMotions)
{
    // Motions go along x, and then along y.
    struct Streets : ob::RealVectorStateSpace {
        using RealVectorStateSpace::RealVectorStateSpace;
        void interpolate(const ob::State *from, const ob::State *to, double t,
                         ob::State *out) const override
        {
            for (unsigned axis = 0; axis < 2; axis++) {
                const double share = std::clamp(2 * t - axis, 0.0, 1.0);
                (*out->as<StateType>())[axis] = (1 - share) * (*from->as<StateType>())[axis] +
                                                share * (*to->as<StateType>())[axis];
            }
        }
    };
    // The diagonal is free, but the one motion from start to goal is not.
    const Field corner = [](double x, double y) { return std::max(0.0, x - y - 0.5); };
    Scene scene(unitBox<Streets>());
    scene.ask({0, 0}, {1, 1});
    scene.minimise(corner);
    ASSERT_EQ(scene.solve(), Status::EXACT_SOLUTION);
    EXPECT_TRUE(scene.isSound());
    EXPECT_LT(scene.highest(corner), 0.03);
}

TEST(Spaces, AConstrainedPathStaysOnItsManifold)
{
    struct Sphere : ob::Constraint {
        Sphere() : Constraint(3, 1) {}
        using Constraint::function;
        void function(const Eigen::Ref<const Eigen::VectorXd> &x,
                      Eigen::Ref<Eigen::VectorXd> out) const override
        {
            out[0] = x.norm() - 1;
        }
    };
    auto ambient = unitBox(3);
    ambient->setBounds(-2, 2);
    const auto sphere = std::make_shared<Sphere>();
    Scene scene(std::make_shared<ob::ConstrainedSpaceInformation>(
        std::make_shared<ob::ProjectedStateSpace>(ambient, sphere)));
    scene.ask({0, -0.8, 0.6}, {0, 0.8, 0.6});
    // The shortest way is over the pole.
    scene.minimise([](double x, double y) { return std::max(-0.5, -std::hypot(x, y)); });
    ASSERT_EQ(scene.solve(3000), Status::EXACT_SOLUTION);
    EXPECT_TRUE(scene.isSound());
    EXPECT_LT(scene.pathCost(), -0.49);
    for (const ob::State *waypoint : scene.path().getStates())
        EXPECT_TRUE(sphere->isSatisfied(waypoint));
}

// ---- Samplers and motion validators ----

/// Whether every waypoint but the ends is one of the drawn states.
bool usesOnly(const Scene &scene, const std::set<Reals> &drawn)
{
    const std::vector<Reals> waypoints = scene.waypoints();
    return waypoints.size() > 2 && std::all_of(waypoints.begin() + 1, waypoints.end() - 1,
                                               [&](const Reals &one) { return drawn.count(one); });
}

TEST(Samplers, AStateSamplerIsHonoured)
{
    struct Recorder : ob::RealVectorStateSampler {
        Recorder(const ob::StateSpace *space, std::set<Reals> &states)
            : RealVectorStateSampler(space), drawn(states)
        {
        }
        void sampleUniform(ob::State *state) override
        {
            RealVectorStateSampler::sampleUniform(state);
            drawn.insert(realsOf(*space_, state));
        }
        std::set<Reals> &drawn;
    };
    std::set<Reals> drawn;
    Scene scene;
    scene.si->getStateSpace()->setStateSamplerAllocator(
        [&](const ob::StateSpace *space) { return std::make_shared<Recorder>(space, drawn); });
    scene.ask();
    scene.obstruct([](double x, double y) { return wall(x, y) > 0; });
    scene.planner->setRefine(false);
    ASSERT_EQ(scene.solve(), Status::EXACT_SOLUTION);
    EXPECT_TRUE(usesOnly(scene, drawn));
}

TEST(Samplers, AValidStateSamplerIsHonouredAndMayFail)
{
    struct Flaky : ob::ValidStateSampler {
        Flaky(const ob::SpaceInformation *si, std::set<Reals> &states)
            : ValidStateSampler(si), uniform(si->allocStateSampler()), drawn(states)
        {
        }
        bool sample(ob::State *state) override
        {
            uniform->sampleUniform(state);
            return ++calls % 2 == 0 && drawn.insert(realsOf(*si_->getStateSpace(), state)).second;
        }
        bool sampleNear(ob::State *, const ob::State *, double) override { return false; }
        ob::StateSamplerPtr uniform;
        std::set<Reals> &drawn;
        int calls = 0;
    };
    std::set<Reals> drawn;
    Scene scene;
    scene.si->setValidStateSamplerAllocator(
        [&](const ob::SpaceInformation *si) { return std::make_shared<Flaky>(si, drawn); });
    scene.ask();
    scene.obstruct([](double x, double y) { return wall(x, y) > 0; });
    scene.planner->setRefine(false);
    ASSERT_EQ(scene.solve(), Status::EXACT_SOLUTION);
    EXPECT_TRUE(usesOnly(scene, drawn));
}

/// Knows of the wall, although every state is valid.
struct WallValidator : ob::DiscreteMotionValidator {
    using DiscreteMotionValidator::checkMotion;
    using DiscreteMotionValidator::DiscreteMotionValidator;
    bool checkMotion(const ob::State *from, const ob::State *to) const override
    {
        const Reals a = realsOf(*si_->getStateSpace(), from);
        const Reals b = realsOf(*si_->getStateSpace(), to);
        return (a[0] < 0.5) == (b[0] < 0.5) ||
               wall(0.5, a[1] + (b[1] - a[1]) * (0.5 - a[0]) / (b[0] - a[0])) > 0;
    }
};

TEST(Motions, CollisionsMayShowOnlyInTheValidator)
{
    for (const bool monotone : {false, true}) {
        Scene scene;
        scene.si->setMotionValidator(std::make_shared<WallValidator>(scene.si));
        if (monotone)
            scene.si->setMotionValidator(
                std::make_shared<ob::MonotoneMotionValidator>(scene.si, std::vector{true, false}));
        scene.ask();
        ASSERT_EQ(scene.solve(), Status::EXACT_SOLUTION);
        EXPECT_TRUE(scene.isSound());
        EXPECT_GT(scene.highest([](double, double y) { return y; }), 0.62);
    }
}

} // namespace
