// What is true of a path between its samples, with a slope and without one.
#include "tests/plugins/ompl/Scene.h"

#include <ompl/base/spaces/SE2StateSpace.h>

#include <cmath>

namespace {

/// The clearance from a wall 0.002 thick along x = 0.5, with a slot 0.01 wide about y = 0.7.
double slottedWall(double x, double y)
{
    const double across = std::abs(x - 0.5) - 0.001;
    const double along = 0.005 - std::abs(y - 0.7);
    return across < 0 && along < 0 ? std::max(across, along)
                                   : std::hypot(std::max(across, 0.0), std::max(along, 0.0));
}

constexpr double spikeSlope = 40;

/// A ridge with a pass, under cones that are narrower than OMPL's steps.
Field spikyField(unsigned seed)
{
    ompl::RNG random(seed);
    std::vector<Reals> spikes(60);
    for (Reals &spike : spikes)
        spike = {random.uniformReal(0.4, 0.6), random.uniformReal(0.6, 1),
                 random.uniformReal(0.1, 0.25)};
    return [spikes](double x, double y) {
        double rise = 0;
        for (const Reals &spike : spikes)
            rise = std::max(rise, spike[2] - (spikeSlope - 2) *
                                                 (std::abs(x - spike[0]) + std::abs(y - spike[1])) /
                                                 M_SQRT2);
        return 1 - std::abs(x - 0.5) + std::abs(y - 0.8) + rise;
    };
}

TEST(Proofs, HoldOnSpikyFieldsAfterEveryInterruption)
{
    for (unsigned seed = 1; seed <= 4; seed++) {
        const Scene scene(seed % 2 == 1 ? ob::StateSpacePtr(unitBox())
                                        : bounded<ob::SE2StateSpace>(2));
        const Field field = spikyField(seed);
        scene.ask({0.1, 0.8}, {0.9, 0.8});
        scene.minimise(field);
        scene.planner->setMaxSlope(spikeSlope);
        for (const int polls : {3, 10, 30, 100, 300, 3000}) {
            if (scene.planner->solve(afterPolls(polls)) == Status::EXACT_SOLUTION) {
                EXPECT_LE(scene.highest(field), scene.planner->provedCost().value()) << seed;
            }
        }
        EXPECT_TRUE(scene.isSound());
        EXPECT_LE(scene.planner->provedCost().value(), 1.011 * scene.highest(field));
        EXPECT_EQ(scene.planner->getLastWarning(), "");
    }
}

TEST(Proofs, ASlopeFindsTheSlotInAWallThinnerThanTheResolution)
{
    const Scene scene;
    scene.ask();
    scene.obstruct(slottedWall);
    scene.planner->params().setParam("max_slope", "1");
    for (int run = 0; run < 10; run++) {
        scene.planner->clear();
        scene.pdef->clearSolutionPaths();
        ASSERT_EQ(scene.solve(), Status::EXACT_SOLUTION);
        EXPECT_GT(scene.planner->provedCost().value(), 0.0045);
        EXPECT_GE(scene.lowest(slottedWall), scene.planner->provedCost().value());
    }
}

TEST(Proofs, ABoundForEachMotionServesAsASlope)
{
    // The clearance does not depend on the heading, which the space's distance counts.
    const Scene scene(bounded<ob::SE2StateSpace>(2));
    scene.ask();
    scene.obstruct(wall);
    scene.planner->setMaxChange([&](const ob::State *from, const ob::State *to) {
        const Reals a = realsOf(*scene.si->getStateSpace(), from);
        const Reals b = realsOf(*scene.si->getStateSpace(), to);
        return std::hypot(a[0] - b[0], a[1] - b[1]);
    });
    scene.planner->setProofTolerance(0.002);
    ASSERT_EQ(scene.solve(), Status::EXACT_SOLUTION);
    EXPECT_GE(scene.lowest(wall), scene.planner->provedCost().value());
    EXPECT_GT(scene.planner->provedCost().value(), 0.995 * doorClearance);
}

TEST(Proofs, NoneIsClaimedWithoutASlopeOrWithAFalseOne)
{
    const Scene scene;
    scene.ask();
    scene.minimise(ridge);
    const Log log(ompl::msg::LOG_WARN);
    for (const double slope : {0.0, 0.5}) {
        scene.planner->setMaxSlope(slope);
        ASSERT_EQ(scene.solve(30000), Status::EXACT_SOLUTION);
        ASSERT_EQ(scene.solve(30000), Status::EXACT_SOLUTION);
        EXPECT_TRUE(scene.isSound());
        EXPECT_NEAR(scene.highest(ridge), passHeight, 0.01);
        EXPECT_FALSE(std::isfinite(scene.planner->provedCost().value()));
        EXPECT_EQ(log.count("faster than max_slope"), slope > 0);
        EXPECT_EQ(scene.planner->getLastWarning().empty(), slope == 0);
    }
}

TEST(Proofs, AYesOrNoCheckerGetsAPathOffTheCornersAndOneWarning)
{
    const Field room = [](double x, double y) {
        return std::max(std::abs(x - 0.5) - 0.05, 0.1 - std::abs(y - 0.7));
    };
    const Scene scene;
    scene.ask();
    scene.si->setStateValidityChecker(
        [&](const ob::State *at) { return valueOf(room, *scene.si->getStateSpace(), at) > 0; });
    const Log log(ompl::msg::LOG_WARN);
    for (int run = 0; run < 20; run++) {
        scene.planner->clear();
        scene.pdef->clearSolutionPaths();
        ASSERT_EQ(scene.solve(0), Status::EXACT_SOLUTION);
        EXPECT_GT(scene.lowest(room), -0.001); // a step is 0.014
    }
    EXPECT_EQ(log.count("nothing to optimise"), 1);
}

} // namespace
