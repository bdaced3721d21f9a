#include "base/rate.h"

#include "base/proof.h"
#include "base/rehearsal.h"
#include "base/validity.h"

static btt_edge_query query_of(const btt_world *w, const btt_path *path, size_t from, size_t to)
{
    return (btt_edge_query){.from = btt_waypoint(w, path, from),
                            .to = btt_waypoint(w, path, to),
                            .from_cost = path->points.at[from].cost,
                            .to_cost = path->points.at[to].cost};
}

btt_point btt_rate_edge(btt_scanner *scanner, const btt_path *path, size_t from, size_t to,
                        btt_care care, double floor, double limit)
{
    const btt_world *w = scanner->world;
    btt_point point = to == from + 1 ? path->points.at[to] : btt_unrated(path->points.at[to].cost);
    btt_edge_query query = query_of(w, path, from, to);
    query.care = care;
    query.floor = floor;
    query.limit = limit;
    point.edge = btt_edge_scan(scanner, &query);
    point.care = w->problem.edge_cost ? BTT_EVERY_STEP : care;
    point.floor = point.care == BTT_EVERY_STEP && !w->has_slope ? -INFINITY : floor;
    return point;
}

/* The highest finite cost seen on a waypoint or an edge. */
static double highest_seen(const btt_path *path)
{
    double highest = path->points.at[0].cost;
    for (size_t i = 1; i < btt_path_count(path); i++) {
        const btt_point *point = &path->points.at[i];
        highest = btt_max(highest, point->edge.cost < INFINITY ? point->edge.cost : -INFINITY);
        highest = btt_max(highest, point->cost < INFINITY ? point->cost : -INFINITY);
    }
    return highest;
}

double btt_rate_floor(const btt_path *path)
{
    return highest_seen(path) - btt_path_scale(path) / 8;
}

static bool needs_scan(const btt_point *point, btt_care care, double highest)
{
    return point->edge.ceiling > highest && (point->floor > highest || point->care < care);
}

/* One proof for all the edges that need it. They are kept only if it ends. */
static void prove(btt_scanner *scanner, btt_path *path, btt_care care, double highest, double limit)
{
    btt_world *w = scanner->world;
    if (!BTT_RESERVE(w, scanner->edges, btt_path_count(path)))
        return;
    btt_edge *edges = scanner->edges.at;
    btt_proof_begin(scanner);
    for (size_t i = 1; i < btt_path_count(path); i++) {
        const btt_point *point = &path->points.at[i];
        if (!needs_scan(point, care, highest))
            continue;
        const btt_edge_query query = query_of(w, path, i - 1, i);
        edges[i] = btt_edge_of_ends(&query);
        btt_edge_raise(&edges[i], point->edge.cost, point->edge.at);
        btt_proof_add(scanner, &query, &edges[i]);
    }
    if (!w->has_slope)
        return;
    const double top = btt_proof_run(scanner, care, highest, limit);
    for (size_t i = 0; i < scanner->cases.count && w->has_slope && !w->halt; i++) {
        const btt_edge *edge = scanner->cases.at[i].edge;
        btt_point *point = &path->points.at[edge - edges];
        point->edge = *edge;
        point->care = care == BTT_SKIM_AND_CLIMB ? BTT_CHECK : care; /* a proof has one for both */
        point->floor = top <= limit ? top : INFINITY;
    }
}

bool btt_rate_within(btt_scanner *scanner, btt_path *path, btt_care care, double floor,
                     double limit)
{
    const btt_world *w = scanner->world;
    const double highest = btt_max(highest_seen(path), floor);
    if (w->has_slope)
        prove(scanner, path, care, highest, limit);
    if (w->has_slope)
        return !w->halt && btt_path_cost(path) <= limit;

    floor = care >= BTT_VERIFY ? highest : btt_max(floor, btt_rate_floor(path));
    for (btt_rehearsal r = {.world = scanner->world, .scanner = scanner}; btt_rehearse(&r);)
        for (size_t i = 1; i < btt_path_count(path) && !w->halt; i++) {
            if (!needs_scan(&path->points.at[i], care, highest))
                continue;
            const btt_point rated = btt_rate_edge(scanner, path, i - 1, i, care, floor, limit);
            if (!btt_skip_wait(scanner->world) && rated.edge.cost > limit)
                break;
        }
    for (size_t i = 1; i < btt_path_count(path) && !w->halt; i++) {
        btt_point *point = &path->points.at[i];
        if (!needs_scan(point, care, highest))
            continue;
        const btt_point rated = btt_rate_edge(scanner, path, i - 1, i, care, floor, limit);
        if (!w->halt)
            *point = rated;
        if (point->edge.cost > limit)
            return false;
    }
    return !w->halt;
}

void btt_rate_forget(btt_path *path)
{
    for (size_t i = 0; i < btt_path_count(path); i++) {
        btt_point *point = &path->points.at[i];
        if (point->edge.cost == INFINITY)
            continue;
        point->edge.ceiling = point->floor = INFINITY;
        point->care = BTT_SKIM;
    }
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
        if (cost == INFINITY || (i > 0 && !btt_edge_valid(scanner, state - w->width, state)))
            return false;
        point->cost = cost;
    }
    btt_path_measure(w, path);
    return btt_rate(scanner, path, BTT_SKIM_AND_CLIMB);
}

void btt_rate_top(btt_scanner *scanner, btt_path *path)
{
    if (scanner->world->has_slope)
        return; /* a proof has climbed it */
    const double cost = btt_path_cost(path);
    const size_t worst = btt_path_worst(path);
    for (size_t i = worst; i <= worst + 1 && i < btt_path_count(path); i++) {
        btt_point *point = &path->points.at[i];
        const bool is_at_waypoint = point->edge.at == 0 || point->edge.at == 1;
        if (point->edge.cost < cost || point->care >= BTT_PINPOINT || is_at_waypoint)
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
