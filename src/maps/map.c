#include "map.h"

#include "error.h"

#include <math.h>
#include <stdlib.h>

void *btt_map_allocate(size_t size, void (*release)(btt_map *map), btt_error *error)
{
    btt_map *map = calloc(1, size);
    if (!map) {
        btt_map_out_of_memory(error);
        return NULL;
    }
    map->problem = btt_default_problem();
    map->problem.user = map;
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

double btt_map_cost(const btt_map *map, const double *state)
{
    return map->problem.cost(map->problem.user, state);
}

double btt_map_edge_cost(const btt_map *map, const double *from, const double *to)
{
    return map->problem.edge_cost(map->problem.user, from, to, INFINITY);
}
