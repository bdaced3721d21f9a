/* The index of any other space: a vantage-point tree, which needs only distances. Where they are no
 * metric, as for a car that cannot reverse, it may miss a neighbour and take the next. */
#ifndef BTT_SEARCH_VANTAGE_TREE_H
#define BTT_SEARCH_VANTAGE_TREE_H

#include "search/nearest.h"

typedef struct btt_vantage_tree {
    BTT_ARRAY(struct btt_vantage_node) nodes;
    BTT_ARRAY(struct btt_vantage_visit) stack;
} btt_vantage_tree;

/* Files a state, unless the world halts. Number 0 begins a new tree. */
void btt_vantage_add(btt_world *w, btt_vantage_tree *tree, const btt_states *states,
                     uint32_t number);
void btt_vantage_search(btt_world *w, btt_vantage_tree *tree, btt_nearest *q);
void btt_vantage_free(btt_vantage_tree *tree);

#endif
