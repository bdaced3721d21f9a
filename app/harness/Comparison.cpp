#include "app/harness/Comparison.h"

#include "app/pictures/report/Statistics.h"
#include "app/planners/BestCost.h"
#include "app/system/Table.h"
#include "app/system/Terminal.h"
#include "app/system/Version.h"

#include <fmt/format.h>

#include <cmath>
#include <cstdlib>

namespace btt::app {
namespace {

std::string cell(double value)
{
    return std::isfinite(value) ? fmt::format("{:.6g}", value) : "-";
}

Names rowOf(const Series &series, const Report::Planner &reported, bool maximize)
{
    std::vector<double> lengths;
    std::vector<double> seconds;
    std::vector<double> evaluations;
    std::size_t proved = 0;
    for (const Measurement &run : series.runs) {
        proved += run.proved ? 1 : 0;
        seconds.push_back(run.seconds);
        evaluations.push_back(static_cast<double>(run.evaluations));
        if (run.solved)
            lengths.push_back(run.length);
    }
    const pictures::Spread spread = pictures::finalSpread(reported, maximize);
    return {series.label,
            fmt::format("{}/{}", lengths.size(), series.runs.size()),
            cell(spread.median),
            cell(maximize ? spread.costs.high : spread.costs.low),
            cell(maximize ? spread.costs.low : spread.costs.high),
            lengths.empty() ? "-" : cell(median(lengths)),
            fmt::format("{:.4f}", median(seconds)),
            fmt::format("{:.0f}", median(evaluations)),
            std::to_string(proved)};
}

/// What a planner claims is a bottleneck cost only if that is what it seeks.
Report::Run reportOf(const Series &series, const Measurement &run)
{
    Report::Run reported{run.solved, run.cost, run.seconds};
    for (const Properties &sample : run.progress) {
        const auto cost = findBestCost(sample);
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

void printComparison(const Report &report, const Results &results)
{
    fmt::print("{}: {} ({} is better), {:g} s limit, seed {}\n", printable(report.problem),
               report.costName, report.maximize ? "higher" : "lower", results.settings.timeLimit,
               results.seed);
    std::vector<Names> rows{{"planner", "solved", "median", "best", "worst", "length", "seconds",
                             "evaluations", "proved"}};
    for (std::size_t i = 0; i < results.series.size(); ++i)
        rows.push_back(rowOf(results.series[i], report.planners[i], report.maximize));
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
