/* RRT-Connect (Kuffner and LaValle). A random graph passes a narrow place only if a whole chain of
 * samples falls in it, but a tree that has entered can feel its way on. Few random states are
 * nearest to a twig in such a place, so a tree that has grown large mostly goes on from its newest
 * twigs instead. */
#include "search/probe.h"

#include "base/chart.h"
#include "base/validity.h"

#include <float.h>
#include <stdlib.h>

enum { FORWARDS, BACKWARDS };
enum { EXTENDING_STEPS = 4, CONNECTING_STEPS = 16, STUCK = 24 };

/* The range of a first step, as shares of the extent: from the nearest twig, and from a new one. */
static const double STRIDES[2][2] = {{0.07, 0.3}, {0.02, 0.2}};
static const double STRIDE_GROWTH = 1.5;

/* The chances of growing the smaller tree, and at most of growing from a new twig. The second is
 * half that in a tree of YOUNG twigs. */
static const double SMALLER = 0.99;
static const double NEWEST = 0.8;
static const double YOUNG = 300;

/* A new twig's age is a uniform share of the tree's, to this power. */
static const double RECENCY = 12;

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

/* Adds a twig this share of the way from a parent to the target, if nothing forbids it. */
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
    w->evaluations += w->problem.edge_valid_is_exact; /* or no refusal would count */
    if ((!w->problem.edge_valid_is_exact && !btt_state_valid(w, tip)) ||
        !btt_edge_valid(p->scanner, edge.from, edge.to))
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

static uint32_t nearest_twig(btt_probe *p, size_t side, const double *target)
{
    btt_index *index = &p->shoots[side].index;
    btt_index_query(world_of(p), index, target, 1, side == FORWARDS);
    return index->nearest.count > 0 ? index->nearest.at[0].to : BTT_NONE;
}

/* Grows from `*tip` towards a target, in steps that lengthen, for as long as it can. Returns
 * whether it arrived. */
static bool advance(btt_probe *p, size_t side, uint32_t *tip, const double *target, double stride,
                    int steps)
{
    btt_world *w = world_of(p);
    for (int i = 0; i < steps && *tip != BTT_NONE; i++) {
        const double *base = state_of(p, side, *tip);
        const double distance =
            side == FORWARDS ? btt_distance(w, base, target) : btt_distance(w, target, base);
        const bool arrives = distance <= stride;
        const uint32_t next = sprout(p, side, *tip, target, arrives ? 1 : stride / distance);
        if (next == BTT_NONE)
            return false;
        *tip = next;
        if (arrives)
            return true;
        stride *= STRIDE_GROWTH;
    }
    return false;
}

/* Parts that are wedged separately, such as two arms, are seldom all freed by one step. So this
 * keeps only a run of the axes of the way to a target. */
static const double *along_few_axes(btt_probe *p, const double *base, const double *target)
{
    btt_world *w = world_of(p);
    const size_t axes = w->problem.dimension;
    const size_t kept = 1 + (size_t)btt_log_uniform(&w->random, (double)axes / 4, (double)axes);
    const size_t first = btt_below(&w->random, axes);
    double step[BTT_MAX_DIMENSION];
    btt_difference(w, base, target, step);
    for (size_t k = kept; k < axes; k++)
        step[(first + k) % axes] = 0;
    double *narrowed = btt_state(w, &p->target, 1);
    btt_shift(w, base, step, narrowed);
    return narrowed;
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
    if (!btt_spend(w, 1) || !btt_states_resize(w, &p->target, 2) || !btt_draw(w, p->target.at))
        return false;

    const double *target = p->target.at;
    const double distance = btt_distance(w, state_of(p, FORWARDS, 0), target);
    if (distance < INFINITY)
        p->extent = btt_lerp(p->extent, distance, p->extent > 0 ? 1.0 / 16 : 1);

    /* One tree, mostly the smaller, grows towards a random state. */
    const size_t backwards = p->shoots[BACKWARDS].index.count;
    const size_t smaller = backwards < p->shoots[FORWARDS].index.count;
    const size_t side = backwards > 0 && smaller == btt_chance(&w->random, SMALLER);
    const double size = (double)p->shoots[side].index.count;
    const bool is_new = btt_chance(&w->random, NEWEST * size / (size + YOUNG));
    const uint32_t parent =
        is_new ? (uint32_t)size - 1 - (uint32_t)(size * pow(btt_uniform(&w->random), RECENCY))
               : nearest_twig(p, side, target);
    const double stride =
        p->extent * btt_log_uniform(&w->random, STRIDES[is_new][0], STRIDES[is_new][1]);
    if (parent == BTT_NONE)
        return false;
    if (++p->shoots[side].failures > STUCK && btt_has_chart(w))
        target = along_few_axes(p, state_of(p, side, parent), target);
    uint32_t tips[] = {BTT_NONE, BTT_NONE};
    tips[side] = parent;
    advance(p, side, &tips[side], target, stride, EXTENDING_STEPS);
    if (tips[side] == parent)
        return false;
    p->shoots[side].failures = 0;
    const double *tip = state_of(p, side, tips[side]);
    if (side == FORWARDS && btt_in_goal(w, state_of(p, FORWARDS, 0), tip))
        return trace(p, tips, lead);

    /* The other goes to meet it. */
    tips[!side] = nearest_twig(p, !side, tip);
    return advance(p, !side, &tips[!side], tip, stride, CONNECTING_STEPS) && trace(p, tips, lead);
}

void btt_probe_free(btt_probe *p)
{
    btt_states_free(world_of(p), &p->target);
    for (size_t side = 0; side < 2; side++) {
        btt_index_free(world_of(p), &p->shoots[side].index);
        free(p->shoots[side].twigs.at);
    }
}
