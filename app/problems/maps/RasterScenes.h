// The geometry of the problems on rasters, as it was read.
#ifndef BTT_APP_PROBLEMS_MAPS_RASTER_SCENES_H
#define BTT_APP_PROBLEMS_MAPS_RASTER_SCENES_H

#include <array>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <vector>

namespace btt::app {

/// Where a grid of heights lies. A state is x y.
struct TerrainScene {
    std::vector<std::uint8_t> holes; ///< 1 for no data, row by row from the top; empty if none
    std::size_t columns = 0;
    std::size_t rows = 0;
    double x0 = 0; ///< the centre of the bottom left cell
    double y0 = 0;
    double cellWidth = 1;
    double cellHeight = 1;
};

/// A disc on a grid of free and blocked cells. A state is x y.
struct OccupancyScene {
    enum Cell : std::uint8_t { Free, Occupied, Unknown, Outside };

    std::shared_ptr<const std::vector<std::uint8_t>> cells; ///< row by row from the top
    std::size_t columns = 0;
    std::size_t rows = 0;
    double cellSize = 1;
    std::array<double, 3> origin{}; ///< the x, y and yaw of the bottom left corner
    double radius = 0;

    /// The cell under a point. With a `reach`, any cell within about that distance which is not
    /// free takes its place, an occupied one first.
    Cell cellAt(double x, double y, double reach = 0) const;
};

} // namespace btt::app

#endif
