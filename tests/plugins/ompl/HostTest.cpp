#include "tests/plugins/ompl/JointSpace.h"
#include "tests/plugins/ompl/Scene.h"

#include <btt/ompl/MonotoneMotionValidator.h>
#include <ompl/base/goals/GoalLazySamples.h>
#include <ompl/geometric/SimpleSetup.h>
#include <ompl/geometric/planners/cforest/CForest.h>
#include <ompl/tools/benchmark/Benchmark.h>
#include <ompl/tools/multiplan/ParallelPlan.h>

#include <atomic>
#include <cmath>
#include <sstream>
#include <thread>

namespace {

/// The wall and its door, with no objective set.
class Hosts : public testing::Test, protected Scene {
protected:
    Hosts()
    {
        ask();
        obstruct(wall);
        planner->setMaxEvaluations(50000);
    }

    void configure(og::SimpleSetup &setup)
    {
        setup.setStartAndGoalStates(state({0.1, 0.2}), state({0.9, 0.2}));
        setup.setPlanner(planner);
        pdef = setup.getProblemDefinition();
    }
};

TEST_F(Hosts, SimpleSetupSolvesResumesAndTakesANewQuery)
{
    og::SimpleSetup setup(si);
    configure(setup);
    ASSERT_EQ(setup.solve(ob::plannerNonTerminatingCondition()), Status::EXACT_SOLUTION);
    ASSERT_EQ(setup.solve(ob::plannerNonTerminatingCondition()), Status::EXACT_SOLUTION);
    EXPECT_GE(planner->numEvaluations(), 100000U);
    EXPECT_TRUE(isSound());
    EXPECT_NEAR(lowest(wall), doorClearance, 1e-3);

    setup.setStartAndGoalStates(state({0.9, 0.9}), state({0.1, 0.1}));
    ASSERT_EQ(setup.solve(ob::plannerNonTerminatingCondition()), Status::EXACT_SOLUTION);
    EXPECT_TRUE(isSound());
}

TEST_F(Hosts, TheLogWarnsAgainstTheSimplifier)
{
    struct Recorder : ompl::msg::OutputHandler {
        void log(const std::string &line, ompl::msg::LogLevel, const char *, int) override
        {
            text += line;
        }
        std::string text;
    } recorder;
    ompl::msg::useOutputHandler(&recorder);
    ompl::msg::setLogLevel(ompl::msg::LOG_INFO);
    solve(5000);
    ompl::msg::restorePreviousOutputHandler();
    EXPECT_TRUE(mentions(recorder.text, "Do not simplify"));
}

TEST_F(Hosts, BenchmarkLogsEveryRun)
{
    og::SimpleSetup setup(si);
    configure(setup);
    ompl::tools::Benchmark benchmark(setup);
    benchmark.addPlanner(planner);
    ompl::tools::Benchmark::Request request(/*maxTime=*/100, /*maxMem=*/4096, /*runCount=*/3);
    request.timeBetweenUpdates = 0.001;
    request.displayProgress = request.saveConsoleOutput = request.simplify = false;
    benchmark.benchmark(request);

    const auto &runs = benchmark.getRecordedExperimentData().planners.at(0).runs;
    ASSERT_EQ(runs.size(), 3U);
    for (auto run : runs) {
        EXPECT_EQ(run["solved BOOLEAN"], "1");
        EXPECT_EQ(run["correct solution BOOLEAN"], "1");
        EXPECT_NEAR(std::stod(run["best cost REAL"]), doorClearance, 0.002);
        EXPECT_LT(std::stoi(run["evaluations INTEGER"]), 100000);
        EXPECT_GT(std::stoi(run["graph states INTEGER"]), 2);
    }
    std::ostringstream log;
    EXPECT_TRUE(benchmark.saveResultsToStream(log));
    EXPECT_TRUE(mentions(log.str(), "max_evaluations = 50000"));
}

TEST_F(Hosts, WithNoPathProgressIsWhatOmplsScriptTakesForNoValue)
{
    const auto &bestCost = planner->getPlannerProgressProperties().at("best cost REAL");
    EXPECT_EQ(bestCost(), "inf");
    planner->setup();
    EXPECT_EQ(bestCost(), "nan");
}

TEST_F(Hosts, ProgressMayBeReadFromAnotherThread)
{
    planner->setup();
    planner->setMaxEvaluations(0);
    std::atomic<bool> seenEnough = false;
    std::thread watcher([&] {
        const auto &properties = planner->getPlannerProgressProperties();
        double best = -HUGE_VAL;
        while (best < 0.98 * doorClearance ||
               std::stoull(properties.at("evaluations INTEGER")()) < 200000) {
            const double cost = std::fmax(std::stod(properties.at("best cost REAL")()), -HUGE_VAL);
            EXPECT_GE(cost, best);
            best = cost;
            std::this_thread::yield();
        }
        seenEnough = true;
    });
    EXPECT_EQ(planner->solve(ob::PlannerTerminationCondition([&] { return seenEnough.load(); })),
              Status::EXACT_SOLUTION);
    watcher.join();
}

TEST_F(Hosts, ParallelPlanRunsTwoOnOneProblemWithoutSetup)
{
    si->setMotionValidator(
        std::make_shared<ob::MonotoneMotionValidator>(si, std::vector{true, false}));
    const auto goals = std::make_shared<ob::GoalStates>(si);
    goals->addState(state({0.55, 0.2}));
    goals->addState(state({0.9, 0.2}));
    pdef->setGoal(goals);

    const auto second = std::make_shared<og::BTT>(si);
    second->setMaxEvaluations(50000);
    ompl::tools::ParallelPlan parallel(pdef);
    parallel.addPlanner(planner);
    parallel.addPlanner(second);
    ASSERT_EQ(parallel.solve(ob::plannerNonTerminatingCondition(), 2, 2, /*hybridize=*/false),
              Status::EXACT_SOLUTION);
    for (const auto &one : {planner, second})
        EXPECT_NEAR(one->bestCost().value(), doorClearance, 0.002);
    EXPECT_EQ(pathCost(), std::max(planner->bestCost().value(), second->bestCost().value()));
    EXPECT_TRUE(path().check());
}

TEST_F(Hosts, TwoMayShareJointsAndALazyGoalAsInMoveIt)
{
    const Scene arm(std::make_shared<JointSpace>());
    arm.ask({0.1, 0.2, 0.1});
    arm.obstruct(wall);
    arm.si->setup();
    const auto goal = std::make_shared<ob::GoalLazySamples>(
        arm.si, [&](const ob::GoalLazySamples *self, ob::State *out) {
            out->as<JointSpace::StateType>()->set(0.9, 0.1 * self->getStateCount());
            return self->getStateCount() < 10 && !arm.pdef->hasSolution();
        });
    arm.pdef->setGoal(goal);
    ompl::tools::ParallelPlan parallel(arm.pdef);
    for (int i = 0; i < 2; i++)
        parallel.addPlannerAllocator([](const ob::SpaceInformationPtr &information) {
            auto one = std::make_shared<og::BTT>(information);
            one->params().setParams({{"type", "geometric::BTT"}, {"max_evaluations", "50000"}},
                                    true);
            return one;
        });
    EXPECT_EQ(parallel.solve(ob::plannerNonTerminatingCondition(), 1, 2, /*hybridize=*/false),
              Status::EXACT_SOLUTION);
    goal->stopSampling();
    EXPECT_TRUE(arm.path().check());
    EXPECT_TRUE(goal->isSatisfied(arm.path().getStates().back()));
    EXPECT_GT(arm.lowest(wall), 0.98 * doorClearance);
}

TEST_F(Hosts, CForestsWrapperIsNotMistakenForTheSpace)
{
    const Scene compound(unitBox(1) + unitBox(1));
    compound.ask();
    compound.minimise(ridge)->setCostThreshold(ob::Cost(1.01 * passHeight));
    og::CForest forest(compound.si);
    forest.setProblemDefinition(compound.pdef);
    forest.addPlannerInstances<og::BTT>(1);
    forest.setup();
    ASSERT_EQ(forest.solve(ob::plannerNonTerminatingCondition()), Status::EXACT_SOLUTION);
    EXPECT_NEAR(compound.highest(ridge), passHeight, 0.011);
    compound.pdef->clearSolutionPaths();
}

} // namespace
