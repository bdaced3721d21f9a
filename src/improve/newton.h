/* The step of a descent: Newton's, on a model of a chain's weighted length. */
#ifndef BTT_IMPROVE_NEWTON_H
#define BTT_IMPROVE_NEWTON_H

#include "improve/chain.h"

typedef struct btt_newton {
    BTT_ARRAY(double) curvatures; /* of the cost at each bead, as far as they have been learned */
    BTT_ARRAY(double) blocks;
    BTT_ARRAY(double) springs;
    BTT_ARRAY(double) steps; /* one for each bead */
} btt_newton;

/* Gives a bead a curvature of its own: a copy of the one it has, or zero if it has BTT_NONE. */
bool btt_newton_adopt(btt_world *w, btt_newton *newton, btt_bead *bead);

/* Finds the `steps`. None changes its bead's cost by more than a few `trust` times its room. */
bool btt_newton_step(btt_newton *newton, const btt_gauge *gauge, const btt_aim *aim,
                     const btt_chain *chain, double trust);

/* Learns the curvatures from the gradients before and after those steps. */
void btt_newton_learn(const btt_world *w, btt_newton *newton, const btt_chain *before,
                      const btt_chain *after);

void btt_newton_free(btt_newton *newton);

#endif
