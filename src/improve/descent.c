#include "improve/descent.h"

#include "base/chart.h"

enum { MOST_AXES = 48, FIRST_SPACINGS = 5 };

/* A descent ends after a few calm steps, or when its trust is this low. */
enum { CALM_STEPS = 2 };
static const double LEAST_TRUST = 1e-3;

/* How far past its step a wary bead looks, as a share of its links. */
static const double LOOKAHEAD = 0.125;

/* A bead this near the line between its neighbours is needless. As a share of its links. */
static const double STRAIGHT = 0.01;

bool btt_can_descend(const btt_world *w)
{
    return btt_has_chart(w) && !w->space.blend && w->problem.dimension <= MOST_AXES;
}

static void swap_chains(btt_descent *d)
{
    const btt_chain chain = d->chain;
    d->chain = d->trial;
    d->trial = chain;
}

/* Completes a chain that has new beads. */
static bool settle(btt_descent *d, const btt_aim *aim)
{
    for (size_t i = 0; i < d->chain.beads.count; i++) {
        btt_bead *bead = &d->chain.beads.at[i];
        if (isnan(bead->cost) && !btt_newton_adopt(d->gauge.world, &d->newton, bead))
            return false;
    }
    return btt_chain_weigh(&d->gauge, aim, &d->chain) &&
           btt_chain_differentiate(&d->gauge, aim, &d->chain);
}

static bool respace(btt_descent *d, const btt_aim *aim, bool may_join)
{
    if (!btt_chain_respace(&d->gauge, aim, &d->chain, may_join, &d->trial))
        return false;
    swap_chains(d);
    return settle(d, aim);
}

/* The first chain lies on the sketch, and keeps its corners. */
static bool lay(btt_descent *d, const btt_aim *aim)
{
    btt_world *w = d->gauge.world;
    const btt_path *sketch = &d->editor->sketch;
    const size_t count = btt_path_count(sketch);
    d->newton.curvatures.count = 0;
    d->is_too_long = count > BTT_MOST_BEADS / 2;
    if (d->is_too_long || !btt_chain_resize(w, &d->chain, count))
        return false;
    for (size_t i = 0; i < count; i++) {
        btt_copy(w, btt_state(w, &d->chain.states, i), btt_waypoint(w, sketch, i));
        d->chain.beads.at[i] =
            (btt_bead){.cost = NAN, .along = sketch->points.at[i].along, .memory = BTT_NONE};
    }
    if (!settle(d, aim))
        return false;
    for (int i = 0; i < FIRST_SPACINGS && respace(d, aim, false); i++)
        continue;
    d->is_too_long = btt_chain_is_too_long(&d->gauge, aim, &d->chain);
    return !w->halt && !d->is_too_long && d->chain.beads.count > 2 && d->chain.energy < INFINITY;
}

/* Whether a bead would run into invalid states that its cost does not warn of. It looks a little
 * further than the step, so that its links have room too. */
static bool is_blocked(btt_descent *d, size_t i, const double *step)
{
    btt_world *w = d->gauge.world;
    const btt_bead *bead = &d->chain.beads.at[i];
    const double *state = btt_state(w, &d->chain.states, i);
    double *moved = btt_state(w, &d->trial.states, i);
    double square = 0;
    for (size_t k = 0; k < w->problem.dimension; k++)
        square += step[k] * step[k];
    if (square == 0)
        return false;
    double further[BTT_MAX_DIMENSION];
    const double beyond = (bead[0].length + bead[1].length) * LOOKAHEAD / sqrt(square);
    for (size_t k = 0; k < w->problem.dimension; k++)
        further[k] = step[k] * (1 + beyond);
    btt_shift(w, state, further, moved);
    return btt_spend(w, 1) && !btt_state_valid(w, moved) && btt_state_valid(w, state);
}

static void keep_monotone(const btt_world *w, btt_chain *chain)
{
    const double *last = btt_state(w, &chain->states, chain->beads.count - 1);
    for (size_t i = 1; i + 1 < chain->beads.count; i++) {
        double *state = btt_state(w, &chain->states, i);
        for (size_t k = 0; k < w->width; k++)
            if (w->monotone[k])
                state[k] = btt_clamp(state[k], (state - w->width)[k], last[k]);
    }
}

/* Makes the trial the chain after its steps. */
static bool advance(btt_descent *d, const btt_aim *aim)
{
    btt_world *w = d->gauge.world;
    const size_t count = d->chain.beads.count;
    const bool is_wary = d->editor->scanner->is_hemmed && !aim->is_steered;
    if (!btt_chain_resize(w, &d->trial, count))
        return false;
    for (size_t i = 0; i < count; i++) {
        btt_bead *bead = &d->chain.beads.at[i];
        const double *state = btt_state(w, &d->chain.states, i);
        double *step = btt_bead_vector(w, d->newton.steps.at, i);
        const bool is_end = i == 0 || i + 1 == count;
        const bool stays = is_end || (is_wary && is_blocked(d, i, step));
        bead->hold = stays ? 8 * bead->hold + 8 : bead->hold / 2;
        d->trial.beads.at[i] = *bead;
        d->trial.beads.at[i].has_gradient = false;
        d->trial.beads.at[i].cost = is_end ? bead->cost : NAN;
        if (stays)
            btt_copy(w, btt_state(w, &d->trial.states, i), state);
        else
            btt_shift(w, state, step, btt_state(w, &d->trial.states, i));
        if (stays && !is_end)
            memset(step, 0, w->problem.dimension * sizeof *step);
    }
    if (w->any_monotone)
        keep_monotone(w, &d->trial);
    return btt_chain_weigh(&d->gauge, aim, &d->trial);
}

/* A raw cost has creases, where one obstacle takes over from another. A bead that has crossed one
 * has learned of it, and goes back, so that it does not spoil the step of all the others. */
static bool recall_surprised(btt_descent *d, const btt_aim *aim)
{
    btt_world *w = d->gauge.world;
    const size_t count = d->chain.beads.count;
    double length = 0;
    for (size_t i = 1; i < count; i++)
        length += d->chain.beads.at[i].length;
    for (size_t i = 1; i + 1 < count; i++) {
        const btt_bead *bead = &d->chain.beads.at[i];
        const double *gradient = btt_bead_vector(w, d->chain.gradients.at, i);
        const double *step = btt_bead_vector(w, d->newton.steps.at, i);
        double rise = 0;
        for (size_t k = 0; k < w->problem.dimension && bead->has_gradient; k++)
            rise += gradient[k] * step[k];
        const double foreseen = btt_aim_load(aim, bead->cost + btt_max(rise, 0)).weight;
        if (d->trial.beads.at[i].load.weight > foreseen + aim->surprise * d->chain.energy / length)
            btt_chain_copy_bead(w, &d->chain, i, &d->trial, i);
    }
    return btt_chain_weigh(&d->gauge, aim, &d->trial);
}

/* Makes the trial the chain after one step. Returns false if there is none. */
static bool try_step(btt_descent *d, const btt_aim *aim, double trust)
{
    if (!btt_newton_step(&d->newton, &d->gauge, aim, &d->chain, trust) || !advance(d, aim))
        return false;
    const bool recalls = !aim->is_steered && aim->surprise < INFINITY;
    if ((recalls || d->trial.energy < d->chain.energy) &&
        !btt_chain_differentiate(&d->gauge, aim, &d->trial))
        return false;
    btt_newton_learn(d->gauge.world, &d->newton, &d->chain, &d->trial);
    return !recalls || recall_surprised(d, aim);
}

/* Whether the way from the bead last kept to the one after bead i all but passes through it. */
static bool is_needless(btt_world *w, const btt_chain *chain, size_t kept, size_t i)
{
    double in[BTT_MAX_DIMENSION];
    btt_difference(w, btt_state(w, &chain->states, kept), btt_state(w, &chain->states, i), in);
    const double *out = btt_bead_vector(w, chain->links.at, i + 1);
    double along = 0;
    double square = 0;
    for (size_t k = 0; k < w->problem.dimension; k++) {
        /* NOLINTNEXTLINE(clang-analyzer-core.Undefined*): a box's width is its dimension */
        along += in[k] * out[k];
        square += in[k] * in[k];
    }
    const double length = chain->beads.at[i + 1].length;
    const double aside = length * length * square - along * along;
    return along > 0 && aside < STRAIGHT * STRAIGHT * length * length * length * length;
}

/* Writes the chain to the sketch, less the beads of its straight runs. */
static bool write_sketch(btt_descent *d, const btt_aim *aim)
{
    btt_world *w = d->gauge.world;
    btt_chain *chain = &d->chain;
    btt_path *sketch = &d->editor->sketch;
    const double last_cost = sketch->points.at[btt_path_count(sketch) - 1].cost;
    btt_path_resize(w, sketch, 1);
    for (size_t i = 1, kept = 0; i < chain->beads.count; i++) {
        const btt_bead bead = chain->beads.at[i];
        const bool is_last = i + 1 == chain->beads.count;
        if (!is_last && is_needless(w, chain, kept, i))
            continue;
        const double *state = btt_state(w, &chain->states, i);
        const double cost = is_last                     ? last_cost
                            : aim->is_steered           ? NAN
                            : btt_state_valid(w, state) ? bead.cost
                                                        : INFINITY;
        d->editor->scanner->is_hemmed |= cost == INFINITY && bead.cost <= aim->limit;
        chain->beads.at[btt_path_count(sketch)].along = bead.along;
        if (!btt_path_append(w, sketch, state, btt_unrated(cost)))
            return false;
        kept = i;
    }
    return true;
}

bool btt_descend(btt_descent *d, const btt_aim *aim)
{
    btt_world *w = d->gauge.world;
    if (!lay(d, aim))
        return false;
    double trust = 1;
    bool has_moved = false;
    int calm = 0;
    for (d->steps = 0; d->steps < aim->steps && calm < CALM_STEPS && trust > LEAST_TRUST;
         d->steps++) {
        if (!try_step(d, aim, trust))
            break;
        const double gain = 1 - d->trial.energy / d->chain.energy;
        if (!(gain > 0)) {
            trust /= 3;
            calm += gain > -aim->calm;
            continue;
        }
        swap_chains(d);
        calm = gain < aim->calm ? calm + 1 : 0;
        trust = btt_min(2 * trust, 2);
        has_moved = true;
        respace(d, aim, true);
        if (w->halt || d->chain.beads.count < 3 || !(d->chain.energy < INFINITY))
            break;
    }
    return has_moved && !w->halt && write_sketch(d, aim);
}

void btt_descent_free(btt_descent *d)
{
    btt_chain_free(d->gauge.world, &d->chain);
    btt_chain_free(d->gauge.world, &d->trial);
    btt_newton_free(&d->newton);
    btt_gauge_free(&d->gauge);
}
