// The geometry of the problems on curves, as it was read.
#ifndef BTT_APP_PROBLEMS_MAPS_CURVE_SCENE_H
#define BTT_APP_PROBLEMS_MAPS_CURVE_SCENE_H

#include <array>
#include <cstddef>
#include <functional>
#include <vector>

namespace btt::app {

/// Agents on polylines. Coordinate i of a state is the fraction of curve i travelled.
struct CurveScene {
    enum class Cost { Frechet, Separation, Leader };

    Cost cost = Cost::Frechet;
    std::size_t coordinates = 2;             ///< of each point: 1 to 3
    std::vector<std::vector<double>> curves; ///< each holds its points one after another
    std::vector<double> walls;               ///< x1 y1 x2 y2 of each

    /// Set if the files gave degrees: the longitude and the latitude of a point. Then x and y are
    /// metres east and north of the scene's middle.
    std::function<std::array<double, 2>(double x, double y)> toDegrees;
};

} // namespace btt::app

#endif
