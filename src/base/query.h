/* The starts and goals. */
#ifndef BTT_BASE_QUERY_H
#define BTT_BASE_QUERY_H

#include "base/states.h"

/* The first `costs.count` states are known to be allowed. The rest await btt_ends_rate. */
typedef struct btt_ends {
    btt_states states;
    BTT_ARRAY(double) costs;
    bool any_added;
} btt_ends;

typedef struct btt_query {
    btt_ends starts;
    btt_ends goals;
} btt_query;

/* Finds the costs of new ends, and drops those that are forbidden. */
void btt_ends_rate(btt_world *w, btt_ends *ends);

/* Adds a goal from the problem's `sample_goal`, if that gives one. */
void btt_query_draw_goal(btt_world *w, btt_query *query);

/* Whether a path from this start may end in this state. */
bool btt_may_pair(btt_world *w, const double *start, const double *goal);

/* Whether some start may be barred from some goal, so that they cannot be searched together. */
bool btt_query_is_picky(btt_world *w, const btt_query *query);

/* Makes a query of one start, and the goals that it may be paired with. */
void btt_query_narrow(btt_world *w, const btt_query *query, size_t start, btt_query *narrow);

/* BTT_FINISHED if a path may exist, or else why none can. */
btt_reason btt_query_check(btt_world *w, const btt_query *query);

/* A cost that no path can beat, since it must hold a start and a goal. */
double btt_query_bound(const btt_world *w, const btt_query *query);

/* The distance to the nearest goal. */
double btt_query_to_go(btt_world *w, const btt_query *query, const double *state);

/* Whether a state is in the problem's goal region, if it has one, for a path from this start. */
bool btt_in_goal(btt_world *w, const double *start, const double *state);

void btt_query_free(btt_world *w, btt_query *query);

#endif
