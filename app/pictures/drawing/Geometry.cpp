#include "app/pictures/drawing/Geometry.h"

#include <array>

namespace btt::app::pictures {
namespace {

constexpr std::size_t pointsPerStretch = 6;

/// Appends the ends of a stretch and its extremes on both axes, in their order.
void appendOutline(Line &kept, Line::const_iterator begin, Line::const_iterator end)
{
    const auto x = std::minmax_element(begin, end, [](Vec a, Vec b) { return a.x < b.x; });
    const auto y = std::minmax_element(begin, end, [](Vec a, Vec b) { return a.y < b.y; });
    std::array<Line::const_iterator, pointsPerStretch> picks{begin,   x.first,  x.second,
                                                             y.first, y.second, end - 1};
    std::sort(picks.begin(), picks.end());
    std::for_each(picks.begin(), std::unique(picks.begin(), picks.end()),
                  [&](auto pick) { kept.push_back(*pick); });
}

/// Drops the points that lie on the way from the one before to the one after.
Line withoutStraights(const Line &line)
{
    Line kept;
    for (const Vec next : line) {
        if (kept.size() > 1) {
            const Vec before = kept[kept.size() - 2];
            if (length(kept.back() - before) + length(next - kept.back()) <
                length(next - before) + 1e-7)
                kept.pop_back();
        }
        kept.push_back(next);
    }
    return kept;
}

} // namespace

void Range::add(double value)
{
    if (!std::isfinite(value))
        return;
    low = std::min(low, value);
    high = std::max(high, value);
}

Box Box::around(Vec centre, Vec size)
{
    return {Range{centre.x, centre.x}.grown(size.x / 2),
            Range{centre.y, centre.y}.grown(size.y / 2)};
}

void Box::add(Vec point)
{
    x.add(point.x);
    y.add(point.y);
}

void Box::add(const Line &line)
{
    for (const Vec point : line)
        add(point);
}

bool Box::overlaps(const Box &other) const
{
    return x.low < other.x.high && other.x.low < x.high && y.low < other.y.high &&
           other.y.low < y.high;
}

Line clipped(Line line, const Box &box)
{
    if (std::all_of(line.begin(), line.end(), [&](Vec p) { return box.holds(p); }))
        return line;
    line = cut(line, [&](Vec p) { return p.x - box.x.low; });
    line = cut(line, [&](Vec p) { return box.x.high - p.x; });
    line = cut(line, [&](Vec p) { return p.y - box.y.low; });
    return cut(line, [&](Vec p) { return box.y.high - p.y; });
}

Line thinned(const Line &line, std::size_t budget)
{
    // Stretches are equal in length, not in points, so that a dense part starves no sparse one.
    double total = 0;
    for (std::size_t i = 1; i < line.size(); ++i)
        total += length(line[i] - line[i - 1]);
    const double finest = 2;
    const double stretch =
        line.size() <= budget ? finest : std::max(finest, total * pointsPerStretch / budget);

    Line kept;
    for (auto begin = line.begin(), end = begin; begin != line.end(); begin = end) {
        double covered = 0;
        do
            ++end;
        while (end != line.end() && (covered += length(*end - *(end - 1))) < stretch);
        appendOutline(kept, begin, end);
    }
    return withoutStraights(kept);
}

} // namespace btt::app::pictures
