#include "base/edge.h"

#include <stdlib.h>

enum {
    BATCH = 16,
    EDGE_WORK = 8, /* what a callback on a whole edge counts for */
    OVERSAMPLING = 8
};

/* How often a climb halves its step, for each kind of care. */
static const int CLIMB_HALVINGS[] = {
    [BTT_SKIM_AND_CLIMB] = 4, [BTT_VERIFY] = 8, [BTT_PINPOINT] = 24, [BTT_EVERY_STEP] = 0};

bool btt_edge_valid(btt_world *w, const double *from, const double *to)
{
    if (!btt_forward(w, from, to))
        return false;
    if (!w->problem.edge_valid)
        return true;
    return btt_spend(w, EDGE_WORK) && w->problem.edge_valid(w->problem.user, from, to) && !w->halt;
}

static double exact_cost(btt_world *w, const double *from, const double *to, double limit)
{
    if (!btt_spend(w, EDGE_WORK))
        return INFINITY;
    w->evaluations++;
    return btt_checked(w, w->problem.edge_cost(w->problem.user, from, to, limit), "edge_cost");
}

static size_t count_steps(btt_world *w, const double *from, const double *to)
{
    const double steps = w->problem.edge_steps
                             ? (double)w->problem.edge_steps(w->problem.user, from, to)
                             : ceil(btt_distance(w, from, to) / w->problem.resolution);
    return (size_t)btt_clamp(steps, 1, UINT32_MAX);
}

static void raise_to(btt_edge *edge, double cost, double at)
{
    if (cost > edge->cost) {
        edge->cost = cost;
        edge->at = at;
    }
}

static void learn_slope(btt_scanner *scanner, double a, double b, uint32_t steps)
{
    if (fabs(a - b) > scanner->slope * steps)
        scanner->slope = fabs(a - b) / steps;
}

/* Whether a stretch has a sample inside that is worth taking. */
static bool worth_splitting(const btt_scanner *scanner, const btt_edge_query *query,
                            const btt_edge *edge, btt_stretch stretch)
{
    const uint32_t steps = stretch.to - stretch.from;
    if (steps < 2)
        return false;
    if (query->care >= BTT_VERIFY)
        return true;
    const double *costs = scanner->costs.at;
    const double ceiling = (costs[stretch.from] + costs[stretch.to] + scanner->slope * steps) / 2;
    return !(ceiling <= btt_max(query->floor, edge->cost));
}

/* Samples the edge from coarse to fine, so that a high stretch shows early. */
static void bisect(btt_scanner *scanner, const btt_edge_query *query, uint32_t steps,
                   btt_edge *edge)
{
    btt_world *w = scanner->world;
    double *costs = scanner->costs.at;
    btt_stretch *queue = scanner->stretches.at;
    size_t head = 0;
    size_t tail = 0;
    queue[tail++] = (btt_stretch){0, steps};

    const size_t batch = w->problem.cost_batch ? BATCH : 1;
    while (head < tail && edge->cost <= query->limit && !w->halt) {
        /* Take the middles of the next few stretches. */
        btt_stretch taken[BATCH];
        size_t count = 0;
        for (const size_t end = tail; head < end && count < batch; head++) {
            const btt_stretch stretch = queue[head];
            if (!worth_splitting(scanner, query, edge, stretch))
                continue;
            const uint32_t middle = (stretch.from + stretch.to) / 2;
            if (middle - stretch.from > 1)
                queue[tail++] = (btt_stretch){stretch.from, middle};
            if (stretch.to - middle > 1)
                queue[tail++] = (btt_stretch){middle, stretch.to};
            if (edge->done++ < query->done)
                continue;
            btt_interpolate(w, query->from, query->to, (double)middle / steps,
                            btt_state(w, &scanner->states, count));
            taken[count++] = stretch;
        }

        /* Evaluate them. */
        double found[BATCH];
        btt_costs(w, scanner->states.at, count, found);
        for (size_t i = 0; i < count && !w->halt; i++) {
            const uint32_t middle = (taken[i].from + taken[i].to) / 2;
            costs[middle] = found[i];
            raise_to(edge, found[i], (double)middle / steps);
            learn_slope(scanner, found[i], costs[taken[i].from], middle - taken[i].from);
            learn_slope(scanner, found[i], costs[taken[i].to], taken[i].to - middle);
        }
    }
}

static double cost_at(btt_scanner *scanner, const btt_edge_query *query, double t)
{
    if (t <= 0 || t >= 1)
        return NAN;
    btt_interpolate(scanner->world, query->from, query->to, t, scanner->states.at);
    return btt_cost(scanner->world, scanner->states.at);
}

/* Closes in on the peak beside a sample that is no lower than its neighbours. A neighbour past the
 * end of the edge is NaN, which loses every comparison. */
static void climb(btt_scanner *scanner, const btt_edge_query *query, uint32_t steps, uint32_t index,
                  btt_edge *edge)
{
    const double *costs = scanner->costs.at;
    double t = (double)index / steps;
    double span = 1.0 / steps;
    double top = costs[index];
    double left = index > 0 ? costs[index - 1] : NAN;
    double right = index < steps ? costs[index + 1] : NAN;

    /* The peak stands no further above the top sample than a neighbour lies below it. */
    double doubt = index > 0 && index < steps ? top - btt_min(left, right) : scanner->slope;
    for (int i = 0; i < CLIMB_HALVINGS[query->care]; i++) {
        if (!(top + doubt > btt_max(query->floor, edge->cost)) || edge->cost > query->limit)
            return;
        span /= 2;
        const double before = cost_at(scanner, query, t - span);
        const double after = before > top ? NAN : cost_at(scanner, query, t + span);
        if (before > top) {
            right = top;
            top = before;
            t -= span;
        } else if (after > top) {
            left = top;
            top = after;
            t += span;
        } else {
            left = before;
            right = after;
        }
        raise_to(edge, top, t);
        doubt = top - fmin(left, right);
    }
    if (t > 0 && t < 1)
        edge->doubt = btt_max(edge->doubt, top + doubt - edge->cost);
}

static void climb_peaks(btt_scanner *scanner, const btt_edge_query *query, uint32_t steps,
                        btt_edge *edge)
{
    const double *costs = scanner->costs.at;
    for (uint32_t i = 0; i <= steps && !scanner->world->halt; i++)
        if ((i == 0 || costs[i] > costs[i - 1]) && (i == steps || costs[i] >= costs[i + 1]))
            climb(scanner, query, steps, i, edge);
}

btt_edge btt_edge_scan(btt_scanner *scanner, const btt_edge_query *query)
{
    btt_world *w = scanner->world;
    btt_edge edge = {.cost = query->from_cost, .at = 0};
    raise_to(&edge, query->to_cost, 1);
    if (edge.cost > query->limit || edge.cost == INFINITY)
        return edge;
    if (w->problem.edge_cost) {
        raise_to(&edge, exact_cost(w, query->from, query->to, query->limit), NAN);
        return edge;
    }

    /* A map with forbidden states has cliffs, and no slope warns of a sliver between two steps. */
    size_t steps = count_steps(w, query->from, query->to);
    const bool climbs = CLIMB_HALVINGS[query->care] > 0;
    if (climbs && query->care >= BTT_VERIFY && scanner->slope == INFINITY)
        steps *= OVERSAMPLING;
    if (!BTT_RESERVE(w, scanner->costs, steps + 1) || !BTT_RESERVE(w, scanner->stretches, steps) ||
        !btt_states_resize(w, &scanner->states, BATCH))
        return edge;

    /* NaN marks the samples not taken. */
    for (size_t i = 1; i < steps; i++)
        scanner->costs.at[i] = NAN;
    scanner->costs.at[0] = query->from_cost;
    scanner->costs.at[steps] = query->to_cost;
    learn_slope(scanner, query->from_cost, query->to_cost, (uint32_t)steps);

    bisect(scanner, query, (uint32_t)steps, &edge);
    if (climbs && edge.cost <= query->limit)
        climb_peaks(scanner, query, (uint32_t)steps, &edge);
    return edge;
}

double btt_edge_locate(btt_scanner *scanner, const double *from, const double *to, int halvings)
{
    btt_world *w = scanner->world;
    if (!btt_states_resize(w, &scanner->states, BATCH))
        return 0;
    double *low = btt_state(w, &scanner->states, 0);
    double *high = btt_state(w, &scanner->states, 1);
    double *middle = btt_state(w, &scanner->states, 2);
    btt_copy(w, low, from);
    btt_copy(w, high, to);

    /* Keep the higher half. */
    double t = 0.5;
    double span = 0.25;
    for (int i = 0; i < halvings && !w->halt; i++, span /= 2) {
        btt_interpolate(w, from, to, t, middle);
        const double first = exact_cost(w, low, middle, INFINITY);
        const bool second_is_higher = exact_cost(w, middle, high, first) > first;
        btt_copy(w, second_is_higher ? low : high, middle);
        t += second_is_higher ? span : -span;
    }
    return t;
}

void btt_scanner_free(btt_scanner *scanner)
{
    btt_states_free(scanner->world, &scanner->states);
    free(scanner->costs.at);
    free(scanner->stretches.at);
}
