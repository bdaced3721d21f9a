#include "app/planners/baselines/PlainBTT.h"
#include "app/planners/baselines/TRRTstar.h"
#include "app/planners/baselines/TRRTstarFromPaper.h"

#include <btt/ompl/BottleneckObjective.h>
#include <btt/ompl/MonotoneMotionValidator.h>
#include <gmock/gmock.h>
#include <ompl/base/objectives/PathLengthOptimizationObjective.h>
#include <ompl/base/spaces/RealVectorStateSpace.h>
#include <ompl/geometric/SimpleSetup.h>

#include <cmath>

namespace btt::baselines {
namespace {

namespace ob = ompl::base;
namespace og = ompl::geometric;
using Sense = ob::BottleneckObjective::Sense;

const double *valuesOf(const ob::State *state)
{
    return state->as<ob::RealVectorStateSpace::StateType>()->values;
}

/// A ridge along x = 1, of height 1 at its pass (1, 3) and of 2 where the straight line meets it.
double ridge(const ob::State *state)
{
    const double *p = valuesOf(state);
    return (1 + std::abs(p[1] - 3) / 2) * std::exp(-4 * (p[0] - 1) * (p[0] - 1));
}

/// From (-2, -2) to (4, 4), over a ridge `scale` times as high. A negative one is a trench.
class RidgeQuery : public og::SimpleSetup {
public:
    explicit RidgeQuery(double scale = 1)
        : SimpleSetup(std::make_shared<ob::RealVectorStateSpace>(2))
    {
        ompl::msg::noOutputHandler();
        ompl::RNG::setSeed(1);
        getStateSpace()->as<ob::RealVectorStateSpace>()->setBounds(-2, 4);
        setStateValidityChecker([](const ob::State *) { return true; });
        setOptimizationObjective(std::make_shared<ob::BottleneckObjective>(
            si_, [scale](const ob::State *state) { return scale * ridge(state); },
            scale > 0 ? Sense::MINIMIZE : Sense::MAXIMIZE));
        ob::ScopedState<> start(si_), goal(si_);
        start = std::vector<double>{-2, -2};
        goal = std::vector<double>{4, 4};
        setStartAndGoalStates(start, goal);
    }

    /// A fixed amount of work: it stops when the planner has asked that many times.
    ob::PlannerStatus solveFor(unsigned polls)
    {
        return solve(ob::PlannerTerminationCondition([&polls] { return !polls || !--polls; }));
    }

    double pathCost() { return getSolutionPath().cost(getOptimizationObjective()).value(); }
    double claimedCost() const { return pdef_->getSolutions().front().cost_.value(); }
};

struct Baseline {
    const char *name;
    ob::PlannerPtr (*make)(const ob::SpaceInformationPtr &);
    unsigned polls;
};

std::ostream &operator<<(std::ostream &out, const Baseline &baseline)
{
    return out << baseline.name;
}

template <class Planner>
ob::PlannerPtr make(const ob::SpaceInformationPtr &si)
{
    return std::make_shared<Planner>(si);
}

class EachBaseline : public testing::TestWithParam<Baseline> {
protected:
    static ob::PlannerStatus solve(RidgeQuery &query)
    {
        if (!query.getPlanner())
            query.setPlanner(GetParam().make(query.getSpaceInformation()));
        return query.solveFor(GetParam().polls);
    }
};

INSTANTIATE_TEST_SUITE_P(, EachBaseline,
                         testing::Values(Baseline{"plain", make<PlainBTT>, 50000},
                                         Baseline{"fromPaper", make<TRRTstarFromPaper>, 1500},
                                         Baseline{"trrtstar", makeTRRTstar, 1500}),
                         testing::PrintToStringParamName());

TEST_P(EachBaseline, FindsThePassWhateverTheSenseAndScaleOfCosts)
{
    for (const double scale : {1.0, -1.0, 500.0}) {
        RidgeQuery query(scale);
        ASSERT_EQ(solve(query), ob::PlannerStatus::EXACT_SOLUTION) << scale;
        EXPECT_NEAR(query.pathCost() / scale, 1, 0.05) << scale;
        EXPECT_DOUBLE_EQ(query.claimedCost(), query.pathCost());
    }
}

TEST_P(EachBaseline, KeepsToMonotoneMotionsAndValidStates)
{
    RidgeQuery query;
    query.setStateValidityChecker([](const ob::State *state) {
        return std::abs(valuesOf(state)[0] - 1) > 0.3 || std::abs(valuesOf(state)[1] - 3) > 0.4;
    });
    const ob::SpaceInformationPtr &si = query.getSpaceInformation();
    si->setMotionValidator(std::make_shared<ob::MonotoneMotionValidator>(si));
    ASSERT_EQ(solve(query), ob::PlannerStatus::EXACT_SOLUTION);
    EXPECT_TRUE(query.getSolutionPath().check());
    EXPECT_GT(query.pathCost(), 1.15); // the pass is blocked

    const std::vector<ob::State *> &states = query.getSolutionPath().getStates();
    for (std::size_t i = 1; i < states.size(); ++i)
        for (const int axis : {0, 1})
            EXPECT_GE(valuesOf(states[i])[axis], valuesOf(states[i - 1])[axis]);
}

TEST_P(EachBaseline, ReportsEachBetterPathAndResumes)
{
    RidgeQuery query;
    std::vector<double> reported;
    query.getProblemDefinition()->setIntermediateSolutionCallback(
        [&](auto, const auto &, ob::Cost cost) { reported.push_back(cost.value()); });
    solve(query);
    solve(query);
    ASSERT_GT(reported.size(), 1U);
    EXPECT_TRUE(std::is_sorted(reported.rbegin(), reported.rend()));
    EXPECT_DOUBLE_EQ(reported.back(), query.pathCost());

    query.clear();
    EXPECT_NE(query.solveFor(1), ob::PlannerStatus::EXACT_SOLUTION);
}

TEST(PlainBTT, SearchesOneGraphWhenGivenItsSize)
{
    RidgeQuery query;
    const auto planner = std::make_shared<PlainBTT>(query.getSpaceInformation());
    ASSERT_TRUE(planner->params().setParam("num_samples", "3000"));
    query.setPlanner(planner);
    ASSERT_EQ(query.solve(ob::plannerNonTerminatingCondition()), ob::PlannerStatus::EXACT_SOLUTION);

    // Theorem 1 in the plane, on a side of 6.
    const double radius = 6 * 4 / std::sqrt(2 * M_PI) * std::sqrt(std::log(3000) / 3000);
    const std::vector<ob::State *> &states = query.getSolutionPath().getStates();
    double longest = 0;
    for (std::size_t i = 1; i < states.size(); ++i)
        longest = std::max(longest, query.getStateSpace()->distance(states[i - 1], states[i]));
    EXPECT_LE(longest, radius);
    EXPECT_GT(longest, 0.8 * radius);
}

TEST(PlainBTT, RefusesWhatItCannotTake)
{
    RidgeQuery query;
    const auto planner = std::make_shared<PlainBTT>(query.getSpaceInformation());
    EXPECT_THROW(planner->setNumSamples(std::uint64_t{1} << 32), ompl::Exception);

    query.setPlanner(planner);
    query.setOptimizationObjective(
        std::make_shared<ob::PathLengthOptimizationObjective>(query.getSpaceInformation()));
    EXPECT_EQ(query.solveFor(100), ob::PlannerStatus::ABORT);
    EXPECT_THAT(planner->getLastError(), testing::HasSubstr("MinimaxObjective"));
}

TEST(TRRTstarFromPaper, ClimbsOnlyAsItHeatsUp)
{
    RidgeQuery query;
    query.setPlanner(make<TRRTstarFromPaper>(query.getSpaceInformation()));
    query.getPlanner()->params().setParams({{"init_temperature", "1e-6"}, {"range", "0.3"}});
    query.getPlanner()->params().setParam("temp_change_factor", "0");
    EXPECT_NE(query.solveFor(1500), ob::PlannerStatus::EXACT_SOLUTION);
    query.getPlanner()->params().setParam("temp_change_factor", "0.5");
    EXPECT_EQ(query.solveFor(1500), ob::PlannerStatus::EXACT_SOLUTION);
}

} // namespace
} // namespace btt::baselines
