/* Ready-made cost maps, with exact edge costs.
 *
 * A map copies its input and never changes, so threads may share it. Constructors return NULL on
 * failure. On a map of curves, coordinate i of a state is the fraction of curve i travelled. */
#ifndef BTT_MAPS_H
#define BTT_MAPS_H

#include <btt/arm.h>
#include <btt/btt.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct btt_map btt_map;

/* A polyline: `count` points of 1 to 3 coordinates. One point is an agent that stands still. */
typedef struct btt_curve {
    const double *points;
    size_t count;
} btt_curve;

/* The largest distance between two agents. `axes` is 1, 2 or 3. */
BTT_API btt_map *btt_map_frechet(const btt_curve *curves, size_t count, size_t axes,
                                 btt_error *error);

/* Minus the smallest distance between two agents, since the planner minimises. */
BTT_API btt_map *btt_map_separation(const btt_curve *curves, size_t count, size_t axes,
                                    btt_error *error);

/* The distance from the leader, on the first curve, to the nearest follower that sees it; forbidden
 * if none does. Curves are 2-D, and a wall is x1 y1 x2 y2. So that rounding never lets a view slip
 * past a corner, each wall is longer at both ends by 1e-9 of the scene's size. */
BTT_API btt_map *btt_map_leader(const btt_curve *curves, size_t count, const double *walls,
                                size_t wall_count, btt_error *error);

/* The height at (x, y), bilinear between cell centres. `heights` runs row by row from the top, and
 * (x0, y0) is the centre of the bottom left cell. NaN is no data, and forbids the four squares
 * round it, but not an edge or a corner that one of them shares with a square that has data. */
BTT_API btt_map *btt_map_terrain(const double *heights, size_t columns, size_t rows, double x0,
                                 double y0, double cell_size, btt_error *error);

/* The same, with cells that are not square. */
BTT_API btt_map *btt_map_terrain_oblong(const double *heights, size_t columns, size_t rows,
                                        double x0, double y0, double cell_width, double cell_height,
                                        btt_error *error);

/* Minus the clearance of a disc at (x, y): the distance to the nearest blocked cell or to the
 * grid's edge, less `radius`. Forbidden where that is not above 0. `blocked` runs row by row from
 * the top, and is 0 for a free cell. `origin` is the x, y and yaw of the grid's bottom left corner,
 * as in ROS; NULL is all zeros. */
BTT_API btt_map *btt_map_clearance(const uint8_t *blocked, size_t columns, size_t rows,
                                   double cell_size, const double *origin, double radius,
                                   btt_error *error);

/* Your own problem in a box, for whatever takes a map. It needs `edge_cost`, `max_slope` or
 * `edge_change`. The struct and its arrays are copied, and `user` must outlive the map. A
 * clearance counts as negated. */
BTT_API btt_map *btt_map_custom(const btt_problem *problem, btt_error *error);

BTT_API void btt_map_destroy(btt_map *map);

/* The map as a problem: its box, its callbacks, and for curves every axis monotone.
 * The map must outlive the planner. */
BTT_API btt_problem btt_map_problem(const btt_map *map);

/* Whether costs are the negative of what the map measures, as a separation's are. */
BTT_API bool btt_map_is_negated(const btt_map *map);

/* The cost of a state, and the highest cost on the straight edge between two. A state outside the
 * box is moved onto it. NULL or a NaN coordinate gives NaN. */
BTT_API double btt_map_cost(const btt_map *map, const double *state);
BTT_API double btt_map_edge_cost(const btt_map *map, const double *from, const double *to);

#ifdef __cplusplus
}
#endif

#endif
