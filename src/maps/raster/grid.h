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
    double cell_size[2];
    double blur[2];  /* in cells: how far rounding may move a coordinate */
    double rounding; /* how far it may move a height */
    bool has_holes;
} btt_terrain;

/* A square with data is wider on every side by this share of a cell, so that its border is allowed
 * however a caller rounds. */
#define BTT_SQUARE_MARGIN 1e-9

/* A point in units of cells, from the bottom left node. */
typedef struct btt_spot {
    double at[2];
} btt_spot;

/* A square, by the column and the row of its bottom left node. */
typedef struct btt_square {
    ptrdiff_t at[2];
} btt_square;

/* A state that only rounding keeps off a line of nodes is moved onto it. */
static inline btt_spot btt_terrain_spot(const btt_terrain *terrain, const double *state)
{
    btt_spot spot;
    for (size_t axis = 0; axis < 2; axis++) {
        const double at = btt_clamp((state[axis] - terrain->lower[axis]) / terrain->cell_size[axis],
                                    0, (double)(terrain->nodes[axis] - 1));
        const double line = (double)(ptrdiff_t)(at + 0.5);
        spot.at[axis] = fabs(at - line) <= terrain->blur[axis] ? line : at;
    }
    return spot;
}

/* The column or the row of the square nearest to a spot's coordinate. */
static inline ptrdiff_t btt_terrain_square(const btt_terrain *terrain, size_t axis, double at)
{
    return (ptrdiff_t)btt_clamp(at, 0, (double)(terrain->nodes[axis] - 2));
}

/* The height of its bottom left node, and so the way to the others. */
static inline const double *btt_square_heights(const btt_terrain *terrain, btt_square square)
{
    return terrain->heights + square.at[1] * terrain->nodes[0] + square.at[0];
}

static inline bool btt_square_has_data(const btt_terrain *terrain, btt_square square)
{
    const double *low = btt_square_heights(terrain, square), *high = low + terrain->nodes[0];
    return !isnan(low[0] + low[1] + high[0] + high[1]);
}

/* Finds a square with data that holds both spots, give or take its margin. */
static inline bool btt_find_square(const btt_terrain *terrain, btt_spot a, btt_spot b,
                                   btt_square *square)
{
    btt_square first, last;
    for (size_t axis = 0; axis < 2; axis++) {
        const double margin = BTT_SQUARE_MARGIN + terrain->blur[axis];
        first.at[axis] =
            btt_terrain_square(terrain, axis, btt_max(a.at[axis], b.at[axis]) - margin);
        last.at[axis] = btt_terrain_square(terrain, axis, btt_min(a.at[axis], b.at[axis]) + margin);
    }
    for (square->at[1] = first.at[1]; square->at[1] <= last.at[1]; square->at[1]++)
        for (square->at[0] = first.at[0]; square->at[0] <= last.at[0]; square->at[0]++)
            if (btt_square_has_data(terrain, *square))
                return true;
    return false;
}

/* The nearest point of the square, from its bottom left node. */
static inline btt_spot btt_spot_within(btt_square square, btt_spot spot)
{
    return (btt_spot){{btt_clamp(spot.at[0] - (double)square.at[0], 0, 1),
                       btt_clamp(spot.at[1] - (double)square.at[1], 0, 1)}};
}

/* The square that gives a spot its height. Returns false if the spot is forbidden. */
static inline bool btt_square_under(const btt_terrain *terrain, btt_spot spot, btt_square *square)
{
    *square = (btt_square){
        {btt_terrain_square(terrain, 0, spot.at[0]), btt_terrain_square(terrain, 1, spot.at[1])}};
    return !terrain->has_holes || btt_square_has_data(terrain, *square) ||
           btt_find_square(terrain, spot, spot, square);
}

#endif
