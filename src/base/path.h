/* A path, with what is known of the cost of each waypoint and edge. */
#ifndef BTT_BASE_PATH_H
#define BTT_BASE_PATH_H

#include "base/edge.h"

/* A waypoint, and the edge that arrives at it. */
typedef struct btt_point {
    double cost;  /* of the state; NaN until it is known */
    double along; /* the length of the path up to here */
    btt_edge edge;
    btt_care care;     /* with which the edge was scanned */
    double floor;      /* what lies below this may have been missed; INFINITY before any scan */
    double exposure;   /* of the edge; NaN until it is known */
    bool is_inspected; /* whether the edge has passed btt_inspect */
} btt_point;

/* It is empty, or has at least two waypoints. */
typedef struct btt_path {
    btt_states states;
    BTT_ARRAY(btt_point) points;
} btt_path;

static inline btt_point btt_unrated(double cost)
{
    return (btt_point){.cost = cost,
                       .edge = {.cost = -INFINITY, .ceiling = INFINITY},
                       .care = BTT_SKIM,
                       .floor = INFINITY,
                       .exposure = NAN};
}

static inline size_t btt_path_count(const btt_path *path)
{
    return path->points.count;
}

static inline double *btt_waypoint(const btt_world *w, const btt_path *path, size_t index)
{
    return btt_state(w, &path->states, index);
}

static inline double btt_path_length(const btt_path *path)
{
    return path->points.at[path->points.count - 1].along;
}

static inline void btt_path_clear(btt_path *path)
{
    path->states.count = path->points.count = 0;
}

static inline void btt_path_swap(btt_path *a, btt_path *b)
{
    const btt_path first = *a;
    *a = *b;
    *b = first;
}

/* These return false, halt the world and leave the path as it was if memory runs out. */
bool btt_path_resize(btt_world *w, btt_path *path, size_t count);
bool btt_path_copy(btt_world *w, btt_path *to, const btt_path *from);
/* Adds a waypoint, and returns its state for the caller to fill, or NULL. */
double *btt_path_extend(btt_world *w, btt_path *path, btt_point point);
bool btt_path_append(btt_world *w, btt_path *path, const double *state, btt_point point);
/* Puts a measured patch in the place of waypoints `first` to `last`. */
bool btt_path_splice(btt_world *w, btt_path *path, size_t first, size_t last,
                     const btt_path *patch);

/* Sets every `along`. */
void btt_path_measure(btt_world *w, btt_path *path);

/* The edge that holds the place so far along the path, and the fraction of it. */
size_t btt_path_find(const btt_path *path, double along, double *fraction);

/* The first edge with the highest cost seen. An edge has the number of the waypoint it leads to. */
size_t btt_path_worst(const btt_path *path);

/* The highest cost seen; INFINITY for an empty path. */
double btt_path_cost(const btt_path *path);

/* The highest of the edges' ceilings. */
double btt_path_ceiling(const btt_path *path);

/* A difference in cost that is large for this path, which gives tolerances their unit. */
double btt_path_scale(const btt_path *path);

void btt_path_free(btt_world *w, btt_path *path);

#endif
