#ifndef BTT_APP_ARMS_MAPS_FRAME_H
#define BTT_APP_ARMS_MAPS_FRAME_H

#include "app/arms/Solid.h"
#include "app/arms/Vectors.h"

namespace btt::app::arms {

/// A placement as a matrix, which is quicker to apply.
struct Frame {
    Point x{1, 0, 0};
    Point y{0, 1, 0};
    Point z{0, 0, 1};
    Point origin{};

    Frame() = default;
    explicit Frame(const Placement &placement) : origin(placement.position)
    {
        const auto [i, j, k, w] = placement.rotation;
        x = {1 - 2 * (j * j + k * k), 2 * (i * j + k * w), 2 * (i * k - j * w)};
        y = {2 * (i * j - k * w), 1 - 2 * (i * i + k * k), 2 * (j * k + i * w)};
        z = {2 * (i * k + j * w), 2 * (j * k - i * w), 1 - 2 * (i * i + j * j)};
    }

    Point directionOut(const Point &v) const { return v[0] * x + v[1] * y + v[2] * z; }
    Point directionIn(const Point &v) const { return {dot(x, v), dot(y, v), dot(z, v)}; }
    Point pointOut(const Point &p) const { return origin + directionOut(p); }
    Point pointIn(const Point &p) const { return directionIn(p - origin); }
};

} // namespace btt::app::arms

#endif
