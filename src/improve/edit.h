/* The one way in which paths change: copy a stretch, alter the copy, and offer it back. */
#ifndef BTT_IMPROVE_EDIT_H
#define BTT_IMPROVE_EDIT_H

#include "base/rate.h"

typedef struct btt_editor {
    btt_world *world;
    btt_scanner *scanner;
    btt_path sketch; /* the copy, which is the caller's to alter */
    size_t first;    /* the waypoints of the path that it stands for */
    size_t last;
    bool ends_path; /* whether `last` is the path's last */
    btt_path patch;
    size_t fault; /* the waypoint of the sketch, or the edge to it, that was last refused */
} btt_editor;

/* What a sketch must meet. */
typedef struct btt_terms {
    double limit; /* no new edge costs more */
    double floor; /* a shortcut may raise the cost of its stretch up to this */
    btt_care care;
    bool keeps_margin; /* see btt_edge_has_margin */
} btt_terms;

/* Sketches the waypoints from `first` to `last`. */
bool btt_edit_copy(btt_editor *e, const btt_path *path, size_t first, size_t last);

/* Sketches the stretch that holds the `cuts`, which are rising lengths along the path. Each gets a
 * waypoint, unless there is one within `snap`. `waypoints` receives their numbers in the sketch. */
bool btt_edit_cut(btt_editor *e, const btt_path *path, const double *cuts, size_t count,
                  double snap, size_t *waypoints);

/* Returns a waypoint of the sketch for the caller to move, and forgets what was known of it. */
double *btt_edit_move(btt_editor *e, size_t index);

/* Finds the costs of the sketch's waypoints. Returns whether they are valid, and within `limit`. */
bool btt_edit_rate_waypoints(btt_editor *e, double limit);

/* Puts the sketch in the path as it is, if it meets the terms. */
bool btt_edit_keep(btt_editor *e, btt_path *path, btt_terms terms);

/* Drops the waypoints that the sketch can do without, and puts the rest in the path if they meet
 * the terms. They are then also in `patch`. This may be rehearsed, and then changes no path. */
bool btt_edit_commit(btt_editor *e, btt_path *path, btt_terms terms);

/* Drops the waypoints that the whole path can do without. */
void btt_edit_prune(btt_editor *e, btt_path *path, btt_terms terms);

/* Makes the cost seen on a verified path its cost by definition: a peak that was found between the
 * steps of an edge becomes a waypoint. Returns false if the world halts. */
bool btt_edit_seal(btt_editor *e, btt_path *path);

void btt_editor_free(btt_editor *e);

#endif
