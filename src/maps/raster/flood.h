/* Decides exactly whether water at some level joins two places on a terrain. */
#ifndef BTT_MAPS_RASTER_FLOOD_H
#define BTT_MAPS_RASTER_FLOOD_H

#include "maps/map.h"

/* A terrain's `prove`. */
bool btt_flood_proves(const btt_map *terrain, btt_proof *proof);

#endif
