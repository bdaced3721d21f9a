#include "app/command/Commands.h"
#include "app/command/Job.h"
#include "app/harness/Comparison.h"
#include "app/harness/Log.h"
#include "app/harness/Runner.h"
#include "app/problems/Files.h"
#include "app/system/InputError.h"
#include "app/system/Interrupt.h"
#include "app/system/OutputFile.h"
#include "app/system/Terminal.h"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>
#include <climits>
#include <filesystem>

namespace btt::app {
namespace {

namespace fs = std::filesystem;

BenchmarkSettings settingsOf(const Arguments &arguments, BenchmarkSettings settings)
{
    if (const auto time = arguments.find("time"))
        settings.timeLimit = time->positive();
    if (const auto runs = arguments.find("runs"))
        settings.runCount = static_cast<unsigned>(runs->count(INT_MAX));
    if (const auto output = arguments.find("output"))
        settings.output = output->value;
    return settings;
}

std::vector<PlannerEntry> entriesOf(const Arguments &arguments, const Job &job)
{
    std::vector<PlannerEntry> entries;
    for (const Setting &flag : arguments.all("planner"))
        for (const PlannerEntry &entry : job.select(flag))
            entries.push_back(entry);
    return entries.empty() ? job.selectAll() : entries;
}

/// DIR/STEM, which each output's name begins with. Makes the folder.
std::string outputPrefix(const fs::path &file, const std::string &folder)
{
    if (folder.empty())
        return file.parent_path() / file.stem();
    makeFolder(folder);
    return folder / file.stem();
}

/// Which runs of a series `save_paths` asks for.
std::vector<std::size_t> runsToSave(const Problem &problem, const Series &series, SavePaths which)
{
    std::vector<std::size_t> runs;
    for (std::size_t i = 0; i < series.runs.size() && which != SavePaths::None; ++i)
        if (series.runs[i].solved)
            runs.push_back(i);
    if (runs.empty() || which == SavePaths::All)
        return runs;

    const bool byCost = which == SavePaths::Best && series.seeksBottleneck;
    return {*std::min_element(runs.begin(), runs.end(), [&](std::size_t i, std::size_t j) {
        const Measurement &a = series.runs[i];
        const Measurement &b = series.runs[j];
        return byCost ? problem.isBetter(a.cost, b.cost) : a.length < b.length;
    })};
}

/// A name as part of a file's: short, and safe in any shell and file system.
std::string fileNamePart(std::string name)
{
    name.resize(std::min<std::size_t>(name.size(), 40));
    std::replace_if(
        name.begin(), name.end(), [](unsigned char letter) { return !std::isalnum(letter); }, '-');
    return name;
}

void savePaths(const Problem &problem, const Results &results, const std::string &prefix)
{
    for (std::size_t i = 0; i < results.series.size(); ++i) {
        const Series &series = results.series[i];
        for (const std::size_t run : runsToSave(problem, series, results.settings.savePaths))
            OutputFile(
                fmt::format("{}_{}_{}_{}.path", prefix, i + 1, fileNamePart(series.name), run))
                .write(pathText(series.runs[run].path));
    }
}

} // namespace

ExitStatus benchmark(const Arguments &arguments)
{
    const Job job(arguments);
    Results results{settingsOf(arguments, job.config.benchmark), job.seed};
    results.series = prepareSeries(job.problem, entriesOf(arguments, job));

    const std::string prefix = outputPrefix(job.config.file, results.settings.output);
    const OutputFile log(prefix + ".log");
    const OutputFile page(prefix + ".html");
    if (log.replaces(job.config.file) || page.replaces(job.config.file))
        throw InputError("the results would overwrite '" + job.config.file + "'");

    catchInterrupts();
    runBenchmark(job.problem, results);
    auto &series = results.series;
    series.erase(std::remove_if(series.begin(), series.end(),
                                [](const Series &one) { return one.runs.empty(); }),
                 series.end());
    if (series.empty()) {
        complain("interrupted before any run had finished");
        return Interrupted;
    }

    // The files come first, since a closed pipe would end the process.
    log.write(logText(job.problem, results));
    savePaths(job.problem, results, prefix);
    const Report report = reportOf(job.problem, results);
    page.write(reportHtml(report));
    printComparison(report, results);
    fmt::print("log: {}\nreport: {}\n", printable(log.name()), printable(page.name()));
    if (!interrupted())
        return Success;
    complain("interrupted; the finished runs were kept");
    return Interrupted;
}

} // namespace btt::app
