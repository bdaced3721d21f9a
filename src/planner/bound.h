/* A cost that provably no path can beat. */
#ifndef BTT_PLANNER_BOUND_H
#define BTT_PLANNER_BOUND_H

#include "planner/claim.h"

typedef struct btt_bound {
    double proved;     /* INFINITY if there is no path */
    double unprovable; /* the lowest level that the problem failed to rule out */
    double tried;      /* the latest cost just below which a proof was tried, with this budget */
    bool was_bold;     /* whether the latest attempt was such a try */
    double stride;     /* the share of the gap that bisection tries next */
    uint64_t budget;   /* of work for the next attempt */
} btt_bound;

/* Starts from what the starts and goals themselves cost. */
void btt_bound_begin(btt_world *w, btt_bound *bound, const btt_query *query);

/* The highest cost that counts as optimal. */
double btt_bound_optimal(const btt_world *w, const btt_bound *bound);

/* Whether another step may raise the bound, given a path of this cost. */
bool btt_bound_can_rise(const btt_world *w, const btt_bound *bound, double cost);

/* Puts one level to the problem's `rules_out`: just below the best cost, or else by bisection. */
void btt_bound_step(btt_bound *bound, btt_hearing *hearing);

#endif
