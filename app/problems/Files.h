// The readers of formats/io.h, for C++. Each throws InputError.
#ifndef BTT_APP_PROBLEMS_FILES_H
#define BTT_APP_PROBLEMS_FILES_H

#include "app/problems/Problem.h"

#include <string>
#include <vector>

namespace btt::app {

struct Table {
    std::vector<double> values; ///< row by row
    std::size_t columns = 0;
};

/// The curves, walls, terrain or meshes of a problem.
Names filesNamedIn(const Config &config);

/// `coordinates` is 2 or 3, or 0 for 3 only if the header names z.
Table readCurve(const std::string &file, std::size_t coordinates);
Table readWalls(const std::string &file);
TerrainScene readTerrain(const std::string &file);

/// At least one state of the problem, with its angle or quaternion normalised.
Path readPath(const std::string &file, const Problem &problem);

/// The text of a .path file, which reads back to the same numbers.
std::string pathText(const Path &path);

} // namespace btt::app

#endif
