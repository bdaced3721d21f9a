/* The way through that a flood has found, as a path for the planner. */
#ifndef BTT_MAPS_RASTER_ROUTE_H
#define BTT_MAPS_RASTER_ROUTE_H

#include "maps/map.h"

typedef struct btt_stop {
    double state[2];
    double slack; /* how far from it a short cut may pass */
} btt_stop;

/* Start from zeros. */
typedef struct btt_route {
    btt_stop *at;
    size_t count, capacity;
    bool failed;
} btt_route;

void btt_route_add(btt_route *route, const double *state, double slack);

/* Each half is traced from where the pools met to its own end, so the first must be turned round.
 */
void btt_route_reverse(btt_route *route);

/* Leaves out the stops that a straight edge can skip within `level`, offers the rest to the
 * claim's planner, and frees the route. */
void btt_route_offer(btt_route *route, const btt_map *map, btt_proof *proof, double level);

#endif
