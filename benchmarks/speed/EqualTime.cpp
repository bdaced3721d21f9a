#include "benchmarks/speed/Cells.h"
#include "benchmarks/speed/Sections.h"
#include "benchmarks/speed/Series.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace btt::speed {
namespace {

Cells describe(const Task &task, const std::vector<double> &costs, double gap)
{
    const Scene &scene = task.scene;
    const auto howMany = [&](auto test) {
        return fmt::format("{} of {}", std::count_if(costs.begin(), costs.end(), test),
                           costs.size());
    };
    Cells row = {scene.name, task.planner.name,
                 howMany([](double cost) { return std::isfinite(cost); }),
                 formatCost(median(costs)), formatCost(costs.back())};
    if (scene.optimum)
        row.insert(row.end(),
                   {formatPercent(scene.gap(median(costs))), formatPercent(scene.gap(costs.back())),
                    howMany([&](double cost) { return scene.gap(cost) <= gap; })});
    return row;
}

} // namespace

void printEqualTime(const Options &options, const app::Names &usualScenes, double gap)
{
    const double seconds = options.seconds.value_or(1);
    const std::vector<ScenePtr> scenes = options.loadScenes(usualScenes);
    const MarkdownTable table(fmt::format("Cost after {:g} s", seconds),
                              {"scene", "planner", "valid paths", "median cost", "worst cost",
                               "median gap", "worst gap", fmt::format("within {:g}%", 100 * gap)});
    for (const ScenePtr &scene : scenes)
        for (const app::PlannerEntry &planner : options.planners) {
            // BTT's claim is about its worst run, so it gets more chances to fail.
            const unsigned seeds = planner.key == "btt" ? 2 * usualSeeds : usualSeeds;
            const Task task{*scene, planner, app::CostAccess::Exact, seconds};
            try {
                table.add(describe(task, Series(task, options.seeds.value_or(seeds)).costs(), gap));
            } catch (const PlannerFailure &failure) {
                table.add({scene->name, planner.name, failure.what()});
            }
        }
}

} // namespace btt::speed
