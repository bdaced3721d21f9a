/* States, and which of them are nearest to another. */
#ifndef BTT_SEARCH_INDEX_H
#define BTT_SEARCH_INDEX_H

#include "search/kd_tree.h"
#include "search/vantage_tree.h"

typedef struct btt_index {
    btt_states states;
    size_t count; /* of the states that are filed */

    /* One of these three is in use. */
    btt_kd_tree kd;
    btt_vantage_tree vantage;
    void *given;        /* made by the user's btt_neighbours */
    size_t given_count; /* of the states that it has been told of */
    BTT_ARRAY(size_t) answers;

    /* The answer to the latest query. */
    btt_heap nearest; /* `to` is the state, and the key is minus its distance */
    double reach;     /* no other state is nearer than this */
} btt_index;

static inline void btt_index_clear(btt_index *index)
{
    index->count = 0;
}

/* The place of the next state, for the caller to fill, or NULL. It may move the others. */
double *btt_index_next(btt_world *w, btt_index *index);

/* Files that state, unless the world halts. */
void btt_index_file(btt_world *w, btt_index *index);

/* Finds the k nearest of the states that can be reached from this one or, `inwards`, that can reach
 * it, as far as monotone axes go. */
void btt_index_query(btt_world *w, btt_index *index, const double *state, size_t k, bool inwards);

void btt_index_free(btt_world *w, btt_index *index);

#endif
