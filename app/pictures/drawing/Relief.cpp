#include "app/pictures/drawing/Relief.h"

namespace btt::app::pictures {
namespace {

constexpr double shades = 40; // few enough for a PNG to stay small
constexpr double bias = 3;    // pixels, so that no surface hides itself

} // namespace

Relief::Relief(const Camera &camera, const Box &frame, std::size_t columns)
    : columns_(columns),
      rows_(std::max(1L, std::lround(columns * frame.y.size() / frame.x.size()))),
      camera_(camera.framing(frame, {{0, 1.0 * columns_}, {0, 1.0 * rows_}})),
      dots_(columns_ * rows_)
{
}

Relief Relief::emptied() const
{
    Relief empty = *this;
    std::fill(empty.dots_.begin(), empty.dots_.end(), Dot{});
    return empty;
}

void Relief::add(const Solid &solid, Colour colour)
{
    if (solid.kind == Solid::Kind::Sphere)
        return addSphere(solid.placement.position, solid.half[0], colour);
    for (const Triangle &triangle : facetsOf(solid, 32))
        addTriangle(triangle, colour);
}

template <typename Visit>
void Relief::forEachPixel(const Box &box, const Visit &visit)
{
    const auto index = [](double value, std::size_t count) {
        return static_cast<std::size_t>(std::clamp(value + 0.5, 0.0, 1.0 * count));
    };
    const std::size_t endRow = index(box.y.high, rows_);
    const std::size_t endColumn = index(box.x.high, columns_);
    for (std::size_t row = index(box.y.low, rows_); row < endRow; ++row)
        for (std::size_t column = index(box.x.low, columns_); column < endColumn; ++column)
            visit(Vec{column + 0.5, row + 0.5}, dots_[row * columns_ + column]);
}

void Relief::addSphere(const Point &centre, double radius, Colour colour)
{
    const Vec middle = camera_(centre);
    const double base = camera_.height(centre);
    const double size = radius * camera_.scale();
    forEachPixel(Box::around(middle, {2 * size, 2 * size}), [&](Vec place, Dot &dot) {
        const Vec normal = (place - middle) * (1 / size);
        const double rise = 1 - normal.x * normal.x - normal.y * normal.y;
        if (rise > 0)
            dot.raise(base + size * std::sqrt(rise), normal, colour);
    });
}

void Relief::addTriangle(const Triangle &triangle, Colour colour)
{
    const Vec first = camera_(triangle[0]);
    const Vec a = camera_(triangle[1]) - first;
    const Vec b = camera_(triangle[2]) - first;
    const double area = cross(a, b);
    if (std::abs(area) < 1e-12)
        return;

    const double base = camera_.height(triangle[0]);
    const double riseA = camera_.height(triangle[1]) - base;
    const double riseB = camera_.height(triangle[2]) - base;
    const Vec slope = Vec{riseA * b.y - riseB * a.y, riseB * a.x - riseA * b.x} * (1 / area);
    const Vec normal = slope * (-1 / std::hypot(slope.x, slope.y, 1));
    Box box;
    box.add({first, first + a, first + b});
    forEachPixel(box, [&](Vec place, Dot &dot) {
        const double u = cross(place - first, b) / area;
        const double v = cross(a, place - first) / area;
        if (std::min({u, v, 1 - u - v}) > -1e-9)
            dot.raise(base + u * riseA + v * riseB, normal, colour);
    });
}

void Relief::Dot::raise(double to, Vec across, Colour paint)
{
    if (to <= height)
        return;
    height = static_cast<float>(to);
    normal = {static_cast<float>(across.x), static_cast<float>(across.y)};
    colour = paint;
}

double Relief::Dot::facing() const
{
    return std::sqrt(std::max(0.0F, 1 - normal[0] * normal[0] - normal[1] * normal[1]));
}

bool Relief::hides(const Point &point) const
{
    const Vec place = camera_(point);
    if (!(place.x >= 0 && place.x < columns_ && place.y >= 0 && place.y < rows_))
        return false;
    const auto pixel =
        static_cast<std::size_t>(place.y) * columns_ + static_cast<std::size_t>(place.x);
    return dots_[pixel].height > camera_.height(point) + bias;
}

/// Where the surface ends, steps down or folds.
bool Relief::isEdge(std::size_t pixel) const
{
    const Dot &here = dots_[pixel];
    const std::size_t column = pixel % columns_;
    if (column == 0 || column + 1 == columns_ || pixel < columns_ || pixel + columns_ >= size())
        return false;
    for (const std::size_t step : {std::size_t{1}, columns_}) {
        const Dot &before = dots_[pixel - step];
        const Dot &after = dots_[pixel + step];
        const Vec fold{after.normal[0] - here.normal[0], after.normal[1] - here.normal[1]};
        if (2 * here.height - before.height - after.height > 2 * bias || length(fold) > 0.5)
            return true;
    }
    return false;
}

Colour Relief::shade(std::size_t pixel) const
{
    const auto &[height, normal, colour] = dots_[pixel];
    if (isEdge(pixel))
        return blend(colour, colours::ink, 0.5);

    // The light is above the viewer's left shoulder.
    const double light = -0.35 * normal[0] - 0.7 * normal[1] + 0.62 * dots_[pixel].facing();
    const double level = std::round(std::clamp(light, -0.2, 1.0) * shades) / shades - 0.6;
    return level > 0 ? blend(colour, colours::paper, level)
                     : blend(colour, colours::ink, -0.4 * level);
}

Point Relief::pointAt(std::size_t pixel, double z, double lift) const
{
    const std::size_t row = pixel / columns_;
    const Vec place{pixel % columns_ + 0.5, row + 0.5};
    if (const Dot &dot = dots_[pixel]; covers(pixel))
        return plus(camera_.pointAt(place, dot.height), lift,
                    camera_.direction({dot.normal[0], dot.normal[1]}, dot.facing()));
    const Point onRay = camera_.pointAt(place, 0);
    const Point ray = camera_.direction({}, 1);
    return plus(onRay, (z - onRay[2]) / ray[2], ray);
}

} // namespace btt::app::pictures
