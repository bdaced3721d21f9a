// The geometry of a problem, as it was read.
#ifndef BTT_APP_PROBLEMS_SCENE_H
#define BTT_APP_PROBLEMS_SCENE_H

#include <array>
#include <cstddef>
#include <variant>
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

using Point = std::array<double, 3>;
using Triangle = std::array<Point, 3>;

/// A rigid body among obstacles. A state is x y yaw, or in SE3 x y z qx qy qz qw.
struct MeshScene {
    enum class Space { SE2, Dubins, DubinsSymmetric, ReedsShepp, SE3 };

    Space space = Space::SE2;
    double turningRadius = 1;
    std::vector<Triangle> robot; ///< about its own centre
    std::vector<Triangle> world;
};

using Scene = std::variant<CurveScene, TerrainScene, MeshScene>;

} // namespace btt::app

#endif
