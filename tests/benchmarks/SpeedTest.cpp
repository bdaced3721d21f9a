#include "app/system/InputError.h"
#include "benchmarks/speed/Catalogue.h"
#include "benchmarks/speed/Cells.h"
#include "benchmarks/speed/Entrants.h"
#include "benchmarks/speed/Series.h"

#include <gmock/gmock.h>
#include <ompl/geometric/SimpleSetup.h>

namespace btt::speed {
namespace {

namespace ob = ompl::base;
namespace og = ompl::geometric;
using Waypoints = std::vector<std::vector<double>>;

/// Reports the given paths in turn, each after one evaluation, and claims that all are perfect.
class Boaster : public ob::Planner {
public:
    Boaster(const ob::SpaceInformationPtr &si, std::vector<Waypoints> paths)
        : Planner(si, "Boaster"), paths_(std::move(paths))
    {
        specs_.canReportIntermediateSolutions = true;
    }

    ob::PlannerStatus solve(const ob::PlannerTerminationCondition &ptc) override
    {
        for (auto next = paths_.begin(); next != paths_.end() && !ptc; ++next) {
            og::PathGeometric path(si_);
            for (const std::vector<double> &waypoint : *next)
                path.append((ob::ScopedState<>(si_) = waypoint).get());
            si_->isValid(path.getState(0));
            pdef_->getIntermediateSolutionCallback()(
                this, {path.getStates().begin(), path.getStates().end()}, ob::Cost(1));
        }
        return ob::PlannerStatus::TIMEOUT;
    }

private:
    std::vector<Waypoints> paths_;
};

/// gaps-r2, with a Boaster in place of any planner.
class BoastedScene : public Scene {
public:
    explicit BoastedScene(std::vector<Waypoints> paths)
        : Scene("boasted", true), paths_(std::move(paths))
    {
        optimum = gaps_->optimum;
    }

    std::unique_ptr<Attempt> prepare(const app::PlannerEntry &planner,
                                     app::CostAccess access) const override
    {
        auto attempt = gaps_->prepare(planner, access);
        og::SimpleSetup &setup = attempt->setup();
        setup.setPlanner(std::make_shared<Boaster>(setup.getSpaceInformation(), paths_));
        return attempt;
    }

    double judge(const og::PathGeometric &path) const override { return gaps_->judge(path); }

    Task task() const { return {*this, entrant("btt"), app::CostAccess::BlackBox, untimed, 0.01}; }

private:
    ScenePtr gaps_ = loadScene("gaps-r2", {});
    std::vector<Waypoints> paths_;
};

const Waypoints straight = {{1, 0.5}};
const Waypoints throughAWall = {{1, 0.9}};
const Waypoints best = {{0.2, 0.84}, {1, 0.84}, {1, 0.17}, {1.8, 0.17}};

TEST(Run, EndsAtTheFirstPathThatIsTrulyGoodInEitherOrder)
{
    for (const Waypoints &good : {best, Waypoints(best.rbegin(), best.rend())}) {
        const Outcome outcome = run(BoastedScene({straight, throughAWall, good, good}).task(), 1);
        EXPECT_TRUE(outcome.reached);
        EXPECT_EQ(outcome.evaluations, 3U);
        EXPECT_NEAR(outcome.cost, 0.08, 1e-5);
    }
}

TEST(Run, CountsOnlyWhatIsProved)
{
    const auto outcomeOf = [](const char *request, const char *slope) {
        const ScenePtr scene = loadScene(request, {});
        app::PlannerEntry planner = entrant("btt");
        planner.parameters.set({"max_slope", slope, __FILE__});
        planner.parameters.set({"max_evaluations", "200000", __FILE__});
        return run({*scene, planner, app::CostAccess::Exact, untimed}, 1);
    };
    const Outcome maze = outcomeOf("maze21", "0");
    EXPECT_TRUE(maze.isOptimal);
    EXPECT_EQ(maze.provedGap, 0);
    EXPECT_LT(outcomeOf("road200", "0").provedGap, 1e-4);
    EXPECT_LT(outcomeOf("gaps-r2", "1").provedGap, 0.1);
    EXPECT_EQ(outcomeOf("gaps-r2", "0").provedGap, HUGE_VAL);
    EXPECT_EQ(outcomeOf("slot", "1e-9").provedGap, HUGE_VAL);
}

TEST(Series, SkipsSeedsOnceMostHaveMissed)
{
    const Series series(BoastedScene({straight, throughAWall}).task(), 10);
    EXPECT_EQ(series.runs(), 6U);
    EXPECT_EQ(series.missed(), 6U);
    EXPECT_EQ(formatSeconds(series.medianSeconds()), "more than 86,400 s");
}

TEST(Median, IsABoundOnlyIfABoundCouldMoveIt)
{
    const Figure capped{9, true};
    EXPECT_EQ(formatCount(median({capped, {1}, {5}, {3}})), "4");
    EXPECT_EQ(formatCount(median({capped, {1}, {5}, capped})), "more than 7");
    EXPECT_EQ(formatCount(median({capped, {9}, {9}})), "9");
    EXPECT_EQ(formatCount(median({capped, {20}, {30}})), "more than 20");
}

TEST(Percentile, IsABoundOnlyIfABoundCouldMoveIt)
{
    const Figure capped{9, true};
    EXPECT_EQ(formatCount(percentile({capped, {1}, {5}, {3}}, 0.75)), "5");
    EXPECT_EQ(formatCount(percentile({capped, {1}, {5}, {3}}, 0.9)), "more than 9");
    EXPECT_EQ(formatCount(percentile({capped, {20}, {30}}, 0.5)), "more than 20");
}

TEST(Table, GivesNoRatioToABound)
{
    EXPECT_EQ(formatRatio({2.4691, true}, {0.002}), "more than 1,230×");
    EXPECT_EQ(formatRatio({1}, {4}), "0.250×");
    EXPECT_EQ(formatRatio({1}, {4, true}), "");
}

TEST(Catalogue, LoadsScenesWithTheirOptima)
{
    EXPECT_NEAR(loadScene("loops3", {})->gap(0.68), 1, 1e-12);
    EXPECT_EQ(loadScene(BTT_SOURCE_DIR "/cfg/loops/loops2.cfg=0.5", {})->gap(0.75), 0.5);

    const ScenePtr crossing = loadScene("crossing12-3=0.5", {});
    EXPECT_EQ(crossing->gap(0.25), 0.5);
    EXPECT_EQ(crossing->mapProblem().start.size(), 12U);
}

TEST(Catalogue, RefusesWhatItCannotMeasure)
{
    for (const char *request : {"loops5", "loops2=0", "loops2=low", "missing.cfg"})
        EXPECT_THROW(loadScene(request, {}), app::InputError) << request;
    EXPECT_THROW(loadScene("crossing7-1", {})->gap(1), app::InputError);
    EXPECT_THROW(loadScene("gaps-r2", {})->mapProblem(), app::InputError);
}

} // namespace
} // namespace btt::speed
