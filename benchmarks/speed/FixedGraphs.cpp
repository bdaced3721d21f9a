#include "benchmarks/speed/Cells.h"
#include "benchmarks/speed/Child.h"
#include "benchmarks/speed/Entrants.h"
#include "benchmarks/speed/Sections.h"
#include "benchmarks/speed/Series.h"

namespace btt::speed {

void printFixedGraphs(const Options &options)
{
    const std::vector<ScenePtr> scenes = options.loadScenes({"loops4", "crossing7"});
    const MarkdownTable table("One graph, without refinement",
                              {"scene", "samples", "planner", "median cost", "median evaluations",
                               "median time", "peak memory", "time ratio", "memory ratio"});
    for (const ScenePtr &scene : scenes) {
        const std::uint64_t samples =
            options.samples.value_or(scene->name == "loops4" ? 16'000'000 : 1'000'000);
        std::optional<Series> first;
        for (const char *key : {"btt", "btt_plain"}) {
            const Series series({*scene, onOneGraph(key, samples), app::CostAccess::Exact, untimed},
                                options.seeds.value_or(3), runInChild);
            if (!first)
                first = series;
            table.add({scene->name, formatCount({static_cast<double>(samples)}), key,
                       formatCost(median(series.costs())), formatCount(series.medianEvaluations()),
                       formatSeconds(series.medianSeconds()), formatBytes(series.peakBytes()),
                       formatRatio(series.medianSeconds(), first->medianSeconds()),
                       formatRatio({series.peakBytes()}, {first->peakBytes()})});
        }
    }
}

} // namespace btt::speed
