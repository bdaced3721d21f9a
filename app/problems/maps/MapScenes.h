// The geometry of the problems on cost maps, as it was read.
#ifndef BTT_APP_PROBLEMS_MAPS_MAP_SCENES_H
#define BTT_APP_PROBLEMS_MAPS_MAP_SCENES_H

#include <cstddef>
#include <vector>

namespace btt::app {

/// Agents on polylines. Coordinate i of a state is the fraction of curve i travelled.
struct CurveScene {
    enum class Cost { Frechet, Separation, Leader };

    Cost cost = Cost::Frechet;
    std::size_t coordinates = 2;             ///< of each point: 2 or 3
    std::vector<std::vector<double>> curves; ///< each holds its points one after another
    std::vector<double> walls;               ///< x1 y1 x2 y2 of each
};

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
