#include "app/formats/tracks/Projection.h"

#include "app/system/InputError.h"

#include <GeographicLib/Gnomonic.hpp>
#include <GeographicLib/LocalCartesian.hpp>

#include <cmath>

namespace btt::app {
namespace {

using GeographicLib::Geodesic;

constexpr long mostKilometres = 200;

/// Visits each longitude, whose latitude follows it.
template <typename Visit>
void forEachPlace(std::vector<Figure> &figures, const Visit &visit)
{
    for (Figure &figure : figures)
        for (std::size_t i = 0; i < figure.values.size(); i += figure.columns == 3 ? 3 : 2)
            visit(figure, &figure.values[i]);
}

/// The place that is farthest one way along an axis.
struct Extreme {
    double reach;
    const Figure *figure;
    const double *place;
};

[[noreturn]] void refuseExtent(const Extreme &a, const Extreme &b)
{
    double metres = 0;
    Geodesic::WGS84().Inverse(a.place[1], a.place[0], b.place[1], b.place[0], metres);
    const auto describe = [](const Extreme &end) {
        return "lon " + std::to_string(end.place[0]) + ", lat " + std::to_string(end.place[1]) +
               " in " + end.figure->file;
    };
    throw InputError("the tracks span " + std::to_string(std::lround(metres / 1000)) +
                     " km, from " + describe(a) + " to " + describe(b) +
                     ", but a flat map is only true enough over " + std::to_string(mostKilometres) +
                     " km; look for a stray point or swapped columns, or cut the tracks");
}

/// The box is taken in space, where neither the date line nor a pole is special.
Projection centredOn(std::vector<Figure> &figures)
{
    const double *first = figures.front().values.data();
    const GeographicLib::LocalCartesian frame(first[1], first[0]);
    const Extreme origin{0, &figures.front(), first};
    std::array<Extreme, 3> low{origin, origin, origin}, high = low;
    forEachPlace(figures, [&](const Figure &figure, const double *place) {
        std::array<double, 3> point{};
        frame.Forward(place[1], place[0], 0, point[0], point[1], point[2]);
        for (std::size_t axis = 0; axis < 3; ++axis) {
            if (point[axis] < low[axis].reach)
                low[axis] = {point[axis], &figure, place};
            if (point[axis] > high[axis].reach)
                high[axis] = {point[axis], &figure, place};
        }
    });

    const auto span = [&](std::size_t axis) { return high[axis].reach - low[axis].reach; };
    const std::size_t flat = span(0) > span(1) ? 0 : 1, widest = span(2) > span(flat) ? 2 : flat;
    if (std::lround(span(widest) / 1000) > mostKilometres)
        refuseExtent(low[widest], high[widest]);

    const auto middle = [&](std::size_t axis) { return low[axis].reach + span(axis) / 2; };
    Projection projection;
    double height = 0;
    frame.Reverse(middle(0), middle(1), middle(2), projection.latitude, projection.longitude,
                  height);
    return projection;
}

} // namespace

std::array<double, 2> Projection::operator()(double x, double y) const
{
    std::array<double, 2> place{};
    GeographicLib::Gnomonic(Geodesic::WGS84())
        .Reverse(latitude, longitude, x, y, place[1], place[0]);
    // To a micrometre, which hides the rounding of the way there and back.
    for (double &degrees : place)
        degrees = std::round(degrees * 1e11) / 1e11;
    return place;
}

Projection project(std::vector<Figure> &figures)
{
    const Projection projection = centredOn(figures);
    const GeographicLib::Gnomonic gnomonic(Geodesic::WGS84());
    forEachPlace(figures, [&](const Figure &, double *place) {
        gnomonic.Forward(projection.latitude, projection.longitude, place[1], place[0], place[0],
                         place[1]);
    });
    return projection;
}

} // namespace btt::app
