/* The user's own problem as a map. */
#include "error.h"
#include "maps/map.h"

#include <string.h>

typedef struct custom {
    btt_map map;
    double lower[BTT_MAX_DIMENSION];
    double upper[BTT_MAX_DIMENSION];
    bool monotone[BTT_MAX_DIMENSION];
} custom;

static void release(btt_map *map)
{
    (void)map;
}

btt_map *btt_map_custom(const btt_problem *problem, btt_error *error)
{
    /* A planner is the judge of a problem. */
    btt_planner *planner = btt_create(problem, NULL, error);
    if (!planner)
        return NULL;
    btt_destroy(planner);
    if (problem->space || !problem->cost ||
        !(problem->edge_cost || problem->edge_change || problem->max_slope > 0)) {
        btt_fail(error, BTT_ERROR_ARGUMENT,
                 "a map needs a box, cost, and one of edge_cost, edge_change and max_slope");
        return NULL;
    }

    custom *c = btt_map_allocate(sizeof *c, release, error);
    if (!c)
        return NULL;
    btt_problem *own = &c->map.problem;
    const size_t n = problem->dimension;
    *own = *problem;
    own->lower = own->lower ? memcpy(c->lower, own->lower, n * sizeof(double)) : NULL;
    own->upper = own->upper ? memcpy(c->upper, own->upper, n * sizeof(double)) : NULL;
    own->monotone = own->monotone ? memcpy(c->monotone, own->monotone, n * sizeof(bool)) : NULL;
    c->map.negated = problem->is_clearance;
    return &c->map;
}
