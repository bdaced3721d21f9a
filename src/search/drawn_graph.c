/* Samples that the problem draws, each joined to its k nearest.
 *
 * Nothing is known of their density or of the space's volume, so a count of neighbours takes the
 * place of the radius: PRM*'s k = e (1 + 1/d) log n, times 1 + eta. */
#include "search/graph.h"
#include "search/index.h"

#include <stdlib.h>

typedef struct drawn_graph {
    btt_graph graph;
    btt_index samples;
    uint64_t draws_left;
    size_t k;
} drawn_graph;

static void reset(btt_graph *graph, const btt_query *query, uint64_t count, bool sparse)
{
    drawn_graph *g = (drawn_graph *)graph;
    const btt_world *w = graph->world;
    (void)query;
    const double k = exp(1) * (1 + 1 / (double)w->problem.dimension) * log((double)count + 1);
    g->k = (size_t)ceil(btt_min(sparse ? k : k * (1 + w->options.eta), (double)count + 1));
    g->draws_left = count;
    btt_index_clear(&g->samples);
}

static void draw_samples(drawn_graph *g)
{
    btt_world *w = g->graph.world;
    for (; g->draws_left > 0 && btt_spend(w, 2); g->draws_left--) {
        double *state = btt_index_next(w, &g->samples);
        if (state && btt_draw(w, state) && btt_state_valid(w, state))
            btt_index_file(w, &g->samples);
        if (w->halt)
            return;
    }
}

static void near(btt_graph *graph, const double *state)
{
    drawn_graph *g = (drawn_graph *)graph;
    btt_world *w = graph->world;
    draw_samples(g);
    graph->made = g->samples.count;

    /* One more than k, since a sample is its own nearest. */
    btt_index_query(w, &g->samples, state, g->k + 1, false);
    const btt_heap *nearest = &g->samples.nearest;
    if (!BTT_RESERVE(w, graph->neighbours, nearest->count))
        return;
    graph->neighbours.count = nearest->count;
    for (size_t i = 0; i < nearest->count; i++)
        graph->neighbours.at[i] = (btt_neighbour){nearest->at[i].to, (float)-nearest->at[i].key};
}

/* A goal in a corner is among nobody's nearest, so goals are reached from further off. */
static bool reaches(btt_graph *graph, const double *state, const double *goal)
{
    return btt_distance(graph->world, state, goal) <= 1.5 * ((drawn_graph *)graph)->samples.reach;
}

static const double *sample_state(const btt_graph *graph, uint32_t sample, double *buffer)
{
    (void)buffer;
    return btt_state(graph->world, &((const drawn_graph *)graph)->samples.states, sample);
}

static void destroy(btt_graph *graph)
{
    drawn_graph *g = (drawn_graph *)graph;
    btt_index_free(graph->world, &g->samples);
    free(graph->neighbours.at);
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
