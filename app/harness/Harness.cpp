#include "app/harness/Harness.h"

#include <fmt/core.h>
#include <ompl/tools/benchmark/Benchmark.h>

namespace btt::app {
namespace {

namespace ob = ompl::base;
namespace og = ompl::geometric;

/// Stands in for a trial's planner. On its own, Benchmark overruns a time limit by up to 0.1 s,
/// samples progress only at even intervals, and aborts if a planner throws.
class TimedPlanner : public ob::Planner {
public:
    TimedPlanner(const Trial &trial, const Limits &limits)
        : Planner(trial.planner()->getSpaceInformation(), trial.planner()->getName()),
          trial_(trial), limits_(limits)
    {
        specs_ = trial.planner()->getSpecs();
        params_.include(trial.planner()->params());
    }

    ob::PlannerStatus solve(const ob::PlannerTerminationCondition &) override
    {
        ompl::msg::useOutputHandler(messages_);
        double due = 0;
        outcome = runPlanner(trial_, limits_, [&](double seconds) {
            if (seconds >= due) {
                recordProgress(seconds);
                due = seconds * 1.04;
            }
            return true;
        });
        recordProgress(outcome.seconds);
        evaluations = trial_.evaluations();
        path = trial_.path();
        return outcome.status;
    }

    void getPlannerData(ob::PlannerData &data) const override
    {
        trial_.planner()->getPlannerData(data);
    }

    Outcome outcome;
    std::uint64_t evaluations = 0;
    Path path;
    std::vector<Properties> progress;

private:
    void recordProgress(double seconds)
    {
        const auto &properties = trial_.planner()->getPlannerProgressProperties();
        if (properties.empty())
            return;
        Properties &sample = progress.emplace_back();
        sample["time REAL"] = fmt::format("{:.9f}", seconds);
        for (const auto &[name, read] : properties)
            sample[name] = read();
    }

    const Trial &trial_;
    const Limits limits_;
    ompl::msg::OutputHandler *const messages_ = ompl::msg::getOutputHandler();
};

/// SimpleSetup describes itself by making thousands of collision and distance queries.
class BriefSetup : public og::SimpleSetup {
public:
    explicit BriefSetup(const og::SimpleSetup &setup) : SimpleSetup(setup) {}
    void print(std::ostream &out) const override { si_->printSettings(out); }
};

/// Columns that every run has, so that a query on them works whatever happened.
Properties commonProperties(const Measurement &run)
{
    return {{"time REAL", fmt::format("{:.9f}", run.seconds)},
            {"evaluations INTEGER", std::to_string(run.evaluations)},
            {"valid BOOLEAN", "0"},
            {"monotone BOOLEAN", ""},
            {"bottleneck cost REAL", ""},
            {"proved cost REAL", ""},
            {"exposure REAL", ""},
            {"ample cost REAL", ""}};
}

void addVerdict(Measurement &run, const Trial &trial, const Path &path)
{
    const Verdict verdict = trial.judge(path);
    run.solved = trial.accepts(verdict);
    run.properties["valid BOOLEAN"] = run.solved ? "1" : "0";
    run.properties["monotone BOOLEAN"] = verdict.monotone ? "1" : "0";
    if (verdict.complete) {
        run.properties["bottleneck cost REAL"] = fmt::format("{}", verdict.cost);
        for (const auto &[name, value] : {std::pair("proved cost REAL", verdict.proved),
                                          {"exposure REAL", verdict.exposure},
                                          {"ample cost REAL", verdict.ample}})
            if (value)
                run.properties[name] = fmt::format("{}", *value);
    }
    if (run.solved) {
        run.path = path;
        run.cost = verdict.cost;
        run.length = verdict.length;
        run.proved = verdict.proved.has_value();
    }
}

} // namespace

Measurement measure(const Trial &trial, const Limits &limits, bool simplify)
{
    trial.setup().setup();
    BriefSetup setup(trial.setup());
    const auto planner = std::make_shared<TimedPlanner>(trial, limits);
    ompl::tools::Benchmark benchmark(setup);
    benchmark.addPlanner(planner);

    ompl::tools::Benchmark::Request request;
    request.runCount = 1;
    request.displayProgress = false;
    request.saveConsoleOutput = false;
    request.simplify = simplify;
    benchmark.benchmark(request);

    Measurement run;
    run.seconds = planner->outcome.seconds;
    run.error = planner->outcome.error;
    run.warning = planner->outcome.warning;
    run.evaluations = planner->evaluations;
    run.progress = std::move(planner->progress);
    run.properties = commonProperties(run);
    if (!planner->path.empty())
        addVerdict(run, trial, planner->path);

    const auto &experiment = benchmark.getRecordedExperimentData();
    run.setupInfo = experiment.setupInfo;
    run.settings = experiment.planners.front().common;
    for (const Properties &recorded : experiment.planners.front().runs)
        run.properties.insert(recorded.begin(), recorded.end());
    return run;
}

Measurement crashedRun(const std::string &error, double seconds)
{
    Measurement run;
    run.error = error;
    run.seconds = seconds;
    run.properties = commonProperties(run);
    run.properties["solved BOOLEAN"] = "0";
    run.properties["status ENUM"] = std::to_string(ob::PlannerStatus::CRASH);
    return run;
}

} // namespace btt::app
