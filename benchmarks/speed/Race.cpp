#include "benchmarks/speed/Cells.h"
#include "benchmarks/speed/Sections.h"
#include "benchmarks/speed/Series.h"

#include <fmt/format.h>

#include <algorithm>

namespace btt::speed {
namespace {

/// The median times on one scene.
struct Standing {
    std::string scene;
    std::optional<Series> first;
    std::optional<Figure> plain;
    std::optional<Figure> bestPeer;
    std::string bestPeerName;

    void enter(const app::PlannerEntry &planner, const Series &series)
    {
        const Figure seconds = series.medianSeconds();
        if (!first) {
            first = series;
        } else if (planner.key == "btt_plain") {
            plain = seconds;
        } else if (planner.key != "btt" && (!bestPeer || seconds < *bestPeer)) {
            bestPeer = seconds;
            bestPeerName = seconds.isLowerBound ? "" : " (" + planner.name + ")";
        }
    }

    std::string lead(const std::optional<Figure> &other) const
    {
        return other ? formatRatio(*other, first->medianSeconds()) : "";
    }
};

Cells describe(const Task &task, const Series &series, const Series &first)
{
    const std::string spread =
        formatSeconds(series.leastSeconds()) + " to " + formatSeconds(series.mostSeconds());
    const bool isCapped = series.medianSeconds().isLowerBound;
    return {task.scene.name,
            task.planner.name,
            fmt::format("{} of {}", series.runs() - series.missed(), series.runs()),
            formatSeconds(series.medianSeconds()),
            series.missed() < series.runs() ? spread : "",
            formatCount(series.medianEvaluations()),
            formatRatio(series.medianSeconds(), first.medianSeconds()),
            formatRatio(series.medianEvaluations(), first.medianEvaluations()),
            isCapped ? formatPercent(task.scene.gap(median(series.costs()))) : ""};
}

Standing race(const Options &options, Task task, const MarkdownTable &table)
{
    Standing standing;
    standing.scene = task.scene.name;
    for (const app::PlannerEntry &planner : options.planners) {
        task.planner = planner;
        try {
            const Series series(task, options.seeds.value_or(usualSeeds));
            standing.enter(planner, series);
            table.add(describe(task, series, *standing.first));
        } catch (const PlannerFailure &failure) {
            if (!standing.first)
                throw;
            table.add({task.scene.name, planner.name, failure.what()});
        }
        task.seconds = std::min(options.cap, options.ratio * standing.first->medianSeconds().value);
    }
    return standing;
}

} // namespace

void printRace(const Options &options, const app::Names &usualScenes, app::CostAccess access,
               double gap)
{
    const std::vector<ScenePtr> scenes = options.loadScenes(usualScenes);
    const MarkdownTable table(fmt::format("Time to within {:g}% of the optimum", 100 * gap),
                              {"scene", "planner", "runs that got there", "median time", "spread",
                               "median evaluations", "time ratio", "evaluation ratio",
                               "gap at the cap"});
    std::vector<Standing> standings;
    standings.reserve(scenes.size());
    for (const ScenePtr &scene : scenes)
        standings.push_back(race(options, {*scene, {}, access, options.cap, gap}, table));
    if (options.planners.size() == 1)
        return;

    const MarkdownTable summary("In short",
                                {"scene", options.planners.front().name, "ahead of btt_plain",
                                 "ahead of the best OMPL planner"});
    for (const Standing &standing : standings)
        summary.add({standing.scene, formatSeconds(standing.first->medianSeconds()),
                     standing.lead(standing.plain),
                     standing.lead(standing.bestPeer) + standing.bestPeerName});
}

} // namespace btt::speed
