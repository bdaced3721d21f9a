/* The widest way between two places on a floor. */
#ifndef BTT_MAPS_RASTER_DOORS_H
#define BTT_MAPS_RASTER_DOORS_H

#include "maps/map.h"

/* A floor's `prove`. Where the claim is false, it offers a best path. */
bool btt_doors_prove(const btt_map *floor, btt_proof *proof);

#endif
