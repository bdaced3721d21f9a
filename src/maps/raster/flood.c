/* Every pool in a square holds one of its corners, so it is enough to flood the nodes: along the
 * sides of squares, and across their saddles. One flood spreads from the start and one from the
 * goal, until they meet or either runs dry. */
#include "maps/raster/flood.h"

#include "maps/raster/grid.h"

#include <stdlib.h>

/* The water stands higher than the level by this share of the tallest height, to cover rounding. */
static const double MARGIN = 1e-10;

enum { DRY, FROM_START, FROM_GOAL };

typedef struct flood {
    const btt_terrain *terrain;
    double level;
    unsigned char *source; /* for each node, which flood has wet it */
    uint32_t *queue;       /* wet nodes */
    size_t head, tail;
    size_t waiting[3]; /* how many nodes of each source are in the queue */
    bool met;
} flood;

static inline void wet(flood *f, ptrdiff_t node, unsigned char source)
{
    if (f->source[node] == DRY) {
        f->source[node] = source;
        f->queue[f->tail++] = (uint32_t)node;
        f->waiting[source]++;
    } else if (f->source[node] != source) {
        f->met = true;
    }
}

/* Spreads through the square whose other corners are `x`, `y` and `x + y` from a wet node. */
static inline void cross_square(flood *f, ptrdiff_t node, ptrdiff_t x, ptrdiff_t y)
{
    const double *height = f->terrain->heights + node;
    const double beside = height[x] - f->level;
    const double above = height[y] - f->level;
    const double opposite = height[x + y] - f->level;
    if (isnan(beside + above + opposite))
        return;
    const unsigned char source = f->source[node];
    if (beside <= 0)
        wet(f, node + x, source);
    if (above <= 0)
        wet(f, node + y, source);
    /* A saddle is under water if the depths' product is at least that of the other two heights. */
    if (opposite <= 0 && beside > 0 && above > 0 &&
        (height[0] - f->level) / beside * (opposite / above) >= 1)
        wet(f, node + x + y, source);
}

static void spread(flood *f, uint32_t node)
{
    const ptrdiff_t columns = f->terrain->nodes[0];
    const ptrdiff_t column = node % (uint32_t)columns;
    const ptrdiff_t row = node / (uint32_t)columns;
    for (ptrdiff_t y = row > 0 ? -1 : 1; y <= 1 && row + y < f->terrain->nodes[1]; y += 2)
        for (ptrdiff_t x = column > 0 ? -1 : 1; x <= 1 && column + x < columns; x += 2)
            cross_square(f, node, x, y * columns);
}

/* A corner that a state reaches downhill: along x to a side of its square, then along that side. */
static ptrdiff_t drain(const btt_terrain *terrain, const double *state)
{
    const btt_spot spot = btt_terrain_spot(terrain, state);
    const ptrdiff_t columns = terrain->nodes[0];
    const ptrdiff_t row = btt_terrain_square(terrain, 1, spot.at[1]);
    const double v = spot.at[1] - (double)row;
    const double *height = terrain->heights;
    ptrdiff_t node = row * columns + btt_terrain_square(terrain, 0, spot.at[0]);
    if (btt_lerp(height[node + 1], height[node + 1 + columns], v) <
        btt_lerp(height[node], height[node + columns], v))
        node++;
    return height[node + columns] < height[node] ? node + columns : node;
}

static bool runs_dry(flood *f, btt_proof *proof)
{
    wet(f, drain(f->terrain, proof->claim->start), FROM_START);
    wet(f, drain(f->terrain, proof->claim->goal), FROM_GOAL);
    while (!f->met && btt_proof_spend(proof, BTT_STATE_STEPS)) {
        if (f->waiting[FROM_START] == 0 || f->waiting[FROM_GOAL] == 0)
            return true;
        const uint32_t node = f->queue[f->head++];
        f->waiting[f->source[node]]--;
        spread(f, node);
    }
    return false;
}

bool btt_flood_proves(const btt_map *terrain, btt_proof *proof)
{
    flood f = {.terrain = (const btt_terrain *)terrain};
    f.level = btt_min(proof->claim->level + MARGIN * f.terrain->tallest, f.terrain->tallest);
    const size_t nodes = (size_t)(f.terrain->nodes[0] * f.terrain->nodes[1]);
    f.source = calloc(nodes, sizeof *f.source);
    f.queue = malloc(nodes * sizeof *f.queue);
    const bool proved = f.source && f.queue && runs_dry(&f, proof);
    free(f.source);
    free(f.queue);
    return proved;
}
