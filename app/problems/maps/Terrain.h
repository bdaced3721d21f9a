// costmap = terrain.
#ifndef BTT_APP_PROBLEMS_MAPS_TERRAIN_H
#define BTT_APP_PROBLEMS_MAPS_TERRAIN_H

#include "app/problems/Problem.h"

namespace btt::app {

Names terrainKeys(const Config &config);
Problem loadTerrain(const Config &config);

} // namespace btt::app

#endif
