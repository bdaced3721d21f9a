#include "base/path.h"

#include <stdlib.h>

bool btt_path_resize(btt_world *w, btt_path *path, size_t count)
{
    if (!BTT_RESERVE(w, path->points, count) || !btt_states_resize(w, &path->states, count))
        return false;
    path->points.count = count;
    return true;
}

static void copy_waypoint(const btt_world *w, btt_path *to, size_t i, const btt_path *from,
                          size_t j)
{
    btt_copy(w, btt_waypoint(w, to, i), btt_waypoint(w, from, j));
    to->points.at[i] = from->points.at[j];
}

bool btt_path_copy(btt_world *w, btt_path *to, const btt_path *from)
{
    if (!btt_path_resize(w, to, btt_path_count(from)))
        return false;
    for (size_t i = 0; i < btt_path_count(from); i++)
        copy_waypoint(w, to, i, from, i);
    return true;
}

double *btt_path_extend(btt_world *w, btt_path *path, btt_point point)
{
    const size_t index = btt_path_count(path);
    if (!btt_path_resize(w, path, index + 1))
        return NULL;
    path->points.at[index] = point;
    return btt_waypoint(w, path, index);
}

bool btt_path_append(btt_world *w, btt_path *path, const double *state, btt_point point)
{
    double *place = btt_path_extend(w, path, point);
    if (place)
        btt_copy(w, place, state);
    return place;
}

bool btt_path_splice(btt_world *w, btt_path *path, size_t first, size_t last, const btt_path *patch)
{
    const size_t new_last = first + btt_path_count(patch) - 1;
    const size_t rest = btt_path_count(path) - 1 - last;
    if (!btt_path_resize(w, path, new_last + rest + 1))
        return false;
    btt_point *points = path->points.at;
    const double old_end = points[last].along;
    const double new_end = points[first].along + btt_path_length(patch);

    /* Move the rest of the path, in the order that overwrites nothing. */
    for (size_t n = 0; n < rest; n++) {
        const size_t i = new_last > last ? rest - n : n + 1;
        if (new_last != last)
            copy_waypoint(w, path, new_last + i, path, last + i);
        points[new_last + i].along = new_end + (points[new_last + i].along - old_end);
    }
    for (size_t i = 1; i < btt_path_count(patch); i++) {
        copy_waypoint(w, path, first + i, patch, i);
        points[first + i].along += points[first].along;
    }
    return true;
}

void btt_path_measure(btt_world *w, btt_path *path)
{
    btt_point *points = path->points.at;
    points[0].along = 0;
    for (size_t i = 1; i < btt_path_count(path); i++)
        points[i].along = points[i - 1].along +
                          btt_distance(w, btt_waypoint(w, path, i - 1), btt_waypoint(w, path, i));
}

size_t btt_path_find(const btt_path *path, double along, double *fraction)
{
    const btt_point *points = path->points.at;
    size_t low = 0;
    size_t high = btt_path_count(path) - 1;
    while (high - low > 1) {
        const size_t middle = (low + high) / 2;
        *(points[middle].along < along ? &low : &high) = middle;
    }
    const double length = points[high].along - points[low].along;
    *fraction = length > 0 ? btt_clamp((along - points[low].along) / length, 0, 1) : 0;
    return high;
}

size_t btt_path_worst(const btt_path *path)
{
    size_t worst = 1;
    for (size_t i = 2; i < btt_path_count(path); i++)
        if (path->points.at[i].edge.cost > path->points.at[worst].edge.cost)
            worst = i;
    return worst;
}

double btt_path_cost(const btt_path *path)
{
    return btt_path_count(path) > 0 ? path->points.at[btt_path_worst(path)].edge.cost : INFINITY;
}

double btt_path_ceiling(const btt_path *path)
{
    double ceiling = btt_path_cost(path);
    for (size_t i = 1; i < btt_path_count(path); i++)
        ceiling = btt_max(ceiling, path->points.at[i].edge.ceiling);
    return ceiling;
}

double btt_path_scale(const btt_path *path)
{
    double low = INFINITY;
    double high = -INFINITY;
    for (size_t i = 0; i < btt_path_count(path); i++) {
        const btt_point *point = &path->points.at[i];
        low = btt_min(low, point->cost);
        high = btt_max(high, point->cost);
        if (i > 0 && point->edge.cost < INFINITY)
            high = btt_max(high, point->edge.cost);
    }
    /* The size of the cost itself, unless the path's ups and downs are far from that. */
    const double spread = high - low;
    return isfinite(spread) ? btt_clamp(fabs(high), spread / 16, spread) : 0;
}

void btt_path_free(btt_world *w, btt_path *path)
{
    btt_states_free(w, &path->states);
    free(path->points.at);
}
