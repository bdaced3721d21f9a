#include "app/harness/Log.h"

#include "app/problems/Space.h"
#include "app/problems/Tuning.h"
#include "app/system/Terminal.h"
#include "app/system/Version.h"

#include <ompl/tools/benchmark/Benchmark.h>
#include <ompl/tools/benchmark/MachineSpecs.h>

#include <algorithm>
#include <sstream>

namespace btt::app {
namespace {

using ompl::tools::Benchmark;

/// Lends OMPL's own writer to results that were gathered one run at a time.
class LogWriter : public Benchmark {
public:
    LogWriter(ompl::geometric::SimpleSetup &setup, CompleteExperiment experiment) : Benchmark(setup)
    {
        exp_ = std::move(experiment);
    }
};

/// The log's reader takes "inf" and "nan" for no value, but would store "-inf" as text.
Properties loggable(Properties properties)
{
    for (auto &[name, value] : properties)
        if (contains({"inf", "-inf", "nan", "-nan"}, value))
            value.clear();
    return properties;
}

/// The reader pools instances of the same name and settings. So what the file asks of the problem
/// counts as a setting, and the cell sizes of a random projection, which go by the seed, do not.
Properties settingsOf(const Problem &problem, const Series &series)
{
    Properties settings;
    for (const Measurement &run : series.runs)
        for (const auto &[name, value] : run.settings)
            if (name.rfind("projection.cellsize", 0) != 0)
                settings.emplace(name, value);
    for (const Setting &setting : tuningFor(problem, series.entry.overrides))
        settings["problem." + setting.key] = setting.value;
    for (auto &[name, value] : settings)
        value = printable(value);
    return settings;
}

Benchmark::PlannerExperiment experimentOf(const Problem &problem, const Series &series)
{
    Benchmark::PlannerExperiment planner;
    planner.name = "geometric_" + series.name;
    planner.common = {settingsOf(problem, series)};
    for (const Measurement &run : series.runs) {
        planner.runs.push_back({loggable(run.properties)});
        Benchmark::RunProgressData &progress = planner.runsProgressData.emplace_back();
        for (const Properties &sample : run.progress)
            progress.push_back(loggable(sample));
        if (!progress.empty() && planner.progressPropertyNames.empty())
            for (const auto &[name, value] : progress.front())
                planner.progressPropertyNames.push_back(name);
    }
    if (planner.progressPropertyNames.empty())
        planner.runsProgressData.clear();
    return planner;
}

/// The reader keeps only the last word of a name.
std::string oneWord(const std::string &name)
{
    std::string word = printable(name);
    std::replace(word.begin(), word.end(), ' ', '_');
    return word;
}

/// With no line that could end the block that it stands in.
std::string setupInfoOf(const Results &results)
{
    std::istringstream lines(results.series.front().runs.front().setupInfo);
    std::string info;
    for (std::string line; std::getline(lines, line);)
        info += " " + printable(line) + "\n";
    return info;
}

} // namespace

std::string logText(const Problem &problem, const Results &results)
{
    Benchmark::CompleteExperiment experiment;
    experiment.name = oneWord(problem.name);
    experiment.maxTime = results.settings.timeLimit;
    experiment.maxMem = results.settings.memoryLimit;
    experiment.runCount = results.settings.runCount;
    experiment.startTime = ompl::time::now() - ompl::time::seconds(results.seconds);
    experiment.totalDuration = results.seconds;
    experiment.setupInfo = setupInfoOf(results);
    experiment.seed = results.seed;
    experiment.host = ompl::machine::getHostname();
    experiment.cpuInfo = ompl::machine::getCPUInfo();
    experiment.parameters = {{"btt_version TEXT", btt_version()},
                             {"ompl_version TEXT", omplVersion()}};
    for (const Series &series : results.series)
        experiment.planners.push_back(experimentOf(problem, series));

    ompl::geometric::SimpleSetup unused(makeSpace(problem));
    std::ostringstream log;
    LogWriter(unused, std::move(experiment)).saveResultsToStream(log);
    return log.str();
}

} // namespace btt::app
