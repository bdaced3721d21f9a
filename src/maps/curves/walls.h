/* Walls in the plane, and the views that they cut. */
#ifndef BTT_MAPS_CURVES_WALLS_H
#define BTT_MAPS_CURVES_WALLS_H

#include "maps/curves/frame.h"

#include <stdbool.h>

/* A tree of boxes in depth-first order, with one wall in each leaf. All zeros is no walls. */
typedef struct btt_walls {
    struct btt_wall_node *nodes;
    size_t count;
} btt_walls;

/* The view between two agents from some moment on. */
typedef struct btt_view {
    bool clear;
    double until; /* later than that moment, and at most 1; the view may stay the same beyond it */
} btt_view;

/* `ends` holds x1 y1 x2 y2 for each wall. Returns false if memory runs out. */
bool btt_walls_init(btt_walls *walls, const double *ends, size_t count, const btt_frame *frame);
void btt_walls_release(btt_walls *walls);

/* Whether no wall cuts the line of sight between two points. To touch it is not to cut it. */
bool btt_walls_clear(const btt_walls *walls, btt_point a, btt_point b);

/* Whether every wall surely keeps out of the view between two agents, each of which stays within
 * `margin` of its segment. False says nothing. */
bool btt_walls_keep_away(const btt_walls *walls, const btt_segment *a, const btt_segment *b,
                         double margin);

/* The view just after time `now` < 1, between agents that cross their segments from time 0 to 1. */
btt_view btt_walls_view(const btt_walls *walls, const btt_segment *a, const btt_segment *b,
                        double now);

#endif
