#include "maps/curves/fleet.h"

#include "error.h"

#include <stdlib.h>

/* Messages count curves and points from 1. */
static btt_code check_curve(const btt_curve *curve, size_t number, size_t axes, btt_extent *extent,
                            btt_error *error)
{
    if (curve->count == 0)
        return btt_fail(error, BTT_ERROR_ARGUMENT, "curve %zu has no points", number);
    if (!curve->points)
        return btt_fail(error, BTT_ERROR_ARGUMENT, "the points of curve %zu are NULL", number);
    if (curve->count > BTT_MOST_POINTS)
        return btt_fail(error, BTT_ERROR_ARGUMENT, "curve %zu has %zu points; the most is %zu",
                        number, curve->count, BTT_MOST_POINTS);
    const size_t bad = btt_extent_add(extent, curve->points, curve->count, axes);
    if (bad < curve->count)
        return btt_fail(error, BTT_ERROR_ARGUMENT,
                        "point %zu of curve %zu is not finite, or is beyond %g", bad + 1, number,
                        BTT_LARGEST_INPUT);
    return BTT_OK;
}

static btt_code check_curves(const btt_curve *curves, size_t count, size_t axes, btt_extent *extent,
                             btt_error *error)
{
    if (count < 2 || count > BTT_MAX_DIMENSION)
        return btt_fail(error, BTT_ERROR_ARGUMENT, "a map needs 2 to %d curves, not %zu",
                        BTT_MAX_DIMENSION, count);
    if (!curves)
        return btt_fail(error, BTT_ERROR_ARGUMENT, "curves is NULL");
    if (axes < 1 || axes > 3)
        return btt_fail(error, BTT_ERROR_ARGUMENT, "axes must be 1, 2 or 3, not %zu", axes);
    btt_code code = BTT_OK;
    for (size_t i = 0; i < count && code == BTT_OK; i++)
        code = check_curve(&curves[i], i + 1, axes, extent, error);
    return code;
}

static bool add_agent(btt_fleet *fleet, const btt_curve *curve, size_t axes)
{
    const size_t i = fleet->count++;
    if (!btt_track_init(&fleet->tracks[i], curve, axes, &fleet->frame))
        return false;
    size_t original = 0;
    while (original < i && !btt_track_equals(&fleet->tracks[original], &fleet->tracks[i]))
        original++;
    fleet->original[i] = original;
    fleet->longest = btt_max(fleet->longest, fleet->tracks[i].length);
    fleet->monotone[i] = true;
    fleet->upper[i] = 1;
    return true;
}

btt_code btt_fleet_init(btt_fleet *fleet, const btt_curve *curves, size_t count, size_t axes,
                        btt_extent extent, btt_error *error)
{
    const btt_code code = check_curves(curves, count, axes, &extent, error);
    if (code != BTT_OK)
        return code;
    fleet->frame = btt_frame_round(&extent);
    fleet->tracks = calloc(count, sizeof *fleet->tracks);
    if (!fleet->tracks)
        return btt_map_out_of_memory(error);
    for (size_t i = 0; i < count; i++)
        if (!add_agent(fleet, &curves[i], axes))
            return btt_map_out_of_memory(error);

    btt_problem *problem = &fleet->map.problem;
    problem->dimension = count;
    problem->lower = fleet->lower;
    problem->upper = fleet->upper;
    problem->monotone = fleet->monotone;
    return BTT_OK;
}

void btt_fleet_release(btt_map *map)
{
    btt_fleet *fleet = (btt_fleet *)map;
    for (size_t i = 0; i < fleet->count; i++)
        btt_track_release(&fleet->tracks[i]);
    free(fleet->tracks);
}
