#include "benchmarks/speed/Cells.h"
#include "benchmarks/speed/Entrants.h"
#include "benchmarks/speed/Sections.h"
#include "benchmarks/speed/Series.h"

#include <fmt/format.h>

#include <algorithm>
#include <limits>

namespace btt::speed {
namespace {

using Planners = std::vector<app::PlannerEntry>;
using Times = std::vector<Figure>;

/// Every valid path is this near the optimum.
constexpr double anyGap = std::numeric_limits<double>::max();

/// With more scenes than this, a table has only its rows for all of them together.
constexpr std::size_t mostScenesShown = 8;

/// Gives a scene that has no optimum the best cost of some runs. Those that stay unsolved go.
void findOptima(std::vector<ScenePtr> &scenes, const Options &options)
{
    for (const ScenePtr &scene : scenes) {
        if (scene->optimum)
            continue;
        const Series series(
            {*scene, entrant("btt"), app::CostAccess::Exact, options.seconds.value_or(1)}, 3);
        if (series.costs().front() != scene->worstCost())
            scene->optimum = series.costs().front();
        else
            fmt::print("\n{} is left out: BTT found no path, and no optimum is given.\n",
                       scene->name);
    }
    const auto isUnsolved = [](const ScenePtr &scene) { return !scene->optimum; };
    scenes.erase(std::remove_if(scenes.begin(), scenes.end(), isUnsolved), scenes.end());
}

/// No seed is skipped, as in a Series, since a percentile needs them all.
Times timesOf(const Task &task, unsigned seeds)
{
    Times times;
    for (unsigned seed = 1; seed <= seeds; ++seed) {
        const Outcome outcome = run(task, seed);
        times.push_back({outcome.reached ? outcome.seconds : task.seconds, !outcome.reached});
    }
    return times;
}

void addRows(const MarkdownTable &table, const std::string &scene, const Planners &planners,
             const std::vector<Times> &times)
{
    const auto isMeasured = [](Figure figure) { return !figure.isLowerBound; };
    const auto late = [](const Times &some) { return percentile(some, 0.9); };
    for (std::size_t i = 0; i < planners.size(); ++i) {
        const Times &own = times[i];
        table.add(
            {scene, planners[i].name,
             fmt::format("{} of {}", std::count_if(own.begin(), own.end(), isMeasured), own.size()),
             formatSeconds(median(own)), formatSeconds(late(own)),
             formatRatio(median(own), median(times[0])), formatRatio(late(own), late(times[0]))});
    }
}

void printTimes(const std::string &title, const std::vector<ScenePtr> &scenes,
                const Planners &planners, double gap, const Options &options)
{
    const MarkdownTable table(title, {"scene", "planner", "runs that got there", "median time",
                                      "90th percentile", "ratio of medians", "of percentiles"});
    std::vector<Times> pooled(planners.size());
    for (const ScenePtr &scene : scenes) {
        std::vector<Times> times;
        Task task{*scene, {}, app::CostAccess::Exact, options.cap, gap};
        for (Times &all : pooled) {
            task.planner = planners[times.size()];
            times.push_back(timesOf(task, options.seeds.value_or(usualSeeds)));
            all.insert(all.end(), times.back().begin(), times.back().end());
            task.seconds = std::min(options.cap, options.ratio * median(times[0]).value);
        }
        if (scenes.size() <= mostScenesShown)
            addRows(table, scene->name, planners, times);
    }
    if (scenes.size() > 1)
        addRows(table, fmt::format("all {}", scenes.size()), planners, pooled);
}

} // namespace

void printArms(const Options &options, double gap)
{
    std::vector<ScenePtr> scenes = options.loadScenes({"cage", "shelf", "bins", "rack"});
    findOptima(scenes, options);

    const Planners planners = options.plannersAreChosen ? options.planners : armEntrants();
    printTimes("Time to a first path", scenes, planners, anyGap, options);

    Planners optimisers = planners;
    const auto stopsAtOnce = [](const app::PlannerEntry &p) { return p.key == "rrtconnect"; };
    optimisers.erase(std::remove_if(optimisers.begin(), optimisers.end(), stopsAtOnce),
                     optimisers.end());
    if (!optimisers.empty())
        printTimes(fmt::format("Time to within {:g}% of the best clearance known", 100 * gap),
                   scenes, optimisers, gap, options);
}

} // namespace btt::speed
