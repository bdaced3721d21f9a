/* The lowest pass between two places on a terrain. */
#ifndef BTT_MAPS_RASTER_PASS_H
#define BTT_MAPS_RASTER_PASS_H

#include "maps/map.h"

/* A terrain's `prove`. Where the claim is false, it offers a best path. */
bool btt_pass_proves(const btt_map *terrain, btt_proof *proof);

#endif
