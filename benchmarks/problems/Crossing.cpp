#include "benchmarks/problems/Crossing.h"

#include "benchmarks/problems/Dice.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <complex>
#include <stdexcept>

namespace btt::problems {
namespace {

using Point = std::complex<double>;
using Route = std::vector<Point>;

constexpr std::size_t segments = 32;
constexpr double innerRing = 0.6;
constexpr double middle = 0.45; // the radius within which the routes' control points lie

Point inMiddle(Dice &dice)
{
    return dice.onCircle(middle * std::sqrt(dice.uniform()));
}

Point onRings(Dice &dice)
{
    return dice.onCircle(dice.uniform() < 0.4 ? innerRing : 1);
}

/// A cubic Bézier curve.
Route drawRoute(Dice &dice)
{
    const Point a = onRings(dice), b = inMiddle(dice), c = inMiddle(dice), d = onRings(dice);
    Route route;
    for (std::size_t i = 0; i <= segments; ++i) {
        const double t = static_cast<double>(i) / segments, s = 1 - t;
        route.push_back(s * s * s * a + 3 * s * s * t * b + 3 * s * t * t * c + t * t * t * d);
    }
    return route;
}

double separationOfEnds(const Route &a, const Route &b)
{
    return std::min(std::abs(a.front() - b.front()), std::abs(a.back() - b.back()));
}

/// Routes whose starts are well apart, and their goals too. Fewer than asked for if space ran out.
std::vector<Route> drawRoutes(std::size_t agents, Dice &dice)
{
    const double spacing = std::min(0.5, 4.0 / agents);
    std::vector<Route> routes;
    for (int draws = 0; draws < 10000 && routes.size() < agents; ++draws) {
        const Route route = drawRoute(dice);
        const auto isApart = [&](const Route &other) {
            return separationOfEnds(route, other) >= spacing;
        };
        if (std::abs(route.front() - route.back()) >= 1 &&
            std::all_of(routes.begin(), routes.end(), isApart))
            routes.push_back(route);
    }
    return routes;
}

/// No plan keeps two agents further apart than this. A plan passes through a monotone chain of
/// pairs of segments, and two segments are nowhere further apart than some two of their ends.
double separationBound(const Route &a, const Route &b)
{
    std::vector<double> best(segments + 1, -HUGE_VAL); // one row of chains, after a border cell
    best[1] = HUGE_VAL;
    for (std::size_t i = 1; i <= segments; ++i)
        for (std::size_t j = 1; j <= segments; ++j) {
            const double widest =
                std::max({std::abs(a[i - 1] - b[j - 1]), std::abs(a[i - 1] - b[j]),
                          std::abs(a[i] - b[j - 1]), std::abs(a[i] - b[j])});
            best[j] = std::min(widest, std::max(best[j], best[j - 1]));
        }
    return best.back();
}

bool isTightestOnTheWay(const std::vector<Route> &routes)
{
    double atEnds = HUGE_VAL;
    double onTheWay = HUGE_VAL;
    for (std::size_t i = 0; i < routes.size(); ++i)
        for (std::size_t j = 0; j < i; ++j) {
            atEnds = std::min(atEnds, separationOfEnds(routes[i], routes[j]));
            onTheWay = std::min(onTheWay, separationBound(routes[i], routes[j]));
        }
    return onTheWay < 0.9 * atEnds;
}

} // namespace

std::vector<Curve> makeCrossing(std::size_t agents, std::uint64_t seed)
{
    if (agents < minCrossingAgents || agents > maxCrossingAgents)
        throw std::invalid_argument(fmt::format("a crossing has {} to {} agents, not {}",
                                                minCrossingAgents, maxCrossingAgents, agents));
    Dice dice(seed);
    std::vector<Route> routes;
    while (routes.size() < agents || !isTightestOnTheWay(routes))
        routes = drawRoutes(agents, dice);

    std::vector<Curve> curves(agents);
    for (std::size_t i = 0; i < agents; ++i)
        for (const Point &point : routes[i])
            curves[i].insert(curves[i].end(), {point.real(), point.imag()});
    return curves;
}

std::filesystem::path writeCrossing(const std::filesystem::path &folder, std::size_t agents,
                                    std::uint64_t seed)
{
    return writeScene(folder, fmt::format("crossing{}-{}", agents, seed), "separation",
                      makeCrossing(agents, seed));
}

} // namespace btt::problems
