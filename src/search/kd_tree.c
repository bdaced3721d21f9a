#include "search/kd_tree.h"

#include "search/block.h"

#include <stdlib.h>

enum { LEAF_SIZE = 8 * BTT_LANES, COORDINATES_PER_WORK = 2048, NEIGHBOURS_PER_WORK = 4 };

/* A leaf, or else a cut with the lower states in one child and the higher in the next. */
typedef struct btt_kd_node {
    uint32_t children; /* 0 in a leaf */
    uint32_t axis;
    float cut;
    uint32_t first; /* a leaf's first place in `numbers` */
    uint32_t count;
} node;

typedef struct btt_kd_visit {
    uint32_t node;
    float gap; /* no state in it has a lower squared distance */
} visit;

static void to_point(const btt_world *w, const btt_kd_tree *t, const double *state, float *point)
{
    const double shrink = 1 / t->scale;
    for (size_t k = 0; k < w->width; k++)
        point[k] = (float)((state[k] - w->lower[k]) * shrink);
}

static float *box_of(const btt_world *w, const btt_kd_tree *t, size_t at)
{
    return t->boxes.at + at * 2 * w->width;
}

/* The first coordinate of the state at a place. The next is BTT_LANES further on. */
static float *lane_of(const btt_world *w, const btt_kd_tree *t, size_t place)
{
    return t->blocks.at + (place - place % BTT_LANES) * w->width + place % BTT_LANES;
}

/* ---- Filing ---- */

/* Makes room for two more nodes and one more leaf. */
static bool reserve(btt_world *w, btt_kd_tree *t)
{
    const size_t places = t->numbers.count + LEAF_SIZE;
    return BTT_RESERVE(w, t->nodes, t->nodes.count + 2) &&
           BTT_RESERVE(w, t->boxes, (t->nodes.count + 2) * 2 * w->width) &&
           BTT_RESERVE(w, t->numbers, places) && BTT_RESERVE(w, t->blocks, places * w->width);
}

static void add_leaf(const btt_world *w, btt_kd_tree *t, size_t first)
{
    float *box = box_of(w, t, t->nodes.count);
    for (size_t k = 0; k < w->width; k++) {
        box[k] = INFINITY;
        box[w->width + k] = -INFINITY;
    }
    t->nodes.at[t->nodes.count++] = (node){.first = (uint32_t)first};
}

static void widen(const btt_world *w, float *box, const float *point)
{
    float *high = box + w->width;
    for (size_t k = 0; k < w->width; k++) {
        box[k] = point[k] < box[k] ? point[k] : box[k];
        high[k] = point[k] > high[k] ? point[k] : high[k];
    }
}

static void put(const btt_world *w, btt_kd_tree *t, size_t at, const float *point, uint32_t number)
{
    const size_t place = t->nodes.at[at].first + t->nodes.at[at].count++;
    float *lane = lane_of(w, t, place);
    /* The empty lanes of a block are infinitely far away. */
    for (size_t i = 0; place % BTT_LANES == 0 && i < BTT_LANES * w->width; i++)
        lane[i] = INFINITY;
    for (size_t k = 0; k < w->width; k++)
        lane[k * BTT_LANES] = point[k];
    t->numbers.at[place] = number;
    widen(w, box_of(w, t, at), point);
}

/* Ties go either way, so that equal states do not make the tree a list. */
static uint32_t child_for(btt_world *w, const node *n, const float *point)
{
    const float value = point[n->axis];
    return n->children + (value == n->cut ? btt_chance(&w->random, 0.5) : value > n->cut);
}

/* Cuts a full leaf at the mean of its longest side. The lower half keeps its storage. */
static void split(btt_world *w, btt_kd_tree *t, const btt_states *states, size_t at)
{
    node *n = &t->nodes.at[at];
    const float *low = box_of(w, t, at);
    const float *high = low + w->width;
    for (uint32_t k = 1; k < w->width; k++)
        if (high[k] - low[k] > high[n->axis] - low[n->axis])
            n->axis = k;
    double sum = 0;
    for (size_t i = 0; i < LEAF_SIZE; i++)
        sum += lane_of(w, t, n->first + i)[(size_t)n->axis * BTT_LANES];
    n->cut = (float)(sum / LEAF_SIZE);
    n->children = (uint32_t)t->nodes.count;
    add_leaf(w, t, n->first);
    add_leaf(w, t, t->numbers.count);
    t->numbers.count += LEAF_SIZE;

    float point[BTT_MAX_DIMENSION];
    for (size_t i = 0; i < LEAF_SIZE; i++) {
        const uint32_t number = t->numbers.at[n->first + i];
        to_point(w, t, btt_state(w, states, number), point);
        put(w, t, child_for(w, n, point), point, number);
    }
}

void btt_kd_add(btt_world *w, btt_kd_tree *t, const btt_states *states, uint32_t number)
{
    if (number == 0) {
        t->nodes.count = t->numbers.count = 0;
        if (!reserve(w, t))
            return;
        add_leaf(w, t, 0);
        t->numbers.count = LEAF_SIZE;
        t->scale = 1e-300;
        for (size_t k = 0; k < w->width; k++)
            t->scale = btt_max(t->scale, w->upper[k] - w->lower[k]);
    }
    float point[BTT_MAX_DIMENSION];
    to_point(w, t, btt_state(w, states, number), point);
    for (size_t at = 0; !w->halt;) {
        const node *n = &t->nodes.at[at];
        if (n->children) {
            widen(w, box_of(w, t, at), point);
            at = child_for(w, n, point);
        } else if (n->count < LEAF_SIZE) {
            put(w, t, at, point, number);
            return;
        } else if (reserve(w, t)) {
            split(w, t, states, at);
        }
    }
}

/* ---- Searching ---- */

/* The squared distance to a node's box, which is infinite if monotone axes rule all of it out. */
static float gap_to(const btt_world *w, const float *low, const float *point, bool inwards)
{
    const float *high = low + w->width;
    for (size_t k = 0; w->any_monotone && k < w->width; k++)
        if (w->monotone[k] && (inwards ? low[k] > point[k] : high[k] < point[k]))
            return INFINITY;
    float sum = 0;
    for (size_t k = 0; k < w->width; k++) {
        const float raised = point[k] > low[k] ? point[k] : low[k];
        const float step = (raised < high[k] ? raised : high[k]) - point[k];
        sum += step * step;
    }
    return sum;
}

static void scan_leaf(btt_world *w, const btt_kd_tree *t, const node *leaf, const float *point,
                      btt_nearest *q)
{
    const btt_block_scan scan = btt_block_scan_fastest();
    float squares[BTT_LANES];
    for (size_t place = leaf->first; place < leaf->first + leaf->count; place += BTT_LANES) {
        uint32_t below = scan(lane_of(w, t, place), point, w->width, (float)q->reach, squares);
        for (; below; below &= below - 1) {
            const size_t lane = (size_t)__builtin_ctz(below);
            const uint32_t number = t->numbers.at[place + lane];
            if (squares[lane] < q->reach && btt_nearest_allows(w, q, number))
                btt_nearest_offer(w, q, number, squares[lane]);
        }
    }
    btt_spend(w, 1 + leaf->count * w->width / COORDINATES_PER_WORK);
}

void btt_kd_search(btt_world *w, btt_kd_tree *t, btt_nearest *q)
{
    if (!BTT_RESERVE(w, t->stack, t->nodes.count))
        return;
    float point[BTT_MAX_DIMENSION];
    to_point(w, t, q->state, point);

    /* Walk the tree, the nearer child first. Until the end, distances are squared and scaled. */
    size_t depth = 0;
    t->stack.at[depth++] = (visit){0};
    while (depth > 0 && !w->halt) {
        const visit next = t->stack.at[--depth];
        const node *n = &t->nodes.at[next.node];
        if (next.gap >= q->reach)
            continue;
        if (!n->children) {
            scan_leaf(w, t, n, point, q);
            continue;
        }
        visit both[2];
        for (uint32_t i = 0; i < 2; i++)
            both[i] = (visit){n->children + i,
                              gap_to(w, box_of(w, t, n->children + i), point, q->inwards)};
        const bool nearer = both[1].gap < both[0].gap;
        t->stack.at[depth++] = both[!nearer];
        t->stack.at[depth++] = both[nearer];
    }
    for (size_t i = 0; i < q->found->count; i++)
        q->found->at[i].key = -sqrt(-q->found->at[i].key) * t->scale;
    q->reach = sqrt(q->reach) * t->scale;
    btt_spend(w, q->found->count / NEIGHBOURS_PER_WORK);
}

void btt_kd_free(btt_kd_tree *t)
{
    free(t->nodes.at);
    free(t->boxes.at);
    free(t->blocks.at);
    free(t->numbers.at);
    free(t->stack.at);
}
