#include "base/rehearsal.h"

/* A long task may push its own costs out of the memo, and so never stop waiting. */
enum { MOST_TRIES = 6 };

static bool begin(btt_rehearsal *r)
{
    const btt_world *w = r->world;
    r->random = w->random;
    r->work = w->work;
    r->lowest_cost = w->lowest_cost;
    r->highest_cost = w->highest_cost;
    r->slope = r->scanner ? r->scanner->slope : 0;
    return !(r->scanner && w->problem.edge_cost);
}

/* Returns whether the try has led to new costs. */
static bool end_try(btt_rehearsal *r)
{
    btt_world *w = r->world;
    btt_skip_wait(w);
    w->random = r->random;
    w->work = r->work;
    w->lowest_cost = r->lowest_cost;
    w->highest_cost = r->highest_cost;
    if (r->scanner)
        r->scanner->slope = r->slope;
    return w->has_waited && btt_grant_wishes(w);
}

bool btt_rehearse_again(btt_rehearsal *r)
{
    btt_world *w = r->world;
    if (r->tries == 0 && w->is_rehearsing)
        return false; /* the outer one does the work */
    const bool is_useful = r->tries == 0 ? begin(r) : end_try(r);
    w->is_rehearsing = is_useful && !w->halt && r->tries++ < MOST_TRIES;
    w->has_waited = false;
    return w->is_rehearsing;
}
