// The shapes that robots and their scenes are made of. Lengths are metres.
#ifndef BTT_APP_ARMS_SOLID_H
#define BTT_APP_ARMS_SOLID_H

#include "app/arms/Mesh.h"

#include <array>
#include <memory>
#include <vector>

namespace btt::app {

/// A turn, then a shift.
struct Placement {
    Point position{};
    std::array<double, 4> rotation{0, 0, 0, 1}; ///< a unit quaternion: x y z w

    Point operator*(const Point &point) const;
    Placement operator*(const Placement &inner) const;
    Placement inverse() const;
};

/// A shape about its own origin, with its axis along z, and where that is.
struct Solid {
    enum class Kind { Sphere, Box, Cylinder, Cone, Mesh };

    Kind kind = Kind::Sphere;
    Point half{}; ///< half of its extent on each axis, so a radius comes first; not for a mesh
    std::shared_ptr<const std::vector<Triangle>> triangles{}; ///< of a mesh
    Placement placement{};
};

/// The surface of a placed solid, for drawing. A round one gets `sides` facets on each circle.
std::vector<Triangle> facetsOf(const Solid &solid, int sides = 24);

} // namespace btt::app

#endif
