#include "benchmarks/problems/Walls.h"

#include <algorithm>
#include <cmath>

namespace btt::problems {
namespace {

double norm(double x, double y)
{
    return std::sqrt(x * x + y * y);
}

double distanceToSegment(double x, double y, const double *from, const double *to)
{
    const double dx = to[0] - from[0], dy = to[1] - from[1];
    const double along = ((x - from[0]) * dx + (y - from[1]) * dy) / (dx * dx + dy * dy);
    const double t = std::clamp(along, 0.0, 1.0);
    return norm(from[0] + t * dx - x, from[1] + t * dy - y);
}

} // namespace

double Wall::distance(const double *point) const
{
    double toRim = 0;
    for (const Hole &hole : holes) {
        double squared = 0;
        // NOLINTBEGIN(clang-analyzer-core.Undefined*): a point has one more axis than a hole
        for (std::size_t i = 0; i < hole.centre.size(); ++i)
            squared += (point[i + 1] - hole.centre[i]) * (point[i + 1] - hole.centre[i]);
        // NOLINTEND(clang-analyzer-core.Undefined*)
        toRim = std::max(toRim, hole.radius - std::sqrt(squared));
    }
    return norm(std::max(std::abs(point[0] - position) - halfThickness, 0.0), toRim);
}

// The nearest pair of points has an end of the segment or a corner of the wall in it, unless the
// segment goes right through.
double Wall::distance(const double *from, const double *to) const
{
    double least = std::min(distance(from), distance(to));
    for (const Hole &hole : holes)
        for (const double x : {position - halfThickness, position + halfThickness})
            for (const double y : {hole.centre[0] - hole.radius, hole.centre[0] + hole.radius})
                least = std::min(least, distanceToSegment(x, y, from, to));
    if ((from[0] < position) != (to[0] < position)) {
        const double t = (position - from[0]) / (to[0] - from[0]);
        const double crossing[] = {position, from[1] + t * (to[1] - from[1])};
        least = std::min(least, distance(crossing));
    }
    return least;
}

double Wall::widestRadius() const
{
    double widest = 0;
    for (const Hole &hole : holes)
        widest = std::max(widest, hole.radius);
    return widest;
}

} // namespace btt::problems
