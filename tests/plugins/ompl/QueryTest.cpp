#include "tests/plugins/ompl/Scene.h"

#include <ompl/base/goals/GoalLazySamples.h>
#include <ompl/base/spaces/SE2StateSpace.h>

#include <atomic>
#include <cmath>
#include <thread>

namespace {

std::shared_ptr<ob::GoalStates> setGoals(const Scene &scene, const std::vector<Reals> &states)
{
    auto goals = std::make_shared<ob::GoalStates>(scene.si);
    for (const Reals &state : states)
        goals->addState(scene.state(state));
    scene.pdef->setGoal(goals);
    return goals;
}

/// The states beyond x = 0.8. It samples only one corner of itself.
struct FarSide : ob::GoalSampleableRegion {
    using GoalSampleableRegion::GoalSampleableRegion;
    double distanceGoal(const ob::State *state) const override
    {
        return std::max(0.0, 0.8 - realsOf(*si_->getStateSpace(), state)[0]);
    }
    void sampleGoal(ob::State *state) const override
    {
        si_->getStateSpace()->copyFromReals(state,
                                            {rng.uniformReal(0.9, 1), rng.uniformReal(0, 0.1)});
    }
    unsigned maxSampleCount() const override { return std::numeric_limits<unsigned>::max(); }
    mutable ompl::RNG rng;
};

class Queries : public OverTheRidge {
protected:
    testing::AssertionResult isRefused(Status::StatusType status, const std::string &cause) const
    {
        const Status found = solve(5000);
        if (found != status || pdef->hasSolution())
            return testing::AssertionFailure() << found;
        return mentions(planner->getLastError(), cause);
    }
};

TEST_F(Queries, EveryStartIsUsed)
{
    pdef->addStartState(state({2, 2}));
    pdef->addStartState(state({0.95, 0.9}));
    pdef->addStartState(state({NAN, 0.5}));
    ASSERT_EQ(solve(), Status::EXACT_SOLUTION);
    EXPECT_TRUE(isSound());
    EXPECT_EQ(waypoints().front(), (Reals{0.95, 0.9}));
}

TEST_F(Queries, EveryGoalIsUsed)
{
    setGoals(*this, {{0.9, 0.2}, {2, 2}, {0.9, 0.9}, {0.05, 0.9}});
    ASSERT_EQ(solve(0), Status::EXACT_SOLUTION);
    EXPECT_TRUE(isSound());
    EXPECT_EQ(waypoints().back(), (Reals{0.05, 0.9}));
    EXPECT_TRUE(planner->isOptimal());
}

TEST_F(Queries, AnAddedStartOrGoalLowersTheBound)
{
    const auto goals = setGoals(*this, {{0.45, 0.2}});
    ASSERT_EQ(solve(), Status::EXACT_SOLUTION);
    EXPECT_DOUBLE_EQ(planner->costBound().value(), ridge(0.45, 0.2));

    goals->addState(state({0.7, 0.8}));
    ASSERT_EQ(solve(), Status::EXACT_SOLUTION);
    EXPECT_TRUE(isSound());
    EXPECT_NEAR(pathCost(), passHeight, 0.01);
    EXPECT_LE(planner->costBound().value(), passHeight);
    EXPECT_FALSE(planner->isOptimal());

    pdef->addStartState(state({1, 1}));
    ASSERT_EQ(solve(), Status::EXACT_SOLUTION);
    EXPECT_TRUE(isSound());
    EXPECT_NEAR(pathCost(), ridge(0.7, 0.8), 1e-5);
}

TEST_F(Queries, TheStartMayBeTheGoal)
{
    ask({0.4, 0.4}, {0.4, 0.4});
    ASSERT_EQ(solve(0), Status::EXACT_SOLUTION);
    EXPECT_TRUE(isSound());
    EXPECT_EQ(path().length(), 0);
    EXPECT_EQ(pathCost(), ridge(0.4, 0.4));
}

TEST_F(Queries, ARegionIsMoreThanItsSamples)
{
    // The samples lie on a hill, which the best path has no need to climb.
    const Field cost = [](double x, double y) {
        return ridge(x, y) + 20 * x * std::max(0.0, 0.2 - y);
    };
    minimise(cost);
    pdef->setGoal(std::make_shared<FarSide>(si));
    ASSERT_EQ(solve(), Status::EXACT_SOLUTION);
    EXPECT_TRUE(isSound());
    EXPECT_NEAR(highest(cost), passHeight, 0.01);
    EXPECT_LE(planner->costBound().value(), passHeight);
}

TEST_F(Queries, AGoalsThresholdIsRoomToStopShort)
{
    pdef->setGoalState(state({0.5, 0.2}), 0.2);
    ASSERT_EQ(solve(), Status::EXACT_SOLUTION);
    EXPECT_TRUE(isSound());
    EXPECT_LT(pathCost(), 2 * ridge(0.3, 0.2));
    EXPECT_LE(planner->costBound().value(), ridge(0.3, 0.2));
}

TEST_F(Queries, AGoalNeedOnlySayWhetherItIsMet)
{
    struct Predicate : ob::Goal {
        using Goal::Goal;
        using Goal::isSatisfied;
        bool isSatisfied(const ob::State *at) const override
        {
            return realsOf(*si_->getStateSpace(), at)[0] > 0.8;
        }
    };
    pdef->setGoal(std::make_shared<Predicate>(si));
    ASSERT_EQ(solve(), Status::EXACT_SOLUTION);
    EXPECT_TRUE(isSound());
    EXPECT_NEAR(highest(ridge), passHeight, 0.01);
}

TEST_F(Queries, AGoalMayForbidSomeStarts)
{
    // Each start has a goal at its side, but may only end at the one across the ridge.
    struct Across : ob::GoalStates {
        using GoalStates::GoalStates;
        bool isStartGoalPairValid(const ob::State *start, const ob::State *goal) const override
        {
            return isOpen && si_->distance(start, goal) > 0.5;
        }
        bool isOpen = true;
    };
    const auto goals = std::make_shared<Across>(si);
    goals->addState(state({0.1, 0.25}));
    goals->addState(state({0.9, 0.25}));
    pdef->addStartState(state({0.9, 0.2}));
    pdef->setGoal(goals);
    ASSERT_EQ(solve(), Status::EXACT_SOLUTION);
    EXPECT_TRUE(isSound());
    EXPECT_NEAR(highest(ridge), passHeight, 0.01);
    for (const ob::PlannerSolution &solution : pdef->getSolutions()) {
        const auto &states = solution.path_->as<og::PathGeometric>()->getStates();
        EXPECT_TRUE(goals->isStartGoalPairValid(states.front(), states.back()));
    }

    goals->isOpen = false;
    planner->clear();
    pdef->clearSolutionPaths();
    EXPECT_NE(solve(10000), Status::EXACT_SOLUTION);
    EXPECT_FALSE(pdef->hasExactSolution());
}

TEST_F(Queries, TheFirstLazyGoalIsWaitedFor)
{
    // The goal is sampled only once the planner has begun to wait.
    std::atomic<int> polls = 0;
    si->setup();
    const auto goal = std::make_shared<ob::GoalLazySamples>(
        si, [&](const ob::GoalLazySamples *self, ob::State *out) {
            while (polls < 3)
                std::this_thread::yield();
            si->copyState(out, state({0.9, 0.2}).get());
            return !self->hasStates();
        });
    pdef->setGoal(goal);
    planner->setMaxEvaluations(100000);
    EXPECT_EQ(planner->solve(ob::PlannerTerminationCondition([&] { return ++polls < 0; })),
              Status::EXACT_SOLUTION);
    polls = 3;
    goal->stopSampling();
    EXPECT_TRUE(isSound());
}

TEST_F(Queries, ALateGoalIsNotMissed)
{
    // Alone, the first goal would be optimal at once.
    const auto goal = std::make_shared<ob::GoalLazySamples>(si, nullptr, false);
    goal->addState(state({0.45, 0.2}).get());
    pdef->setGoal(goal);
    int polls = 0;
    const ob::PlannerTerminationCondition ptc([&] {
        if (++polls == 2000)
            goal->addState(state({0.05, 0.9}).get());
        EXPECT_FALSE(polls < 2000 && planner->isOptimal());
        return polls > 10000;
    });
    ASSERT_EQ(planner->solve(ptc), Status::EXACT_SOLUTION);
    EXPECT_TRUE(isSound());
    EXPECT_EQ(waypoints().back(), (Reals{0.05, 0.9}));
}

TEST_F(Queries, ALateGoalIsTakenInAtOnce)
{
    for (const int arrival : {10, 500, 20000}) {
        const auto goal = std::make_shared<ob::GoalLazySamples>(si, nullptr, false);
        goal->addState(state({0.9, 0.2}).get());
        pdef->setGoal(goal);
        int calls = 0;
        int noticed = 0;
        minimise([&](double x, double y) {
            if (++calls == arrival)
                goal->addState(state({0.0625, 0.9375}).get());
            if (noticed == 0 && x == 0.0625 && y == 0.9375)
                noticed = calls;
            return ridge(x, y);
        });
        ASSERT_EQ(solve(arrival + 2000), Status::EXACT_SOLUTION);
        EXPECT_GT(noticed, arrival);
        EXPECT_LT(noticed, arrival + 200);
        EXPECT_EQ(waypoints().back(), (Reals{0.0625, 0.9375}));
    }
}

TEST_F(Queries, AGoalThatNeverStopsGrowingDoesNotStarveTheSearch)
{
    const auto goal = setGoals(*this, {{0.9, 0.2}});
    planner->setMaxEvaluations(20000);
    ompl::RNG random;
    const ob::PlannerTerminationCondition ptc([&] {
        if (goal->getStateCount() < 2000)
            goal->addState(state({0.9, random.uniformReal(0, 0.2)}));
        return false;
    });
    ASSERT_EQ(planner->solve(ptc), Status::EXACT_SOLUTION);
    EXPECT_NEAR(highest(ridge), passHeight, 0.02);
}

TEST_F(Queries, ALazyGoalThatNeverComesIsATimeOut)
{
    obstruct(wall);
    si->setup();
    const auto goal =
        std::make_shared<ob::GoalLazySamples>(si, [&](const ob::GoalLazySamples *, ob::State *out) {
            si->copyState(out, state({0.5, 0.2}).get());
            return true;
        });
    pdef->setGoal(goal);
    EXPECT_EQ(planner->solve(0.002), Status::TIMEOUT);
    EXPECT_TRUE(mentions(planner->getLastError(), "no goal state arrived"));
    goal->stopSampling();
    EXPECT_TRUE(isRefused(Status::INVALID_GOAL, "no goal state is valid"));
}

TEST_F(Queries, BadEndsAreNamed)
{
    obstruct(wall);
    minimise([](double, double y) { return y > 0.95 ? HUGE_VAL : 0; });
    for (const Reals &bad : {Reals{0.5, 0.2}, Reals{0.1, -1}, Reals{0.1, 1}, Reals{NAN, 0}}) {
        ask(bad, {0.9, 0.2});
        EXPECT_TRUE(isRefused(Status::INVALID_START, "no start state is valid"));
        ask({0.1, 0.2}, bad);
        EXPECT_TRUE(isRefused(Status::INVALID_GOAL, "no goal state is valid"));
    }
}

TEST_F(Queries, MissingEndsAreNamed)
{
    setGoals(*this, {});
    EXPECT_TRUE(isRefused(Status::INVALID_GOAL, "no goal"));
    pdef->clearGoal();
    EXPECT_TRUE(isRefused(Status::INVALID_GOAL, "no goal"));
    ask();
    pdef->clearStartStates();
    EXPECT_TRUE(isRefused(Status::INVALID_START, "no start"));
}

TEST_F(Queries, AGoalBehindTheStartIsNamed)
{
    planner->setMonotone({false, true});
    for (const double threshold : {1e-9, 0.05}) {
        pdef->setGoalState(state({0.9, 0.1}), threshold);
        EXPECT_TRUE(isRefused(Status::INVALID_GOAL, "behind the start"));
    }
    pdef->setGoalState(state({0.9, 0.1}), 0.3);
    EXPECT_EQ(solve(), Status::EXACT_SOLUTION);

    const auto plane = std::make_shared<ob::SE2StateSpace>();
    plane->setBounds(unitBounds(2));
    const Scene other(plane);
    other.planner->setMonotone({true, false, false});
    other.ask({0.5, 0, 0}, {0.4, 1, 0});
    EXPECT_EQ(other.solve(), Status::INVALID_GOAL);
}

TEST_F(Queries, WithNoWayThroughThePathIsApproximate)
{
    obstruct([](double x, double) { return std::abs(x - 0.6) - 0.1; });
    ASSERT_EQ(solve(20000), Status::APPROXIMATE_SOLUTION);
    EXPECT_TRUE(pdef->hasApproximateSolution());
    EXPECT_TRUE(path().check());
    EXPECT_EQ(waypoints().front(), (Reals{0.1, 0.2}));
    const Reals end = waypoints().back();
    EXPECT_DOUBLE_EQ(pdef->getSolutionDifference(), std::hypot(end[0] - 0.9, end[1] - 0.2));
    EXPECT_LT(pdef->getSolutionDifference(), 0.5);
    EXPECT_FALSE(std::isfinite(planner->bestCost().value()));
}

} // namespace
