#include "app/problems/Exposure.h"

#include "app/problems/Motions.h"

#include <algorithm>
#include <cmath>

namespace btt::app {
namespace {

/// The integral by Simpson's rule, in finer steps where the weight changes quickly.
template <typename Weight>
double integrate(const Weight &weight, double from, double to, double atFrom, double atTo,
                 int depth = 12)
{
    const double middle = (from + to) / 2;
    const double atMiddle = weight(middle);
    const auto [least, most] = std::minmax({atFrom, atMiddle, atTo});
    if (depth == 0 || most <= 1.05 * least)
        return (to - from) * (atFrom + 4 * atMiddle + atTo) / 6;
    return integrate(weight, from, middle, atFrom, atMiddle, depth - 1) +
           integrate(weight, middle, to, atMiddle, atTo, depth - 1);
}

} // namespace

double exposureOf(const Problem &problem, const Path &path, double bottleneck, double ample)
{
    Motions motions(problem, path);
    const double pole = isClearance(problem) ? 0 : bottleneck + (bottleneck - ample) / 9;
    const auto weight = [&](double position) {
        if (!problem.isBetter(ample, bottleneck))
            return 1.0;
        const double cost = std::clamp(motions.costAt(position, ample), std::min(ample, bottleneck),
                                       std::max(ample, bottleneck));
        return (pole - ample) / (pole - cost);
    };

    double exposure = 0;
    for (std::size_t i = 0; i < motions.count(); ++i) {
        const unsigned steps = motions.steps(i);
        const double length = motions.length(i);
        auto from = static_cast<double>(i);
        double atFrom = weight(from);
        for (unsigned k = 1; k <= steps; ++k) {
            const double to = static_cast<double>(i) + static_cast<double>(k) / steps;
            const double atTo = weight(to);
            exposure += length * integrate(weight, from, to, atFrom, atTo);
            from = to;
            atFrom = atTo;
        }
    }
    return exposure;
}

} // namespace btt::app
