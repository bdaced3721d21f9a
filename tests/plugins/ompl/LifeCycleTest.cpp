#include "tests/plugins/ompl/JointSpace.h"
#include "tests/plugins/ompl/Scene.h"

#include <ompl/base/goals/GoalState.h>
#include <ompl/base/spaces/SE2StateSpace.h>
#include <ompl/base/terminationconditions/CostConvergenceTerminationCondition.h>

#include <cmath>
#include <random>

namespace {

using LifeCycle = OverTheRidge;

// ---- Resuming and starting afresh ----

TEST_F(LifeCycle, ASecondSolveResumesAndItsPathComesFirst)
{
    double cost = HUGE_VAL;
    std::uint64_t evaluations = 0;
    for (int call = 0; call < 300; call++) {
        solve(300);
        EXPECT_GT(planner->numEvaluations(), evaluations);
        evaluations = planner->numEvaluations();
        if (!pdef->hasExactSolution())
            continue;
        ASSERT_TRUE(isSound());
        EXPECT_LE(pathCost(), cost);
        cost = pathCost();
    }
    EXPECT_NEAR(cost, passHeight, 1e-3);
    EXPECT_LT(pdef->getSolutionCount(), 100U);
}

TEST_F(LifeCycle, AResumedSolveRestoresAPathThatWasSpoiledOrCleared)
{
    ASSERT_EQ(solve(), Status::EXACT_SOLUTION);
    const std::vector<Reals> clean = waypoints();
    const auto foreign = std::make_shared<og::PathGeometric>(si, state({0, 0}).get());
    pdef->addSolutionPath(foreign, true, 1, "other");

    path().reverse();
    EXPECT_EQ(planner->solve(ob::plannerAlwaysTerminatingCondition()), Status::EXACT_SOLUTION);
    EXPECT_EQ(waypoints(), clean);
    EXPECT_EQ(pdef->getSolutions().back().path_, foreign);

    pdef->clearSolutionPaths();
    planner->setMaxEvaluations(0);
    EXPECT_EQ(planner->solve(ob::exactSolnPlannerTerminationCondition(pdef)),
              Status::EXACT_SOLUTION);
    EXPECT_EQ(waypoints(), clean);
    EXPECT_TRUE(isSound());
}

TEST_F(LifeCycle, AChangedProblemIsPlannedAfreshWithoutClear)
{
    ask({0.1, 0.2}, {0.2, 0.2});
    const std::vector<std::function<void()>> changes{
        [] {},
        [&] {
            pdef->getGoal()->as<ob::GoalState>()->setState(state({0.9, 0.2}));
        },
        [&] {
            si->copyState(pdef->getStartState(0), state({0, 0}).get());
        },
        [&] { minimise([](double x, double y) { return ridge(x, 1 - y) + 1; }); },
        [&] { obstruct(wall); },
        [&] { si->setStateValidityCheckingResolution(0.002); },
    };
    for (const auto &change : changes) {
        change();
        ASSERT_EQ(solve(20000), Status::EXACT_SOLUTION);
        EXPECT_TRUE(isSound());
        EXPECT_LT(planner->numEvaluations(), 40000U);
    }
}

TEST_F(LifeCycle, BoundsThatHaveMovedAreNoticedInsideACompound)
{
    const auto plane = bounded<ob::SE2StateSpace>(2);
    const Scene scene(plane);
    scene.ask();
    scene.minimise(ridge);
    ASSERT_EQ(scene.solve(20000), Status::EXACT_SOLUTION);

    // The extent is the same, but the pass is now outside.
    ob::RealVectorBounds bounds = unitBounds(2);
    bounds.setLow(1, -0.5);
    bounds.setHigh(1, 0.5);
    plane->setBounds(bounds);
    ASSERT_EQ(scene.solve(20000), Status::EXACT_SOLUTION);
    EXPECT_TRUE(scene.isSound());
}

TEST_F(LifeCycle, ReplanningAfterAFailureWorks)
{
    double blockedAt = 0.1;
    obstruct([&](double x, double) { return std::abs(x - blockedAt) - 0.05; });
    EXPECT_EQ(solve(), Status::INVALID_START);
    blockedAt = 0.9;
    EXPECT_EQ(solve(), Status::INVALID_GOAL);
    blockedAt = 0.5;
    EXPECT_EQ(solve(5000), Status::APPROXIMATE_SOLUTION);
    blockedAt = 2;
    planner->clear();
    EXPECT_EQ(solve(), Status::EXACT_SOLUTION);
    EXPECT_TRUE(isSound());
    EXPECT_EQ(planner->getLastError(), "");
}

TEST_F(LifeCycle, AnyOrderOfCallsIsSurvived)
{
    const auto empty = std::make_shared<ob::ProblemDefinition>(si);
    const std::vector<std::function<void()>> calls{
        [&] { planner->setup(); },
        [&] { planner->clear(); },
        [&] { planner->clearQuery(); },
        [&] { planner->setProblemDefinition(pdef); },
        [&] { planner->setProblemDefinition(empty); },
        [&] { planner->setProblemDefinition(nullptr); },
        [&] { planner->solve(ob::plannerAlwaysTerminatingCondition()); },
        [&] { solve(200); },
        [&] {
            ob::PlannerData data(si);
            planner->getPlannerData(data);
        },
    };
    std::mt19937 random(1);
    for (int trial = 0; trial < 100; trial++) {
        planner = std::make_shared<og::BTT>(si);
        for (int i = 0; i < 12; i++)
            calls[random() % calls.size()]();
        planner->setProblemDefinition(pdef);
        pdef->clearSolutionPaths();
        ASSERT_EQ(solve(5000), Status::EXACT_SOLUTION);
        ASSERT_TRUE(isSound());
    }
}

TEST_F(LifeCycle, WithNoProblemSolveSaysSo)
{
    og::BTT lonely(si);
    EXPECT_EQ(lonely.solve(1.0), Status::ABORT);
    EXPECT_TRUE(mentions(lonely.getLastError(), "no problem definition"));
}

TEST(Seeds, TheSameSeedAndWorkGiveTheSamePath)
{
    for (const bool box : {true, false}) {
        const auto plan = [box](std::uint_fast32_t seed) {
            Scene scene(box ? ob::StateSpacePtr(unitBox()) : std::make_shared<JointSpace>());
            ompl::RNG::setSeed(seed);
            scene.planner = std::make_shared<og::BTT>(scene.si);
            scene.planner->setProblemDefinition(scene.pdef);
            scene.ask();
            scene.minimise(ridge);
            scene.solve(20000);
            return scene.waypoints();
        };
        EXPECT_EQ(plan(7), plan(7));
        EXPECT_NE(plan(7), plan(8));
    }
}

TEST_F(LifeCycle, ClearForgetsTheResultsAndDrawsANewSeed)
{
    solve(20000);
    const std::vector<Reals> first = waypoints();
    planner->clear();
    pdef->clearSolutionPaths();
    EXPECT_EQ(planner->numEvaluations(), 0U);
    EXPECT_FALSE(std::isfinite(planner->bestCost().value()));
    solve(20000);
    EXPECT_NE(waypoints(), first);
}

// ---- While it runs ----

TEST_F(LifeCycle, TheConditionIsPolledInInnerLoopsEvenOfAHugeRound)
{
    for (const std::uint64_t samples : {0, 100000000}) {
        int sincePoll = 0;
        int longest = 0;
        int polls = 0;
        minimise([&](double x, double y) {
            sincePoll++;
            return ridge(x, y);
        });
        planner->setNumSamples(samples);
        planner->solve(ob::PlannerTerminationCondition([&] {
            longest = std::max(longest, std::exchange(sincePoll, 0));
            return ++polls >= 5000;
        }));
        EXPECT_EQ(polls, 5000);
        EXPECT_LE(longest, 32);
        // After the end, only the returned path is rated.
        EXPECT_LE(sincePoll, 1000 + 4 * path().getStateCount());
    }
}

TEST_F(LifeCycle, TheExactSolutionConditionFires)
{
    ASSERT_EQ(planner->solve(ob::exactSolnPlannerTerminationCondition(pdef)),
              Status::EXACT_SOLUTION);
    EXPECT_TRUE(isSound());
    EXPECT_LT(planner->numEvaluations(), 20000U);
}

TEST_F(LifeCycle, TheCostConvergenceConditionFires)
{
    const ob::CostConvergenceTerminationCondition converged(pdef, 2, 0.9);
    planner->setMaxEvaluations(1000000);
    EXPECT_EQ(planner->solve(converged), Status::EXACT_SOLUTION);
    EXPECT_TRUE(converged());
}

TEST_F(LifeCycle, EachImprovementIsReportedWithItsPath)
{
    Reals costs;
    pdef->setIntermediateSolutionCallback(
        [&](const ob::Planner *from, const std::vector<const ob::State *> &states, ob::Cost cost) {
            og::PathGeometric reported(si);
            for (const ob::State *waypoint : states)
                reported.append(waypoint);
            EXPECT_EQ(from, planner.get());
            EXPECT_TRUE(pdef->hasStartState(states.front()));
            EXPECT_TRUE(pdef->getGoal()->isSatisfied(states.back()));
            EXPECT_EQ(reported.cost(pdef->getOptimizationObjective()).value(), cost.value());
            EXPECT_EQ(planner->bestCost().value(), cost.value());
            EXPECT_DOUBLE_EQ(recordedCost(), cost.value());
            costs.push_back(cost.value());
        });
    ASSERT_EQ(solve(), Status::EXACT_SOLUTION);
    ASSERT_GE(costs.size(), 2U);
    EXPECT_EQ(std::adjacent_find(costs.begin(), costs.end(), std::less_equal()), costs.end());
    EXPECT_EQ(costs.back(), pathCost());
}

TEST_F(LifeCycle, SolutionsSortByCostAndNotByLength)
{
    // The straight line is the shortest, and is recorded with its true cost.
    const auto straight =
        std::make_shared<og::PathGeometric>(si, state({0.1, 0.2}).get(), state({0.9, 0.2}).get());
    si->setup();
    const auto objective = pdef->getOptimizationObjective();
    ob::PlannerSolution known(straight);
    known.setOptimized(objective, straight->cost(objective), false);
    pdef->addSolutionPath(known);
    ASSERT_EQ(solve(), Status::EXACT_SOLUTION);
    EXPECT_TRUE(isSound());
    for (const ob::PlannerSolution &solution : pdef->getSolutions())
        EXPECT_DOUBLE_EQ(solution.cost_.value(), solution.path_->cost(objective).value());
}

TEST_F(LifeCycle, TheBottleneckIsLocated)
{
    ASSERT_EQ(solve(), Status::EXACT_SOLUTION);
    const double position = planner->bottleneckPosition();
    const auto edge = std::min<unsigned>(position, path().getStateCount() - 2);
    ob::ScopedState<> worst(si);
    si->getStateSpace()->interpolate(path().getState(edge), path().getState(edge + 1),
                                     position - edge, worst.get());
    EXPECT_NEAR(ridge(worst[0], worst[1]), pathCost(), 1e-9);
}

TEST_F(LifeCycle, AtTheMemoryLimitThePathSurvives)
{
    planner->setMemoryLimit(0.5);
    planner->setRefine(false);
    ASSERT_EQ(solve(0), Status::EXACT_SOLUTION);
    EXPECT_TRUE(isSound());
    EXPECT_TRUE(mentions(planner->getLastError(), "memory_limit"));
}

TEST_F(LifeCycle, PlannerDataHoldsThePathAndOutlivesThePlanner)
{
    planner->setNumSamples(100000);
    ASSERT_EQ(solve(0), Status::EXACT_SOLUTION);
    ob::PlannerData data(si);
    planner->getPlannerData(data);
    EXPECT_EQ(std::stod(data.properties.at("best cost REAL")), pathCost());
    planner.reset();

    EXPECT_EQ(data.numVertices(), 10000 + path().getStateCount() - 1);
    EXPECT_EQ(data.numEdges(), data.numVertices() - 1);
    ASSERT_EQ(data.numStartVertices(), 1U);
    ASSERT_EQ(data.numGoalVertices(), 1U);
    std::vector<Reals> backwards;
    for (std::vector<unsigned> at{data.getGoalIndex(0)}; !at.empty();) {
        backwards.push_back(realsOf(*si->getStateSpace(), data.getVertex(at[0]).getState()));
        data.getIncomingEdges(unsigned{at[0]}, at);
    }
    EXPECT_EQ(std::vector(backwards.rbegin(), backwards.rend()), waypoints());
}

} // namespace
