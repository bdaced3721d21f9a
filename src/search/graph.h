/* The random graph that a round searches. Its edges are never stored: it answers `near`. */
#ifndef BTT_SEARCH_GRAPH_H
#define BTT_SEARCH_GRAPH_H

#include "base/query.h"
#include "search/neighbour.h"

typedef struct btt_graph btt_graph;

struct btt_graph {
    btt_world *world;
    size_t made; /* every sample that `near` has returned is numbered below this */
    BTT_ARRAY(btt_neighbour) neighbours;

    /* Forgets all samples, and becomes a new graph of `count`. A `sparse` one has fewer edges. */
    void (*reset)(btt_graph *graph, const btt_query *query, uint64_t count, bool sparse);
    /* Fills `neighbours` with the samples that a state has edges to, unless the world halts. */
    void (*near)(btt_graph *graph, const double *state);
    /* If this is set, `near` may add a few more, and this tells whether there is an edge. */
    bool (*joins)(btt_graph *graph, const double *from, const double *to);
    /* Whether the state last given to `near` also has an edge to a goal. */
    bool (*reaches)(btt_graph *graph, const double *state, const double *goal);
    /* The state of a sample, which it may write to `buffer`. */
    const double *(*state)(const btt_graph *graph, uint32_t sample, double *buffer);
    void (*destroy)(btt_graph *graph);
};

/* Whether a round's samples are all drawn, and put in an index. */
static inline bool btt_draws_rounds(const btt_world *w)
{
    return w->problem.sample || w->options.neighbours;
}

/* The paper's graph: uniform samples of the box, joined within the radius of Theorem 1. */
btt_graph *btt_box_graph(btt_world *w);

/* Samples from the problem's `sample`, each joined to its nearest neighbours. */
btt_graph *btt_drawn_graph(btt_world *w);

#endif
