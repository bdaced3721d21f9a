/* Uniform samples that are made only where the search goes.
 *
 * The unit cube is halved again and again, one axis after another. Each cell knows how many of the
 * samples it holds, and tosses a coin for each to share them between its halves. A cell with few
 * enough places them. Every cell has a random stream of its own, derived from its parent's, so the
 * samples are those of one draw of n, whichever cells are opened and in whatever order. */
#include "planner/ball.h"
#include "planner/graph.h"

#include <stdlib.h>

enum {
    LEAF_SAMPLES_PER_AXIS = 24,
    MOST_HALVINGS = 22, /* of one axis, which a float can still tell apart */
    EXACT_TOSSES = 1024
};

#define UNOPENED UINT32_MAX

typedef struct cell {
    uint64_t stream;
    uint64_t count;
    uint32_t first; /* its first half or, in a leaf, its first block */
} cell;

typedef struct box_graph {
    btt_graph graph;
    btt_ball_scan scan;
    btt_ball ball;
    BTT_ARRAY(cell) cells;
    BTT_ARRAY(float) blocks;

    /* The cube's axes are those of the box along which a path can move. */
    size_t axis[BTT_MAX_DIMENSION];
    double lower[BTT_MAX_DIMENSION]; /* by axis of the box */
    double upper[BTT_MAX_DIMENSION];

    /* The cell being visited. */
    float corner[BTT_MAX_DIMENSION];
    float side[BTT_MAX_DIMENSION];
} box_graph;

/* Theorem 1: (1 + eta) 2 (d theta_d)^(-1/d) (log n / n)^(1/d), with theta_d the unit ball's volume.
 */
static double connection_radius(uint64_t samples, size_t axes, double eta)
{
    const double pi = 3.14159265358979323846;
    const double d = (double)axes;
    const double n = btt_max((double)samples, 2);
    const double theta = pow(pi, d / 2) / tgamma(d / 2 + 1);
    return (1 + eta) * 2 * pow(d * theta, -1 / d) * pow(log(n) / n, 1 / d);
}

/* On a monotone axis, only what lies between the starts and the goals is of use. */
static void fit_cube(box_graph *g, const btt_query *query)
{
    const btt_world *w = g->graph.world;
    g->ball.axes = 0;
    for (size_t k = 0; k < w->width; k++) {
        g->lower[k] = w->monotone[k] ? INFINITY : w->lower[k];
        g->upper[k] = w->monotone[k] && !w->problem.in_goal ? -INFINITY : w->upper[k];
        for (size_t i = 0; i < query->starts.states.count; i++)
            g->lower[k] = btt_min(g->lower[k], btt_state(w, &query->starts.states, i)[k]);
        for (size_t i = 0; i < query->goals.states.count; i++)
            g->upper[k] = btt_max(g->upper[k], btt_state(w, &query->goals.states, i)[k]);
        if (g->upper[k] > g->lower[k]) {
            g->ball.least_step[g->ball.axes] = w->monotone[k] ? 0 : -INFINITY;
            g->axis[g->ball.axes++] = k;
        }
    }
}

static void reset(btt_graph *graph, const btt_query *query, uint64_t count, bool sparse)
{
    box_graph *g = (box_graph *)graph;
    btt_world *w = graph->world;
    fit_cube(g, query);

    /* Each free axis doubles a sample's neighbours. A sparse graph takes that back. */
    const size_t axes = g->ball.axes;
    double radius = axes > 0 ? connection_radius(count, axes, w->options.eta) : 0;
    for (size_t k = 0; sparse && k < axes; k++)
        if (!w->monotone[g->axis[k]])
            radius /= pow(2, 1 / (double)axes);
    g->ball.radius_squared = (float)(radius * radius);

    graph->made = 0;
    g->blocks.count = 0;
    g->cells.count = 0;
    if (BTT_RESERVE(w, g->cells, 1))
        g->cells.at[g->cells.count++] =
            (cell){btt_random(&w->random), axes > 0 ? count : 0, UNOPENED};
}

static uint64_t count_bits(uint64_t x)
{
    x -= (x >> 1) & 0x5555555555555555U;
    x = (x & 0x3333333333333333U) + ((x >> 2) & 0x3333333333333333U);
    return (((x + (x >> 4)) & 0x0F0F0F0F0F0F0F0FU) * 0x0101010101010101U) >> 56;
}

/* The heads among `tosses` coins. For many coins, a few are tossed and their luck is scaled up. */
static uint64_t count_heads(uint64_t *stream, uint64_t tosses)
{
    uint64_t heads = 0;
    uint64_t left = tosses < EXACT_TOSSES ? tosses : EXACT_TOSSES;
    for (; left >= 64; left -= 64)
        heads += count_bits(btt_random(stream));
    heads += count_bits(btt_random(stream) & ((UINT64_C(1) << left) - 1));
    if (tosses <= EXACT_TOSSES)
        return heads;
    const double luck = (double)heads + btt_uniform(stream) - (EXACT_TOSSES + 1) / 2.0;
    const double n = (double)tosses;
    return (uint64_t)btt_clamp(n / 2 + luck * sqrt(n / EXACT_TOSSES) + 0.5, 0, n);
}

static bool halve(box_graph *g, size_t index)
{
    if (!BTT_RESERVE(g->graph.world, g->cells, g->cells.count + 2))
        return false;
    cell *c = &g->cells.at[index];
    const uint64_t heads = count_heads(&c->stream, c->count);
    c->first = (uint32_t)g->cells.count;
    g->cells.at[g->cells.count++] = (cell){btt_random(&c->stream), heads, UNOPENED};
    g->cells.at[g->cells.count++] = (cell){btt_random(&c->stream), c->count - heads, UNOPENED};
    return true;
}

static bool place_samples(box_graph *g, cell *c, size_t blocks)
{
    const size_t axes = g->ball.axes;
    if (!BTT_RESERVE(g->graph.world, g->blocks, g->blocks.count + blocks * axes * BTT_BLOCK))
        return false;
    float *x = g->blocks.at + g->blocks.count;
    uint64_t stream = c->stream;
    for (size_t block = 0; block < blocks; block++)
        for (size_t k = 0; k < axes; k++)
            for (size_t i = 0; i < BTT_BLOCK; i += 2) {
                const uint64_t bits = btt_random(&stream);
                *x++ = g->corner[k] + g->side[k] * ((float)(int)(bits & 0xFFFFFF) * 0x1p-24F);
                *x++ = g->corner[k] + g->side[k] * ((float)(int)(bits >> 40) * 0x1p-24F);
            }

    /* The last block's spare places are out of every ball's reach. */
    for (size_t i = (size_t)c->count - (blocks - 1) * BTT_BLOCK; i < BTT_BLOCK; i++)
        (x - BTT_BLOCK)[i] = NAN;
    c->first = (uint32_t)(g->graph.made / BTT_BLOCK);
    g->blocks.count += blocks * axes * BTT_BLOCK;
    g->graph.made += blocks * BTT_BLOCK;
    return true;
}

static void scan_leaf(box_graph *g, cell *c)
{
    btt_graph *graph = &g->graph;
    const size_t blocks = (size_t)(c->count + BTT_BLOCK - 1) / BTT_BLOCK;
    if (blocks == 0 || (c->first == UNOPENED && !place_samples(g, c, blocks)) ||
        !BTT_RESERVE(graph->world, graph->neighbours, graph->neighbours.count + c->count))
        return;
    graph->neighbours.count += g->scan(&g->ball, g->blocks.at, c->first, c->first + blocks,
                                       graph->neighbours.at + graph->neighbours.count);
    btt_spend(graph->world, 1 + blocks / 16);
}

/* The squared distance along axis k from the ball's centre to a cell; infinite if it is behind. */
static float gap_squared(const btt_ball *ball, size_t k, float corner, float side)
{
    const float low = corner - ball->centre[k];
    const float high = low + side;
    const float gap = low > 0 ? low : high < 0 ? high : 0;
    return high < ball->least_step[k] ? INFINITY : gap * gap;
}

/* Collects the neighbours in a cell that is `gap` (squared) from the centre, and halves on axis k.
 */
static void visit(box_graph *g, size_t index, size_t k, float gap)
{
    const float side = g->side[k];
    if (g->cells.at[index].count <= LEAF_SAMPLES_PER_AXIS * g->ball.axes ||
        side <= 1.0F / (1 << MOST_HALVINGS)) {
        scan_leaf(g, &g->cells.at[index]);
        return;
    }
    if (g->cells.at[index].first == UNOPENED && !halve(g, index))
        return;

    const float corner = g->corner[k];
    gap -= gap_squared(&g->ball, k, corner, side);
    g->side[k] = side / 2;
    for (size_t half = 0; half < 2 && !g->graph.world->halt; half++) {
        g->corner[k] = half ? corner + side / 2 : corner;
        const float half_gap = gap + gap_squared(&g->ball, k, g->corner[k], side / 2);
        /* The margin is for rounding: the scan decides who is in. */
        if (half_gap < g->ball.radius_squared * 1.001F)
            visit(g, g->cells.at[index].first + half, k + 1 < g->ball.axes ? k + 1 : 0, half_gap);
    }
    g->corner[k] = corner;
    g->side[k] = side;
}

static double in_cube(const box_graph *g, const double *state, size_t k)
{
    const size_t axis = g->axis[k];
    return (state[axis] - g->lower[axis]) / (g->upper[axis] - g->lower[axis]);
}

static void near(btt_graph *graph, const double *state)
{
    box_graph *g = (box_graph *)graph;
    graph->neighbours.count = 0;
    for (size_t k = 0; k < g->ball.axes; k++) {
        g->ball.centre[k] = (float)btt_min(in_cube(g, state, k), 1);
        g->corner[k] = 0;
        g->side[k] = 1;
    }
    visit(g, 0, 0, 0);
}

static bool reaches(btt_graph *graph, const double *state, const double *goal)
{
    const box_graph *g = (const box_graph *)graph;
    (void)state;
    double sum = 0;
    for (size_t k = 0; k < g->ball.axes; k++) {
        const double step = in_cube(g, goal, k) - g->ball.centre[k];
        sum += step * step;
    }
    return sum <= g->ball.radius_squared;
}

static const double *sample_state(const btt_graph *graph, uint32_t sample, double *buffer)
{
    const box_graph *g = (const box_graph *)graph;
    const size_t axes = g->ball.axes;
    const float *x = g->blocks.at + (sample / BTT_BLOCK) * axes * BTT_BLOCK + sample % BTT_BLOCK;
    if (axes < graph->world->width)
        btt_copy(graph->world, buffer, g->lower);
    for (size_t k = 0; k < axes; k++) {
        const size_t axis = g->axis[k];
        buffer[axis] =
            btt_min(btt_lerp(g->lower[axis], g->upper[axis], x[k * BTT_BLOCK]), g->upper[axis]);
    }
    return buffer;
}

static void destroy(btt_graph *graph)
{
    box_graph *g = (box_graph *)graph;
    free(graph->neighbours.at);
    free(g->cells.at);
    free(g->blocks.at);
    free(g);
}

btt_graph *btt_box_graph(btt_world *w)
{
    box_graph *g = calloc(1, sizeof *g);
    if (!g)
        return NULL;
    g->graph = (btt_graph){.world = w,
                           .reset = reset,
                           .near = near,
                           .reaches = reaches,
                           .state = sample_state,
                           .destroy = destroy};
    g->scan = btt_ball_scan_fastest();
    return &g->graph;
}
