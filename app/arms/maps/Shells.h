#ifndef BTT_APP_ARMS_MAPS_SHELLS_H
#define BTT_APP_ARMS_MAPS_SHELLS_H

#include "app/arms/Solid.h"

#include <cstdint>
#include <vector>

namespace btt::app::arms {

/// Triangles that share their vertices, sorted into connected surfaces.
struct Shells {
    struct Face {
        std::array<std::uint32_t, 3> corners;
        std::uint32_t shell;
    };
    struct Shell {
        std::uint32_t vertex; ///< any of its own
        /// 0 if it is open, and so encloses nothing; -1 if it faces inwards; otherwise 1.
        int sense;
    };

    std::vector<Point> vertices;
    std::vector<Face> faces;
    std::vector<Shell> shells;

    void add(const std::vector<Triangle> &triangles, const Placement &placement);
};

} // namespace btt::app::arms

#endif
