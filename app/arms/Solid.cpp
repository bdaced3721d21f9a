#include "app/arms/Solid.h"

#include "app/arms/Vectors.h"

namespace btt::app {
namespace {

using namespace arms;

/// The radius and height of each ring of a round solid, from the bottom up, as shares of its size.
std::vector<std::array<double, 2>> profileOf(Solid::Kind kind, int sides)
{
    if (kind == Solid::Kind::Cone)
        return {{0, -1}, {1, -1}, {0, 1}};
    if (kind != Solid::Kind::Sphere)
        return {{0, -1}, {1, -1}, {1, 1}, {0, 1}};
    const int bands = (sides + 1) / 2;
    std::vector<std::array<double, 2>> rings{{0, -1}};
    for (int i = 1; i < bands; ++i)
        rings.push_back({std::sin(pi * i / bands), -std::cos(pi * i / bands)});
    rings.push_back({0, 1});
    return rings;
}

/// A box is a cylinder of four sides.
std::vector<Triangle> turnedFacets(const Solid &solid, int roundSides)
{
    const bool isBox = solid.kind == Solid::Kind::Box;
    const int sides = isBox ? 4 : roundSides;
    const auto at = [&](const std::array<double, 2> &ring, int side) {
        const double angle = 2 * pi * (side % sides + 0.5) / sides;
        const double x = isBox ? std::copysign(1, std::cos(angle)) : std::cos(angle);
        const double y = isBox ? std::copysign(1, std::sin(angle)) : std::sin(angle);
        return Point{ring[0] * x * solid.half[0], ring[0] * y * solid.half[1],
                     ring[1] * solid.half[2]};
    };
    const auto rings = profileOf(solid.kind, sides);
    std::vector<Triangle> facets;
    for (std::size_t i = 1; i < rings.size(); ++i) {
        const auto &low = rings[i - 1];
        const auto &high = rings[i];
        for (int side = 0; side < sides; ++side) {
            if (low[0] > 0)
                facets.push_back({at(low, side), at(low, side + 1), at(high, side + 1)});
            if (high[0] > 0)
                facets.push_back({at(low, side), at(high, side + 1), at(high, side)});
        }
    }
    return facets;
}

} // namespace

Point Placement::operator*(const Point &point) const
{
    const Point axis{rotation[0], rotation[1], rotation[2]};
    const Point twice = arms::operator*(2, cross(axis, point));
    return position + point + arms::operator*(rotation[3], twice) + cross(axis, twice);
}

Placement Placement::operator*(const Placement &inner) const
{
    const auto [x, y, z, w] = rotation;
    const auto [a, b, c, d] = inner.rotation;
    return {*this * inner.position,
            {w * a + x * d + y * c - z * b, w * b + y * d + z * a - x * c,
             w * c + z * d + x * b - y * a, w * d - x * a - y * b - z * c}};
}

Placement Placement::inverse() const
{
    const Placement back{{}, {-rotation[0], -rotation[1], -rotation[2], rotation[3]}};
    return {back * (Point{} - position), back.rotation};
}

std::vector<Triangle> facetsOf(const Solid &solid, int sides)
{
    auto facets = solid.kind == Solid::Kind::Mesh ? *solid.triangles : turnedFacets(solid, sides);
    for (Triangle &facet : facets)
        for (Point &corner : facet)
            corner = solid.placement * corner;
    return facets;
}

} // namespace btt::app
