#include "base/sampling.h"

enum { OVERSAMPLING = 8 };

/* How often a climb halves its step, for each kind of care. */
static const int CLIMB_HALVINGS[] = {[BTT_SKIM_AND_CLIMB] = 4,
                                     [BTT_CHECK] = 8,
                                     [BTT_VERIFY] = 8,
                                     [BTT_PINPOINT] = 24,
                                     [BTT_EVERY_STEP] = 0};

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
    if (query->care >= BTT_CHECK)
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

    const size_t batch = w->problem.cost_batch ? BTT_BATCH : 1;
    while (head < tail && edge->cost <= query->limit && !w->halt) {
        /* Take the middles of the next few stretches. */
        btt_stretch taken[BTT_BATCH];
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
        double found[BTT_BATCH];
        btt_costs(w, scanner->states.at, count, found);
        for (size_t i = 0; i < count && !w->halt; i++) {
            const uint32_t middle = (taken[i].from + taken[i].to) / 2;
            costs[middle] = found[i];
            btt_edge_raise(edge, found[i], (double)middle / steps);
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
        btt_edge_raise(edge, top, t);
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

void btt_sample_edge(btt_scanner *scanner, const btt_edge_query *query, btt_edge *edge)
{
    btt_world *w = scanner->world;
    size_t steps = btt_count_steps(w, query->from, query->to);
    const bool climbs = CLIMB_HALVINGS[query->care] > 0;
    if (climbs && query->care >= (scanner->slope > 0 ? BTT_CHECK : BTT_VERIFY) &&
        !btt_slope_warns(scanner))
        steps *= OVERSAMPLING;
    if (!BTT_RESERVE(w, scanner->costs, steps + 1) || !BTT_RESERVE(w, scanner->stretches, steps) ||
        !btt_states_resize(w, &scanner->states, BTT_BATCH))
        return;

    /* NaN marks the samples not taken. */
    for (size_t i = 1; i < steps; i++)
        scanner->costs.at[i] = NAN;
    scanner->costs.at[0] = query->from_cost;
    scanner->costs.at[steps] = query->to_cost;
    learn_slope(scanner, query->from_cost, query->to_cost, (uint32_t)steps);

    bisect(scanner, query, (uint32_t)steps, edge);
    if (climbs && edge->cost <= query->limit)
        climb_peaks(scanner, query, (uint32_t)steps, edge);
}
