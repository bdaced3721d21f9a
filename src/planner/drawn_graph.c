/* Samples that the problem draws, each joined to its k nearest.
 *
 * Nothing is known of their density or of the space's volume, so a count of neighbours takes the
 * place of the radius: PRM*'s k = e (1 + 1/d) log n, times 1 + eta. They are found with a
 * vantage-point tree, which needs only distances. Where those are no metric, as for a car that
 * cannot reverse, it may miss a neighbour and take the next. */
#include "planner/graph.h"
#include "planner/heap.h"

#include <stdlib.h>

enum { LEAF_SIZE = 24, DISTANCES_PER_WORK = 8 };

typedef struct member {
    uint32_t sample;
    float distance; /* from the pivot of the leaf's parent */
} member;

/* A leaf, or else a pivot with the nearer members in one child and the farther in the next. */
typedef struct node {
    uint32_t children; /* 0 in a leaf */
    uint32_t pivot;
    float threshold;
    uint32_t count;
    member members[LEAF_SIZE];
} node;

typedef struct pending {
    uint32_t node;
    double gap;            /* no member is nearer than this */
    double pivot_distance; /* to the state asked about */
} pending;

typedef struct drawn_graph {
    btt_graph graph;
    btt_states samples;
    uint64_t draws_left;
    size_t k;
    double reach; /* of the latest query */
    BTT_ARRAY(node) nodes;
    BTT_ARRAY(pending) stack;
    btt_heap nearest; /* keyed by minus the distance, so that the farthest is on top */
} drawn_graph;

static void reset(btt_graph *graph, const btt_query *query, uint64_t count, bool sparse)
{
    drawn_graph *g = (drawn_graph *)graph;
    btt_world *w = graph->world;
    (void)query;
    const double k = exp(1) * (1 + 1 / (double)w->problem.dimension) * log((double)count + 1);
    g->k = (size_t)ceil(btt_min(sparse ? k : k * (1 + w->options.eta), (double)count));
    g->draws_left = count;
    graph->made = 0;
    g->nodes.count = 0;
    if (BTT_RESERVE(w, g->nodes, 1))
        g->nodes.at[g->nodes.count++] = (node){0};
}

static double distance_from(drawn_graph *g, uint32_t sample, const double *state)
{
    btt_world *w = g->graph.world;
    return btt_distance(w, btt_state(w, &g->samples, sample), state);
}

static int by_distance(const void *a, const void *b)
{
    const member *x = a;
    const member *y = b;
    if (x->distance != y->distance)
        return x->distance < y->distance ? -1 : 1;
    return x->sample < y->sample ? -1 : 1;
}

static void split(drawn_graph *g, uint32_t index)
{
    btt_world *w = g->graph.world;
    if (!BTT_RESERVE(w, g->nodes, g->nodes.count + 2))
        return;
    node parent = g->nodes.at[index];
    parent.pivot = parent.members[0].sample;
    for (size_t i = 0; i < LEAF_SIZE; i++)
        parent.members[i].distance = (float)distance_from(
            g, parent.pivot, btt_state(w, &g->samples, parent.members[i].sample));
    if (w->halt)
        return;
    qsort(parent.members, LEAF_SIZE, sizeof(member), by_distance);
    parent.threshold = parent.members[LEAF_SIZE / 2].distance;
    parent.children = (uint32_t)g->nodes.count;
    for (size_t half = 0; half < 2; half++) {
        node *child = &g->nodes.at[g->nodes.count++];
        *child = (node){.count = LEAF_SIZE / 2};
        memcpy(child->members, parent.members + half * child->count, child->count * sizeof(member));
    }
    g->nodes.at[index] = parent;
}

/* Files the newest sample in the tree. */
static void insert(drawn_graph *g)
{
    btt_world *w = g->graph.world;
    member added = {(uint32_t)g->graph.made, 0};
    const double *state = btt_state(w, &g->samples, added.sample);
    uint32_t index = 0;
    while (!w->halt) {
        node *n = &g->nodes.at[index];
        if (n->children) {
            /* Ties go either way, so that equal samples do not make the tree a list. */
            added.distance = (float)distance_from(g, n->pivot, state);
            index = n->children + (added.distance == n->threshold ? btt_chance(&w->random, 0.5)
                                                                  : added.distance > n->threshold);
        } else if (n->count == LEAF_SIZE) {
            split(g, index);
        } else {
            n->members[n->count++] = added;
            g->graph.made++;
            return;
        }
    }
}

static void draw_samples(drawn_graph *g)
{
    btt_world *w = g->graph.world;
    for (; g->draws_left > 0; g->draws_left--) {
        if (!btt_spend(w, 2) || !btt_states_resize(w, &g->samples, g->graph.made + 1))
            return;
        double *state = btt_state(w, &g->samples, g->graph.made);
        if (w->problem.sample(w->problem.user, state) && btt_state_valid(w, state))
            insert(g);
        if (w->halt)
            return;
    }
}

static void scan_leaf(drawn_graph *g, const node *leaf, double pivot_distance, const double *state)
{
    btt_world *w = g->graph.world;
    uint64_t distances = 0;
    for (size_t i = 0; i < leaf->count; i++) {
        const member *m = &leaf->members[i];
        const double *other = btt_state(w, &g->samples, m->sample);
        if (fabs(m->distance - pivot_distance) > g->reach || !btt_forward(w, state, other))
            continue;
        distances++;
        const double distance = btt_distance(w, state, other);
        if (distance >= g->reach)
            continue;
        if (!btt_heap_push(w, &g->nearest, (btt_entry){.key = -distance, .to = m->sample}))
            return;
        /* One more than k, since a sample is its own nearest. */
        if (g->nearest.count > g->k + 1) {
            btt_heap_pop(&g->nearest);
            g->reach = -g->nearest.at[0].key;
        }
    }
    btt_spend(w, 1 + distances / DISTANCES_PER_WORK);
}

static void near(btt_graph *graph, const double *state)
{
    drawn_graph *g = (drawn_graph *)graph;
    btt_world *w = graph->world;
    draw_samples(g);
    g->nearest.count = 0;
    g->reach = INFINITY;
    g->stack.count = 0;
    if (w->halt || !BTT_RESERVE(w, g->stack, 1))
        return;

    /* Walk the tree, the nearer child first. */
    g->stack.at[g->stack.count++] = (pending){0};
    while (g->stack.count > 0 && !w->halt) {
        const pending next = g->stack.at[--g->stack.count];
        const node *n = &g->nodes.at[next.node];
        if (next.gap >= g->reach)
            continue;
        if (!n->children) {
            scan_leaf(g, n, next.pivot_distance, state);
        } else if (BTT_RESERVE(w, g->stack, g->stack.count + 2)) {
            const double distance = distance_from(g, n->pivot, state);
            const uint32_t outside = distance > n->threshold;
            const double gap = btt_max(next.gap, fabs(distance - n->threshold));
            g->stack.at[g->stack.count++] = (pending){n->children + !outside, gap, distance};
            g->stack.at[g->stack.count++] = (pending){n->children + outside, next.gap, distance};
        }
    }

    if (!BTT_RESERVE(w, graph->neighbours, g->nearest.count))
        return;
    graph->neighbours.count = g->nearest.count;
    for (size_t i = 0; i < g->nearest.count; i++)
        graph->neighbours.at[i] =
            (btt_neighbour){g->nearest.at[i].to, (float)-g->nearest.at[i].key};
}

/* A goal in a corner is among nobody's nearest, so goals are reached from further off. */
static bool reaches(btt_graph *graph, const double *state, const double *goal)
{
    return btt_distance(graph->world, state, goal) <= 1.5 * ((drawn_graph *)graph)->reach;
}

static const double *sample_state(const btt_graph *graph, uint32_t sample, double *buffer)
{
    (void)buffer;
    return btt_state(graph->world, &((const drawn_graph *)graph)->samples, sample);
}

static void destroy(btt_graph *graph)
{
    drawn_graph *g = (drawn_graph *)graph;
    btt_states_free(graph->world, &g->samples);
    free(graph->neighbours.at);
    free(g->nodes.at);
    free(g->stack.at);
    free(g->nearest.at);
    free(g);
}

btt_graph *btt_drawn_graph(btt_world *w)
{
    drawn_graph *g = calloc(1, sizeof *g);
    if (!g)
        return NULL;
    g->graph = (btt_graph){.world = w,
                           .reset = reset,
                           .near = near,
                           .reaches = reaches,
                           .state = sample_state,
                           .destroy = destroy};
    return &g->graph;
}
