/* The energy is the sum over links of length times mean weight. Its model has three parts.
 *
 * Links are springs, as stiff as their weight over their length. They carry a push at one bead
 * along the whole chain, so that a long stretch moves in one step.
 *
 * A bead's weight curves with its cost, which is known, and the cost curves with the state. That is
 * learned bead by bead (partitioned BFGS, of Griewank and Toint). It is what settles a bead in the
 * crease between two obstacles.
 *
 * A bead could lower the energy by sliding along the path off a peak, so it is held sideways only.
 */
#include "improve/newton.h"

#include "improve/band.h"

#include <stdlib.h>

/* A link that has all but vanished must not be infinitely stiff. As a share of the mean length. */
static const double SHORTEST = 1e-3;

/* How much stiffer than its springs a bead is, where it must not move. */
static const double PINNED = 1e6;

/* Damping is light, since springs and curvatures do most of the holding. */
static const double DAMPING = 0.1;

static double *curvature_of(const btt_world *w, const btt_newton *n, const btt_bead *bead)
{
    return n->curvatures.at + bead->memory * w->problem.dimension * w->problem.dimension;
}

bool btt_newton_adopt(btt_world *w, btt_newton *n, btt_bead *bead)
{
    const size_t area = w->problem.dimension * w->problem.dimension;
    if (!BTT_RESERVE(w, n->curvatures, n->curvatures.count + area))
        return false;
    double *own = n->curvatures.at + n->curvatures.count;
    if (bead->memory == BTT_NONE)
        memset(own, 0, area * sizeof *own);
    else
        memcpy(own, curvature_of(w, n, bead), area * sizeof *own);
    bead->memory = n->curvatures.count / area;
    n->curvatures.count += area;
    return true;
}

static void add_outer(size_t size, double *restrict matrix, const double *restrict vector,
                      double factor)
{
    for (size_t r = 0; r < size; r++)
        for (size_t k = 0; k < size; k++)
            matrix[r * size + k] += factor * vector[r] * vector[k];
}

static double dot(size_t size, const double *a, const double *b)
{
    double sum = 0;
    for (size_t k = 0; k < size; k++)
        sum += a[k] * b[k];
    return sum;
}

/* Writes bead i's block, and the force on it in the place of its step. */
static void model_bead(btt_newton *n, const btt_gauge *g, const btt_chain *chain, size_t i,
                       double reach, double boldness)
{
    const btt_world *w = g->world;
    const size_t size = w->problem.dimension;
    const btt_bead *bead = &chain->beads.at[i];
    const double *in = btt_bead_vector(w, chain->links.at, i);
    const double *out = in + size;
    const double *springs = n->springs.at + i;
    double *block = n->blocks.at + i * size * size;
    double *force = btt_bead_vector(w, n->steps.at, i);
    for (size_t k = 0; k < size; k++)
        force[k] = springs[1] * out[k] - springs[0] * in[k];

    if (bead->has_gradient && bead->load.rise > 0) {
        const double *gradient = btt_bead_vector(w, chain->gradients.at, i);
        const double *curvature = curvature_of(w, n, bead);
        const double length = (bead[0].length + bead[1].length) / 2;
        const double rise = length * bead->load.rise;
        const double bend = length * bead->load.bend / boldness;
        double tangent[BTT_MAX_DIMENSION];
        for (size_t k = 0; k < size; k++) {
            force[k] -= rise * gradient[k];
            tangent[k] = in[k] + out[k];
        }
        const double square = dot(size, tangent, tangent);
        const double stiffness = springs[0] + springs[1] + bend * dot(size, gradient, gradient);
        const double pin = square > 0 ? stiffness / square : 0;
        for (size_t r = 0; r < size; r++)
            for (size_t k = 0; k < size; k++)
                block[r * size + k] = rise * curvature[r * size + k] +
                                      bend * gradient[r] * gradient[k] +
                                      pin * tangent[r] * tangent[k];
    } else {
        memset(block, 0, size * size * sizeof *block);
    }

    /* Damping in proportion to the force limits the step, and vanishes at the minimum. */
    double push = 0;
    for (size_t k = 0; k < size; k++)
        push += g->steepest[k] > 0 ? force[k] * force[k] / (g->steepest[k] * g->steepest[k]) : 0;
    const double damping = DAMPING * sqrt(push) / reach;
    const double *state = btt_state(w, &chain->states, i);
    for (size_t k = 0; k < size; k++) {
        const bool is_at_bound =
            w->is_box && (force[k] > 0 ? state[k] >= w->upper[k] : state[k] <= w->lower[k]);
        block[k * size + k] +=
            (springs[0] + springs[1]) * (1 + (is_at_bound ? PINNED : bead->hold)) +
            damping * g->steepest[k] * g->steepest[k];
    }
}

bool btt_newton_step(btt_newton *n, const btt_gauge *g, const btt_aim *aim, const btt_chain *chain,
                     double trust)
{
    btt_world *w = g->world;
    const size_t size = w->problem.dimension;
    const size_t count = chain->beads.count;
    const btt_bead *beads = chain->beads.at;
    if (!BTT_RESERVE(w, n->blocks, count * size * size) || !BTT_RESERVE(w, n->springs, count) ||
        !BTT_RESERVE(w, n->steps, count * size) || !btt_spend(w, count * (1 + size * size / 32)))
        return false;
    double length = 0;
    for (size_t i = 1; i < count; i++)
        length += beads[i].length;
    for (size_t i = 1; i < count; i++)
        n->springs.at[i] = (beads[i - 1].load.weight + beads[i].load.weight) / 2 /
                           btt_max(beads[i].length, SHORTEST * length / (double)count);
    for (size_t i = 1; i + 1 < count; i++)
        model_bead(n, g, chain, i, trust * btt_aim_room(aim, beads[i].cost),
                   trust < 1 ? 1 : aim->boldness);
    return btt_band_solve(count - 2, size, n->blocks.at + size * size, n->springs.at + 1,
                          n->steps.at + size);
}

void btt_newton_learn(const btt_world *w, btt_newton *n, const btt_chain *before,
                      const btt_chain *after)
{
    const size_t size = w->problem.dimension;
    for (size_t i = 1; i + 1 < before->beads.count; i++) {
        const btt_bead *bead = &before->beads.at[i];
        const btt_bead *moved = &after->beads.at[i];
        if (!bead->has_gradient || !moved->has_gradient || bead->load.rise + moved->load.rise == 0)
            continue;
        const double *step = btt_bead_vector(w, n->steps.at, i);
        double *curvature = curvature_of(w, n, bead);
        double seen[BTT_MAX_DIMENSION];
        double expected[BTT_MAX_DIMENSION];
        for (size_t k = 0; k < size; k++) {
            seen[k] = after->gradients.at[i * size + k] - before->gradients.at[i * size + k];
            expected[k] = dot(size, curvature + k * size, step);
        }

        /* Round an obstacle the cost curves the other way, and the model only grows softer. */
        const double along_seen = dot(size, step, seen);
        const double along_expected = dot(size, step, expected);
        const double least = 0.01 * dot(size, step, step) * dot(size, seen, seen);
        const bool is_convex = along_seen > 0 && along_seen * along_seen > least;
        if (along_expected > 0)
            add_outer(size, curvature, expected, (is_convex ? -0.999 : -0.7) / along_expected);
        if (is_convex)
            add_outer(size, curvature, seen, 1 / along_seen);
    }
}

void btt_newton_free(btt_newton *n)
{
    free(n->curvatures.at);
    free(n->blocks.at);
    free(n->springs.at);
    free(n->steps.at);
}
