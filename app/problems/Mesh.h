#ifndef BTT_APP_PROBLEMS_MESH_H
#define BTT_APP_PROBLEMS_MESH_H

#include "app/problems/Scene.h"

#include <string>
#include <vector>

namespace btt::app {

/// A mesh file with every node's transform applied.
struct Mesh {
    std::vector<Point> vertices; ///< as stored, those of lines and points included
    std::vector<Triangle> triangles;
};

/// Reads any format that Assimp knows. Throws InputError, also if there is no triangle.
Mesh readMesh(const std::string &file);

} // namespace btt::app

#endif
