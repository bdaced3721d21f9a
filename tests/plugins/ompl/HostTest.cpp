#include "tests/plugins/ompl/JointSpace.h"
#include "tests/plugins/ompl/Scene.h"

#include <btt/ompl/MonotoneMotionValidator.h>
#include <ompl/base/goals/GoalLazySamples.h>
#include <ompl/base/objectives/MaximizeMinClearanceObjective.h>
#include <ompl/geometric/SimpleSetup.h>
#include <ompl/geometric/planners/AnytimePathShortening.h>
#include <ompl/geometric/planners/cforest/CForest.h>
#include <ompl/tools/benchmark/Benchmark.h>
#include <ompl/tools/multiplan/ParallelPlan.h>

#include <atomic>
#include <chrono>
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
    const Log log(ompl::msg::LOG_INFO);
    solve(5000);
    EXPECT_EQ(log.count("Do not simplify"), 1);
}

TEST_F(Hosts, AnytimePathShorteningHearsOfARefusalOnce)
{
    // With no objective set, it chooses path length. It then calls solve until its time is up.
    og::AnytimePathShortening host(si);
    ob::PlannerPtr guest = std::make_shared<og::BTT>(si);
    host.addPlanner(guest);
    host.setProblemDefinition(pdef);
    host.setup();
    const Log log(ompl::msg::LOG_ERROR);
    const auto guestIsTired = afterPolls(100);
    host.solve(ob::PlannerTerminationCondition([&, own = std::this_thread::get_id()] {
        return std::this_thread::get_id() == own || guestIsTired();
    }));
    EXPECT_EQ(log.count("is not a bottleneck"), 1);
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

// ---- MoveIt ----

/// Does with a planner what MoveIt's ModelBasedPlanningContext does.
class MoveIt : public testing::Test, protected Scene {
protected:
    /// It trusts what a state remembers, and its clearance is the robot's distance from itself.
    struct Checker : ob::StateValidityChecker {
        using StateValidityChecker::StateValidityChecker;
        bool isValid(const ob::State *state) const override
        {
            auto &known = state->as<JointSpace::StateType>()->validity;
            if (!known)
                known = si_->satisfiesBounds(state) && fromWorld(state) > 0;
            return *known;
        }
        double clearance(const ob::State *state) const override
        {
            return fromWorld(state) > 0 ? 0.02 : 0;
        }
        double fromWorld(const ob::State *state) const
        {
            return valueOf(wall, *si_->getStateSpace(), state);
        }
    };

    /// With the edit of docs/moveit.md.
    struct EditedChecker : Checker {
        using Checker::Checker;
        double clearance(const ob::State *state) const override
        {
            return std::clamp(fromWorld(state), 0.0, 1.0);
        }
    };

    /// A subclass, as MoveIt's is, so that it might forbid a start or hold more than its states.
    struct LazyGoal : ob::GoalLazySamples {
        using GoalLazySamples::GoalLazySamples;
    };

    /// What a request with several goals gets. It samples only the first that has a state.
    struct Union : ob::GoalSampleableRegion {
        using GoalSampleableRegion::GoalSampleableRegion;
        unsigned maxSampleCount() const override
        {
            return goals[0]->maxSampleCount() + goals[1]->maxSampleCount();
        }
        bool couldSample() const override
        {
            return goals[0]->couldSample() || goals[1]->couldSample();
        }
        void sampleGoal(ob::State *out) const override
        {
            goals[goals[0]->hasStates() ? 0 : 1]->sampleGoal(out);
        }
        double distanceGoal(const ob::State *at) const override
        {
            return std::min(goals[0]->distanceGoal(at), goals[1]->distanceGoal(at));
        }
        std::vector<std::shared_ptr<ob::GoalLazySamples>> goals;
    };

    MoveIt() : Scene(std::make_shared<JointSpace>(/*hasMimic=*/false))
    {
        si->getStateSpace()->setStateSamplerAllocator(
            [](const ob::StateSpace *space) { return space->allocDefaultStateSampler(); });
        si->setStateValidityChecker(std::make_shared<EditedChecker>(si));
        si->setup();
        pdef->addStartState(state({0.1, 0.2}));
        pdef->setOptimizationObjective(std::make_shared<ob::MaximizeMinClearanceObjective>(si));
    }

    static ob::PlannerPtr allocate(const ob::SpaceInformationPtr &information)
    {
        auto one = std::make_shared<og::BTT>(information);
        one->setName("arm/arm[BTT]");
        one->params().setParams({{"type", "geometric::BTT"},
                                 {"simplify_solutions", "0"},
                                 {"ample", "0.200000"},
                                 {"max_evaluations", "50000"}},
                                true);
        return one;
    }

    /// The goal offers these states from its own thread, but none once there is a solution.
    void offer(const std::vector<Reals> &states, const std::function<void(std::size_t)> &await = {})
    {
        goal = std::make_shared<LazyGoal>(
            si, [this, states, await](const ob::GoalLazySamples *self, ob::State *out) {
                const std::size_t count = self->getStateCount();
                if (await)
                    await(count);
                if (count >= states.size() || pdef->hasSolution())
                    return false;
                out->as<JointSpace::StateType>()->set(states[count][0], states[count][1]);
                return true;
            });
        pdef->setGoal(goal);
    }

    void plan(int attempts)
    {
        const auto ptc = ob::plannerNonTerminatingCondition();
        ompl::tools::ParallelPlan parallel(pdef);
        for (int i = 0; i < attempts; i++)
            parallel.addPlannerAllocator(allocate);
        const ob::PlannerPtr alone = allocate(si);
        alone->setProblemDefinition(pdef);
        EXPECT_EQ(attempts > 1 ? parallel.solve(ptc, 1, attempts, false) : alone->solve(ptc),
                  Status::EXACT_SOLUTION);
        goal->stopSampling();
        path().interpolate();
        EXPECT_TRUE(path().check());
        EXPECT_TRUE(goal->isSatisfied(path().getStates().back()));
    }

    std::shared_ptr<ob::GoalLazySamples> goal;
};

TEST_F(MoveIt, TheRecipeKeepsAwayFromTheWorld)
{
    offer({{0.9, 0.1}, {0.9, 0.2}, {0.9, 0.3}});
    plan(2);
    EXPECT_GT(lowest(wall), 0.98 * doorClearance);
}

TEST_F(MoveIt, ARequestMayHaveSeveralGoals)
{
    const auto both = std::make_shared<Union>(si);
    for (const std::vector<Reals> &states : {std::vector<Reals>{}, {{0.9, 0.2}}}) {
        offer(states);
        both->goals.push_back(goal);
    }
    pdef->setGoal(both);
    plan(1);
    both->goals[0]->stopSampling();
    EXPECT_GT(lowest(wall), 0.98 * doorClearance);
}

TEST_F(MoveIt, ItsOwnClearanceDoesNot)
{
    si->setStateValidityChecker(std::make_shared<Checker>(si));
    offer({{0.9, 0.2}});
    plan(1);
    EXPECT_LT(lowest(wall), 0.75 * doorClearance);
}

TEST_F(MoveIt, APathDoesNotStopTheGoalSampler)
{
    // The first goal is by the wall. The second is found only once a path leads to the first.
    std::atomic<bool> hasPath = false;
    const auto began = std::chrono::steady_clock::now();
    bool wasSlow = false;
    offer({{0.54, 0.2}, {0.9, 0.2}}, [&](std::size_t count) {
        while (count > 0 && !hasPath)
            std::this_thread::yield();
    });
    pdef->setIntermediateSolutionCallback([&](auto &&...) {
        if (!hasPath.exchange(true))
            wasSlow = std::chrono::steady_clock::now() - began > std::chrono::milliseconds(400);
        while (goal->isSampling())
            std::this_thread::yield();
    });
    plan(1);
    if (wasSlow)
        GTEST_SKIP() << "the first path took longer than the sampler is waited for";
    EXPECT_GT(lowest(wall), 0.98 * doorClearance);
}

TEST_F(MoveIt, ASamplerThatNeverEndsDoesNotHoldAPathBackForEver)
{
    std::atomic<bool> isOver = false;
    offer({{0.9, 0.2}}, [&](std::size_t count) {
        while (count > 0 && !isOver)
            std::this_thread::sleep_for(std::chrono::milliseconds(1));
    });
    EXPECT_EQ(planner->solve(ob::exactSolnPlannerTerminationCondition(pdef)),
              Status::EXACT_SOLUTION);
    isOver = true;
    goal->stopSampling();
}

} // namespace
