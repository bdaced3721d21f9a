#include "app/benchmark/Comparison.h"

#include "app/system/Terminal.h"
#include "app/system/Version.h"

#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>

namespace btt::app {
namespace {

double median(std::vector<double> values)
{
    std::sort(values.begin(), values.end());
    return (values[(values.size() - 1) / 2] + values[values.size() / 2]) / 2;
}

Names rowOf(const Problem &problem, const Series &series)
{
    std::vector<double> costs;
    std::vector<double> lengths;
    std::vector<double> seconds;
    std::vector<double> evaluations;
    for (const Measurement &run : series.runs) {
        seconds.push_back(run.seconds);
        evaluations.push_back(static_cast<double>(run.evaluations));
        if (run.solved) {
            costs.push_back(run.cost);
            lengths.push_back(run.length);
        }
    }
    std::sort(costs.begin(), costs.end(),
              [&](double a, double b) { return problem.isBetter(a, b); });

    Names row{series.label, fmt::format("{}/{}", costs.size(), series.runs.size())};
    if (costs.empty())
        row.insert(row.end(), 4, "-");
    else
        for (const double value : {median(costs), costs.front(), costs.back(), median(lengths)})
            row.push_back(fmt::format("{:.6g}", value));
    row.push_back(fmt::format("{:.4f}", median(seconds)));
    row.push_back(fmt::format("{:.0f}", median(evaluations)));
    return row;
}

/// What a planner claims is a bottleneck cost only if that is what it seeks.
Report::Run reportOf(const Series &series, const Measurement &run)
{
    Report::Run reported{run.solved, run.cost, run.seconds};
    for (const Properties &sample : run.progress) {
        const auto cost = sample.find("best cost REAL");
        if (series.seeksBottleneck && cost != sample.end())
            reported.progress.push_back({std::strtod(sample.at("time REAL").c_str(), nullptr),
                                         std::strtod(cost->second.c_str(), nullptr)});
    }
    return reported;
}

std::string describe(const PlannerEntry &entry)
{
    std::string text = entry.key;
    for (const Setting &setting : entry.parameters)
        text += fmt::format(", {} = {}", setting.key, setting.value);
    for (const Setting &setting : entry.overrides)
        text += fmt::format(", problem.{} = {}", setting.key, setting.value);
    return text;
}

} // namespace

void printComparison(const Problem &problem, const Results &results)
{
    fmt::print("{}: {} ({} is better), {:g} s limit, seed {}\n", printable(problem.name),
               problem.costName, problem.maximize ? "higher" : "lower", results.settings.timeLimit,
               results.seed);
    std::vector<Names> rows{
        {"planner", "solved", "median", "best", "worst", "length", "seconds", "evaluations"}};
    for (const Series &series : results.series)
        rows.push_back(rowOf(problem, series));
    printTable(rows, 1);
}

Report reportOf(const Problem &problem, const Results &results)
{
    const BenchmarkSettings &settings = results.settings;
    Report report;
    report.problem = problem.name;
    report.costName = problem.costName;
    report.maximize = problem.maximize;
    report.versions = {{"btt", btt_version()}, {"OMPL", omplVersion()}};
    report.settings = {{"time limit", fmt::format("{:g} s", settings.timeLimit)},
                       {"memory limit", fmt::format("{:g} MB", settings.memoryLimit)},
                       {"runs", settings.runCount > 0 ? std::to_string(settings.runCount)
                                                      : "as many as fit in the time limit"},
                       {"seed", std::to_string(results.seed)}};
    for (const Setting &setting : problem.tuning)
        report.settings.emplace_back(setting.key, setting.value);

    for (const Series &series : results.series) {
        report.settings.emplace_back(series.label, describe(series.entry));
        report.planners.push_back({series.label});
        for (const Measurement &run : series.runs)
            report.planners.back().runs.push_back(reportOf(series, run));
    }
    return report;
}

} // namespace btt::app
