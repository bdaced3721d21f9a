// The geometry of a problem, as it was read.
#ifndef BTT_APP_PROBLEMS_SCENE_H
#define BTT_APP_PROBLEMS_SCENE_H

#include "app/arms/Arm.h"
#include "app/problems/maps/CurveScene.h"
#include "app/problems/maps/RasterScenes.h"

#include <variant>
#include <vector>

namespace btt::app {

/// A rigid body among obstacles. A state is x y yaw, or in SE3 x y z qx qy qz qw.
struct MeshScene {
    enum class Space { SE2, Dubins, DubinsSymmetric, ReedsShepp, SE3 };

    Space space = Space::SE2;
    double turningRadius = 1;
    std::vector<Triangle> robot; ///< about its own centre
    std::vector<Triangle> world;
};

using Scene = std::variant<CurveScene, TerrainScene, OccupancyScene, MeshScene, Arm>;

} // namespace btt::app

#endif
