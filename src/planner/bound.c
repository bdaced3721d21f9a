#include "planner/bound.h"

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
    const double size = btt_max(fabs(top), fabs(bound->proved));
    return isfinite(size) &&
           top - bound->proved >
               btt_max(size * btt_max(w->options.tolerance / 8, 1e-9), 1e-12 * fabs(cost));
}

typedef struct allowance {
    btt_world *world;
    uint64_t until;
} allowance;

static bool proceed(const btt_claim *claim, uint64_t work)
{
    const allowance *a = claim->context;
    return btt_spend(a->world, work) && a->world->work < a->until;
}

/* Whether the level is ruled out between every start and every goal. */
static bool prove(allowance *a, const btt_query *query, double level)
{
    btt_world *w = a->world;
    for (size_t i = 0; i < query->starts.costs.count; i++)
        for (size_t j = 0; j < query->goals.costs.count; j++) {
            const btt_claim claim = {.start = btt_state(w, &query->starts.states, i),
                                     .goal = btt_state(w, &query->goals.states, j),
                                     .monotone = w->monotone,
                                     .level = level,
                                     .proceed = proceed,
                                     .context = a};
            if (btt_forward(w, claim.start, claim.goal) &&
                !w->problem.rules_out(w->problem.user, &claim))
                return false;
        }
    return true;
}

void btt_bound_step(btt_world *w, btt_bound *bound, const btt_query *query, double cost)
{
    const double level = (bound->proved + btt_min(cost, bound->unprovable)) / 2;
    allowance a = {w, w->work + bound->budget};
    const bool proved = prove(&a, query, level);
    if (w->halt)
        return;
    if (proved)
        bound->proved = level;
    else if (w->work < a.until)
        bound->unprovable = level;
    else
        bound->budget *= 4;
}
