#include "base/rate.h"

btt_point btt_rate_edge(btt_scanner *scanner, const btt_path *path, size_t from, size_t to,
                        btt_care care, double floor, double limit)
{
    const btt_world *w = scanner->world;
    btt_point point = path->points.at[to];
    const btt_edge_query query = {.from = btt_waypoint(w, path, from),
                                  .to = btt_waypoint(w, path, to),
                                  .from_cost = path->points.at[from].cost,
                                  .to_cost = point.cost,
                                  .care = care,
                                  .floor = floor,
                                  .limit = limit};
    point.edge = btt_edge_scan(scanner, &query);
    point.care = w->problem.edge_cost ? BTT_EVERY_STEP : care;
    point.floor = point.care == BTT_EVERY_STEP ? -INFINITY : floor;
    return point;
}

/* The highest finite cost seen on a waypoint or an edge. */
static double highest_seen(const btt_path *path)
{
    double highest = path->points.at[0].cost;
    for (size_t i = 1; i < btt_path_count(path); i++) {
        const btt_point *point = &path->points.at[i];
        highest = btt_max(highest, point->edge.cost < INFINITY ? point->edge.cost : -INFINITY);
        highest = btt_max(highest, point->cost);
    }
    return highest;
}

double btt_rate_floor(const btt_path *path)
{
    return highest_seen(path) - btt_path_scale(path) / 8;
}

bool btt_rate(btt_scanner *scanner, btt_path *path, btt_care care)
{
    const btt_world *w = scanner->world;
    const double floor = btt_rate_floor(path);
    const double highest = highest_seen(path);
    for (size_t i = 1; i < btt_path_count(path) && !w->halt; i++) {
        const btt_point *point = &path->points.at[i];
        if (point->floor <= highest && point->care >= care)
            continue;
        const btt_point rated = btt_rate_edge(scanner, path, i - 1, i, care, floor, INFINITY);
        if (!w->halt)
            path->points.at[i] = rated;
    }
    return !w->halt;
}

bool btt_rate_stranger(btt_scanner *scanner, btt_path *path)
{
    btt_world *w = scanner->world;
    for (size_t i = 0; i < btt_path_count(path); i++) {
        const double *state = btt_waypoint(w, path, i);
        btt_point *point = &path->points.at[i];
        if (!isnan(point->cost))
            continue;
        const double cost = btt_waypoint_cost(w, state);
        if (cost == INFINITY || (i > 0 && !btt_edge_valid(w, state - w->width, state)))
            return false;
        point->cost = cost;
    }
    btt_path_measure(w, path);
    return btt_rate(scanner, path, BTT_SKIM_AND_CLIMB);
}

void btt_rate_top(btt_scanner *scanner, btt_path *path)
{
    const double cost = btt_path_cost(path);
    const size_t worst = btt_path_worst(path);
    for (size_t i = worst; i <= worst + 1 && i < btt_path_count(path); i++) {
        btt_point *point = &path->points.at[i];
        if (point->edge.cost < cost || point->care >= BTT_PINPOINT)
            continue;
        const btt_point rated =
            btt_rate_edge(scanner, path, i - 1, i, BTT_PINPOINT, point->floor, INFINITY);
        if (!scanner->world->halt)
            *point = rated;
    }
}

size_t btt_rate_peak(btt_scanner *scanner, btt_path *path, int halvings, double *fraction)
{
    const btt_world *w = scanner->world;
    const size_t worst = btt_path_worst(path);
    *fraction = path->points.at[worst].edge.at;
    if (isnan(*fraction))
        *fraction = btt_edge_locate(scanner, btt_waypoint(w, path, worst - 1),
                                    btt_waypoint(w, path, worst), halvings);
    return worst;
}
