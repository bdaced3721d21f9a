/* A vantage-point tree. Where distances are no metric, as for a car that cannot reverse, it may
 * miss a neighbour and take the next. */
#include "search/index.h"

#include <stdlib.h>

enum { LEAF_SIZE = 24, DISTANCES_PER_WORK = 8 };

typedef struct member {
    uint32_t state;
    float distance; /* from the pivot of the leaf's parent */
} member;

/* A leaf, or else a pivot with the nearer members in one child and the farther in the next. */
typedef struct btt_index_node {
    uint32_t children; /* 0 in a leaf */
    uint32_t pivot;
    float threshold;
    uint32_t count;
    member members[LEAF_SIZE];
} node;

typedef struct btt_index_visit {
    uint32_t node;
    double gap;            /* no member is nearer than this */
    double pivot_distance; /* to the state asked about */
} visit;

static double distance_from(btt_world *w, const btt_index *x, uint32_t pivot, const double *state)
{
    return btt_distance(w, btt_state(w, &x->states, pivot), state);
}

static int by_distance(const void *a, const void *b)
{
    const member *x = a;
    const member *y = b;
    if (x->distance != y->distance)
        return x->distance < y->distance ? -1 : 1;
    return x->state < y->state ? -1 : 1;
}

static void split(btt_world *w, btt_index *x, uint32_t leaf)
{
    if (!BTT_RESERVE(w, x->nodes, x->nodes.count + 2))
        return;
    node parent = x->nodes.at[leaf];
    parent.pivot = parent.members[0].state;
    for (size_t i = 0; i < LEAF_SIZE; i++)
        parent.members[i].distance = (float)distance_from(
            w, x, parent.pivot, btt_state(w, &x->states, parent.members[i].state));
    if (w->halt)
        return;
    qsort(parent.members, LEAF_SIZE, sizeof(member), by_distance);
    parent.threshold = parent.members[LEAF_SIZE / 2].distance;
    parent.children = (uint32_t)x->nodes.count;
    for (size_t half = 0; half < 2; half++) {
        node *child = &x->nodes.at[x->nodes.count++];
        *child = (node){.count = LEAF_SIZE / 2};
        memcpy(child->members, parent.members + half * child->count, child->count * sizeof(member));
    }
    x->nodes.at[leaf] = parent;
}

double *btt_index_next(btt_world *w, btt_index *x)
{
    return btt_states_resize(w, &x->states, x->count + 1) ? btt_state(w, &x->states, x->count)
                                                          : NULL;
}

void btt_index_file(btt_world *w, btt_index *x)
{
    if (x->nodes.count == 0 && BTT_RESERVE(w, x->nodes, 1))
        x->nodes.at[x->nodes.count++] = (node){0};
    member added = {(uint32_t)x->count, 0};
    const double *state = btt_state(w, &x->states, added.state);
    uint32_t at = 0;
    while (!w->halt) {
        node *n = &x->nodes.at[at];
        if (n->children) {
            /* Ties go either way, so that equal states do not make the tree a list. */
            added.distance = (float)distance_from(w, x, n->pivot, state);
            at = n->children + (added.distance == n->threshold ? btt_chance(&w->random, 0.5)
                                                               : added.distance > n->threshold);
        } else if (n->count == LEAF_SIZE) {
            split(w, x, at);
        } else {
            n->members[n->count++] = added;
            x->count++;
            return;
        }
    }
}

static void scan_leaf(btt_world *w, btt_index *x, visit leaf, const double *state, size_t k,
                      bool inwards)
{
    const node *n = &x->nodes.at[leaf.node];
    uint64_t distances = 0;
    for (size_t i = 0; i < n->count; i++) {
        const member *m = &n->members[i];
        const double *other = btt_state(w, &x->states, m->state);
        const double *from = inwards ? other : state;
        const double *to = inwards ? state : other;
        if (fabs(m->distance - leaf.pivot_distance) > x->reach || !btt_forward(w, from, to))
            continue;
        distances++;
        const double distance = btt_distance(w, from, to);
        if (distance >= x->reach)
            continue;
        if (!btt_heap_push(w, &x->nearest, (btt_entry){.key = -distance, .to = m->state}))
            return;
        if (x->nearest.count > k)
            btt_heap_pop(&x->nearest);
        if (x->nearest.count == k)
            x->reach = -x->nearest.at[0].key;
    }
    btt_spend(w, 1 + distances / DISTANCES_PER_WORK);
}

void btt_index_query(btt_world *w, btt_index *x, const double *state, size_t k, bool inwards)
{
    x->nearest.count = x->stack.count = 0;
    x->reach = INFINITY;
    if (x->count == 0 || !BTT_RESERVE(w, x->stack, 1))
        return;

    /* Walk the tree, the nearer child first. */
    x->stack.at[x->stack.count++] = (visit){0};
    while (x->stack.count > 0 && !w->halt) {
        const visit next = x->stack.at[--x->stack.count];
        const node *n = &x->nodes.at[next.node];
        if (next.gap >= x->reach)
            continue;
        if (!n->children) {
            scan_leaf(w, x, next, state, k, inwards);
        } else if (BTT_RESERVE(w, x->stack, x->stack.count + 2)) {
            const double distance = distance_from(w, x, n->pivot, state);
            const uint32_t outside = distance > n->threshold;
            const double gap = btt_max(next.gap, fabs(distance - n->threshold));
            x->stack.at[x->stack.count++] = (visit){n->children + !outside, gap, distance};
            x->stack.at[x->stack.count++] = (visit){n->children + outside, next.gap, distance};
        }
    }
}

void btt_index_free(btt_world *w, btt_index *x)
{
    btt_states_free(w, &x->states);
    free(x->nodes.at);
    free(x->stack.at);
    free(x->nearest.at);
}
