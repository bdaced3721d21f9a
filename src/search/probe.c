/* RRT-Connect (Kuffner and LaValle). A random graph passes a narrow place only if a whole chain of
 * samples falls in it, but a tree that has entered can feel its way on. */
#include "search/probe.h"

#include "base/validity.h"

#include <float.h>
#include <stdlib.h>

enum { FORWARDS, BACKWARDS };
enum { MOST_STEPS = 16 };

static btt_world *world_of(const btt_probe *p)
{
    return p->scanner->world;
}

static const double *state_of(const btt_probe *p, size_t side, uint32_t twig)
{
    return btt_state(world_of(p), &p->shoots[side].index.states, twig);
}

void btt_probe_clear(btt_probe *p)
{
    for (size_t side = 0; side < 2; side++) {
        btt_index_clear(&p->shoots[side].index);
        p->shoots[side].planted = 0;
    }
}

/* Keeps the index's next state. Returns its number, or BTT_NONE if the world halts. */
static uint32_t keep(btt_world *w, btt_shoot *shoot, btt_twig twig)
{
    const size_t number = shoot->index.count;
    if (!BTT_RESERVE(w, shoot->twigs, number + 1))
        return BTT_NONE;
    shoot->twigs.at[number] = twig;
    btt_index_file(w, &shoot->index);
    return w->halt ? BTT_NONE : (uint32_t)number;
}

static void plant(btt_world *w, btt_shoot *shoot, const btt_ends *ends)
{
    for (; shoot->planted < ends->costs.count; shoot->planted++) {
        double *state = btt_index_next(w, &shoot->index);
        if (!state)
            return;
        btt_copy(w, state, btt_state(w, &ends->states, shoot->planted));
        const btt_twig root = {ends->costs.at[shoot->planted], (uint32_t)shoot->index.count};
        if (keep(w, shoot, root) == BTT_NONE)
            return;
    }
}

/* A clearance is dear, and forbids nothing that validity allows. */
static bool minds_costs(const btt_world *w)
{
    return !w->problem.is_clearance || !w->problem.edge_valid;
}

/* Adds a twig that goes this share of the way from a parent to the target, if nothing forbids it.
 */
static uint32_t sprout(btt_probe *p, size_t side, uint32_t parent, const double *target,
                       double share)
{
    btt_world *w = world_of(p);
    btt_shoot *shoot = &p->shoots[side];
    double *tip = btt_index_next(w, &shoot->index);
    if (!tip || !btt_spend(w, 1))
        return BTT_NONE;
    const double *base = state_of(p, side, parent);
    if (share >= 1)
        btt_copy(w, tip, target);
    else if (side == FORWARDS)
        btt_interpolate(w, base, target, share, tip);
    else
        btt_interpolate(w, target, base, 1 - share, tip);

    btt_edge_query edge = {.from = side == FORWARDS ? base : tip,
                           .to = side == FORWARDS ? tip : base,
                           .care = BTT_SKIM,
                           .floor = DBL_MAX,
                           .limit = DBL_MAX};
    if (!btt_state_valid(w, tip) || !btt_edge_valid(p->scanner, edge.from, edge.to))
        return BTT_NONE;
    if (!minds_costs(w))
        return keep(w, shoot, (btt_twig){NAN, parent});
    const double costs[] = {shoot->twigs.at[parent].cost, btt_cost(w, tip)};
    edge.from_cost = costs[side];
    edge.to_cost = costs[!side];
    if (btt_edge_scan(p->scanner, &edge).cost == INFINITY)
        return BTT_NONE;
    return keep(w, shoot, (btt_twig){costs[1], parent});
}

/* Grows from the nearest twig towards a target, by at most `range`. Returns the new twig. */
static uint32_t extend(btt_probe *p, size_t side, const double *target, double range, bool *arrived)
{
    btt_index *index = &p->shoots[side].index;
    btt_index_query(world_of(p), index, target, 1, side == FORWARDS);
    if (index->nearest.count == 0)
        return BTT_NONE;
    *arrived = index->reach <= range;
    return sprout(p, side, index->nearest.at[0].to, target, *arrived ? 1 : range / index->reach);
}

static size_t depth_of(const btt_shoot *shoot, uint32_t twig)
{
    size_t depth = 0;
    for (; shoot->twigs.at[twig].parent != twig; twig = shoot->twigs.at[twig].parent)
        depth++;
    return depth;
}

/* The path through two twigs of the same state, or to one in the goal region. */
static bool trace(btt_probe *p, const uint32_t *tips, btt_path *lead)
{
    btt_world *w = world_of(p);
    size_t depths[2];
    for (size_t side = 0; side < 2; side++)
        depths[side] = tips[side] == BTT_NONE ? 0 : depth_of(&p->shoots[side], tips[side]);
    if (!btt_path_resize(w, lead, depths[FORWARDS] + 1 + depths[BACKWARDS]))
        return false;
    for (size_t side = 0; side < 2 && tips[side] != BTT_NONE; side++)
        for (uint32_t i = 0, twig = tips[side]; i <= depths[side]; i++) {
            const size_t place = side == FORWARDS ? depths[FORWARDS] - i : depths[FORWARDS] + i;
            btt_copy(w, btt_waypoint(w, lead, place), state_of(p, side, twig));
            lead->points.at[place] = btt_unrated(p->shoots[side].twigs.at[twig].cost);
            twig = p->shoots[side].twigs.at[twig].parent;
        }
    for (size_t i = 0; i < btt_path_count(lead) && !minds_costs(w); i += BTT_BATCH) {
        double costs[BTT_BATCH];
        const size_t left = btt_path_count(lead) - i;
        btt_costs(w, btt_waypoint(w, lead, i), left < BTT_BATCH ? left : BTT_BATCH, costs);
        for (size_t j = 0; j < left && j < BTT_BATCH; j++)
            lead->points.at[i + j].cost = costs[j];
    }
    return true;
}

bool btt_probe_step(btt_probe *p, const btt_query *query, btt_path *lead)
{
    btt_world *w = world_of(p);
    plant(w, &p->shoots[FORWARDS], &query->starts);
    plant(w, &p->shoots[BACKWARDS], &query->goals);
    if (!btt_spend(w, 1) || !btt_states_resize(w, &p->target, 1) || !btt_draw(w, p->target.at))
        return false;

    /* One tree, mostly the smaller, takes a step of random length towards a random state. */
    const size_t backwards = p->shoots[BACKWARDS].index.count;
    const size_t smaller = backwards < p->shoots[FORWARDS].index.count;
    const size_t side = backwards > 0 && smaller == btt_chance(&w->random, 0.75);
    const double range = btt_distance(w, state_of(p, FORWARDS, 0), p->target.at) *
                         btt_log_uniform(&w->random, 0.03, 0.6);
    bool arrived = false;
    uint32_t tips[] = {BTT_NONE, BTT_NONE};
    tips[side] = extend(p, side, p->target.at, range, &arrived);
    if (tips[side] == BTT_NONE)
        return false;
    const double *tip = state_of(p, side, tips[side]);
    if (side == FORWARDS && btt_in_goal(w, state_of(p, FORWARDS, 0), tip))
        return trace(p, tips, lead);

    /* The other goes towards it for as long as it can. */
    for (int i = 0; i < MOST_STEPS; i++) {
        tips[!side] = extend(p, !side, tip, range, &arrived);
        if (tips[!side] == BTT_NONE)
            return false;
        if (arrived)
            return trace(p, tips, lead);
    }
    return false;
}

void btt_probe_free(btt_probe *p)
{
    btt_states_free(world_of(p), &p->target);
    for (size_t side = 0; side < 2; side++) {
        btt_index_free(world_of(p), &p->shoots[side].index);
        free(p->shoots[side].twigs.at);
    }
}
