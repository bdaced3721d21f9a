// Arithmetic on points.
#ifndef BTT_APP_ARMS_VECTORS_H
#define BTT_APP_ARMS_VECTORS_H

#include "app/arms/Mesh.h"

#include <cmath>

namespace btt::app::arms {

constexpr double pi = 3.14159265358979323846;

inline Point operator+(const Point &a, const Point &b)
{
    return {a[0] + b[0], a[1] + b[1], a[2] + b[2]};
}

inline Point operator-(const Point &a, const Point &b)
{
    return {a[0] - b[0], a[1] - b[1], a[2] - b[2]};
}

inline Point operator*(double scale, const Point &a)
{
    return {scale * a[0], scale * a[1], scale * a[2]};
}

inline double dot(const Point &a, const Point &b)
{
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

inline Point cross(const Point &a, const Point &b)
{
    return {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
}

inline double norm(const Point &a)
{
    return std::sqrt(dot(a, a));
}

} // namespace btt::app::arms

#endif
