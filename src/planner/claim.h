/* Puts a claim to the problem's `rules_out`, and hears what else it has to say. */
#ifndef BTT_PLANNER_CLAIM_H
#define BTT_PLANNER_CLAIM_H

#include "base/path.h"
#include "base/query.h"

typedef struct btt_hearing {
    btt_world *world;
    const btt_query *query;
    const btt_path *best; /* the lowest path so far; it may be empty */
    btt_path *offered;    /* receives the latest path offered, neither checked nor rated */
    uint64_t until;       /* the work at which the proof is told to give up */
} btt_hearing;

/* Whether the level is ruled out between every start and every goal. */
bool btt_rules_out(btt_hearing *hearing, double level);

#endif
