/* A grid of free and blocked cells. Places on it are in cells, from its bottom left corner. */
#ifndef BTT_MAPS_RASTER_FLOOR_H
#define BTT_MAPS_RASTER_FLOOR_H

#include "maps/map.h"
#include "numeric.h"

/* The most cells to a side. A corner then fits in 32 bits, and a test of circles in 64. */
enum { BTT_LONGEST_SIDE = 1 << 15 };

/* The free cells above and below a cell: its column is clear from y = low to y = high. A blocked
 * cell has its own top as `low` and its bottom as `high`. So a column's nearest obstacles take one
 * look, and a distance d takes 2d looks that lie side by side in memory. */
typedef struct btt_opening {
    uint16_t low, high;
} btt_opening;

typedef struct btt_floor {
    btt_map map;
    btt_opening *gaps; /* row by row from the bottom, with a blocked cell at both ends of each */
    int32_t columns, rows;
    double lower[2], upper[2];
    double origin[2], cosine, sine;
    double cell_size, radius;
    double rounding; /* how far it may move a clearance */
} btt_floor;

typedef struct btt_place {
    double x, y;
} btt_place;

/* The row nearest to y. Its columns run from -1 to `columns`. */
static inline const btt_opening *btt_floor_row(const btt_floor *floor, double y)
{
    return floor->gaps + (ptrdiff_t)btt_clamp(y, 0, floor->rows - 1) * (floor->columns + 2) + 1;
}

/* The nearest corners of blocked cells below and above a row, on the line between two columns. */
static inline btt_opening btt_corners_at(const btt_opening *row, int32_t x)
{
    const btt_opening left = row[x - 1], right = row[x];
    return (btt_opening){left.low > right.low ? left.low : right.low,
                         left.high < right.high ? left.high : right.high};
}

/* The first and the last of those lines from x = `from` to x = `to`, or a few more. */
static inline int32_t btt_first_line(const btt_floor *floor, double from)
{
    return (int32_t)btt_clamp(from, 0, floor->columns);
}

static inline int32_t btt_last_line(const btt_floor *floor, double to)
{
    return btt_first_line(floor, to + 1);
}

/* The cost of a state that is so many cells from an obstacle, if it is allowed. */
static inline double btt_floor_cost(const btt_floor *floor, double distance)
{
    return floor->radius - distance * floor->cell_size;
}

/* A state outside the box is moved onto it. */
static inline btt_place btt_floor_place(const btt_floor *floor, const double *state)
{
    const double x = btt_clamp(state[0], floor->lower[0], floor->upper[0]) - floor->origin[0];
    const double y = btt_clamp(state[1], floor->lower[1], floor->upper[1]) - floor->origin[1];
    return (btt_place){(floor->cosine * x + floor->sine * y) / floor->cell_size,
                       (floor->cosine * y - floor->sine * x) / floor->cell_size};
}

static inline void btt_floor_state(const btt_floor *floor, btt_place place, double *state)
{
    const double x = place.x * floor->cell_size, y = place.y * floor->cell_size;
    state[0] = floor->origin[0] + (floor->cosine * x - floor->sine * y);
    state[1] = floor->origin[1] + (floor->sine * x + floor->cosine * y);
}

#endif
