#include "app/pictures/report/Statistics.h"

#include <utility>

namespace btt::app::pictures {
namespace {

/// Not finite if the run has no path by then.
double costAt(const Report::Run &run, double seconds)
{
    if (!hasCost(run))
        return infinity;
    if (seconds >= run.seconds)
        return run.cost;
    const auto later = std::partition_point(run.progress.begin(), run.progress.end(),
                                            [&](const auto &s) { return s.seconds <= seconds; });
    return later == run.progress.begin() ? infinity : later[-1].cost;
}

} // namespace

bool hasCost(const Report::Run &run)
{
    return run.solved && std::isfinite(run.cost);
}

Spread spreadAt(const Report::Planner &planner, double seconds, bool maximize)
{
    const double worst = maximize ? -infinity : infinity;
    Range range;
    std::vector<double> costs;
    for (const Report::Run &run : planner.runs) {
        const double cost = costAt(run, seconds);
        range.add(cost);
        costs.push_back(std::isfinite(cost) ? cost : worst);
    }
    return {range, costs.empty() ? worst : median(std::move(costs))};
}

} // namespace btt::app::pictures
