/* If the cost changes by at most L between two states, nothing between them costs more than
 * (c1 + c2 + L) / 2. So split a span until that ceiling is within a slack of the highest cost seen.
 * Steps are then long where there is room, and no peak is stepped over (Schwarzer, Saha and
 * Latombe, "Adaptive Dynamic Collision Checking"). */
#include "base/proof.h"

#include "base/sampling.h"

/* How many times steeper than any seen a slope is guessed to be. */
static const double CAUTION = 2;
/* The rounding allowed in the problem's costs, as a share of the largest: single precision. */
static const double ROUNDING = 1e-6;
static const double NARROWEST = 0x1p-40;

/* Slacks are shares of the cost. Work grows as one over the slack, so each edge has a budget. */
static const struct {
    double slack;
    double summit; /* the slack beside the highest sample */
    uint32_t samples;
} CARES[] = {[BTT_SKIM] = {0.5, 0.5, 1 << 9},     [BTT_SKIM_AND_CLIMB] = {0.25, 2e-3, 1 << 10},
             [BTT_CHECK] = {0.25, 2e-3, 1 << 10}, [BTT_VERIFY] = {0, 1e-4, 1 << 18},
             [BTT_PINPOINT] = {0, 1e-4, 1 << 18}, [BTT_EVERY_STEP] = {0, 1e-4, 1 << 18}};

typedef struct proof {
    btt_scanner *scanner;
    btt_care care;
    bool is_guess;
    double top;    /* the highest cost seen, or the floor */
    double slack;  /* how far above it a ceiling may be */
    double summit; /* the same, beside the highest sample */
} proof;

static double change_of(btt_scanner *scanner, const double *from, const double *to)
{
    btt_world *w = scanner->world;
    const btt_problem *problem = &w->problem;
    if (!w->has_slope)
        return CAUTION * scanner->slope * (double)btt_count_steps(w, from, to);
    if (!problem->edge_change)
        return problem->max_slope * btt_distance(w, from, to);
    if (!btt_spend(w, 1))
        return 0;
    return btt_checked(w, problem->edge_change(problem->user, from, to), "edge_change");
}

static void push(btt_scanner *scanner, btt_span span)
{
    btt_world *w = scanner->world;
    const double change = scanner->cases.at[span.edge].change * span.width;
    const double noise = ROUNDING * btt_max(fabs(w->lowest_cost), fabs(w->highest_cost));
    const double allowed = change * (1 + ROUNDING) + noise;

    /* An infinite clearance is level with itself, and contradicts any other. */
    const bool agrees = span.costs[0] == span.costs[1] ||
                        (fabs(span.costs[1] - span.costs[0]) <= allowed && allowed < INFINITY);
    if (w->has_slope && !w->halt && !(agrees && change < INFINITY))
        w->has_slope = false;
    if (BTT_RESERVE(w, scanner->spans, scanner->spans.count + 1))
        scanner->spans.at[scanner->spans.count++] = span;
}

void btt_proof_add(btt_scanner *scanner, const btt_edge_query *query, btt_edge *edge)
{
    const size_t index = scanner->cases.count;
    if (!BTT_RESERVE(scanner->world, scanner->cases, index + 1))
        return;
    scanner->cases.at[scanner->cases.count++] =
        (btt_case){query->from, query->to, change_of(scanner, query->from, query->to), edge};
    edge->ceiling = edge->cost;
    edge->done = 0;
    push(scanner, (btt_span){0, 1, {query->from_cost, query->to_cost}, index});
}

/* A cost far from zero is measured by the range of costs, so that its datum does not blunt the
 * look. So is a cost of zero, of which no share is any slack. */
static void set_top(proof *p, double top)
{
    const btt_world *w = p->scanner->world;
    const double range = w->highest_cost - w->lowest_cost;
    double unit = fabs(top);
    if (!w->problem.is_clearance && range > 0)
        unit = btt_min(unit, range);
    if (top == 0 || (!w->problem.is_clearance && p->care < BTT_VERIFY))
        unit = btt_max(unit, range / 16);
    const double tolerance = w->options.proof_tolerance * (p->is_guess ? 0.5 : 0.99);
    p->top = top;
    p->slack = unit * (p->care < BTT_VERIFY ? CARES[p->care].slack : tolerance);
    p->summit = btt_min(unit * CARES[p->care].summit, p->slack);
}

/* The parts that a span would need if its cost were level. 1 settles it. */
static double parts_needed(const proof *p, const btt_span *span)
{
    const btt_case *c = &p->scanner->cases.at[span->edge];
    const double change = c->change * span->width;
    const double mean = span->costs[0] / 2 + span->costs[1] / 2;
    const bool is_summit = btt_max(span->costs[0], span->costs[1]) >= p->top;
    const bool climbs = is_summit && span->costs[0] != span->costs[1];
    const double headroom = p->top + (climbs ? p->summit : p->slack) - mean;
    const bool is_spent =
        c->edge->done >= CARES[p->care].samples || span->width < NARROWEST ||
        (p->is_guess && !climbs && change * BTT_FINEST <= CAUTION * p->scanner->slope);
    if (change > 2 * headroom && !is_spent)
        return ceil(change / (2 * headroom));

    c->edge->ceiling = btt_max(c->edge->ceiling, mean + change / 2);
    if (is_summit && c->edge->at > 0 && c->edge->at < 1)
        c->edge->doubt = btt_max(c->edge->doubt, btt_min(mean + change / 2 - p->top, p->summit));
    return 1;
}

/* Wishes for what the spans from `head` on would need if they were level, and more by a summit. */
static void wish_for_spans(const proof *p, size_t head)
{
    enum { MOST_WISHES = 1024, MOST_EACH = 127, SUMMIT_WISHES = 31 };
    btt_scanner *scanner = p->scanner;
    double wishes = 0;
    for (; head < scanner->spans.count && wishes < MOST_WISHES; head++) {
        const btt_span *span = &scanner->spans.at[head];
        const btt_case *c = &scanner->cases.at[span->edge];
        const double headroom = p->top + p->slack - span->costs[0] / 2 - span->costs[1] / 2;
        const double parts = c->change * span->width / (2 * headroom);
        const bool is_summit = btt_max(span->costs[0], span->costs[1]) >= p->top;
        const double count =
            btt_max(parts > 1 ? btt_min(4 * parts, MOST_EACH) : 0, is_summit ? SUMMIT_WISHES : 0);
        if (count > 0)
            btt_wish_for_halves(scanner->world, c->from, c->to, *span, (size_t)count);
        wishes += count;
    }
}

/* Splits the next few spans, coarsest first so that a high one shows early. Returns the next. */
static size_t split_some(proof *p, size_t head)
{
    btt_scanner *scanner = p->scanner;
    btt_world *w = scanner->world;
    const size_t batch = btt_lines_up(w) ? BTT_BATCH : 1;
    btt_span taken[BTT_BATCH];
    double needed[BTT_BATCH] = {0};
    size_t count = 0;
    for (; head < scanner->spans.count && count < batch; head++) {
        taken[count] = scanner->spans.at[head];
        needed[count] = parts_needed(p, &taken[count]);
        count += needed[count] > 1;
    }

    /* A batch that has room takes several states from each span. */
    size_t parts[BTT_BATCH];
    size_t states = 0;
    for (size_t i = 0; i < count; i++) {
        const btt_case *c = &scanner->cases.at[taken[i].edge];
        const size_t room = (batch - states) / (count - i);
        parts[i] = (size_t)btt_min(needed[i], (double)room + 1);
        taken[i].width /= (double)parts[i];
        for (size_t j = 1; j < parts[i]; j++)
            btt_interpolate(w, c->from, c->to, taken[i].from + taken[i].width * (double)j,
                            btt_state(w, &scanner->states, states++));
    }
    if (states > 0 && btt_takes_call(w, scanner->states.at))
        wish_for_spans(p, head - 1);
    double costs[BTT_BATCH];
    btt_costs(w, scanner->states.at, states, costs);

    const double *cost = costs;
    for (size_t i = 0; i < count && !w->halt; i++) {
        btt_edge *edge = scanner->cases.at[taken[i].edge].edge;
        btt_span part = taken[i];
        for (size_t j = 1; j <= parts[i]; j++) {
            const double end = taken[i].from + taken[i].width * (double)j;
            part.costs[1] = j < parts[i] ? *cost++ : taken[i].costs[1];
            btt_edge_raise(edge, part.costs[1], end);
            push(scanner, part);
            part.from = end;
            part.costs[0] = part.costs[1];
        }
        edge->done += (uint32_t)parts[i] - 1;
        if (edge->cost > p->top)
            set_top(p, edge->cost);
    }
    return head;
}

double btt_proof_run(btt_scanner *scanner, btt_care care, double floor, double limit)
{
    btt_world *w = scanner->world;
    proof p = {.scanner = scanner, .care = care, .is_guess = !w->has_slope};
    for (size_t i = 0; i < scanner->cases.count; i++)
        floor = btt_max(floor, scanner->cases.at[i].edge->cost);
    set_top(&p, floor);

    size_t head = 0;
    btt_states_resize(w, &scanner->states, BTT_BATCH);
    while (head < scanner->spans.count && p.top <= limit && p.top < INFINITY && !w->halt &&
           p.is_guess != w->has_slope) {
        head = split_some(&p, head);
        if (head > BTT_BATCH && 2 * head > scanner->spans.count) {
            scanner->spans.count -= head;
            memcpy(scanner->spans.at, scanner->spans.at + head,
                   scanner->spans.count * sizeof(btt_span));
            head = 0;
        }
    }

    const bool is_proved = w->has_slope && head == scanner->spans.count;
    for (size_t i = 0; i < scanner->cases.count; i++) {
        btt_edge *edge = scanner->cases.at[i].edge;
        edge->ceiling = is_proved ? btt_max(edge->ceiling, edge->cost) : INFINITY;
    }
    return p.top;
}
