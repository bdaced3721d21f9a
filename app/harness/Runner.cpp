#include "app/harness/Runner.h"

#include "app/harness/Harness.h"
#include "app/system/Interrupt.h"
#include "app/system/Isolate.h"
#include "app/system/Terminal.h"

#include <fmt/core.h>
#include <nlohmann/json.hpp>
#include <ompl/base/Planner.h>

#include <algorithm>
#include <chrono>
#include <optional>
#include <set>

namespace btt::app {

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Measurement, solved, path, cost, length, proved, seconds,
                                   evaluations, error, warning, properties, settings, progress,
                                   setupInfo)

namespace {

class Stopwatch {
public:
    double seconds() const { return std::chrono::duration<double>(Clock::now() - start_).count(); }

private:
    using Clock = std::chrono::steady_clock;
    Clock::time_point start_ = Clock::now();
};

class Runner {
public:
    Runner(const Problem &problem, Results &results)
        : problem_(problem), results_(results), settings_(results.settings),
          secondsUsed_(results.series.size())
    {
    }

    /// Gives one more run to each planner that is owed one. False if none was.
    bool runRound()
    {
        bool ran = false;
        for (std::size_t i = 0; i < results_.series.size() && !interrupted(); ++i) {
            Series &series = results_.series[i];
            const bool counted = settings_.runCount > 0;
            const double seconds = settings_.timeLimit - (counted ? 0 : secondsUsed_[i]);
            if (counted ? series.runs.size() == settings_.runCount : seconds <= 0)
                continue;

            const Stopwatch stopwatch;
            if (auto run = runOnce(series, {seconds, settings_.memoryLimit}))
                keep(series, std::move(*run));
            secondsUsed_[i] += stopwatch.seconds();
            ran = true;
        }
        return ran;
    }

private:
    /// Empty if it was interrupted.
    std::optional<Measurement> runOnce(const Series &series, const Limits &limits)
    {
        // Generous, since simplifying a path and measuring a graph take time too.
        const double patience = 60 + 3 * limits.seconds;
        const Stopwatch stopwatch;
        const auto keepWaiting = [&] {
            showProgress(series);
            return !interrupted() && stopwatch.seconds() < patience;
        };
        const Isolated child = isolate([&] { return measureInChild(series, limits); }, keepWaiting);

        if (child.end == Isolated::End::Returned)
            return nlohmann::json::from_cbor(child.text).get<Measurement>();
        if (interrupted())
            return std::nullopt;
        return crashedRun(child.end == Isolated::End::Crashed ? "failed: " + child.text
                                                              : "ignored the time limit",
                          stopwatch.seconds());
    }

    std::string measureInChild(const Series &series, const Limits &limits) const
    {
        seedOmpl(results_.seed, static_cast<unsigned>(series.runs.size()));
        // Freeing a large graph is slow, and the process is about to end.
        static const Trial trial(problem_, series.entry);
        const bool simplify = settings_.simplify.value_or(!series.seeksBottleneck);
        std::string bytes;
        nlohmann::json::to_cbor(measure(trial, limits, simplify), bytes);
        return bytes;
    }

    void keep(Series &series, Measurement run)
    {
        for (const auto text : {&Measurement::error, &Measurement::warning}) {
            const auto same = [&](const Measurement &earlier) {
                return earlier.*text == run.*text;
            };
            if ((run.*text).empty() || std::any_of(series.runs.begin(), series.runs.end(), same))
                continue;
            progress_.erase();
            complain(fmt::format("{}, run {}: {}", series.label, series.runs.size(), run.*text));
        }
        series.runs.push_back(std::move(run));
        ++finished_;
    }

    void showProgress(const Series &series)
    {
        if (!progress_.isDue())
            return;
        const std::size_t total = settings_.runCount * results_.series.size();
        progress_.show(fmt::format("run {}{}: {}. Ctrl-C keeps the finished runs.", finished_ + 1,
                                   total > 0 ? fmt::format(" of {}", total) : "", series.label));
    }

    const Problem &problem_;
    Results &results_;
    const BenchmarkSettings &settings_;
    std::vector<double> secondsUsed_;
    std::size_t finished_ = 0;
    ProgressLine progress_;
};

} // namespace

std::vector<Series> prepareSeries(const Problem &problem, const std::vector<PlannerEntry> &entries)
{
    std::vector<Series> series;
    std::set<std::string> labels;
    for (const PlannerEntry &entry : entries) {
        const Trial trial(problem, entry);
        trial.checkObjective();
        const std::string name = printable(trial.planner()->getName());
        std::string label = name;
        for (int number = 2; !labels.insert(label).second; ++number)
            label = fmt::format("{} ({})", name, number);
        series.push_back({entry, name, label, trial.seeksBottleneck()});
    }
    return series;
}

void runBenchmark(const Problem &problem, Results &results)
{
    const Stopwatch stopwatch;
    Runner runner(problem, results);
    while (runner.runRound())
        results.seconds = stopwatch.seconds();
}

} // namespace btt::app
