#include "benchmarks/speed/Run.h"

#include "benchmarks/speed/Stopwatch.h"

#include <btt/ompl/BTT.h>
#include <ompl/base/goals/GoalSampleableRegion.h>
#include <ompl/geometric/SimpleSetup.h>

#include <algorithm>

namespace btt::speed {
namespace {

namespace ob = ompl::base;
namespace og = ompl::geometric;
using States = std::vector<const ob::State *>;

constexpr double firstPause = 1e-3;
constexpr double pauseGrowth = 1.1;

/// Watches one run, and stops it at the first path that truly meets the gap.
class Referee {
public:
    Referee(const Task &task, const Attempt &attempt)
        : task_(task), attempt_(attempt), planner_(*attempt.setup().getPlanner()),
          query_(*attempt.setup().getProblemDefinition())
    {
    }

    Outcome watch()
    {
        if (task_.gap)
            query_.setIntermediateSolutionCallback(
                [this](const ob::Planner *, const States &states, ob::Cost claimed) {
                    // A sampled cost may flatter a path, but is never worse than the true one.
                    if (meetsGap(claimed.value()))
                        record([&] { return judgeReported(states); });
                });
        // A planner that does not report its paths as it goes, such as PRM*, is paused to ask it.
        const ob::PlannerSpecs &specs = planner_.getSpecs();
        const bool pauses =
            task_.gap && specs.optimizingPaths && !specs.canReportIntermediateSolutions;
        double alarm = pauses ? firstPause : task_.seconds;
        for (; !reached_ && alarm < task_.seconds; alarm = pauseGrowth * std::max(alarm, seconds()))
            solveUntil(alarm);
        if (!reached_)
            solveUntil(task_.seconds);
        return outcome_;
    }

private:
    double seconds() const { return stopwatch_.seconds(); }
    bool meetsGap(double cost) const { return task_.gap && task_.scene.gap(cost) <= *task_.gap; }

    void solveUntil(double alarm)
    {
        query_.clearSolutionPaths();
        stopwatch_.setAlarm(alarm);
        const ob::PlannerStatus status = planner_.solve(
            ob::PlannerTerminationCondition([this] { return reached_ || stopwatch_.isRinging(); }));
        if (status == ob::PlannerStatus::ABORT || status == ob::PlannerStatus::CRASH)
            throw PlannerFailure("refuses the scene");
        record([this] {
            return query_.hasExactSolution()
                       ? task_.scene.judge(*query_.getSolutionPath()->as<og::PathGeometric>())
                       : task_.scene.worstCost();
        });
    }

    template <class Judge>
    void record(Judge judge)
    {
        if (reached_)
            return;
        outcome_.seconds = seconds();
        outcome_.evaluations = attempt_.evaluations();
        stopwatch_.exclude([&] { outcome_.cost = judge(); });
        reached_ = outcome_.reached = outcome_.seconds <= task_.seconds && meetsGap(outcome_.cost);
    }

    /// Planners report waypoints in either order, with or without the ends.
    double judgeReported(const States &states) const
    {
        const double forwards = judgeBetweenEnds(states);
        const double backwards = judgeBetweenEnds(States(states.rbegin(), states.rend()));
        return task_.scene.isBetter(forwards, backwards) ? forwards : backwards;
    }

    double judgeBetweenEnds(const States &states) const
    {
        ob::ScopedState<> goal(query_.getSpaceInformation());
        query_.getGoal()->as<ob::GoalSampleableRegion>()->sampleGoal(goal.get());
        og::PathGeometric path(query_.getSpaceInformation(), query_.getStartState(0));
        for (const ob::State *state : states)
            path.append(state);
        path.append(goal.get());
        return task_.scene.judge(path);
    }

    const Task &task_;
    const Attempt &attempt_;
    ob::Planner &planner_;
    ob::ProblemDefinition &query_;
    Outcome outcome_;
    std::atomic<bool> reached_{false};
    Stopwatch stopwatch_;
};

void addProofs(const Scene &scene, const og::BTT &planner, Outcome &outcome)
{
    constexpr double rounding = 1e-9;
    const double proved = planner.provedCost().value();
    const bool isFalse = scene.isBetter(proved, outcome.cost) &&
                         std::abs(proved - outcome.cost) > rounding * std::abs(proved);
    if (!std::isfinite(proved) || isFalse)
        return;
    const double best = scene.optimum.value_or(planner.costBound().value());
    outcome.isOptimal = planner.isOptimal();
    outcome.provedGap = proved == best ? 0 : std::abs(proved / best - 1);
}

} // namespace

Outcome run(const Task &task, unsigned seed)
{
    app::seedOmpl(seed);
    const std::unique_ptr<Attempt> attempt = task.scene.prepare(task.planner, task.access);
    try {
        attempt->setup().setup();
        Outcome outcome = Referee(task, *attempt).watch();
        if (const auto *btt = dynamic_cast<const og::BTT *>(attempt->setup().getPlanner().get()))
            addProofs(task.scene, *btt, outcome);
        return outcome;
    } catch (const ompl::Exception &error) {
        throw PlannerFailure(error.what());
    }
}

} // namespace btt::speed
