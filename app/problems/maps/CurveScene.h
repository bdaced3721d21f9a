// The geometry of the problems on curves, as it was read.
#ifndef BTT_APP_PROBLEMS_MAPS_CURVE_SCENE_H
#define BTT_APP_PROBLEMS_MAPS_CURVE_SCENE_H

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

} // namespace btt::app

#endif
