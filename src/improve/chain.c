#include "improve/chain.h"

#include "base/chart.h"
#include "base/rehearsal.h"

#include <stdlib.h>

enum { LEAST_LINKS = 8, FEWEST_BEADS = 128, MOST_PARTS = 6 };

/* The step of a difference, as a share of a bead's links. */
static const double DIFFERENCE = 1e-3;

bool btt_chain_resize(btt_world *w, btt_chain *chain, size_t count)
{
    const size_t numbers = count * w->problem.dimension;
    if (!BTT_RESERVE(w, chain->beads, count) || !BTT_RESERVE(w, chain->gradients, numbers) ||
        !BTT_RESERVE(w, chain->links, numbers) || !btt_states_resize(w, &chain->states, count))
        return false;
    chain->beads.count = count;
    return true;
}

static void set_gradient(btt_gauge *g, btt_chain *chain, size_t i, const double *slopes)
{
    btt_world *w = g->world;
    double *gradient = btt_bead_vector(w, chain->gradients.at, i);
    for (size_t k = 0; k < w->problem.dimension; k++) {
        gradient[k] = btt_checked(w, slopes[k], "gradient");
        gradient[k] = isfinite(gradient[k]) ? gradient[k] : 0;
        g->steepest[k] = btt_max(g->steepest[k], fabs(gradient[k]));
    }
    g->has_slopes = chain->beads.at[i].has_gradient = true;
}

/* Asks about all the new beads at once. */
static bool find_costs(btt_gauge *g, const btt_aim *aim, btt_chain *chain)
{
    btt_world *w = g->world;
    const size_t beads = chain->beads.count;
    if (!btt_states_resize(w, &g->states, beads) ||
        !BTT_RESERVE(w, g->numbers, beads * (1 + w->problem.dimension)))
        return false;
    size_t count = 0;
    for (size_t i = 0; i < beads; i++)
        if (isnan(chain->beads.at[i].cost))
            btt_copy(w, btt_state(w, &g->states, count++), btt_state(w, &chain->states, i));

    double *costs = g->numbers.at;
    double *gradients = costs + count;
    if (!aim->is_steered) {
        btt_costs(w, g->states.at, count, costs);
    } else if (count > 0 && btt_spend(w, 2 * count)) {
        w->evaluations += count;
        w->problem.gradient(w->problem.user, g->states.at, count, btt_aim_floor(aim), costs,
                            gradients);
    }
    for (size_t i = 0, next = 0; next < count && !w->halt; i++) {
        btt_bead *bead = &chain->beads.at[i];
        if (!isnan(bead->cost))
            continue;
        bead->cost = btt_checked(w, costs[next], "gradient");
        bead->load = btt_aim_load(aim, bead->cost);
        bead->has_gradient = false;
        if (aim->is_steered)
            set_gradient(g, chain, i, btt_bead_vector(w, gradients, next));
        next++;
    }
    return !w->halt;
}

/* The first beads may all be too low to need a gradient, but their links show a slope too. */
static void guess_slopes(btt_gauge *g, const double *link, double rise)
{
    const size_t dimension = g->world->problem.dimension;
    for (size_t k = 0; k < dimension && isfinite(rise); k++)
        g->steepest[k] = btt_max(g->steepest[k], fabs(rise * link[k]));
}

bool btt_chain_weigh(btt_gauge *g, const btt_aim *aim, btt_chain *chain)
{
    btt_world *w = g->world;
    if (!find_costs(g, aim, chain))
        return false;
    btt_bead *beads = chain->beads.at;
    chain->energy = 0;
    for (size_t i = 1; i < chain->beads.count; i++) {
        double *link = btt_bead_vector(w, chain->links.at, i);
        btt_difference(w, btt_state(w, &chain->states, i - 1), btt_state(w, &chain->states, i),
                       link);
        double square = 0;
        for (size_t k = 0; k < w->problem.dimension; k++)
            square += link[k] * link[k];
        beads[i].length = sqrt(square);
        if (!g->has_slopes)
            guess_slopes(g, link, (beads[i].cost - beads[i - 1].cost) / square);
        chain->energy += beads[i].length * (beads[i - 1].load.weight + beads[i].load.weight) / 2;
    }
    return !w->halt;
}

/* One difference on each axis, to a random side, so that no kink or bound always hides a slope. */
static void differentiate(btt_gauge *g, btt_chain *chain, size_t i)
{
    btt_world *w = g->world;
    const size_t dimension = w->problem.dimension;
    const btt_bead *bead = &chain->beads.at[i];
    const double *state = btt_state(w, &chain->states, i);
    const double size = DIFFERENCE * (bead[0].length + bead[1].length);
    double step[BTT_MAX_DIMENSION] = {0};
    double sizes[BTT_MAX_DIMENSION];
    for (size_t k = 0; k < dimension; k++) {
        step[k] = btt_chance(&w->random, 0.5) ? size : -size;
        if (w->is_box && (state[k] + step[k] > w->upper[k] || state[k] + step[k] < w->lower[k]))
            step[k] = -step[k];
        btt_shift(w, state, step, btt_state(w, &g->states, k));
        sizes[k] = step[k];
        step[k] = 0;
    }
    double slopes[BTT_MAX_DIMENSION];
    btt_costs(w, g->states.at, dimension, slopes);
    if (btt_skip_wait(w) || w->is_rehearsing)
        return;
    for (size_t k = 0; k < dimension; k++)
        slopes[k] = size > 0 ? (slopes[k] - bead->cost) / sizes[k] : 0;
    set_gradient(g, chain, i, slopes);
}

static void differentiate_all(btt_gauge *g, btt_chain *chain)
{
    for (size_t i = 1; i + 1 < chain->beads.count && !g->world->halt; i++) {
        const btt_bead *bead = &chain->beads.at[i];
        if (!bead->has_gradient && bead->load.rise > 0 && bead->cost < INFINITY)
            differentiate(g, chain, i);
    }
}

bool btt_chain_differentiate(btt_gauge *g, const btt_aim *aim, btt_chain *chain)
{
    btt_world *w = g->world;
    if (aim->is_steered || !btt_states_resize(w, &g->states, w->problem.dimension))
        return !w->halt;
    for (btt_rehearsal r = {.world = w}; btt_rehearse(&r);)
        differentiate_all(g, chain);
    differentiate_all(g, chain);
    return !w->halt;
}

/* How many links should take the place of this one. */
static double links_wanted(const btt_gauge *g, const btt_aim *aim, const btt_chain *chain, size_t i,
                           double length)
{
    const btt_bead *bead = &chain->beads.at[i];
    const double *link = btt_bead_vector(g->world, chain->links.at, i);
    double square = 0;
    for (size_t k = 0; k < g->world->problem.dimension; k++)
        square += link[k] * g->steepest[k] * link[k] * g->steepest[k];
    const double room = sqrt(btt_aim_room(aim, bead[-1].cost) * btt_aim_room(aim, bead->cost));
    return btt_max(sqrt(square) / (aim->spacing * room), LEAST_LINKS * bead->length / length);
}

/* About the most beads in a chain. Each is dearer with more axes. */
static double usual_beads(const btt_world *w)
{
    return btt_max(BTT_MOST_BEADS / btt_max((double)w->problem.dimension, 2), FEWEST_BEADS);
}

/* With many axes, few are steep at once, so fewer links will do than are wanted. */
bool btt_chain_is_too_long(const btt_gauge *g, const btt_aim *aim, const btt_chain *chain)
{
    double wanted = 0;
    for (size_t i = 1; i < chain->beads.count; i++)
        wanted += links_wanted(g, aim, chain, i, INFINITY);
    return wanted > usual_beads(g->world) * btt_max((double)g->world->problem.dimension - 1, 1);
}

void btt_chain_copy_bead(const btt_world *w, const btt_chain *from, size_t i, btt_chain *to,
                         size_t j)
{
    to->beads.at[j] = from->beads.at[i];
    btt_copy(w, btt_state(w, &to->states, j), btt_state(w, &from->states, i));
    if (from->beads.at[i].has_gradient)
        memcpy(btt_bead_vector(w, to->gradients.at, j), btt_bead_vector(w, from->gradients.at, i),
               w->problem.dimension * sizeof(double));
}

bool btt_chain_respace(const btt_gauge *g, const btt_aim *aim, const btt_chain *chain,
                       bool may_join, btt_chain *spaced)
{
    btt_world *w = g->world;
    const size_t count = chain->beads.count;
    const btt_bead *beads = chain->beads.at;
    double length = 0;
    for (size_t i = 1; i < count; i++)
        length += beads[i].length;
    if (count > BTT_MOST_BEADS || !(length > 0))
        return false;

    /* With too many beads wanted, all links are longer. */
    double wanted[BTT_MOST_BEADS + 1];
    double total = 0;
    for (size_t i = 1; i < count; i++)
        total += wanted[i] = links_wanted(g, aim, chain, i, length);
    const double scale = btt_min(usual_beads(w) / total, 1);

    size_t made = 1;
    bool differs = false;
    double joined = 0;
    if (!btt_chain_resize(w, spaced, made))
        return false;
    btt_chain_copy_bead(w, chain, 0, spaced, 0);
    for (size_t i = 1; i < count; i++) {
        const double own = wanted[i] * scale;
        if (may_join && i + 1 < count && joined + own + wanted[i + 1] * scale < 1) {
            joined += own;
            differs = true;
            continue;
        }
        const size_t spare = BTT_MOST_BEADS - made - (count - i);
        const size_t parts =
            joined > 0 ? 1
                       : (size_t)btt_clamp(own + 0.6, 1, btt_min(MOST_PARTS, (double)spare + 1));
        if (!btt_chain_resize(w, spaced, made + parts))
            return false;
        for (size_t j = 1; j < parts; j++, made++) {
            const double t = (double)j / (double)parts;
            btt_interpolate(w, btt_state(w, &chain->states, i - 1), btt_state(w, &chain->states, i),
                            t, btt_state(w, &spaced->states, made));
            spaced->beads.at[made] =
                (btt_bead){.cost = NAN,
                           .along = btt_lerp(beads[i - 1].along, beads[i].along, t),
                           .memory = beads[t < 0.5 ? i - 1 : i].memory};
        }
        btt_chain_copy_bead(w, chain, i, spaced, made++);
        differs |= parts > 1;
        joined = 0;
    }
    return differs;
}

void btt_chain_free(btt_world *w, btt_chain *chain)
{
    btt_states_free(w, &chain->states);
    free(chain->beads.at);
    free(chain->gradients.at);
    free(chain->links.at);
}

void btt_gauge_free(btt_gauge *g)
{
    btt_states_free(g->world, &g->states);
    free(g->numbers.at);
}
