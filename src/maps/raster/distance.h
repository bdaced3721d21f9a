/* Distances to the blocked cells of a floor and to its edge, in cells. They are 0 off the floor. */
#ifndef BTT_MAPS_RASTER_DISTANCE_H
#define BTT_MAPS_RASTER_DISTANCE_H

#include "maps/raster/floor.h"

double btt_distance(const btt_floor *floor, btt_place place);

/* The least on a segment. Once that is known to be below `enough`, any such distance on it. */
double btt_segment_distance(const btt_floor *floor, btt_place a, btt_place b, double enough);

/* The distance, rounded off where two obstacles are about as near, and its gradient. Beyond `far`
 * it may be any value that is, with no gradient. */
double btt_soft_distance(const btt_floor *floor, btt_place place, double far, btt_place *gradient);

#endif
