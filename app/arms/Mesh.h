#ifndef BTT_APP_ARMS_MESH_H
#define BTT_APP_ARMS_MESH_H

#include <array>
#include <string>
#include <vector>

namespace btt::app {

using Point = std::array<double, 3>;
using Triangle = std::array<Point, 3>;

/// A mesh file with every node's transform applied.
struct Mesh {
    std::vector<Point> vertices; ///< as stored, those of lines and points included
    std::vector<Triangle> triangles;
};

/// What becomes of a Collada file that says which axis is up.
enum class UpAxis {
    TurnedToY, ///< as in OMPL.app
    AsWritten  ///< as in ROS
};

/// Reads any format that Assimp knows. Throws InputError, also if there is no triangle.
Mesh readMesh(const std::string &file, UpAxis up);

} // namespace btt::app

#endif
