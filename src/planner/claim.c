#include "planner/claim.h"

static bool proceed(const btt_claim *claim, uint64_t work)
{
    const btt_hearing *h = claim->context;
    return btt_spend(h->world, work) && h->world->work < h->until;
}

/* A program may make claims of its own, whose context is not ours. */
static const btt_hearing *hearing_of(const btt_claim *claim)
{
    return claim && claim->proceed == proceed ? claim->context : NULL;
}

const double *btt_claim_best(const btt_claim *claim, size_t *waypoints)
{
    const btt_hearing *h = hearing_of(claim);
    const size_t count = h ? btt_path_count(h->best) : 0;
    if (waypoints)
        *waypoints = count;
    return count > 0 ? h->best->states.at : NULL;
}

/* In a box, moves the state to where it may be after the one before it and on the way to `goal`.
 * That also takes NaN out. */
static void add_offered(const btt_hearing *h, const double *state, const double *goal)
{
    btt_world *w = h->world;
    if (!btt_path_append(w, h->offered, state, btt_unrated(NAN)) || !w->is_box)
        return;
    const size_t last = btt_path_count(h->offered) - 1;
    double *added = btt_waypoint(w, h->offered, last);
    const double *before = added - w->width;
    for (size_t k = 0; k < w->width; k++)
        added[k] = w->monotone[k] ? btt_clamp(added[k], before[k], goal[k])
                                  : btt_clamp(added[k], w->lower[k], w->upper[k]);
    if (btt_distance(w, before, added) == 0 || btt_distance(w, added, goal) == 0)
        btt_path_resize(w, h->offered, last);
}

void btt_claim_offer(const btt_claim *claim, const double *path, size_t waypoints)
{
    const btt_hearing *h = hearing_of(claim);
    if (!h || !path || h->world->halt)
        return;
    btt_world *w = h->world;
    btt_path_clear(h->offered);
    btt_path_append(w, h->offered, claim->start, btt_unrated(NAN));
    for (size_t i = 0; i < waypoints && !w->halt; i++)
        add_offered(h, path + i * w->width, claim->goal);
    if (w->halt || !btt_path_append(w, h->offered, claim->goal, btt_unrated(NAN)))
        btt_path_clear(h->offered);
}

bool btt_rules_out(btt_hearing *h, double level)
{
    btt_world *w = h->world;
    const btt_query *query = h->query;
    for (size_t i = 0; i < query->starts.costs.count; i++)
        for (size_t j = 0; j < query->goals.costs.count; j++) {
            const btt_claim claim = {.start = btt_state(w, &query->starts.states, i),
                                     .goal = btt_state(w, &query->goals.states, j),
                                     .monotone = w->monotone,
                                     .level = level,
                                     .proceed = proceed,
                                     .context = h};
            if (btt_forward(w, claim.start, claim.goal) &&
                btt_may_pair(w, claim.start, claim.goal) &&
                !w->problem.rules_out(w->problem.user, &claim))
                return false;
        }
    return true;
}
