#include "base/sampling.h"

#include "base/rehearsal.h"

enum { OVERSAMPLING = 8 };

/* Most edges fail early or are skimmed, so wishes begin small and grow with the samples taken. */
enum { FIRST_WISHES = 15, WISHES_PER_SAMPLE = 32, MOST_WISHES = 2047, WISHED_HALVINGS = 5 };

/* How often a climb halves its step, for each kind of care. */
static const int CLIMB_HALVINGS[] = {[BTT_SKIM_AND_CLIMB] = 4,
                                     [BTT_CHECK] = 8,
                                     [BTT_VERIFY] = 8,
                                     [BTT_PINPOINT] = 24,
                                     [BTT_EVERY_STEP] = 0};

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

static void wish_at(btt_world *w, const double *from, const double *to, double t)
{
    double state[BTT_MAX_DIMENSION];
    btt_interpolate(w, from, to, t, state);
    btt_wish(w, state);
}

void btt_wish_for_halves(btt_world *w, const double *from, const double *to, btt_span span,
                         size_t count)
{
    size_t parts = 2;
    while (2 * parts - 1 <= count)
        parts *= 2;
    for (size_t i = 1; i < parts; i++)
        wish_at(w, from, to, span.from + span.width * (double)i / (double)parts);
}

static void wish_for_stretch(btt_world *w, const btt_edge_query *query, uint32_t steps,
                             btt_stretch stretch, size_t count)
{
    if (stretch.to - stretch.from < 2 || count == 0)
        return;
    const uint32_t middle = (stretch.from + stretch.to) / 2;
    wish_at(w, query->from, query->to, (double)middle / steps);
    wish_for_stretch(w, query, steps, (btt_stretch){stretch.from, middle}, (count - 1) / 2);
    wish_for_stretch(w, query, steps, (btt_stretch){middle, stretch.to}, (count - 1) / 2);
}

/* Shares the wishes among the stretches that are still to be split. */
static void wish_for_queue(btt_scanner *scanner, const btt_edge_query *query, uint32_t steps,
                           const btt_edge *edge, const btt_stretch *queue, size_t queued)
{
    const bool is_thorough = query->care >= BTT_CHECK && query->limit == INFINITY;
    const size_t wanted = FIRST_WISHES + WISHES_PER_SAMPLE * (size_t)(edge->done - 1);
    const size_t count = is_thorough || wanted > MOST_WISHES ? MOST_WISHES : wanted;
    queued = queued < count ? queued : count;
    size_t sharing = 0;
    for (size_t i = 0; i < queued; i++)
        sharing += worth_splitting(scanner, query, edge, queue[i]);
    for (size_t i = 0; i < queued && sharing > 0; i++)
        if (worth_splitting(scanner, query, edge, queue[i]))
            wish_for_stretch(scanner->world, query, steps, queue[i], count / sharing);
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

    const size_t batch = btt_lines_up(w) ? BTT_BATCH : 1;
    while (head < tail && edge->cost <= query->limit && !w->halt) {
        /* Take the middles of the next few stretches. */
        btt_stretch taken[BTT_BATCH];
        size_t count = 0;
        const size_t end = tail;
        for (; head < end && count < batch; head++) {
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
        if (count > 0 && btt_takes_call(w, scanner->states.at))
            wish_for_queue(scanner, query, steps, edge, queue + head - 1, end - head + 1);
        double found[BTT_BATCH];
        if (count == 1)
            found[0] = btt_cost(w, scanner->states.at);
        else
            btt_costs(w, scanner->states.at, count, found);
        for (size_t i = 0; i < count && !w->halt; i++) {
            const uint32_t middle = (taken[i].from + taken[i].to) / 2;
            costs[middle] = found[i];
            btt_edge_raise(edge, found[i], (double)middle / steps);
            btt_learn_slope(scanner, found[i], costs[taken[i].from], middle - taken[i].from);
            btt_learn_slope(scanner, found[i], costs[taken[i].to], taken[i].to - middle);
        }
    }
}

/* A place on an edge, counted in steps so that halving never rounds it. */
typedef struct foothold {
    double place;
    double span;
    int halvings; /* that are left */
} foothold;

/* Wishes for every state that the next few halvings could lead to. */
static void wish_for_climb(btt_world *w, const btt_edge_query *query, uint32_t steps, foothold at)
{
    const int parts = 1 << (at.halvings < WISHED_HALVINGS ? at.halvings : WISHED_HALVINGS);
    for (int i = 1 - parts; i < parts; i++) {
        const double place = at.place + at.span * i / parts;
        if (place > 0 && place < steps)
            wish_at(w, query->from, query->to, place / steps);
    }
}

/* The cost half a span to one side. */
static double cost_beside(btt_scanner *scanner, const btt_edge_query *query, uint32_t steps,
                          foothold at, int side)
{
    btt_world *w = scanner->world;
    const double place = at.place + side * at.span / 2;
    if (place <= 0 || place >= steps)
        return NAN;
    btt_interpolate(w, query->from, query->to, place / steps, scanner->states.at);
    if (btt_takes_call(w, scanner->states.at))
        wish_for_climb(w, query, steps, at);
    return btt_cost(w, scanner->states.at);
}

/* Closes in on the peak beside a sample that is no lower than its neighbours. A neighbour past the
 * end of the edge is NaN, which loses every comparison. */
static void climb(btt_scanner *scanner, const btt_edge_query *query, uint32_t steps, uint32_t index,
                  btt_edge *edge)
{
    const double *costs = scanner->costs.at;
    foothold at = {index, 1, CLIMB_HALVINGS[query->care]};
    double top = costs[index];
    double left = index > 0 ? costs[index - 1] : NAN;
    double right = index < steps ? costs[index + 1] : NAN;

    /* The peak stands no further above the top sample than a neighbour lies below it. */
    double doubt = index > 0 && index < steps ? top - btt_min(left, right) : scanner->slope;
    for (; at.halvings > 0; at.halvings--) {
        if (!(top + doubt > btt_max(query->floor, edge->cost)) || edge->cost > query->limit)
            return;
        const double before = cost_beside(scanner, query, steps, at, -1);
        const double after = before > top ? NAN : cost_beside(scanner, query, steps, at, 1);
        if (scanner->world->halt)
            return;
        at.span /= 2;
        if (before > top) {
            right = top;
            top = before;
            at.place -= at.span;
        } else if (after > top) {
            left = top;
            top = after;
            at.place += at.span;
        } else {
            left = before;
            right = after;
        }
        btt_edge_raise(edge, top, at.place / steps);
        doubt = top - fmin(left, right);
    }
    if (at.place > 0 && at.place < steps)
        edge->doubt = btt_max(edge->doubt, top + doubt - edge->cost);
}

static void climb_peaks(btt_scanner *scanner, const btt_edge_query *query, uint32_t steps,
                        btt_edge *edge)
{
    btt_world *w = scanner->world;
    const double *costs = scanner->costs.at;
    bool waits = false;
    for (uint32_t i = 0; i <= steps && !w->halt; i++)
        if ((i == 0 || costs[i] > costs[i - 1]) && (i == steps || costs[i] >= costs[i + 1])) {
            climb(scanner, query, steps, i, edge);
            waits |= btt_skip_wait(w);
        }
    if (waits && !w->halt)
        w->halt = BTT_HALT_WAIT;
}

static size_t steps_of(btt_scanner *scanner, const btt_edge_query *query)
{
    const bool looks_closely = CLIMB_HALVINGS[query->care] > 0 &&
                               query->care >= (scanner->slope > 0 ? BTT_CHECK : BTT_VERIFY) &&
                               !btt_slope_warns(scanner);
    return btt_count_steps(scanner->world, query->from, query->to) *
           (looks_closely ? OVERSAMPLING : 1);
}

void btt_wish_for_edge(btt_scanner *scanner, const btt_edge_query *query, size_t count)
{
    btt_world *w = scanner->world;
    if (w->has_slope) {
        btt_wish_for_halves(w, query->from, query->to, (btt_span){.width = 1}, count);
    } else if (!w->problem.edge_cost) {
        const uint32_t steps = (uint32_t)steps_of(scanner, query);
        wish_for_stretch(w, query, steps, (btt_stretch){0, steps}, count);
    }
}

void btt_sample_edge(btt_scanner *scanner, const btt_edge_query *query, btt_edge *edge)
{
    btt_world *w = scanner->world;
    const size_t steps = steps_of(scanner, query);
    if (!BTT_RESERVE(w, scanner->costs, steps + 1) || !BTT_RESERVE(w, scanner->stretches, steps) ||
        !btt_states_resize(w, &scanner->states, BTT_BATCH))
        return;

    /* NaN marks the samples not taken. */
    for (size_t i = 1; i < steps; i++)
        scanner->costs.at[i] = NAN;
    scanner->costs.at[0] = query->from_cost;
    scanner->costs.at[steps] = query->to_cost;
    btt_learn_slope(scanner, query->from_cost, query->to_cost, (uint32_t)steps);

    bisect(scanner, query, (uint32_t)steps, edge);
    if (CLIMB_HALVINGS[query->care] > 0 && edge->cost <= query->limit)
        climb_peaks(scanner, query, (uint32_t)steps, edge);
}
