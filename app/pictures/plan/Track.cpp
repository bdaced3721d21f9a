#include "app/pictures/plan/Track.h"

#include "app/pictures/drawing/Geometry.h"

namespace btt::app::pictures {

Track::Track(const CurveScene &scene, std::size_t index)
    : points_(scene.curves[index].data()), coordinates_(scene.coordinates),
      fractions_(scene.curves[index].size() / scene.coordinates)
{
    for (std::size_t i = 1; i < fractions_.size(); ++i)
        fractions_[i] = fractions_[i - 1] + distance(corner(i - 1), corner(i));
    if (const double total = fractions_.back(); total > 0)
        for (double &fraction : fractions_)
            fraction /= total;
}

Point Track::corner(std::size_t index) const
{
    Point point{};
    std::copy_n(points_ + index * coordinates_, coordinates_, point.begin());
    return point;
}

Point Track::at(double fraction) const
{
    const double place = locate(fractions_, fraction);
    const Point from = corner(static_cast<std::size_t>(place));
    const Point to = corner(static_cast<std::size_t>(std::ceil(place)));
    const double share = place - std::floor(place);
    return {mix(from[0], to[0], share), mix(from[1], to[1], share), mix(from[2], to[2], share)};
}

std::vector<Track> tracksOf(const CurveScene &scene)
{
    std::vector<Track> tracks;
    tracks.reserve(scene.curves.size());
    for (std::size_t i = 0; i < scene.curves.size(); ++i)
        tracks.emplace_back(scene, i);
    return tracks;
}

double distance(const Point &a, const Point &b)
{
    return std::hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]);
}

double locate(const std::vector<double> &knots, double value)
{
    const auto next = std::upper_bound(knots.begin(), knots.end(), value);
    if (next == knots.begin())
        return 0;
    const double index = next - knots.begin() - 1;
    return next == knots.end() ? index : index + (value - next[-1]) / (*next - next[-1]);
}

} // namespace btt::app::pictures
