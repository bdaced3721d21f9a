/* The lowest monotone way across a square lattice of states in a box. */
#ifndef BTT_IMPROVE_LATTICE_H
#define BTT_IMPROVE_LATTICE_H

#include "base/states.h"

enum { BTT_MOST_TICKS = 20 };

typedef struct btt_node {
    size_t tick[2];
} btt_node;

/* The state of a node is the sum of one state from each side. */
typedef struct btt_lattice {
    size_t ticks;
    btt_states sides[2];
    BTT_ARRAY(double) costs;
    BTT_ARRAY(unsigned char) steps;
    btt_node corners[2 * BTT_MOST_TICKS]; /* of the way found, from its end back to its start */
    size_t corner_count;
} btt_lattice;

/* Looks for a way that stays at or below `limit`. Costs that are more than `depth` below that are
 * all as good. */
bool btt_lattice_cross(btt_world *w, btt_lattice *lattice, double limit, double depth);

void btt_lattice_free(btt_world *w, btt_lattice *lattice);

#endif
