/* The vertices that a round has met, and the tree of those that it has reached. */
#ifndef BTT_SEARCH_TREE_H
#define BTT_SEARCH_TREE_H

#include "base/path.h"
#include "search/graph.h"

/* The starts come first, then the goals, then samples in the order met. */
typedef struct btt_vertex {
    double cost;     /* of its own state */
    float to_go;     /* the distance to the goal */
    uint32_t sample; /* its number in the graph */
    uint32_t parent; /* BTT_NONE until it is reached; a start is its own */

    /* Its untried edges from the tree: the tail of the shortest, and a list of the others. */
    uint32_t nearest; /* BTT_NONE if there are none */
    float nearness;
    uint32_t offers;
} btt_vertex;

typedef struct btt_tree {
    btt_graph *graph;
    const btt_query *query;
    size_t starts;
    size_t ends; /* starts and goals */
    BTT_ARRAY(btt_vertex) vertices;
    BTT_ARRAY(uint32_t) vertex_of; /* by sample; BTT_NONE if not met */
    BTT_ARRAY(uint32_t) reached;   /* in order */
    btt_states buffers;
} btt_tree;

/* Forgets every vertex but the starts and goals. */
void btt_tree_reset(btt_tree *tree);

/* Gives a vertex to each of the graph's present neighbours that has none. */
void btt_tree_meet_neighbours(btt_tree *tree);

/* A vertex's state. It lasts until the same `buffer`, 0 or 1, is used again. */
const double *btt_tree_state(const btt_tree *tree, uint32_t vertex, size_t buffer);

/* The paper's `path`: from a start to a reached vertex. Its edges are not rated. */
bool btt_tree_path(const btt_tree *tree, uint32_t vertex, btt_path *path);

/* See btt_visit_tree. */
void btt_tree_visit(btt_tree *tree, size_t limit,
                    void (*visit)(void *user, const double *state, size_t parent), void *user);

void btt_tree_free(btt_tree *tree);

#endif
