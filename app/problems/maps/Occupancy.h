// costmap = clearance.
#ifndef BTT_APP_PROBLEMS_MAPS_OCCUPANCY_H
#define BTT_APP_PROBLEMS_MAPS_OCCUPANCY_H

#include "app/problems/Problem.h"

namespace btt::app {

Names occupancyKeys(const Config &config);
Problem loadOccupancy(const Config &config);

} // namespace btt::app

#endif
