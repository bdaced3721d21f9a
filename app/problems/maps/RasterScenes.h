// The geometry of the problems on rasters, as it was read.
#ifndef BTT_APP_PROBLEMS_MAPS_RASTER_SCENES_H
#define BTT_APP_PROBLEMS_MAPS_RASTER_SCENES_H

#include <cstddef>
#include <vector>

namespace btt::app {

/// A grid of heights. A state is x y.
struct TerrainScene {
    std::vector<double> heights; ///< row by row from the top; NaN is no data
    std::size_t columns = 0;
    std::size_t rows = 0;
    double x0 = 0; ///< the centre of the bottom left cell
    double y0 = 0;
    double cellSize = 1;
};

} // namespace btt::app

#endif
