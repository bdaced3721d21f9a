#include "benchmarks/speed/Cells.h"
#include "benchmarks/speed/Child.h"
#include "benchmarks/speed/Entrants.h"
#include "benchmarks/speed/Sections.h"
#include "benchmarks/speed/Series.h"

#include <fmt/format.h>

namespace btt::speed {
namespace {

constexpr unsigned scalingSeeds = 5;

/// A table of tasks of growing size.
class Growth {
public:
    Growth(const Options &options, const std::string &title, const std::string &size)
        : seeds_(options.seeds.value_or(scalingSeeds)),
          table_(title,
                 {"scene", size, "median cost", "median evaluations", "median time", "peak memory"})
    {
    }

    void add(const Task &task, std::uint64_t size) const
    {
        const Series series(task, seeds_, runInChild);
        table_.add({task.scene.name, formatCount({static_cast<double>(size)}),
                    formatCost(median(series.costs())), formatCount(series.medianEvaluations()),
                    formatSeconds(series.medianSeconds()), formatBytes(series.peakBytes())});
    }

    unsigned seeds() const { return seeds_; }

private:
    unsigned seeds_;
    MarkdownTable table_;
};

void growSamples(const Options &options)
{
    const Growth growth(options, "More samples: one graph, without refinement", "samples");
    for (const char *name : {"loops4", "crossing7"}) {
        const ScenePtr scene = loadScene(name, options.overrides);
        for (std::uint64_t samples = 10'000; samples <= 10'000'000; samples *= 10)
            growth.add({*scene, onOneGraph("btt", samples), app::CostAccess::Exact, untimed},
                       samples);
    }
}

void growCurves(const Options &options, double gap)
{
    const Growth growth(options, fmt::format("More curve points: to within {:g}%", 100 * gap),
                        "points on a curve");
    const ScenePtr coarse = loadScene("loops3", options.overrides);
    for (std::size_t pieces = 1; pieces <= 1000; pieces *= 10) {
        auto curves = std::get<app::CurveScene>(coarse->mapProblem().scene).curves;
        for (problems::Curve &curve : curves)
            curve = problems::subdivide(curve, pieces);
        const ScenePtr fine = makeCurveScene(coarse->name, "frechet", curves, options.overrides);
        fine->optimum = coarse->optimum;
        growth.add({*fine, entrant("btt"), app::CostAccess::Exact, options.cap, gap},
                   curves.front().size() / 2);
    }
}

// These optima are not known, so a first pass finds a cost to aim at.
void growAgents(const Options &options, double gap)
{
    const double seconds = options.seconds.value_or(2);
    const Growth growth(options,
                        fmt::format("More agents: to within {:g}% of the best plan found in {:g} s",
                                    100 * gap, seconds),
                        "agents");
    for (const unsigned agents : {2, 3, 5, 7, 12, 20}) {
        const ScenePtr scene = loadScene(fmt::format("crossing{}-1", agents), options.overrides);
        Task task{*scene, entrant("btt"), app::CostAccess::Exact, seconds};
        scene->optimum = Series(task, growth.seeds()).costs().front();
        task.gap = gap;
        growth.add(task, agents);
    }
}

} // namespace

void printScaling(const Options &options, double gap)
{
    growSamples(options);
    growCurves(options, gap);
    growAgents(options, gap);
}

} // namespace btt::speed
