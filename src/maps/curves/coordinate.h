/* Decides whether agents that never go back can all keep to a level, and shows how if they can. */
#ifndef BTT_MAPS_CURVES_COORDINATE_H
#define BTT_MAPS_CURVES_COORDINATE_H

#include "maps/curves/fleet.h"
#include "maps/proof.h"

/* Whether it is proved that some group of them cannot. If all can, it offers their plan. */
bool btt_group_is_stuck(const btt_fleet *fleet, btt_proof *proof);

#endif
