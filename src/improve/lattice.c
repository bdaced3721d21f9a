#include "improve/lattice.h"

#include <stdlib.h>

/* A step is the set of sides that advance. */
enum { FIRST = 1, SECOND = 2, BOTH = FIRST | SECOND };
enum { SQUARINGS = 4 };

/* The toll of a node that is as low as any. */
static const double LEAST_TOLL = 1e-9;

static inline void find_node(const btt_world *w, const btt_lattice *lattice, size_t i, size_t j,
                             double *state)
{
    const double *first = btt_state(w, &lattice->sides[0], i);
    const double *second = btt_state(w, &lattice->sides[1], j);
    for (size_t k = 0; k < w->width; k++)
        state[k] = first[k] + second[k];
}

static void wish_for_nodes(btt_world *w, const btt_lattice *lattice)
{
    double state[BTT_MAX_DIMENSION];
    for (size_t i = 0; i < lattice->ticks; i++)
        for (size_t j = 0; j < lattice->ticks; j++) {
            find_node(w, lattice, i, j, state);
            btt_wish(w, state);
        }
}

/* Evaluates the nodes that can be reached under the limit, and marks the others infinite. */
static bool flood(btt_world *w, btt_lattice *lattice, double limit, double *lowest, double *highest)
{
    const size_t n = lattice->ticks;
    double state[BTT_MAX_DIMENSION];
    for (size_t i = 0; i < n; i++) {
        double *row = lattice->costs.at + i * n;
        const double *above = i > 0 ? row - n : NULL;
        bool passable = false;
        for (size_t j = 0; j < n; j++) {
            row[j] = INFINITY;
            const bool from_above =
                above && (above[j] < INFINITY || (j > 0 && above[j - 1] < INFINITY));
            if (!from_above && (j > 0 ? row[j - 1] == INFINITY : i > 0))
                continue;
            find_node(w, lattice, i, j, state);
            const double cost = btt_waypoint_cost(w, state);
            if (cost > limit || cost == INFINITY)
                continue;
            row[j] = cost;
            *lowest = btt_min(*lowest, cost);
            *highest = btt_max(*highest, cost);
            passable = true;
        }
        if (!passable)
            return false;
    }
    return lattice->costs.at[n * n - 1] < INFINITY;
}

/* A sum of these is a soft maximum, so that lesser peaks fall too. Where all is low it is length.
 */
static double toll(double height)
{
    double power = btt_max(height, 0);
    for (int i = 0; i < SQUARINGS; i++)
        power *= power;
    return power + LEAST_TOLL;
}

static void choose_steps(btt_lattice *lattice, double base, double top)
{
    const size_t n = lattice->ticks;
    const double unit = top > base ? 1 / (top - base) : 0;
    double *total = lattice->costs.at;
    total[0] = 0;
    for (size_t i = 0; i < n; i++)
        for (size_t j = i == 0; j < n; j++) {
            const size_t at = i * n + j;
            if (total[at] == INFINITY)
                continue;
            const double here = toll((total[at] - base) * unit);
            const double first = i > 0 ? total[at - n] + here : INFINITY;
            const double second = j > 0 ? total[at - 1] + here : INFINITY;
            const double both = i > 0 && j > 0 ? total[at - n - 1] + here * sqrt(2) : INFINITY;
            total[at] = btt_min(both, btt_min(first, second));
            lattice->steps.at[at] = total[at] == both ? BOTH : total[at] == first ? FIRST : SECOND;
        }
}

static void trace_corners(btt_lattice *lattice)
{
    const size_t n = lattice->ticks;
    lattice->corner_count = 0;
    btt_node node = {{n - 1, n - 1}};
    for (int previous = 0; node.tick[0] > 0 || node.tick[1] > 0;) {
        const int step = lattice->steps.at[node.tick[0] * n + node.tick[1]];
        if (step != previous)
            lattice->corners[lattice->corner_count++] = node;
        node.tick[0] -= (step & FIRST) != 0;
        node.tick[1] -= (step & SECOND) != 0;
        previous = step;
    }
    lattice->corners[lattice->corner_count++] = node;
}

bool btt_lattice_cross(btt_world *w, btt_lattice *lattice, double limit, double depth)
{
    const size_t nodes = lattice->ticks * lattice->ticks;
    double lowest = INFINITY;
    double highest = -INFINITY;
    if (w->memo)
        wish_for_nodes(w, lattice);
    if (!BTT_RESERVE(w, lattice->costs, nodes) || !BTT_RESERVE(w, lattice->steps, nodes) ||
        !flood(w, lattice, limit, &lowest, &highest))
        return false;
    choose_steps(lattice, btt_max(lowest, highest - depth), highest);
    trace_corners(lattice);
    return true;
}

void btt_lattice_free(btt_world *w, btt_lattice *lattice)
{
    btt_states_free(w, &lattice->sides[0]);
    btt_states_free(w, &lattice->sides[1]);
    free(lattice->costs.at);
    free(lattice->steps.at);
}
