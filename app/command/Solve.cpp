#include "app/command/Commands.h"
#include "app/command/Job.h"
#include "app/command/PlanFiles.h"
#include "app/command/Summary.h"
#include "app/planners/Run.h"
#include "app/system/Interrupt.h"
#include "app/system/Terminal.h"

#include <btt/ompl/BTT.h>
#include <fmt/core.h>

#include <cmath>

namespace btt::app {
namespace {

Limits limitsOf(const Arguments &arguments, const BenchmarkSettings &settings)
{
    Limits limits{settings.timeLimit, settings.memoryLimit};
    if (const auto time = arguments.find("time"))
        limits.seconds = time->numberOrInfinity() == INFINITY ? INFINITY : time->positive();
    return limits;
}

Outcome runWithProgress(const Problem &problem, const Trial &trial, const Limits &limits)
{
    ProgressLine progress;
    return runPlanner(trial, limits, [&](double seconds) {
        if (progress.isDue()) {
            const double cost = trial.claimedCost();
            progress.show(fmt::format(
                "{:.1f} s, {} evaluations{}. Ctrl-C stops.", seconds, trial.evaluations(),
                std::isfinite(cost) ? fmt::format(", {} {:.6g}", problem.costName, cost) : ""));
        }
        return !interrupted();
    });
}

/// Every path holds the start, and the goal too unless it may end short of it.
double boundOf(const Problem &problem, const Trial &trial)
{
    if (trial.btt())
        return trial.btt()->costBound().value();
    const double start = stateCost(problem, problem.start);
    const double goal = stateCost(problem, problem.goal);
    return trial.goalTolerance() <= 1e-6 && problem.isBetter(start, goal) ? goal : start;
}

/// The judge has the last word, since it may find a dip between a planner's samples.
bool isOptimal(const Problem &problem, const Trial &trial, const SolveSummary &plan)
{
    constexpr double rounding = 1e-12;
    const auto *btt = trial.btt();
    if (btt && !btt->isOptimal())
        return false;
    if (btt && gap(plan.verdict.cost, btt->bestCost().value()) < rounding)
        return true;
    const double tolerance = btt ? btt->getTolerance() : btt_default_options().tolerance;
    return gap(plan.verdict.cost, plan.bound) <= (hasTrueZero(problem) ? tolerance : rounding);
}

std::string whyUnsolved(const Problem &problem, const Outcome &outcome, const SolveSummary &plan)
{
    for (const auto &[name, state] : {std::pair("start", problem.start), {"goal", problem.goal}})
        if (!isValid(problem, state))
            return fmt::format("the {} is {}{}", name,
                               hasExactEdges(problem) ? "forbidden" : "in collision",
                               problem.explain ? ": " + problem.explain(state) : "");
    if (!outcome.error.empty())
        return outcome.error;
    if (!plan.path.empty() && plan.verdict.complete)
        return "the planner's path is not valid: " + plan.verdict.fault;
    return interrupted() ? "interrupted before a path was found" : "no path was found";
}

SolveSummary summarize(const Job &job, const Trial &trial, const Outcome &outcome)
{
    SolveSummary plan;
    plan.planner = trial.planner()->getName();
    plan.seconds = outcome.seconds;
    plan.evaluations = trial.evaluations();
    plan.seed = job.seed;
    plan.bound = boundOf(job.problem, trial);
    plan.path = trial.path();
    if (!plan.path.empty())
        plan.verdict = trial.judge(plan.path);

    if (!trial.accepts(plan.verdict)) {
        plan.status = "unsolved";
        plan.message = whyUnsolved(job.problem, outcome, plan);
        plan.path.clear();
        return plan;
    }

    // Rounding must not leave the bound on the wrong side of a cost that was reached.
    if (job.problem.isBetter(plan.verdict.cost, plan.bound))
        plan.bound = plan.verdict.cost;
    plan.status = isOptimal(job.problem, trial, plan) ? "optimal" : "solved";
    plan.message = plan.verdict.grazes ? plan.verdict.fault : outcome.error;
    if (plan.message.empty())
        plan.message = outcome.warning;
    return plan;
}

} // namespace

ExitStatus solve(const Arguments &arguments)
{
    const Job job(arguments);
    const Limits limits = limitsOf(arguments, job.config.benchmark);
    const PlanFiles files(arguments, job);

    seedOmpl(job.seed);
    const Setting planner = arguments.find("planner").value_or(Setting{"", "btt", ""});
    // Never freed: that is slow for a large graph, and OMPL 1.5's FMT* frees some states twice.
    static const Trial &trial = *new Trial(job.problem, job.select(planner).front());
    trial.checkObjective();

    catchInterrupts();
    const SolveSummary plan = summarize(job, trial, runWithProgress(job.problem, trial, limits));
    if (!plan.path.empty())
        files.write(plan, "planner " + plan.planner, plan.bound);
    printSolved(job.problem, plan, arguments.has("json") ? Format::Json : Format::Text);
    return plan.path.empty() ? NoValidPath : Success;
}

} // namespace btt::app
