#include "maps/curves/walls.h"

#include "maps/curves/quadratic.h"
#include "numeric.h"

#include <stdlib.h>

/* Walls that meet overlap by this share of the scene, so that rounding opens no gap. */
static const double OVERLAP = 1e-9;

typedef struct box {
    double left, right, bottom, top;
} box;

typedef struct btt_wall_node {
    box bounds;
    size_t size;      /* the nodes of this subtree; 1 in a leaf */
    btt_segment wall; /* in a leaf */
} node;

static inline box box_round(btt_point a, btt_point b)
{
    return (box){btt_min(a.x, b.x), btt_max(a.x, b.x), btt_min(a.y, b.y), btt_max(a.y, b.y)};
}

static inline box box_union(box a, box b)
{
    return (box){btt_min(a.left, b.left), btt_max(a.right, b.right), btt_min(a.bottom, b.bottom),
                 btt_max(a.top, b.top)};
}

static inline bool boxes_meet(const box *a, const box *b)
{
    return btt_max(btt_max(a->left - b->right, b->left - a->right),
                   btt_max(a->bottom - b->top, b->bottom - a->top)) <= 0;
}

/* ---- Building ---- */

static int compare(double a, double b)
{
    return (a > b) - (a < b);
}

static int by_x(const void *a, const void *b)
{
    return compare(btt_along(a, 0.5).x, btt_along(b, 0.5).x);
}

static int by_y(const void *a, const void *b)
{
    return compare(btt_along(a, 0.5).y, btt_along(b, 0.5).y);
}

static void build(node *root, btt_segment *walls, size_t count)
{
    box bounds = box_round(walls[0].from, walls[0].to);
    box centres = box_round(btt_along(walls, 0.5), btt_along(walls, 0.5));
    for (size_t i = 1; i < count; i++) {
        const btt_point centre = btt_along(&walls[i], 0.5);
        bounds = box_union(bounds, box_round(walls[i].from, walls[i].to));
        centres = box_union(centres, box_round(centre, centre));
    }
    *root = (node){bounds, 2 * count - 1, walls[0]};
    if (count == 1)
        return;
    const bool wide = centres.right - centres.left > centres.top - centres.bottom;
    qsort(walls, count, sizeof *walls, wide ? by_x : by_y);
    const size_t half = count / 2;
    build(root + 1, walls, half);
    build(root + 2 * half, walls + half, count - half);
}

/* Copies the walls that have a length, each a little longer, and returns how many they are. */
static size_t lengthen(btt_segment *walls, const double *ends, size_t count, const btt_frame *frame)
{
    size_t kept = 0;
    for (size_t i = 0; i < count; i++) {
        const btt_point from = btt_frame_point(frame, ends + 4 * i, 2);
        const btt_point to = btt_frame_point(frame, ends + 4 * i + 2, 2);
        const btt_point direction = btt_minus(to, from);
        const double length = sqrt(btt_dot(direction, direction));
        if (length > 0) {
            const double extra = OVERLAP * frame->size / length;
            walls[kept++] =
                (btt_segment){btt_moved(from, direction, -extra), btt_moved(to, direction, extra)};
        }
    }
    return kept;
}

bool btt_walls_init(btt_walls *walls, const double *ends, size_t count, const btt_frame *frame)
{
    *walls = (btt_walls){0};
    if (count == 0)
        return true;
    btt_segment *segments = calloc(count, sizeof *segments);
    walls->nodes = calloc(count, 2 * sizeof *walls->nodes);
    const bool allocated = segments && walls->nodes;
    const size_t kept = allocated ? lengthen(segments, ends, count, frame) : 0;
    if (kept > 0) {
        build(walls->nodes, segments, kept);
        walls->count = walls->nodes->size;
    }
    free(segments);
    return allocated;
}

void btt_walls_release(btt_walls *walls)
{
    free(walls->nodes);
}

/* ---- Looking ---- */

/* The next wall whose box meets `area`, or NULL. `*cursor` starts at zero. */
static inline const btt_segment *next_wall(const btt_walls *walls, const box *area, size_t *cursor)
{
    while (*cursor < walls->count) {
        const node *here = &walls->nodes[*cursor];
        const bool met = boxes_meet(&here->bounds, area);
        *cursor += met ? 1 : here->size;
        if (met && here->size == 1)
            return &here->wall;
    }
    return NULL;
}

/* Whether a and b lie strictly on opposite sides of the line through p and q. */
static inline bool straddle(btt_point p, btt_point q, btt_point a, btt_point b)
{
    const btt_point line = btt_minus(q, p);
    return btt_cross(line, btt_minus(a, p)) * btt_cross(line, btt_minus(b, p)) < 0;
}

static inline bool cuts(const btt_segment *wall, btt_point a, btt_point b)
{
    return straddle(wall->from, wall->to, a, b) && straddle(a, b, wall->from, wall->to);
}

bool btt_walls_clear(const btt_walls *walls, btt_point a, btt_point b)
{
    const box area = box_round(a, b);
    size_t cursor = 0;
    for (const btt_segment *wall; (wall = next_wall(walls, &area, &cursor));)
        if (cuts(wall, a, b))
            return false;
    return true;
}

/* Whether the points all lie on one side of the wall's line, and further than `margin` from it. */
static bool on_one_side(const btt_segment *wall, const btt_point points[4], double margin)
{
    const btt_point line = btt_direction(wall);
    double low = INFINITY;
    double high = -INFINITY;
    for (size_t i = 0; i < 4; i++) {
        const double side = btt_cross(line, btt_minus(points[i], wall->from));
        low = btt_min(low, side);
        high = btt_max(high, side);
    }
    return btt_max(low, -high) > margin * sqrt(btt_dot(line, line));
}

bool btt_walls_keep_away(const btt_walls *walls, const btt_segment *a, const btt_segment *b,
                         double margin)
{
    const btt_point ends[4] = {a->from, a->to, b->from, b->to};
    const box tight = box_union(box_round(a->from, a->to), box_round(b->from, b->to));
    const box area = {tight.left - margin, tight.right + margin, tight.bottom - margin,
                      tight.top + margin};
    size_t cursor = 0;
    for (const btt_segment *wall; (wall = next_wall(walls, &area, &cursor));)
        if (!on_one_side(wall, ends, margin))
            return false;
    return true;
}

/* When an agent crosses the wall's line. */
static double crossing_time(const btt_segment *wall, const btt_segment *agent)
{
    const btt_point line = btt_direction(wall);
    return btt_cross(line, btt_minus(wall->from, agent->from)) /
           btt_cross(line, btt_direction(agent));
}

/* When two agents are in line with a point. */
static void passing_times(btt_point point, const btt_segment *a, const btt_segment *b,
                          double times[2])
{
    const btt_point p = btt_minus(a->from, point);
    const btt_point q = btt_minus(b->from, point);
    const btt_point u = btt_direction(a);
    const btt_point v = btt_direction(b);
    btt_quadratic_roots(btt_cross(u, v), btt_cross(p, v) + btt_cross(u, q), btt_cross(p, q), times);
}

/* The view if there were no other wall, followed no further than `horizon` while it is clear.
 * It can change at six moments only, so one look between two of them settles that stretch. */
static btt_view view_past(const btt_segment *wall, const btt_segment *a, const btt_segment *b,
                          double now, double horizon)
{
    enum { EVENTS = 6 };
    double events[EVENTS] = {crossing_time(wall, a), crossing_time(wall, b)};
    passing_times(wall->from, a, b, events + 2);
    passing_times(wall->to, a, b, events + 4);
    for (double time = now; time < horizon;) {
        double next = 1;
        for (size_t i = 0; i < EVENTS; i++)
            next = events[i] > time ? btt_min(events[i], next) : next;
        const double middle = (time + next) / 2;
        if (cuts(wall, btt_along(a, middle), btt_along(b, middle)))
            return time > now ? (btt_view){true, time} : (btt_view){false, next};
        time = next;
    }
    return (btt_view){true, horizon};
}

btt_view btt_walls_view(const btt_walls *walls, const btt_segment *a, const btt_segment *b,
                        double now)
{
    const box present = box_round(btt_along(a, now), btt_along(b, now));
    box swept = box_union(present, box_round(a->to, b->to));
    btt_view view = {true, 1};
    size_t cursor = 0;
    for (const btt_segment *wall; view.clear && (wall = next_wall(walls, &swept, &cursor));) {
        view = view_past(wall, a, b, now, view.until);
        swept = box_union(present, box_round(btt_along(a, view.until), btt_along(b, view.until)));
    }
    return view;
}
