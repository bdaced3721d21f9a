/* Every pool in a square holds one of its corners, so it is enough to flood the nodes: along the
 * sides of squares, and across their saddles. */
#include "maps/raster/pass.h"

#include "maps/raster/flood.h"
#include "maps/raster/grid.h"
#include "maps/raster/route.h"

#include <stdlib.h>

/* A node's mark is 0 while it is dry. Then it tells which pool wet it, and from which neighbour. */
enum { NEIGHBOURS = 9, NO_NEIGHBOUR = 4 };

typedef struct search {
    btt_flood flood;
    const btt_terrain *terrain;
    unsigned char *marks;
    btt_spot brink[2];    /* where each end drains to a side of its square */
    ptrdiff_t source[2];  /* and from there to a node */
    btt_spot target[2];   /* the other end */
    ptrdiff_t meeting[2]; /* the last node of each pool */
} search;

/* Of the square with a node's `height`, and other corners `x`, `y` and `x + y` from there: how far
 * the saddle lies along x. The pass is only there if both corners beside the node are above both
 * others. */
static double saddle_share(const double *height, ptrdiff_t x, ptrdiff_t y)
{
    const double rise = height[y] - height[0];
    return rise / (rise + (height[x] - height[x + y]));
}

/* A spill leads to a node, from the neighbour that `from` numbers. Those that promise the shortest
 * way to the other end go first. */
static void add_spill(search *s, int side, const btt_spill *last, btt_square node, ptrdiff_t x,
                      ptrdiff_t y, double level)
{
    const ptrdiff_t to = (node.at[1] + y) * s->terrain->nodes[0] + node.at[0] + x;
    if (s->marks[to] && (s->marks[to] - 1) / NEIGHBOURS == side)
        return;
    const float u = (float)((double)(node.at[0] + x) - s->target[side].at[0]);
    const float v = (float)((double)(node.at[1] + y) - s->target[side].at[1]);
    const float effort = last->effort + (float)(labs(x) + labs(y));
    const btt_spill spill = {.to = (uint64_t)to,
                             .from = (uint32_t)(NO_NEIGHBOUR - x - 3 * y),
                             .effort = effort,
                             .turn = effort + 2 * sqrtf(u * u + v * v)};
    btt_flood_add(&s->flood, side, spill, level);
}

static void add_spills(search *s, int side, const btt_spill *last)
{
    const btt_terrain *terrain = s->terrain;
    const ptrdiff_t columns = terrain->nodes[0];
    const btt_square node = {
        {(uint32_t)last->to % (uint32_t)columns, (uint32_t)last->to / (uint32_t)columns}};
    const double *height = terrain->heights + last->to;
    bool has_side[2][2] = {{false}};
    for (ptrdiff_t y = node.at[1] > 0 ? -1 : 1; y <= 1 && node.at[1] + y < terrain->nodes[1];
         y += 2)
        for (ptrdiff_t x = node.at[0] > 0 ? -1 : 1; x <= 1 && node.at[0] + x < columns; x += 2) {
            const double beside = height[x], above = height[y * columns];
            const double opposite = height[x + y * columns];
            if (isnan(beside + above + opposite))
                continue;
            has_side[0][x > 0] = has_side[1][y > 0] = true;
            if (btt_min(beside, above) > btt_max(height[0], opposite))
                add_spill(s, side, last, node, x, y,
                          btt_lerp(height[0], beside, saddle_share(height, x, y * columns)));
        }
    for (ptrdiff_t way = -1; way <= 1; way += 2) {
        if (has_side[0][way > 0])
            add_spill(s, side, last, node, way, 0, height[way]);
        if (has_side[1][way > 0])
            add_spill(s, side, last, node, 0, way, height[way * columns]);
    }
}

static ptrdiff_t neighbour(const search *s, ptrdiff_t node, ptrdiff_t number)
{
    return node + number % 3 - 1 + (number / 3 - 1) * s->terrain->nodes[0];
}

static void take(btt_flood *flood, int side, const btt_spill *spill)
{
    search *s = (search *)flood;
    unsigned char *mark = &s->marks[spill->to];
    if (!*mark) {
        *mark = (unsigned char)(1 + side * NEIGHBOURS + (int)spill->from);
        add_spills(s, side, spill);
    } else if ((*mark - 1) / NEIGHBOURS != side) {
        flood->met = true;
        s->meeting[!side] = (ptrdiff_t)spill->to;
        s->meeting[side] = neighbour(s, (ptrdiff_t)spill->to, spill->from);
    }
}

/* Goes downhill from an end: along x to a side of its square, then along that side to a node. */
static void drain(search *s, int side, const double *state)
{
    const btt_spot spot = btt_terrain_spot(s->terrain, state);
    btt_square square;
    btt_square_under(s->terrain, spot, &square);
    const ptrdiff_t columns = s->terrain->nodes[0];
    const double v = btt_spot_within(square, spot).at[1];
    const double *height = btt_square_heights(s->terrain, square);
    const bool east =
        btt_lerp(height[1], height[1 + columns], v) < btt_lerp(height[0], height[columns], v);
    height += east;
    s->brink[side] = (btt_spot){{(double)(square.at[0] + east), (double)square.at[1] + v}};
    s->source[side] = height - s->terrain->heights + (height[columns] < height[0] ? columns : 0);
    s->target[!side] = spot;
}

static void add_stop(btt_route *route, const btt_terrain *terrain, btt_spot spot)
{
    double state[2];
    for (size_t axis = 0; axis < 2; axis++)
        state[axis] = terrain->lower[axis] + spot.at[axis] * terrain->cell_size[axis];
    btt_route_add(route, state, INFINITY);
}

/* Adds the node `to`, and before it any saddle on the way from its neighbour. */
static void add_step(btt_route *route, const btt_terrain *terrain, ptrdiff_t from, ptrdiff_t to)
{
    const ptrdiff_t columns = terrain->nodes[0], column = to % columns, row = to / columns;
    const ptrdiff_t x = from % columns - column, y = from / columns - row;
    if (x != 0 && y != 0) {
        const double *height = terrain->heights + to;
        add_stop(route, terrain,
                 (btt_spot){{(double)column + (double)x * saddle_share(height, x, y * columns),
                             (double)row + (double)y * saddle_share(height, y * columns, x)}});
    }
    add_stop(route, terrain, (btt_spot){{(double)column, (double)row}});
}

static void trace(const search *s, int side, ptrdiff_t from, const double *end, btt_route *route)
{
    ptrdiff_t node = s->meeting[side];
    add_step(route, s->terrain, from, node);
    while (node != s->source[side]) {
        from = node;
        node = neighbour(s, node, (s->marks[node] - 1) % NEIGHBOURS);
        add_step(route, s->terrain, from, node);
    }
    add_stop(route, s->terrain, s->brink[side]);
    btt_route_add(route, end, INFINITY);
}

bool btt_pass_proves(const btt_map *terrain, btt_proof *proof)
{
    const btt_claim *claim = proof->claim;
    search s = {.flood = {.proof = proof, .take = take}, .terrain = (const btt_terrain *)terrain};
    s.flood.level =
        btt_max(btt_map_cost(terrain, claim->start), btt_map_cost(terrain, claim->goal));
    s.flood.ceiling = claim->level + s.terrain->rounding;
    s.marks = calloc((size_t)(s.terrain->nodes[0] * s.terrain->nodes[1]), sizeof *s.marks);
    if (!s.marks)
        return false;
    drain(&s, BTT_FROM_START, claim->start);
    drain(&s, BTT_FROM_GOAL, claim->goal);
    for (int side = 0; side < 2; side++)
        take(&s.flood, side, &(btt_spill){.to = (uint64_t)s.source[side], .from = NO_NEIGHBOUR});

    const bool proved = btt_flood_runs_dry(&s.flood);
    if (s.flood.met) {
        btt_route route = {0};
        const ptrdiff_t middle = s.meeting[BTT_FROM_START];
        trace(&s, BTT_FROM_START, middle, claim->start, &route);
        btt_route_reverse(&route);
        trace(&s, BTT_FROM_GOAL, middle, claim->goal, &route);
        btt_route_offer(&route, terrain, proof, s.flood.level + s.terrain->rounding);
    }
    free(s.marks);
    return proved;
}
