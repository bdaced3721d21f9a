/* Uniform samples that are made only where the search goes.
 *
 * The unit cube is halved again and again, one axis after another. Each cell knows how many of the
 * samples it holds, and tosses a coin for each to share them between its halves. A cell with few
 * enough places them. Every cell has a random stream of its own, derived from its parent's, so the
 * samples are those of one draw of n, whichever cells are opened and in whatever order.
 *
 * Only the codes that ball.h scans are stored. A sample's state is drawn again when it is needed.
 */
#include "search/ball.h"
#include "search/graph.h"

#include <stdlib.h>

enum { EXACT_TOSSES = 1024 };

/* A leaf holds so many samples for each squared axis, within these limits. */
enum { LEAF_GROWTH = 8, SMALLEST_LEAF = 32, LARGEST_LEAF = 1024 };
enum { SCANS_PER_WORK = 256 /* samples scanned in the time of one cost */ };

/* How much longer a leaf's side may be than a cube's of its volume. */
static const double LEAF_STRETCH = 1.5;
/* Margins for rounding: in cells of the grid, and as a factor on the squared radius. */
static const double GRID_MARGIN = 0.1;
static const double RADIUS_MARGIN = 1.001;

typedef struct cell {
    uint64_t stream;
    uint64_t count;
    uint32_t first; /* its first half or, in a leaf, its first block; BTT_NONE until opened */
} cell;

typedef struct span {
    double corner;
    double side;
} span;

/* What it takes to draw a block of samples. */
typedef struct block {
    uint64_t stream;
    size_t spans; /* where its leaf's begin */
} block;

typedef struct box_graph {
    btt_graph graph;
    btt_ball_scan scan;
    BTT_ARRAY(cell) cells;
    BTT_ARRAY(block) blocks;
    BTT_ARRAY(btt_codes) codes;
    BTT_ARRAY(span) spans;

    /* The cube's axes are those of the box along which a path can move. */
    size_t axes;
    size_t axis[BTT_MAX_DIMENSION];
    double lower[BTT_MAX_DIMENSION]; /* by axis of the box */
    double upper[BTT_MAX_DIMENSION];
    double radius_squared;
    double grid; /* the codes' cells to a side of the cube */
    uint64_t leaf_size;

    /* The present query, and the cell being visited. */
    btt_ball ball;
    double centre[BTT_MAX_DIMENSION];
    span here[BTT_MAX_DIMENSION + 1];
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
    g->axes = 0;
    g->ball = (btt_ball){0};
    for (size_t k = 0; k < w->width; k++) {
        g->lower[k] = w->monotone[k] ? INFINITY : w->lower[k];
        g->upper[k] = w->monotone[k] && !w->problem.in_goal ? -INFINITY : w->upper[k];
        for (size_t i = 0; i < query->starts.states.count; i++)
            g->lower[k] = btt_min(g->lower[k], btt_state(w, &query->starts.states, i)[k]);
        for (size_t i = 0; i < query->goals.states.count; i++)
            g->upper[k] = btt_max(g->upper[k], btt_state(w, &query->goals.states, i)[k]);
        if (g->upper[k] > g->lower[k]) {
            g->ball.one_way[g->axes] = w->monotone[k] ? UINT8_MAX : 0;
            g->axis[g->axes++] = k;
        }
    }
    g->ball.pairs = (g->axes + 1) / 2;
}

/* The finest grid on which the ball fits in a byte, and the leaves round it seldom wrap into it. */
static void fit_grid(box_graph *g, uint64_t count, double radius)
{
    const double axes = (double)g->axes;
    const double rounding =
        sqrt(axes) + GRID_MARGIN; /* a step's code is off by up to 1 on each axis */
    const double leaf_side = LEAF_STRETCH * pow((double)g->leaf_size / (double)count, 1 / axes);
    const double across = memchr(g->ball.one_way, 0, g->axes) ? 2 * radius : radius;
    g->grid = btt_min((BTT_FARTHEST - 1 - rounding) / radius,
                      UINT8_MAX / btt_min(across + leaf_side, 1 + across - radius));
    g->ball.radius_squared = (uint16_t)pow(radius * g->grid + rounding, 2);
}

static void reset(btt_graph *graph, const btt_query *query, uint64_t count, bool sparse)
{
    box_graph *g = (box_graph *)graph;
    btt_world *w = graph->world;
    fit_cube(g, query);

    /* Each free axis doubles a sample's neighbours. A sparse graph takes that back. */
    const size_t axes = g->axes;
    double radius = axes > 0 ? connection_radius(count, axes, w->options.eta) : 0;
    for (size_t k = 0; sparse && k < axes; k++)
        if (!w->monotone[g->axis[k]])
            radius /= pow(2, 1 / (double)axes);
    radius = btt_min(radius, sqrt((double)axes) + 1); /* which spans the cube */
    g->radius_squared = radius * radius;
    g->leaf_size =
        (uint64_t)btt_clamp(LEAF_GROWTH * (double)(axes * axes), SMALLEST_LEAF, LARGEST_LEAF);
    if (axes > 0)
        fit_grid(g, count, radius);

    graph->made = 0;
    g->cells.count = g->blocks.count = g->codes.count = g->spans.count = 0;
    if (BTT_RESERVE(w, g->cells, 1))
        g->cells.at[g->cells.count++] =
            (cell){btt_random(&w->random), axes > 0 ? count : 0, BTT_NONE};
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
    g->cells.at[g->cells.count++] = (cell){btt_random(&c->stream), heads, BTT_NONE};
    g->cells.at[g->cells.count++] = (cell){btt_random(&c->stream), c->count - heads, BTT_NONE};
    return true;
}

/* Two coordinates of the next sample in a stream. */
static inline void draw_pair(uint64_t *stream, const span *spans, double *pair)
{
    const uint64_t bits = btt_random(stream);
    pair[0] = spans[0].corner + spans[0].side * ((double)(uint32_t)bits * 0x1p-32);
    pair[1] = spans[1].corner + spans[1].side * ((double)(uint32_t)(bits >> 32) * 0x1p-32);
}

static uint8_t code_of(const box_graph *g, double x)
{
    return (uint8_t)(int64_t)(x * g->grid);
}

static bool place_samples(box_graph *g, cell *c)
{
    btt_world *w = g->graph.world;
    const size_t pairs = g->ball.pairs;
    const size_t blocks = (size_t)(c->count + BTT_BLOCK - 1) / BTT_BLOCK;
    if (!BTT_RESERVE(w, g->blocks, g->blocks.count + blocks) ||
        !BTT_RESERVE(w, g->codes, g->codes.count + blocks * pairs) ||
        !BTT_RESERVE(w, g->spans, g->spans.count + 2 * pairs))
        return false;
    c->first = (uint32_t)g->blocks.count;
    uint64_t stream = c->stream;
    for (size_t b = 0; b < blocks; b++) {
        g->blocks.at[g->blocks.count++] = (block){stream, g->spans.count};
        for (size_t pair = 0; pair < pairs; pair++) {
            btt_codes codes;
            for (size_t i = 0; i < BTT_BLOCK; i++) {
                double x[2];
                draw_pair(&stream, g->here + 2 * pair, x);
                codes.of[i][0] = code_of(g, x[0]);
                codes.of[i][1] = code_of(g, x[1]);
            }
            g->codes.at[g->codes.count++] = codes;
        }
    }
    memcpy(g->spans.at + g->spans.count, g->here, 2 * pairs * sizeof(span));
    g->spans.count += 2 * pairs;
    g->graph.made += blocks * BTT_BLOCK;
    btt_spend(w, blocks * pairs / 2);
    return true;
}

static const double *sample_state(const btt_graph *graph, uint32_t sample, double *buffer)
{
    const box_graph *g = (const box_graph *)graph;
    const block *b = &g->blocks.at[sample / BTT_BLOCK];
    if (g->axes < graph->world->width)
        btt_copy(graph->world, buffer, g->lower);
    for (size_t first = 0; first < g->axes; first += 2) {
        uint64_t stream = btt_skip(b->stream, first / 2 * BTT_BLOCK + sample % BTT_BLOCK);
        double x[2];
        draw_pair(&stream, g->spans.at + b->spans + first, x);
        for (size_t i = 0; i < 2 && first + i < g->axes; i++) {
            const size_t axis = g->axis[first + i];
            buffer[axis] = btt_min(btt_lerp(g->lower[axis], g->upper[axis], x[i]), g->upper[axis]);
        }
    }
    return buffer;
}

static void scan_leaf(box_graph *g, cell *c)
{
    btt_graph *graph = &g->graph;
    if (c->count == 0 || (c->first == BTT_NONE && !place_samples(g, c)) ||
        !BTT_RESERVE(graph->world, graph->neighbours, graph->neighbours.count + c->count))
        return;
    graph->neighbours.count += g->scan(&g->ball, g->codes.at, c->first, c->count,
                                       graph->neighbours.at + graph->neighbours.count);
    btt_spend(graph->world, 1 + c->count / SCANS_PER_WORK);
}

/* The squared distance along axis k from the centre to a cell; infinite if it is behind. */
static double gap_squared(const box_graph *g, size_t k, span s)
{
    const double low = s.corner - g->centre[k];
    const double high = low + s.side;
    const double gap = btt_max(low, 0) + btt_min(high, 0);
    return high < 0 && g->ball.one_way[k] ? INFINITY : gap * gap;
}

/* Collects the neighbours in a cell that is `gap` (squared) from the centre, and halves on axis k.
 */
static void visit(box_graph *g, size_t index, size_t k, double gap)
{
    if (g->cells.at[index].count <= g->leaf_size) {
        scan_leaf(g, &g->cells.at[index]);
        return;
    }
    if (g->cells.at[index].first == BTT_NONE && !halve(g, index))
        return;

    const span whole = g->here[k];
    gap -= gap_squared(g, k, whole);
    for (size_t half = 0; half < 2 && !g->graph.world->halt; half++) {
        g->here[k] = (span){whole.corner + (double)half * whole.side / 2, whole.side / 2};
        const double half_gap = gap + gap_squared(g, k, g->here[k]);
        if (half_gap < g->radius_squared * RADIUS_MARGIN)
            visit(g, g->cells.at[index].first + half, k + 1 < g->axes ? k + 1 : 0, half_gap);
    }
    g->here[k] = whole;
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
    for (size_t k = 0; k < g->axes; k++) {
        g->centre[k] = btt_min(in_cube(g, state, k), 1);
        g->ball.centre[k] = code_of(g, g->centre[k]);
        g->here[k] = (span){0, 1};
    }
    g->here[g->axes] = (span){0, 0}; /* the partner of an odd axis */
    visit(g, 0, 0, 0);
}

static bool joins(btt_graph *graph, const double *from, const double *to)
{
    const box_graph *g = (const box_graph *)graph;
    double sum = 0;
    for (size_t k = 0; k < g->axes; k++) {
        const double step = in_cube(g, to, k) - in_cube(g, from, k);
        sum += step * step;
    }
    return sum <= g->radius_squared;
}

static void destroy(btt_graph *graph)
{
    box_graph *g = (box_graph *)graph;
    free(graph->neighbours.at);
    free(g->cells.at);
    free(g->blocks.at);
    free(g->codes.at);
    free(g->spans.at);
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
                           .joins = joins,
                           .reaches = joins,
                           .state = sample_state,
                           .destroy = destroy};
    g->scan = btt_ball_scan_fastest();
    return &g->graph;
}
