#ifndef BTT_BENCHMARKS_PROBLEMS_RASTERS_H
#define BTT_BENCHMARKS_PROBLEMS_RASTERS_H

#include <cstddef>
#include <filesystem>
#include <string>
#include <vector>

namespace btt::problems {

/// A square grid of walls, and two free cells on its diagonal that a route joins.
struct Raster {
    std::size_t size;
    std::size_t start, goal;  ///< the column of each, and its row
    std::vector<bool> isWall; ///< row by row from the bottom
};

/// Corridors one cell wide, with one way between any two places. `size` is 5 to 16,384, or it
/// throws std::invalid_argument.
Raster makeMaze(std::size_t size);

/// Rooms 100 cells across, with a door 10 to 40 cells wide in each wall, and furniture. `size` is
/// 200 to 16,384, or it throws std::invalid_argument.
Raster makeFloor(std::size_t size);

/// Writes FOLDER/NAME.cfg and its image, and returns the path of the first. `costmap` is
/// `clearance`, or `terrain`, on which walls are 1 high. Throws std::runtime_error if it cannot.
std::filesystem::path writeScene(const std::filesystem::path &folder, const std::string &name,
                                 const std::string &costmap, const Raster &raster);

} // namespace btt::problems

#endif
