/* A tree of bounding balls, laid out parents first so that a walk needs no stack. */
#ifndef BTT_MAPS_ARM_BALLS_H
#define BTT_MAPS_ARM_BALLS_H

#include "maps/arm/rigid.h"

/* No tree is this deep, since a node with nodes below it has at most 9/16 of its parent's balls. */
#define BTT_TREE_DEPTH 24

typedef struct btt_ball {
    btt_xyz centre;
    double radius;
    uint32_t item; /* what the ball stands for */
} btt_ball;

/* Its first child follows it, and its next sibling is `size` nodes on. */
typedef struct btt_node {
    float centre[3];
    float radius;
    uint32_t size; /* 1 for one of the given balls */
    uint32_t item;
} btt_node;

/* Writes the tree of `count` balls, which it reorders, and returns the number of nodes: at most
 * twice `count`. The root is never one of the given balls. A node has up to `bunch` of those as its
 * children, or else up to four children of any kind. Every radius is grown by `margin`. */
size_t btt_tree_build(btt_ball *balls, size_t count, size_t bunch, double margin, btt_node *nodes);

static inline btt_xyz btt_node_centre(const btt_node *node)
{
    return (btt_xyz){node->centre[0], node->centre[1], node->centre[2]};
}

#endif
