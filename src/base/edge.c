#include "base/edge.h"

#include "base/proof.h"
#include "base/sampling.h"

static double exact_cost(btt_world *w, const double *from, const double *to, double limit)
{
    if (!btt_spend(w, BTT_EDGE_WORK))
        return INFINITY;
    w->evaluations++;
    return btt_checked(w, w->problem.edge_cost(w->problem.user, from, to, limit), "edge_cost");
}

static void prove(btt_scanner *scanner, const btt_edge_query *query, btt_edge *edge)
{
    btt_proof_begin(scanner);
    btt_proof_add(scanner, query, edge);
    btt_proof_run(scanner, query->care, btt_min(query->floor, query->limit), query->limit);
}

btt_edge btt_edge_scan(btt_scanner *scanner, const btt_edge_query *query)
{
    btt_world *w = scanner->world;
    btt_edge edge = btt_edge_of_ends(query);
    if (edge.cost > query->limit || edge.cost == INFINITY)
        return edge;
    if (w->problem.edge_cost) {
        btt_edge_raise(&edge, exact_cost(w, query->from, query->to, query->limit), NAN);
        edge.ceiling = w->problem.edge_cost_is_sampled ? INFINITY : edge.cost;
        return edge;
    }

    /* A slope may turn out false on the way. */
    if (w->has_slope)
        prove(scanner, query, &edge);
    if (w->has_slope)
        return edge;
    edge.done = 0;
    btt_sample_edge(scanner, query, &edge);

    /* The closer look is a proof from a guessed slope. */
    if ((query->care == BTT_VERIFY || query->care == BTT_PINPOINT) && btt_slope_warns(scanner))
        prove(scanner, query, &edge);
    return edge;
}

double btt_edge_locate(btt_scanner *scanner, const double *from, const double *to, int halvings)
{
    btt_world *w = scanner->world;
    if (!btt_states_resize(w, &scanner->states, BTT_BATCH))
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
