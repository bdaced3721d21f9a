#include "benchmarks/speed/Cells.h"
#include "benchmarks/speed/Child.h"
#include "benchmarks/speed/Entrants.h"
#include "benchmarks/speed/Sections.h"
#include "benchmarks/speed/Series.h"

#include <algorithm>
#include <cmath>

namespace btt::speed {

void printCrossings(const Options &options)
{
    const std::vector<ScenePtr> scenes =
        options.loadScenes({"crossing7-1", "crossing7-2", "crossing7-3", "crossing12-1",
                            "crossing12-2", "crossing20-1"});
    const MarkdownTable table("Agreement of BTT's seeds",
                              {"scene", "time limit", "separation at the ends", "best", "median",
                               "worst", "worst below best", "median time", "peak memory"});
    for (const ScenePtr &scene : scenes) {
        const app::Problem &problem = scene->mapProblem();
        const double seconds = options.seconds.value_or(problem.start.size() <= 7 ? 1 : 5);
        const Series series({*scene, entrant("btt"), app::CostAccess::Exact, seconds},
                            options.seeds.value_or(usualSeeds), runInChild);
        const std::vector<double> &costs = series.costs();
        const double atEnds =
            std::min(app::stateCost(problem, problem.start), app::stateCost(problem, problem.goal));
        table.add({scene->name, formatSeconds({seconds}), formatCost(atEnds),
                   formatCost(costs.front()), formatCost(median(costs)), formatCost(costs.back()),
                   formatPercent(std::abs(1 - costs.back() / costs.front())),
                   formatSeconds(series.medianSeconds()), formatBytes(series.peakBytes())});
    }
}

} // namespace btt::speed
