/* A raster of heights. Its nodes are the cell centres, and a square lies between four of them. */
#ifndef BTT_MAPS_RASTER_GRID_H
#define BTT_MAPS_RASTER_GRID_H

#include "maps/map.h"
#include "numeric.h"

typedef struct btt_terrain {
    btt_map map;
    double *heights; /* row by row from the bottom; NaN is no data */
    ptrdiff_t nodes[2];
    double lower[2], upper[2];
    double cell_size;
    double tallest; /* the largest size of any height */
    bool has_holes;
} btt_terrain;

/* A point in units of cells, from the bottom left node. */
typedef struct btt_spot {
    double at[2];
} btt_spot;

static inline btt_spot btt_terrain_spot(const btt_terrain *terrain, const double *state)
{
    btt_spot spot;
    for (size_t axis = 0; axis < 2; axis++)
        spot.at[axis] = btt_clamp((state[axis] - terrain->lower[axis]) / terrain->cell_size, 0,
                                  (double)(terrain->nodes[axis] - 1));
    return spot;
}

/* The column or the row of the square nearest to a spot's coordinate. */
static inline ptrdiff_t btt_terrain_square(const btt_terrain *terrain, size_t axis, double at)
{
    return (ptrdiff_t)btt_clamp(at, 0, (double)(terrain->nodes[axis] - 2));
}

#endif
