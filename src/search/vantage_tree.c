#include "search/vantage_tree.h"

#include <stdlib.h>

enum {
    LEAF_SIZE = 24,
    KNOWN = 8, /* how many of the pivots above it a state remembers its distance from */
    DISTANCES_PER_WORK = 8
};

/* The distances of a state from the nearest pivots above it, by their depth modulo KNOWN. Two
 * states are at least as far apart as any two of these, which spares most calls to `distance`. */
typedef struct bearings {
    float from[KNOWN];
} bearings;

typedef struct member {
    uint32_t state;
    float distance; /* from the pivot, while a leaf is split */
    bearings bearings;
} member;

/* A leaf, or else a pivot with the nearer members in one child and the farther in the next. */
typedef struct btt_vantage_node {
    uint32_t children; /* 0 in a leaf */
    uint32_t pivot;
    uint32_t slot; /* of its pivot in the bearings below */
    float threshold;
    uint32_t count;
    bearings least; /* over all the states in and below it */
    bearings most;
    member members[LEAF_SIZE];
} node;

typedef struct btt_vantage_visit {
    uint32_t node;
    bearings bearings; /* of the state asked about */
} visit;

static int by_distance(const void *a, const void *b)
{
    const member *x = a;
    const member *y = b;
    if (x->distance != y->distance)
        return x->distance < y->distance ? -1 : 1;
    return x->state < y->state ? -1 : 1;
}

static void add_leaf(btt_vantage_tree *t, uint32_t slot)
{
    node *leaf = &t->nodes.at[t->nodes.count++];
    *leaf = (node){.slot = slot};
    for (size_t i = 0; i < KNOWN; i++)
        leaf->least.from[i] = INFINITY;
}

static void widen(node *n, const bearings *b)
{
    for (size_t i = 0; i < KNOWN; i++) {
        n->least.from[i] = b->from[i] < n->least.from[i] ? b->from[i] : n->least.from[i];
        n->most.from[i] = b->from[i] > n->most.from[i] ? b->from[i] : n->most.from[i];
    }
}

/* Whether a state with these bearings is out of reach of all whose bearings are within a range. */
static inline bool is_far(const bearings *least, const bearings *most, const bearings *b,
                          float reach)
{
    int far = 0;
#pragma GCC unroll 1 /* so that it is vectorised */
    for (size_t i = 0; i < KNOWN; i++)
        far |= (least->from[i] - b->from[i] >= reach) | (b->from[i] - most->from[i] >= reach);
    return far;
}

static void split(btt_world *w, btt_vantage_tree *t, const btt_states *states, uint32_t leaf)
{
    if (!BTT_RESERVE(w, t->nodes, t->nodes.count + 2))
        return;
    node *parent = &t->nodes.at[leaf];
    member *members = parent->members;

    /* A pivot on the rim parts the others best, so take the farthest from the pivot above. */
    const size_t above = (parent->slot + KNOWN - 1) % KNOWN;
    const member *rim = members;
    for (size_t i = 1; i < LEAF_SIZE; i++)
        if (members[i].bearings.from[above] > rim->bearings.from[above])
            rim = &members[i];
    parent->pivot = rim->state;
    for (size_t i = 0; i < LEAF_SIZE; i++)
        members[i].distance = (float)btt_distance(w, btt_state(w, states, parent->pivot),
                                                  btt_state(w, states, members[i].state));
    if (w->halt)
        return;
    qsort(members, LEAF_SIZE, sizeof(member), by_distance);
    parent->threshold = members[LEAF_SIZE / 2].distance;
    parent->children = (uint32_t)t->nodes.count;
    add_leaf(t, (parent->slot + 1) % KNOWN);
    add_leaf(t, (parent->slot + 1) % KNOWN);
    for (size_t i = 0; i < LEAF_SIZE; i++) {
        node *child = &t->nodes.at[parent->children + (i >= LEAF_SIZE / 2)];
        members[i].bearings.from[parent->slot] = members[i].distance;
        widen(child, &members[i].bearings);
        child->members[child->count++] = members[i];
    }
}

void btt_vantage_add(btt_world *w, btt_vantage_tree *t, const btt_states *states, uint32_t number)
{
    if (number == 0 && BTT_RESERVE(w, t->nodes, 1)) {
        t->nodes.count = 0;
        add_leaf(t, 0);
    }
    member added = {.state = number};
    for (uint32_t at = 0; !w->halt;) {
        node *n = &t->nodes.at[at];
        widen(n, &added.bearings);
        if (n->children) {
            const float distance = (float)btt_distance(w, btt_state(w, states, n->pivot),
                                                       btt_state(w, states, number));
            added.bearings.from[n->slot] = distance;
            /* Ties go either way, so that equal states do not make the tree a list. */
            at = n->children +
                 (distance == n->threshold ? btt_chance(&w->random, 0.5) : distance > n->threshold);
        } else if (n->count == LEAF_SIZE) {
            split(w, t, states, at);
        } else {
            n->members[n->count++] = added;
            return;
        }
    }
}

static void scan_leaf(btt_world *w, const node *leaf, const bearings *b, btt_nearest *q)
{
    uint64_t distances = 0;
    for (const member *m = leaf->members; m < leaf->members + leaf->count; m++)
        if (!is_far(&m->bearings, &m->bearings, b, (float)q->reach)) {
            btt_nearest_offer(w, q, m->state, btt_nearest_distance(w, q, m->state));
            distances++;
        }
    btt_spend(w, 1 + distances / DISTANCES_PER_WORK);
}

void btt_vantage_search(btt_world *w, btt_vantage_tree *t, btt_nearest *q)
{
    if (!BTT_RESERVE(w, t->stack, 1))
        return;

    /* Walk the tree, the nearer child first. */
    size_t depth = 0;
    t->stack.at[depth++] = (visit){0};
    while (depth > 0 && !w->halt) {
        visit next = t->stack.at[--depth];
        const node *n = &t->nodes.at[next.node];
        if (is_far(&n->least, &n->most, &next.bearings, (float)q->reach))
            continue;
        if (!n->children) {
            scan_leaf(w, n, &next.bearings, q);
        } else if (BTT_RESERVE(w, t->stack, depth + 2)) {
            const double distance = btt_distance(w, btt_state(w, q->states, n->pivot), q->state);
            const uint32_t outside = distance > n->threshold;
            next.bearings.from[n->slot] = (float)distance;
            t->stack.at[depth++] = (visit){n->children + !outside, next.bearings};
            t->stack.at[depth++] = (visit){n->children + outside, next.bearings};
        }
    }
}

void btt_vantage_free(btt_vantage_tree *t)
{
    free(t->nodes.at);
    free(t->stack.at);
}
