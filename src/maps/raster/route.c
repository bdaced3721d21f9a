#include "maps/raster/route.h"

#include "maps/raster/grow.h"
#include "numeric.h"

void btt_route_add(btt_route *route, const double *state, double slack)
{
    btt_stop *at = btt_grow(route->at, route->count, &route->capacity, sizeof *at);
    if (!at) {
        route->failed = true;
        return;
    }
    route->at = at;
    at[route->count++] = (btt_stop){{state[0], state[1]}, slack};
}

void btt_route_reverse(btt_route *route)
{
    for (size_t i = 0; i < route->count / 2; i++) {
        const btt_stop stop = route->at[i];
        route->at[i] = route->at[route->count - 1 - i];
        route->at[route->count - 1 - i] = stop;
    }
}

static bool can_skip(const btt_map *map, const btt_stop *from, const btt_stop *to, double level)
{
    const double x = to->state[0] - from->state[0], y = to->state[1] - from->state[1];
    for (const btt_stop *stop = from + 1; stop < to; stop++) {
        const double u = stop->state[0] - from->state[0], v = stop->state[1] - from->state[1];
        const double t = btt_clamp((u * x + v * y) / (x * x + y * y), 0, 1);
        if ((u - t * x) * (u - t * x) + (v - t * y) * (v - t * y) > stop->slack * stop->slack)
            return false;
    }
    return map->problem.edge_cost(map->problem.user, from->state, to->state, level) <= level;
}

/* A far stop that one edge reaches from stop `from`: the stride doubles, then halves. */
static size_t next_stop(const btt_route *route, const btt_map *map, btt_proof *proof, size_t from,
                        double level)
{
    size_t to = from + 1;
    bool doubling = true;
    for (size_t stride = 1; stride > 0 && btt_proof_spend(proof, 2 * BTT_STATE_STEPS + to - from);
         stride = doubling ? 2 * stride : stride / 2) {
        if (to + stride < route->count &&
            can_skip(map, &route->at[from], &route->at[to + stride], level))
            to += stride;
        else
            doubling = false;
    }
    return to;
}

void btt_route_offer(btt_route *route, const btt_map *map, btt_proof *proof, double level)
{
    double *path = route->failed ? NULL : malloc(2 * route->count * sizeof *path);
    size_t waypoints = 0;
    for (size_t i = 0; path && i < route->count && !proof->abandoned;
         i = next_stop(route, map, proof, i, level)) {
        path[2 * waypoints] = route->at[i].state[0];
        path[2 * waypoints++ + 1] = route->at[i].state[1];
    }
    if (path && !proof->abandoned)
        btt_claim_offer(proof->claim, path, waypoints);
    free(path);
    free(route->at);
}
