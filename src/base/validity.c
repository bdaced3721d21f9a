#include "base/validity.h"

#include "base/chart.h"

enum { HERE, THERE, SCRATCH };

/* An edge of very many steps is seen finely enough at twice as many. */
enum { ENOUGH_PARTS = 1024 };

/* The margin is a quarter of a step, and is felt for twice in that length. */
enum { MARGIN_PARTS = 8, MARGIN_WIDTH = 2 };

/* The paper's algorithm alone takes its graph's edges as they are, unless they are a car's. */
static bool needs_closer_look(const btt_world *w)
{
    return w->problem.state_valid && w->problem.edge_valid && !w->problem.edge_valid_is_exact &&
           (w->options.refine || w->space.blend);
}

static bool ask(btt_world *w, const double *from, const double *to)
{
    return btt_spend(w, BTT_EDGE_WORK) && w->problem.edge_valid(w->problem.user, from, to) &&
           !w->halt;
}

/* A state that may not be a waypoint might still be passed through, so `edge_valid` must agree. */
static bool is_passable(btt_world *w, const double *state)
{
    return btt_spend(w, 1) && (btt_state_valid(w, state) || ask(w, state, state));
}

static size_t count_parts(size_t steps, size_t fineness)
{
    const size_t most = 2 * steps > ENOUGH_PARTS ? 2 * steps : ENOUGH_PARTS;
    return steps * fineness < most ? steps * fineness : most;
}

/* The motion between two states of a car's edge is not always that part of the edge, and users
 * check a path step by step. */
static double find_broken_step(btt_scanner *scanner, const double *from, const double *to,
                               size_t steps)
{
    btt_world *w = scanner->world;
    const double *last = from;
    for (size_t i = 1; i <= steps; i++) {
        double *next = btt_state(w, &scanner->states, i % 2);
        btt_interpolate(w, from, to, (double)i / (double)steps, next);
        if (!ask(w, last, i < steps ? next : to))
            return ((double)i - 0.5) / (double)steps;
        last = next;
    }
    return NAN;
}

/* The fraction of the edge at which it has a fault, or NaN. It looks from coarse to fine. */
static double find_fault(btt_scanner *scanner, const double *from, const double *to,
                         size_t fineness)
{
    btt_world *w = scanner->world;
    if (!btt_states_resize(w, &scanner->states, BTT_BATCH))
        return 0;
    const size_t steps = btt_count_steps(w, from, to);
    const size_t parts = count_parts(steps, fineness);
    size_t stride = 1;
    while (2 * stride < parts)
        stride *= 2;
    for (; stride > 0; stride /= 2)
        for (size_t i = stride; i < parts; i += 2 * stride) {
            const double t = (double)i / (double)parts;
            btt_interpolate(w, from, to, t, scanner->states.at);
            if (!is_passable(w, scanner->states.at))
                return t;
        }
    return w->space.blend ? find_broken_step(scanner, from, to, steps) : NAN;
}

bool btt_edge_valid(btt_scanner *scanner, const double *from, const double *to)
{
    btt_world *w = scanner->world;
    if (!btt_forward(w, from, to) || (w->problem.edge_valid && !ask(w, from, to)))
        return false;
    return scanner->fineness == 1 || isnan(find_fault(scanner, from, to, scanner->fineness));
}

bool btt_edge_has_margin(btt_scanner *scanner, const double *from, const double *to,
                         const bool is_fixed[2])
{
    btt_world *w = scanner->world;
    if (!scanner->is_hemmed || !needs_closer_look(w))
        return true;
    if (!btt_states_resize(w, &scanner->states, BTT_BATCH))
        return false;
    const size_t parts = count_parts(btt_count_steps(w, from, to), MARGIN_PARTS);
    const double part = btt_distance(w, from, to) / (double)parts;
    double *here = btt_state(w, &scanner->states, HERE);
    double *there = btt_state(w, &scanner->states, THERE);
    for (size_t i = 0; i <= parts; i++) {
        const double to_end = (double)(is_fixed[0] && (i < parts - i || !is_fixed[1]) ? i
                                       : is_fixed[1]                                  ? parts - i
                                                                                      : parts);
        const double width = btt_min(MARGIN_WIDTH, to_end / BTT_FINEST);
        btt_interpolate(w, from, to, (double)i / (double)parts, here);
        if (btt_jitter(w, here, width * part, btt_state(w, &scanner->states, SCRATCH), there) &&
            !is_passable(w, there))
            return false;
    }
    return !w->halt;
}

/* A thin wall shows as a peak of the cost, wherever the steps fall. */
static double inspect_edge(btt_scanner *scanner, const double *from, const double *to, double peak)
{
    btt_world *w = scanner->world;
    if (peak > 0 && peak < 1 && btt_states_resize(w, &scanner->states, BTT_BATCH)) {
        btt_interpolate(w, from, to, peak, scanner->states.at);
        if (!is_passable(w, scanner->states.at))
            return peak;
    }
    return find_fault(scanner, from, to, BTT_FINEST);
}

bool btt_inspect(btt_scanner *scanner, btt_path *path)
{
    btt_world *w = scanner->world;
    if (btt_path_cost(path) == INFINITY)
        return false;
    for (size_t i = 1; i < btt_path_count(path) && needs_closer_look(w); i++) {
        btt_point *point = &path->points.at[i];
        if (point->is_inspected)
            continue;
        const double fault = inspect_edge(scanner, btt_waypoint(w, path, i - 1),
                                          btt_waypoint(w, path, i), point->edge.at);
        if (w->halt)
            return false;
        point->is_inspected = isnan(fault);
        if (point->is_inspected)
            continue;
        point->edge = (btt_edge){.cost = INFINITY, .at = fault, .ceiling = INFINITY};
        point->care = BTT_EVERY_STEP;
        point->floor = -INFINITY;
        scanner->fineness *= scanner->fineness < BTT_FINEST ? 2 : 1;
        scanner->is_hemmed = true;
        return false;
    }
    return true;
}
