#include "maps/raster/grid.h"

#include "error.h"
#include "maps/raster/pass.h"

#include <float.h>
#include <stdlib.h>

/* The height at (u, v) in a square is base + east u + (north + twist u) v. */
typedef struct patch {
    double base, east, north, twist;
} patch;

static inline patch patch_at(const btt_terrain *terrain, btt_square square)
{
    const double *low = btt_square_heights(terrain, square);
    const double *high = low + terrain->nodes[0];
    const double east = low[1] - low[0];
    return (patch){low[0], east, high[0] - low[0], high[1] - high[0] - east};
}

static inline double patch_height(const patch *p, double u, double v)
{
    return p->base + p->east * u + (p->north + p->twist * u) * v;
}

static inline double spot_cost(const btt_terrain *terrain, btt_spot spot)
{
    btt_square square;
    if (!btt_square_under(terrain, spot, &square))
        return INFINITY;
    const patch p = patch_at(terrain, square);
    const btt_spot within = btt_spot_within(square, spot);
    return patch_height(&p, within.at[0], within.at[1]);
}

static double state_cost(void *user, const double *state)
{
    return spot_cost(user, btt_terrain_spot(user, state));
}

static void gradient(void *user, const double *states, size_t count, double floor, double *costs,
                     double *gradients)
{
    (void)floor;
    const btt_terrain *terrain = user;
    for (size_t i = 0; i < count; i++) {
        const btt_spot spot = btt_terrain_spot(terrain, &states[2 * i]);
        btt_square square;
        const patch p = btt_square_under(terrain, spot, &square) ? patch_at(terrain, square)
                                                                 : (patch){.base = INFINITY};
        const btt_spot within = btt_spot_within(square, spot);
        costs[i] = patch_height(&p, within.at[0], within.at[1]);
        gradients[2 * i] = (p.east + p.twist * within.at[1]) / terrain->cell_size[0];
        gradients[2 * i + 1] = (p.north + p.twist * within.at[0]) / terrain->cell_size[1];
    }
}

/* An edge's progress through the squares along one axis, from time 0 to 1. */
typedef struct stride {
    double start, change;
    ptrdiff_t square, last;
    double leave; /* when it leaves this square; INFINITY in the last */
} stride;

static inline void stride_enter(stride *s, ptrdiff_t square)
{
    const double border = (double)(square + (square < s->last));
    s->square = square;
    s->leave = square == s->last ? INFINITY : (border - s->start) / s->change;
}

static inline stride stride_start(const btt_terrain *terrain, size_t axis, btt_spot a, btt_spot b)
{
    stride s = {.start = a.at[axis],
                .change = b.at[axis] - a.at[axis],
                .last = btt_terrain_square(terrain, axis, b.at[axis])};
    stride_enter(&s, btt_terrain_square(terrain, axis, s.start));
    return s;
}

static inline void stride_advance(stride *s, double time)
{
    if (s->leave <= time)
        stride_enter(s, s->square + (s->square < s->last ? 1 : -1));
}

static inline double stride_offset(const stride *s, double time)
{
    return s->start - (double)s->square + s->change * time;
}

/* The height is quadratic in time within a square. This is its highest value for `span` after
 * leaving (u, v) with the velocity (du, dv). */
static inline double highest_on_patch(const patch *p, double u, double v, double du, double dv,
                                      double span)
{
    const double rise = (p->east + p->twist * v) * du + (p->north + p->twist * u) * dv;
    const double bend = p->twist * du * dv;
    /* Without a summit, the quotient is some other time on the span, which does no harm. */
    const double summit = btt_clamp(rise / (-2 * bend), 0, span);
    return patch_height(p, u, v) +
           btt_max((rise + bend * summit) * summit, (rise + bend * span) * span);
}

/* In a square with no data, a piece of an edge must keep to the border of one that has. */
static double highest_on_border(const btt_terrain *terrain, const stride *x, const stride *y,
                                double now, double next)
{
    btt_spot a = {{x->start + x->change * now, y->start + y->change * now}};
    btt_spot b = {{x->start + x->change * next, y->start + y->change * next}};
    btt_square square;
    if (!btt_find_square(terrain, a, b, &square))
        return INFINITY;
    const patch p = patch_at(terrain, square);
    a = btt_spot_within(square, a);
    b = btt_spot_within(square, b);
    return highest_on_patch(&p, a.at[0], a.at[1], b.at[0] - a.at[0], b.at[1] - a.at[1], 1);
}

static inline double highest_in_square(const btt_terrain *terrain, const stride *x, const stride *y,
                                       double now, double next)
{
    const patch p = patch_at(terrain, (btt_square){{x->square, y->square}});
    if (isnan(p.twist))
        return highest_on_border(terrain, x, y, now, next);
    return highest_on_patch(&p, stride_offset(x, now), stride_offset(y, now), x->change, y->change,
                            next - now);
}

static double edge_cost(void *user, const double *from, const double *to, double limit)
{
    const btt_terrain *terrain = user;
    const btt_spot a = btt_terrain_spot(terrain, from);
    const btt_spot b = btt_terrain_spot(terrain, to);
    double highest = btt_max(spot_cost(terrain, a), spot_cost(terrain, b));
    stride x = stride_start(terrain, 0, a, b);
    stride y = stride_start(terrain, 1, a, b);
    for (double now = 0; now < 1 && highest <= limit;) {
        const double next = btt_min(btt_min(x.leave, y.leave), 1);
        highest = btt_max(highest_in_square(terrain, &x, &y, now, next), highest);
        stride_advance(&x, next);
        stride_advance(&y, next);
        now = next;
    }
    return highest;
}

static btt_code check_size(size_t columns, size_t rows, btt_error *error)
{
    if (columns < 2 || rows < 2)
        return btt_fail(error, BTT_ERROR_ARGUMENT,
                        "a terrain needs at least 2 columns and 2 rows, not %zu and %zu", columns,
                        rows);
    if (columns > INT32_MAX / rows)
        return btt_fail(error, BTT_ERROR_ARGUMENT,
                        "a terrain of %zu by %zu cells is too large; the most is %ld cells",
                        columns, rows, (long)INT32_MAX);
    return BTT_OK;
}

static btt_code set_axis(btt_terrain *terrain, size_t axis, size_t nodes, double lower,
                         double cell_size, btt_error *error)
{
    if (!(cell_size > 0) || isinf(cell_size))
        return btt_fail(error, BTT_ERROR_ARGUMENT,
                        "cell_size must be positive and finite, but in %c it is %g", "xy"[axis],
                        cell_size);
    const double upper = lower + (double)(nodes - 1) * cell_size;
    if (!isfinite(upper) || !(lower + cell_size > lower))
        return btt_fail(error, BTT_ERROR_ARGUMENT,
                        "%c0 = %g is not finite, or is out of scale with cell_size = %g",
                        "xy"[axis], lower, cell_size);
    terrain->nodes[axis] = (ptrdiff_t)nodes;
    terrain->lower[axis] = lower;
    terrain->upper[axis] = upper;
    terrain->cell_size[axis] = cell_size;
    terrain->blur[axis] =
        btt_min(4 * DBL_EPSILON * btt_max(fabs(lower), fabs(upper)) / cell_size, 1e-3);
    return BTT_OK;
}

static btt_code copy_heights(btt_terrain *terrain, const double *heights, btt_error *error)
{
    if (!heights)
        return btt_fail(error, BTT_ERROR_ARGUMENT, "heights is NULL");
    const ptrdiff_t columns = terrain->nodes[0];
    const ptrdiff_t rows = terrain->nodes[1];
    terrain->heights = calloc((size_t)(columns * rows), sizeof *terrain->heights);
    if (!terrain->heights)
        return btt_map_out_of_memory(error);
    double low = INFINITY, high = -INFINITY;
    for (ptrdiff_t row = 0; row < rows; row++) {
        for (ptrdiff_t column = 0; column < columns; column++) {
            const double height = heights[row * columns + column];
            if (fabs(height) > BTT_LARGEST_INPUT)
                return btt_fail(error, BTT_ERROR_ARGUMENT,
                                "the height in row %td, column %td is infinite, or is beyond %g",
                                row + 1, column + 1, BTT_LARGEST_INPUT);
            terrain->heights[(rows - 1 - row) * columns + column] = height;
            low = btt_min(height, low);
            high = btt_max(height, high);
            terrain->has_holes = terrain->has_holes || isnan(height);
        }
    }
    /* A place is a little uncertain, which matters as the relief does, and so is a height. */
    const double shift = 1e-10 + terrain->blur[0] + terrain->blur[1] +
                         (terrain->has_holes ? 4 * BTT_SQUARE_MARGIN : 0);
    if (low <= high)
        terrain->rounding = shift * (high - low) + 16 * DBL_EPSILON * btt_max(-low, high);
    return BTT_OK;
}

static void release(btt_map *map)
{
    free(((btt_terrain *)map)->heights);
}

btt_map *btt_map_terrain_oblong(const double *heights, size_t columns, size_t rows, double x0,
                                double y0, double cell_width, double cell_height, btt_error *error)
{
    btt_terrain *terrain = btt_map_allocate(sizeof *terrain, release, error);
    if (!terrain)
        return NULL;
    btt_problem *problem = &terrain->map.problem;
    problem->dimension = 2;
    problem->lower = terrain->lower;
    problem->upper = terrain->upper;
    problem->cost = state_cost;
    problem->edge_cost = edge_cost;
    problem->gradient = gradient;
    terrain->map.prove = btt_pass_proves;
    btt_code code = check_size(columns, rows, error);
    if (code == BTT_OK)
        code = set_axis(terrain, 0, columns, x0, cell_width, error);
    if (code == BTT_OK)
        code = set_axis(terrain, 1, rows, y0, cell_height, error);
    if (code == BTT_OK)
        code = copy_heights(terrain, heights, error);
    return btt_map_finish(&terrain->map, code);
}

btt_map *btt_map_terrain(const double *heights, size_t columns, size_t rows, double x0, double y0,
                         double cell_size, btt_error *error)
{
    return btt_map_terrain_oblong(heights, columns, rows, x0, y0, cell_size, cell_size, error);
}
