/* Moves a whole stretch of path downhill at once, to a local minimum of its weighted length. */
#ifndef BTT_IMPROVE_DESCENT_H
#define BTT_IMPROVE_DESCENT_H

#include "improve/edit.h"
#include "improve/newton.h"

typedef struct btt_descent {
    btt_editor *editor;
    btt_gauge gauge;
    btt_newton newton;
    btt_chain chain; /* after a descent, one bead for each waypoint of the sketch */
    btt_chain trial;

    /* Of the last descent. */
    int steps;
    bool is_too_long; /* whether it gave up, since its sketch needs too many beads */
} btt_descent;

/* Whether the space has coordinates to descend in, and not so many that a step is too dear. */
bool btt_can_descend(const btt_world *w);

/* Moves the editor's sketch between its ends. Only beads are looked at, so its edges are the
 * caller's to check. Returns false if it has not moved. */
bool btt_descend(btt_descent *descent, const btt_aim *aim);

void btt_descent_free(btt_descent *descent);

#endif
