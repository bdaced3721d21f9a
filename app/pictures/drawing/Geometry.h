// Points, boxes and polylines in the plane.
#ifndef BTT_APP_PICTURES_DRAWING_GEOMETRY_H
#define BTT_APP_PICTURES_DRAWING_GEOMETRY_H

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>
#include <vector>

namespace btt::app::pictures {

inline constexpr double infinity = std::numeric_limits<double>::infinity();

struct Vec {
    double x = 0;
    double y = 0;
};

inline Vec operator+(Vec a, Vec b)
{
    return {a.x + b.x, a.y + b.y};
}
inline Vec operator-(Vec a, Vec b)
{
    return {a.x - b.x, a.y - b.y};
}
inline Vec operator*(Vec a, double factor)
{
    return {a.x * factor, a.y * factor};
}
inline double length(Vec a)
{
    return std::hypot(a.x, a.y);
}
inline double cross(Vec a, Vec b)
{
    return a.x * b.y - a.y * b.x;
}

template <typename T>
T mix(const T &from, const T &to, double share)
{
    return from + (to - from) * share;
}

using Line = std::vector<Vec>;

/// An interval, empty until something finite is added.
struct Range {
    double low = infinity;
    double high = -infinity;

    void add(double value);
    bool empty() const { return low > high; }
    bool holds(double value) const { return value >= low && value <= high; }
    double size() const { return high - low; }
    double middle() const { return at(0.5); }
    double at(double share) const { return mix(low, high, share); }
    Range grown(double margin) const { return {low - margin, high + margin}; }
};

struct Box {
    Range x;
    Range y;

    static Box around(Vec centre, Vec size);

    void add(Vec point);
    void add(const Line &line);
    bool holds(Vec point) const { return x.holds(point.x) && y.holds(point.y); }
    bool overlaps(const Box &other) const;
    Vec low() const { return {x.low, y.low}; }
    Vec high() const { return {x.high, y.high}; }
    Vec centre() const { return {x.middle(), y.middle()}; }
    Vec size() const { return high() - low(); }
    double extent() const { return std::max(x.size(), y.size()); }
    Box grown(double margin) const { return {x.grown(margin), y.grown(margin)}; }
};

/// The part of a polyline where a linear function, `depth`, is not negative. Each stretch that is
/// cut off becomes a straight one along the border (Sutherland and Hodgman).
template <typename P, typename Depth>
std::vector<P> cut(const std::vector<P> &line, const Depth &depth)
{
    std::vector<P> kept;
    double before = 0;
    for (std::size_t i = 0; i < line.size(); ++i) {
        const double here = depth(line[i]);
        if (i > 0 && (before < 0) != (here < 0))
            kept.push_back(mix(line[i - 1], line[i], before / (before - here)));
        if (here >= 0)
            kept.push_back(line[i]);
        before = here;
    }
    return kept;
}

/// The part of a polyline inside a box, with its excursions flattened onto the border.
Line clipped(Line line, const Box &box);

/// At most about `budget` points of a line in pixels, its ends and its peaks among them.
Line thinned(const Line &line, std::size_t budget);

} // namespace btt::app::pictures

#endif
