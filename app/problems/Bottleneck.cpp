#include "app/problems/Bottleneck.h"

#include <algorithm>
#include <cmath>
#include <queue>

namespace btt::app {
namespace {

/// How many samples of a clearance the judge takes for each of a planner's.
constexpr unsigned fineness = 10;

constexpr std::size_t mostHalvings = 1'000'000;

Bottleneck fromExactEdges(const Problem &problem, Motions &motions)
{
    const auto highest = [&](double from, double to) {
        return btt_map_edge_cost(problem.map.get(), motions.stateAt(from).data(),
                                 motions.stateAt(to).data());
    };

    Bottleneck worst{-std::numeric_limits<double>::infinity(), 0};
    for (std::size_t i = 0; i < motions.count(); ++i) {
        const auto from = static_cast<double>(i);
        if (const double cost = highest(from, from + 1); cost > worst.cost)
            worst = {cost, from};
    }

    // Halve the worst motion, keeping the half that holds its peak.
    double low = worst.position;
    double high = low + 1;
    for (int halving = 0; halving < 40; ++halving) {
        const double middle = (low + high) / 2;
        (highest(low, middle) >= highest(middle, high) ? high : low) = middle;
    }
    worst.position = highest(low, low) >= highest(high, high) ? low : high;
    if (problem.maximize)
        worst.cost = 0 - worst.cost;
    worst.proved = worst.cost;
    return worst;
}

/// Part of a motion, with the clearance at its ends and the most that it changes between them.
struct Stretch {
    double from;
    double to;
    double atFrom;
    double atTo;
    double change;

    /// Falling as fast as it can from both ends, the clearance gets no lower than this.
    double floor() const { return (atFrom + atTo - change) / 2; }
    bool operator<(const Stretch &other) const { return floor() > other.floor(); }
};

/// Seeks the least clearance of a path.
class Dips {
public:
    explicit Dips(Motions &motions) : motions_(motions) {}

    Bottleneck find(double tolerance)
    {
        sample();
        closeIn();
        const double floor = prove(tolerance);
        closeIn();
        if (floor > 0)
            worst_.proved = std::min(floor, worst_.cost);
        return worst_;
    }

private:
    /// The clearance, or else at least `margin` more than the worst. `step` is to the next sample.
    double visit(double position, double step, double margin = 0)
    {
        const double cost = motions_.costAt(position, worst_.cost + margin);
        if (cost < worst_.cost) {
            worst_ = {cost, position};
            step_ = step;
        }
        return cost;
    }

    void sample()
    {
        for (std::size_t i = 0; i < motions_.count(); ++i) {
            const double steps = static_cast<double>(motions_.steps(i)) * fineness;
            for (std::size_t k = 0; k <= static_cast<std::size_t>(steps) && worst_.cost > 0; ++k)
                visit(static_cast<double>(i) + static_cast<double>(k) / steps, 1 / steps);
        }
    }

    /// Finds the bottom of the dip that the worst sample lies in.
    void closeIn()
    {
        double step = step_;
        for (int halving = 0; halving < 24; ++halving) {
            step /= 2;
            const double centre = worst_.position;
            visit(centre - step, step);
            visit(centre + step, step);
        }
    }

    /// Halves the stretch with the lowest floor until that is near the worst sample. Returns it.
    double prove(double tolerance)
    {
        std::priority_queue<Stretch> stretches;
        for (std::size_t i = 0; i < motions_.count(); ++i) {
            // OMPL's motions may end a hair off the next waypoint, which was sampled on its own.
            const auto from = static_cast<double>(i);
            const double to = std::nextafter(from + 1, from);
            const double change = motions_.change(i);
            stretches.push({from, to, visit(from, 0, change), visit(to, 0, change), change});
        }

        for (std::size_t halving = 0; halving < mostHalvings && worst_.cost > 0; ++halving) {
            const Stretch whole = stretches.top();
            const double middle = (whole.from + whole.to) / 2;
            if (whole.floor() >= (1 - tolerance) * worst_.cost || middle == whole.from ||
                middle == whole.to)
                break;
            const double change = whole.change / 2;
            const double cost = visit(middle, middle - whole.from, change);
            stretches.pop();
            stretches.push({whole.from, middle, whole.atFrom, cost, change});
            stretches.push({middle, whole.to, cost, whole.atTo, change});
        }
        return worst_.cost > 0 ? stretches.top().floor() : 0;
    }

    Motions &motions_;
    Bottleneck worst_{std::numeric_limits<double>::max(), 0};
    double step_ = 0;
};

} // namespace

Bottleneck findBottleneck(const Problem &problem, Motions &motions, double tolerance)
{
    return hasExactEdges(problem) ? fromExactEdges(problem, motions)
                                  : Dips(motions).find(tolerance);
}

} // namespace btt::app
