#include "planner/bound.h"

#include <float.h>

enum { FIRST_BUDGET = 1 << 15 };

void btt_bound_begin(btt_world *w, btt_bound *bound, const btt_query *query)
{
    const bool can_prove = w->problem.rules_out && !w->problem.in_goal && w->options.refine;
    const double proved = btt_query_bound(w, query);
    *bound = (btt_bound){
        .proved = proved, .unprovable = can_prove ? INFINITY : proved, .budget = FIRST_BUDGET};
}

double btt_bound_optimal(const btt_world *w, const btt_bound *bound)
{
    if (!isfinite(bound->proved))
        return -INFINITY;
    return bound->proved + w->options.tolerance * fabs(bound->proved);
}

bool btt_bound_can_rise(const btt_world *w, const btt_bound *bound, double cost)
{
    const double top = btt_min(cost, bound->unprovable);
    if (top >= DBL_MAX)
        return top > DBL_MAX && bound->proved < INFINITY; /* whether there is any way at all */
    const double size = btt_max(fabs(top), fabs(bound->proved));
    return isfinite(size) &&
           top - bound->proved >
               btt_max(size * btt_max(w->options.tolerance / 8, 1e-9), 1e-12 * fabs(cost));
}

void btt_bound_step(btt_bound *bound, btt_hearing *hearing)
{
    btt_world *w = hearing->world;
    const double top = btt_min(btt_path_cost(hearing->best), bound->unprovable);
    const double level = top < INFINITY ? bound->proved / 2 + top / 2 : DBL_MAX;
    hearing->until = w->work + bound->budget;
    const bool proved = btt_rules_out(hearing, level);
    if (w->halt)
        return;
    if (proved)
        bound->proved = level < DBL_MAX ? level : INFINITY;
    else if (w->work < hearing->until)
        bound->unprovable = level;
    else
        bound->budget *= 4;
}
