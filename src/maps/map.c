#include "maps/map.h"

#include "error.h"
#include "maps/summit.h"

#include <math.h>
#include <stdlib.h>

static bool rules_out(void *user, const btt_claim *claim)
{
    const btt_map *map = user;
    btt_proof proof = {.claim = claim, .steps = 2 * BTT_STATE_STEPS};
    const bool proved = btt_map_cost(map, claim->start) > claim->level ||
                        btt_map_cost(map, claim->goal) > claim->level ||
                        (isfinite(claim->level) && map->prove(map, &proof));
    if (!proof.abandoned)
        claim->proceed(claim, proof.steps / BTT_STATE_STEPS);
    return proved;
}

void *btt_map_allocate(size_t size, void (*release)(btt_map *map), btt_error *error)
{
    btt_map *map = calloc(1, size);
    if (!map) {
        btt_map_out_of_memory(error);
        return NULL;
    }
    map->problem = btt_default_problem();
    map->problem.user = map;
    map->problem.rules_out = rules_out;
    map->release = release;
    return map;
}

btt_code btt_map_out_of_memory(btt_error *error)
{
    btt_fail(error, BTT_ERROR_MEMORY, "not enough memory for the map");
    return BTT_ERROR_MEMORY;
}

btt_map *btt_map_finish(btt_map *map, btt_code code)
{
    if (code == BTT_OK)
        return map;
    btt_map_destroy(map);
    return NULL;
}

void btt_map_destroy(btt_map *map)
{
    if (map)
        map->release(map);
    free(map);
}

btt_problem btt_map_problem(const btt_map *map)
{
    return map ? map->problem : btt_default_problem();
}

bool btt_map_is_negated(const btt_map *map)
{
    return map && map->negated;
}

/* The callbacks skip this check, since a planner gives them only states. */
static bool is_state(const btt_map *map, const double *state)
{
    if (!map || !state)
        return false;
    for (size_t axis = 0; axis < map->problem.dimension; axis++)
        if (isnan(state[axis]))
            return false;
    return true;
}

double btt_map_cost(const btt_map *map, const double *state)
{
    return is_state(map, state) ? map->problem.cost(map->problem.user, state) : NAN;
}

double btt_map_edge_cost(const btt_map *map, const double *from, const double *to)
{
    if (!is_state(map, from) || !is_state(map, to))
        return NAN;
    return map->problem.edge_cost ? map->problem.edge_cost(map->problem.user, from, to, INFINITY)
                                  : btt_summit(&map->problem, from, to);
}
