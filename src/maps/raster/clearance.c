#include "error.h"
#include "maps/raster/distance.h"
#include "maps/raster/doors.h"

#include <float.h>
#include <stdlib.h>

/* A clearance that may be no more than rounding is a touch. */
static double cost_at(const btt_floor *floor, double distance)
{
    const double cost = btt_floor_cost(floor, distance);
    return cost < -2 * floor->rounding ? cost : INFINITY;
}

static double state_cost(void *user, const double *state)
{
    return cost_at(user, btt_distance(user, btt_floor_place(user, state)));
}

static double edge_cost(void *user, const double *from, const double *to, double limit)
{
    const btt_floor *floor = user;
    const double enough = (floor->radius - limit - floor->rounding) / floor->cell_size;
    return cost_at(floor, btt_segment_distance(floor, btt_floor_place(floor, from),
                                               btt_floor_place(floor, to), enough));
}

static void gradient(void *user, const double *states, size_t count, double lowest, double *costs,
                     double *gradients)
{
    const btt_floor *floor = user;
    const double far = btt_max((floor->radius - lowest) / floor->cell_size, 1);
    for (size_t i = 0; i < count; i++) {
        btt_place away;
        const btt_place place = btt_floor_place(floor, &states[2 * i]);
        costs[i] = btt_floor_cost(floor, btt_soft_distance(floor, place, far, &away));
        gradients[2 * i] = floor->sine * away.y - floor->cosine * away.x;
        gradients[2 * i + 1] = -floor->sine * away.x - floor->cosine * away.y;
    }
}

static btt_code check(const uint8_t *blocked, size_t columns, size_t rows, double cell_size,
                      double radius, btt_error *error)
{
    if (!blocked)
        return btt_fail(error, BTT_ERROR_ARGUMENT, "blocked is NULL");
    if (columns < 1 || rows < 1 || columns > BTT_LONGEST_SIDE || rows > BTT_LONGEST_SIDE)
        return btt_fail(error, BTT_ERROR_ARGUMENT,
                        "an occupancy grid has 1 to %d columns and rows, not %zu and %zu",
                        BTT_LONGEST_SIDE, columns, rows);
    if (!(cell_size > 0) || isinf(cell_size))
        return btt_fail(error, BTT_ERROR_ARGUMENT, "cell_size must be positive and finite, not %g",
                        cell_size);
    if (!(radius >= 0) || isinf(radius))
        return btt_fail(error, BTT_ERROR_ARGUMENT, "radius must be finite and at least 0, not %g",
                        radius);
    return BTT_OK;
}

/* The box is the smallest that holds the turned grid. */
static btt_code set_box(btt_floor *floor, const double *origin, btt_error *error)
{
    floor->cosine = cos(origin[2]);
    floor->sine = sin(origin[2]);
    for (size_t axis = 0; axis < 2; axis++)
        floor->origin[axis] = floor->lower[axis] = floor->upper[axis] = origin[axis];
    double farthest = 0;
    for (int corner = 0; corner < 4; corner++) {
        double state[2];
        btt_floor_state(floor,
                        (btt_place){corner & 1 ? floor->columns : 0, corner & 2 ? floor->rows : 0},
                        state);
        for (size_t axis = 0; axis < 2; axis++) {
            floor->lower[axis] = btt_min(state[axis], floor->lower[axis]);
            floor->upper[axis] = btt_max(state[axis], floor->upper[axis]);
            farthest = btt_max(farthest, fabs(state[axis]));
        }
    }
    floor->rounding = 1e-10 * floor->cell_size + 8 * DBL_EPSILON * farthest;
    if (!isfinite(origin[0] + origin[1] + origin[2]) || farthest > BTT_LARGEST_INPUT ||
        floor->rounding > floor->cell_size / 64)
        return btt_fail(error, BTT_ERROR_ARGUMENT,
                        "the origin (%g, %g, %g) is not finite, or is out of scale with cell_size "
                        "= %g",
                        origin[0], origin[1], origin[2], floor->cell_size);
    return BTT_OK;
}

/* One sweep up the rows carries `low`, and one down carries `high`. */
static btt_code find_gaps(btt_floor *floor, const uint8_t *blocked, btt_error *error)
{
    const ptrdiff_t columns = floor->columns, rows = floor->rows, stride = columns + 2;
    floor->gaps = calloc((size_t)(rows * stride), sizeof *floor->gaps);
    if (!floor->gaps)
        return btt_map_out_of_memory(error);
    for (ptrdiff_t y = 0; y < rows; y++) {
        btt_opening *row = floor->gaps + y * stride + 1;
        const uint8_t *cells = blocked + (rows - 1 - y) * columns;
        row[-1] = row[columns] = (btt_opening){(uint16_t)(y + 1), (uint16_t)y};
        for (ptrdiff_t x = 0; x < columns; x++)
            row[x].low = cells[x] ? (uint16_t)(y + 1) : y > 0 ? row[x - stride].low : 0;
    }
    for (ptrdiff_t y = rows; y-- > 0;) {
        btt_opening *row = floor->gaps + y * stride + 1;
        for (ptrdiff_t x = 0; x < columns; x++)
            row[x].high = (uint16_t)(row[x].low > y ? y
                                     : y + 1 < rows ? row[x + stride].high
                                                    : rows);
    }
    return BTT_OK;
}

static void release(btt_map *map)
{
    free(((btt_floor *)map)->gaps);
}

btt_map *btt_map_clearance(const uint8_t *blocked, size_t columns, size_t rows, double cell_size,
                           const double *origin, double radius, btt_error *error)
{
    if (check(blocked, columns, rows, cell_size, radius, error) != BTT_OK)
        return NULL;
    btt_floor *floor = btt_map_allocate(sizeof *floor, release, error);
    if (!floor)
        return NULL;
    floor->columns = (int32_t)columns;
    floor->rows = (int32_t)rows;
    floor->cell_size = cell_size;
    floor->radius = radius;
    floor->map.negated = true;
    floor->map.prove = btt_doors_prove;
    btt_problem *problem = &floor->map.problem;
    problem->dimension = 2;
    problem->lower = floor->lower;
    problem->upper = floor->upper;
    problem->cost = state_cost;
    problem->edge_cost = edge_cost;
    problem->gradient = gradient;
    problem->is_clearance = true;
    btt_code code = set_box(floor, origin ? origin : (const double[3]){0}, error);
    if (code == BTT_OK)
        code = find_gaps(floor, blocked, error);
    return btt_map_finish(&floor->map, code);
}
