/* Gathers the wishes of several independent tasks into one call, by trying them out:
 *
 *     for (btt_rehearsal r = {.world = w}; btt_rehearse(&r);)
 *         for (each task) {
 *             try it, and keep nothing;
 *             btt_skip_wait(w);
 *         }
 *
 * A task that needs an unknown cost wishes for it, and halts the world. One call then serves all
 * the tasks, and they are tried again, until none has to wait. Without a memo nothing is tried. */
#ifndef BTT_BASE_REHEARSAL_H
#define BTT_BASE_REHEARSAL_H

#include "base/scanner.h"

typedef struct btt_rehearsal {
    btt_world *world;
    btt_scanner *scanner; /* if the tasks scan edges */
    int tries;

    /* What the tasks change, as it was before. */
    uint64_t random;
    uint64_t work;
    double lowest_cost;
    double highest_cost;
    double slope;
} btt_rehearsal;

bool btt_rehearse_again(btt_rehearsal *r);

static inline bool btt_rehearse(btt_rehearsal *r)
{
    return r->world->memo && btt_rehearse_again(r);
}

/* Lets the next task be tried. Returns whether this one had to wait. */
static inline bool btt_skip_wait(btt_world *w)
{
    const bool waits = w->halt == BTT_HALT_WAIT;
    if (waits)
        w->halt = BTT_RUNNING;
    return waits;
}

#endif
