/* The index of a box: a k-d tree whose leaves are so large that a few hundred states are one scan.
 *
 * It works in single precision, so distances are good to about 1e-7 of the box's longest side. */
#ifndef BTT_SEARCH_KD_TREE_H
#define BTT_SEARCH_KD_TREE_H

#include "search/nearest.h"

typedef struct btt_kd_tree {
    double scale; /* the box's longest side, which is the unit of its coordinates */
    BTT_ARRAY(struct btt_kd_node) nodes;
    BTT_ARRAY(float) boxes;      /* for each node, the lowest and then the highest coordinates */
    BTT_ARRAY(float) blocks;     /* for each leaf, its states in blocks, coordinate by coordinate */
    BTT_ARRAY(uint32_t) numbers; /* for each leaf, which states those are */
    BTT_ARRAY(struct btt_kd_visit) stack;
} btt_kd_tree;

/* Files a state, unless the world halts. Number 0 begins a new tree. */
void btt_kd_add(btt_world *w, btt_kd_tree *tree, const btt_states *states, uint32_t number);
void btt_kd_search(btt_world *w, btt_kd_tree *tree, btt_nearest *q);
void btt_kd_free(btt_kd_tree *tree);

#endif
