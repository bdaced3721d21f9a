#include "maps/raster/grid.h"

#include "error.h"
#include "maps/raster/flood.h"

#include <stdlib.h>

/* A forbidden square is wider on every side by this share of a cell. So its border is forbidden
 * too, however a caller rounds, and no path squeezes between two that touch at a corner. */
static const double HOLE_MARGIN = 1e-9;

/* The height at (u, v) in a square is base + east u + (north + twist u) v. */
typedef struct patch {
    double base, east, north, twist;
} patch;

static inline patch patch_at(const btt_terrain *terrain, ptrdiff_t column, ptrdiff_t row)
{
    const double *low = terrain->heights + row * terrain->nodes[0] + column;
    const double *high = low + terrain->nodes[0];
    const double east = low[1] - low[0];
    return (patch){low[0], east, high[0] - low[0], high[1] - high[0] - east};
}

static inline double patch_height(const patch *p, double u, double v)
{
    return p->base + p->east * u + (p->north + p->twist * u) * v;
}

/* Goes through the columns that the segment meets, and in each through the squares that it does. */
static bool meets_hole(const btt_terrain *terrain, btt_spot a, btt_spot b)
{
    const btt_spot west = a.at[0] <= b.at[0] ? a : b;
    const btt_spot east = a.at[0] <= b.at[0] ? b : a;
    const double width = east.at[0] - west.at[0];
    const ptrdiff_t last = btt_terrain_square(terrain, 0, east.at[0] + HOLE_MARGIN);
    for (ptrdiff_t column = btt_terrain_square(terrain, 0, west.at[0] - HOLE_MARGIN);
         column <= last; column++) {
        const double left = (double)column - HOLE_MARGIN - west.at[0];
        const double right = (double)column + 1 + HOLE_MARGIN - west.at[0];
        const double in = left > 0 ? btt_min(left / width, 1) : 0;
        const double out = right < width ? btt_max(right / width, 0) : 1;
        const double y0 = btt_lerp(west.at[1], east.at[1], in);
        const double y1 = btt_lerp(west.at[1], east.at[1], out);
        const ptrdiff_t top = btt_terrain_square(terrain, 1, btt_max(y0, y1) + HOLE_MARGIN);
        for (ptrdiff_t row = btt_terrain_square(terrain, 1, btt_min(y0, y1) - HOLE_MARGIN);
             row <= top; row++)
            if (isnan(patch_at(terrain, column, row).twist))
                return true;
    }
    return false;
}

static inline double spot_cost(const btt_terrain *terrain, btt_spot spot)
{
    if (terrain->has_holes && meets_hole(terrain, spot, spot))
        return INFINITY;
    const ptrdiff_t column = btt_terrain_square(terrain, 0, spot.at[0]);
    const ptrdiff_t row = btt_terrain_square(terrain, 1, spot.at[1]);
    const patch p = patch_at(terrain, column, row);
    return patch_height(&p, spot.at[0] - (double)column, spot.at[1] - (double)row);
}

static double state_cost(void *user, const double *state)
{
    return spot_cost(user, btt_terrain_spot(user, state));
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
 * `now`. */
static inline double highest_in_square(const btt_terrain *terrain, const stride *x, const stride *y,
                                       double now, double span)
{
    const patch p = patch_at(terrain, x->square, y->square);
    const double u = stride_offset(x, now);
    const double v = stride_offset(y, now);
    const double rise = (p.east + p.twist * v) * x->change + (p.north + p.twist * u) * y->change;
    const double bend = p.twist * x->change * y->change;
    /* Without a summit, the quotient is some other time on the span, which does no harm. */
    const double summit = btt_clamp(rise / (-2 * bend), 0, span);
    return patch_height(&p, u, v) +
           btt_max((rise + bend * summit) * summit, (rise + bend * span) * span);
}

static double edge_cost(void *user, const double *from, const double *to, double limit)
{
    const btt_terrain *terrain = user;
    const btt_spot a = btt_terrain_spot(terrain, from);
    const btt_spot b = btt_terrain_spot(terrain, to);
    double highest = btt_max(spot_cost(terrain, a), spot_cost(terrain, b));
    if (highest > limit)
        return highest;
    if (terrain->has_holes && meets_hole(terrain, a, b))
        return INFINITY;

    stride x = stride_start(terrain, 0, a, b);
    stride y = stride_start(terrain, 1, a, b);
    for (double now = 0; now < 1 && highest <= limit;) {
        const double next = btt_min(btt_min(x.leave, y.leave), 1);
        highest = btt_max(highest_in_square(terrain, &x, &y, now, next - now), highest);
        stride_advance(&x, next);
        stride_advance(&y, next);
        now = next;
    }
    return highest;
}

static btt_code set_box(btt_terrain *terrain, size_t columns, size_t rows, double x0, double y0,
                        double cell_size, btt_error *error)
{
    if (columns < 2 || rows < 2)
        return btt_fail(error, BTT_ERROR_ARGUMENT,
                        "a terrain needs at least 2 columns and 2 rows, not %zu and %zu", columns,
                        rows);
    if (columns > INT32_MAX / rows)
        return btt_fail(error, BTT_ERROR_ARGUMENT,
                        "a terrain of %zu by %zu cells is too large; the most is %ld cells",
                        columns, rows, (long)INT32_MAX);
    if (!(cell_size > 0) || isinf(cell_size))
        return btt_fail(error, BTT_ERROR_ARGUMENT, "cell_size must be positive and finite, not %g",
                        cell_size);
    terrain->cell_size = cell_size;
    for (size_t axis = 0; axis < 2; axis++) {
        const double lower = axis == 0 ? x0 : y0;
        const size_t nodes = axis == 0 ? columns : rows;
        const double upper = lower + (double)(nodes - 1) * cell_size;
        if (!isfinite(upper) || !(lower + cell_size > lower))
            return btt_fail(error, BTT_ERROR_ARGUMENT,
                            "%c0 = %g is not finite, or is out of scale with cell_size = %g",
                            "xy"[axis], lower, cell_size);
        terrain->nodes[axis] = (ptrdiff_t)nodes;
        terrain->lower[axis] = lower;
        terrain->upper[axis] = upper;
    }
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
    for (ptrdiff_t row = 0; row < rows; row++) {
        for (ptrdiff_t column = 0; column < columns; column++) {
            const double height = heights[row * columns + column];
            if (fabs(height) > BTT_LARGEST_INPUT)
                return btt_fail(error, BTT_ERROR_ARGUMENT,
                                "the height in row %td, column %td is infinite, or is beyond %g",
                                row + 1, column + 1, BTT_LARGEST_INPUT);
            terrain->heights[(rows - 1 - row) * columns + column] = height;
            terrain->tallest = btt_max(fabs(height), terrain->tallest);
            terrain->has_holes = terrain->has_holes || isnan(height);
        }
    }
    return BTT_OK;
}

static void release(btt_map *map)
{
    free(((btt_terrain *)map)->heights);
}

btt_map *btt_map_terrain(const double *heights, size_t columns, size_t rows, double x0, double y0,
                         double cell_size, btt_error *error)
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
    terrain->map.prove = btt_flood_proves;
    btt_code code = set_box(terrain, columns, rows, x0, y0, cell_size, error);
    if (code == BTT_OK)
        code = copy_heights(terrain, heights, error);
    return btt_map_finish(&terrain->map, code);
}
