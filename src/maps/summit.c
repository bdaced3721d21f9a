#include "maps/summit.h"

#include "numeric.h"

enum { PARTS = 16, DEEPEST = 5 };

typedef struct edge {
    const btt_problem *problem;
    const double *from;
    const double *to;
    double change;
    double highest;
} edge;

/* The costs at the inner ends of a stretch's parts. */
static void sample(const edge *e, double begin, double width, double *costs)
{
    const btt_problem *p = e->problem;
    double states[(PARTS - 1) * BTT_MAX_DIMENSION];
    for (size_t i = 0; i + 1 < PARTS; i++)
        for (size_t k = 0; k < p->dimension; k++)
            states[i * p->dimension + k] =
                btt_lerp(e->from[k], e->to[k], begin + width * (double)(i + 1));
    if (p->cost_batch)
        p->cost_batch(p->user, states, PARTS - 1, costs);
    for (size_t i = 0; i + 1 < PARTS && !p->cost_batch; i++)
        costs[i] = p->cost(p->user, states + i * p->dimension);
}

/* Looks into the parts that could hide a higher state, the highest first. */
static void search(edge *e, double begin, double length, double first, double last, int depth)
{
    const double ceiling = (first + last + e->change * length) / 2;
    if (depth == DEEPEST || !(ceiling > e->highest + 1e-3 * fabs(e->highest)))
        return;
    const double width = length / PARTS;
    double costs[PARTS + 1] = {[0] = first, [PARTS] = last};
    sample(e, begin, width, costs + 1);
    size_t best = 0;
    for (size_t i = 1; i < PARTS; i++) {
        e->highest = btt_max(costs[i], e->highest);
        best = costs[i] + costs[i + 1] > costs[best] + costs[best + 1] ? i : best;
    }
    for (size_t n = 0; n < PARTS; n++) {
        const size_t i = (best + n) % PARTS;
        search(e, begin + width * (double)i, width, costs[i], costs[i + 1], depth + 1);
    }
}

double btt_summit(const btt_problem *p, const double *from, const double *to)
{
    double square = 0;
    for (size_t k = 0; k < p->dimension; k++)
        square += (to[k] - from[k]) * (to[k] - from[k]);
    const double first = p->cost(p->user, from);
    const double last = p->cost(p->user, to);
    edge e = {p, from, to,
              p->edge_change ? p->edge_change(p->user, from, to) : p->max_slope * sqrt(square),
              btt_max(first, last)};
    search(&e, 0, 1, first, last, 0);
    return e.highest;
}
