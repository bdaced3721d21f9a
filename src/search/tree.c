#include "search/tree.h"

#include <stdlib.h>

enum { BATCH = 16 };

static void add_vertex(btt_tree *tree, const double *state, double cost, uint32_t sample)
{
    const double to_go = state ? btt_query_to_go(tree->graph->world, tree->query, state) : INFINITY;
    tree->vertices.at[tree->vertices.count++] = (btt_vertex){.cost = cost,
                                                             .to_go = (float)to_go,
                                                             .sample = sample,
                                                             .parent = BTT_NONE,
                                                             .nearest = BTT_NONE,
                                                             .offers = BTT_NONE};
}

static void add_ends(btt_tree *tree, const btt_ends *ends)
{
    for (size_t i = 0; i < ends->costs.count; i++)
        add_vertex(tree, btt_state(tree->graph->world, &ends->states, i), ends->costs.at[i],
                   BTT_NONE);
}

void btt_tree_reset(btt_tree *tree)
{
    btt_world *w = tree->graph->world;
    tree->vertices.count = 0;
    tree->vertex_of.count = 0;
    tree->reached.count = 0;
    tree->starts = tree->query->starts.costs.count;
    tree->ends = tree->starts + tree->query->goals.costs.count;
    if (!btt_states_resize(w, &tree->buffers, BATCH) || !BTT_RESERVE(w, tree->vertices, tree->ends))
        return;
    add_ends(tree, &tree->query->starts);
    add_ends(tree, &tree->query->goals);
}

static void add_samples(btt_tree *tree, const uint32_t *samples, size_t count)
{
    btt_world *w = tree->graph->world;
    if (!BTT_RESERVE(w, tree->vertices, tree->vertices.count + count))
        return;

    /* Line up the valid ones, and evaluate them together. Drawn samples are known to be valid. */
    bool valid[BATCH];
    size_t lined_up = 0;
    for (size_t i = 0; i < count; i++) {
        double *place = btt_state(w, &tree->buffers, lined_up);
        const double *state = tree->graph->state(tree->graph, samples[i], place);
        if (state != place)
            btt_copy(w, place, state);
        valid[i] = btt_draws_rounds(w) || btt_state_valid(w, place);
        lined_up += valid[i];
    }
    double costs[BATCH];
    btt_costs(w, tree->buffers.at, lined_up, costs);

    for (size_t i = 0, next = 0; i < count && !w->halt; i++) {
        tree->vertex_of.at[samples[i]] = (uint32_t)tree->vertices.count;
        if (valid[i]) {
            add_vertex(tree, btt_state(w, &tree->buffers, next), costs[next], samples[i]);
            next++;
        } else {
            add_vertex(tree, NULL, INFINITY, samples[i]);
        }
    }
}

void btt_tree_meet_neighbours(btt_tree *tree)
{
    const btt_graph *graph = tree->graph;
    btt_world *w = graph->world;
    if (!BTT_RESERVE(w, tree->vertex_of, graph->made))
        return;
    while (tree->vertex_of.count < graph->made && btt_spend(w, 1))
        for (size_t i = 0; i < 1024 && tree->vertex_of.count < graph->made; i++)
            tree->vertex_of.at[tree->vertex_of.count++] = BTT_NONE;

    for (size_t i = 0; i < graph->neighbours.count && !w->halt; i++)
        BTT_PREFETCH(&tree->vertex_of.at[graph->neighbours.at[i].sample]);
    uint32_t strangers[BATCH];
    size_t count = 0;
    for (size_t i = 0; i < graph->neighbours.count && !w->halt; i++) {
        const uint32_t sample = graph->neighbours.at[i].sample;
        if (tree->vertex_of.at[sample] == BTT_NONE)
            strangers[count++] = sample;
        else
            BTT_PREFETCH(&tree->vertices.at[tree->vertex_of.at[sample]]);
        if (count == BATCH || (count > 0 && i + 1 == graph->neighbours.count)) {
            add_samples(tree, strangers, count);
            count = 0;
        }
    }
}

const double *btt_tree_state(const btt_tree *tree, uint32_t vertex, size_t buffer)
{
    const btt_world *w = tree->graph->world;
    if (vertex < tree->starts)
        return btt_state(w, &tree->query->starts.states, vertex);
    if (vertex < tree->ends)
        return btt_state(w, &tree->query->goals.states, vertex - tree->starts);
    return tree->graph->state(tree->graph, tree->vertices.at[vertex].sample,
                              btt_state(w, &tree->buffers, buffer));
}

bool btt_tree_path(const btt_tree *tree, uint32_t vertex, btt_path *path)
{
    btt_world *w = tree->graph->world;
    const btt_vertex *vertices = tree->vertices.at;
    size_t edges = 0;
    for (uint32_t v = vertex; vertices[v].parent != v; v = vertices[v].parent)
        edges++;

    /* A start that is in the goal makes a path of one empty edge. */
    if (!btt_path_resize(w, path, edges > 0 ? edges + 1 : 2))
        return false;
    for (size_t i = btt_path_count(path); i-- > 0; vertex = vertices[vertex].parent) {
        btt_copy(w, btt_state(w, &path->states, i), btt_tree_state(tree, vertex, 0));
        path->points.at[i] = btt_unrated(vertices[vertex].cost);
    }
    return true;
}

void btt_tree_visit(btt_tree *tree, size_t limit,
                    void (*visit)(void *user, const double *state, size_t parent), void *user)
{
    /* A reached vertex has no more use for `offers`, which here holds its place in the order. */
    btt_vertex *vertices = tree->vertices.at;
    for (size_t i = 0; i < tree->reached.count && i < limit; i++) {
        const uint32_t v = tree->reached.at[i];
        vertices[v].offers = (uint32_t)i;
        visit(user, btt_tree_state(tree, v, 0), vertices[vertices[v].parent].offers);
    }
}

void btt_tree_free(btt_tree *tree)
{
    btt_states_free(tree->graph->world, &tree->buffers);
    free(tree->vertices.at);
    free(tree->vertex_of.at);
    free(tree->reached.at);
    tree->graph->destroy(tree->graph);
}
