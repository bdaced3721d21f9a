#include "planner/bound.h"

#include <float.h>

enum { FIRST_BUDGET = 1 << 12, BUDGET_GROWTH = 8 };

/* A share of the bound's own size, below which a depth would be lost in rounding. */
static const double LEAST_DEPTH = 1e-4;

void btt_bound_begin(btt_world *w, btt_bound *bound, const btt_query *query)
{
    const bool can_prove = w->problem.rules_out && !w->problem.in_goal && w->options.refine;
    const double proved = btt_query_bound(w, query);
    *bound = (btt_bound){.proved = proved,
                         .unprovable = can_prove ? INFINITY : proved,
                         .tried = INFINITY,
                         .stride = 0.5,
                         .budget = FIRST_BUDGET};
}

/* The gap that counts as optimal at a level. A constant added to every cost must not widen it, so
 * it is measured from the lowest cost seen, if that is nearer than zero. A clearance has a true
 * zero.
 */
static double slack_at(const btt_world *w, double level)
{
    const double size = fabs(level);
    const double depth = w->problem.is_clearance ? size : level - w->lowest_cost;
    return w->options.tolerance * btt_clamp(depth, LEAST_DEPTH * size, size);
}

double btt_bound_optimal(const btt_world *w, const btt_bound *bound)
{
    return isfinite(bound->proved) ? bound->proved + slack_at(w, bound->proved) : -INFINITY;
}

bool btt_bound_can_rise(const btt_world *w, const btt_bound *bound, double cost)
{
    const double top = btt_min(cost, bound->unprovable);
    if (top >= DBL_MAX)
        return top > DBL_MAX && bound->proved < INFINITY; /* whether there is any way at all */
    const double size = btt_max(fabs(top), fabs(bound->proved));
    const double slack = btt_max(slack_at(w, top), slack_at(w, bound->proved));
    return isfinite(size) &&
           top - bound->proved > btt_max(btt_max(slack / 8, 1e-9 * size), 1e-12 * fabs(cost));
}

/* The best path is often optimal, and then one proof just below its cost ends the search. So each
 * new cost gets such a try, but bisection has at least every other turn. */
static bool is_worth_a_try(const btt_bound *bound, double level, double cost)
{
    return !bound->was_bold && cost < bound->tried && level > bound->proved &&
           level < btt_min(cost, bound->unprovable);
}

void btt_bound_step(btt_bound *bound, btt_hearing *hearing)
{
    btt_world *w = hearing->world;
    const double cost = btt_path_cost(hearing->best);
    const double top = btt_min(cost, bound->unprovable);
    const double closing = cost - slack_at(w, cost) / 2;
    const bool is_bold = is_worth_a_try(bound, closing, cost);
    const double level = is_bold ? closing
                         : top < INFINITY
                             ? bound->proved * (1 - bound->stride) + top * bound->stride
                             : DBL_MAX;
    hearing->until = w->work + bound->budget;
    const bool proved = btt_rules_out(hearing, level);
    if (w->halt)
        return;

    const bool is_decided = proved || w->work < hearing->until;
    if (proved)
        bound->proved = level < DBL_MAX ? level : INFINITY;
    else if (is_decided)
        bound->unprovable = level;

    bound->was_bold = is_bold;
    if (is_bold) {
        bound->tried = cost;
        if (!is_decided && btt_path_count(hearing->offered) > 0)
            bound->budget *= BUDGET_GROWTH; /* it was still finding lower paths */
    } else if (is_decided) {
        bound->stride = 0.5;
    } else {
        /* The optimum itself may be beyond any budget, so the next level is another. */
        bound->stride = 0.3 + 0.2 * btt_uniform(&w->random);
        bound->tried = INFINITY;
        bound->budget *= BUDGET_GROWTH;
    }
}
