// Occupancy maps as Nav2's map_server reads them.
#ifndef BTT_APP_PROBLEMS_MAPS_MAP_SERVER_H
#define BTT_APP_PROBLEMS_MAPS_MAP_SERVER_H

#include "app/config/Setting.h"
#include "app/problems/maps/RasterScenes.h"

namespace btt::app {

struct OccupancyFile {
    OccupancyScene scene; ///< with no radius
    std::string image;
    Names notices;
};

/// Reads map_server's YAML, a bare image or a MovingAI map. Cells that are not known become
/// `unknown`. Throws InputError.
OccupancyFile readOccupancy(const std::string &file, OccupancyScene::Cell unknown);

} // namespace btt::app

#endif
