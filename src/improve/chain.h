/* A stretch of path as a chain of beads, each with its cost and gradient. */
#ifndef BTT_IMPROVE_CHAIN_H
#define BTT_IMPROVE_CHAIN_H

#include "improve/aim.h"

enum { BTT_MOST_BEADS = 1024 };

typedef struct btt_bead {
    double cost; /* NaN until it is known */
    btt_load load;
    double length; /* of the link that arrives at it */
    double along;  /* where on the path it came from */
    double hold;   /* 0, or how firmly to hold a bead that has run into invalid states */
    size_t memory; /* which of the descent's curvatures is its own */
    bool has_gradient;
} btt_bead;

typedef struct btt_chain {
    btt_states states;
    BTT_ARRAY(btt_bead) beads;
    BTT_ARRAY(double) gradients;
    BTT_ARRAY(double) links; /* the step from the bead before */
    double energy;           /* the weighted length */
} btt_chain;

/* The workspace for costs and gradients. */
typedef struct btt_gauge {
    btt_world *world;
    double steepest[BTT_MAX_DIMENSION]; /* of the slopes seen on each axis */
    bool has_slopes;                    /* whether those come from any gradient */
    btt_states states;
    BTT_ARRAY(double) numbers;
} btt_gauge;

static inline double *btt_bead_vector(const btt_world *w, double *vectors, size_t index)
{
    return vectors + index * w->problem.dimension;
}

/* These return false if the world halts. */
bool btt_chain_resize(btt_world *w, btt_chain *chain, size_t count);

/* Finds the costs that are not known, and with them the loads, the links and the energy. */
bool btt_chain_weigh(btt_gauge *gauge, const btt_aim *aim, btt_chain *chain);

/* Finds the gradients that matter and are not known. */
bool btt_chain_differentiate(btt_gauge *gauge, const btt_aim *aim, btt_chain *chain);

/* Whether a weighed chain needs far more beads than it may have. */
bool btt_chain_is_too_long(const btt_gauge *gauge, const btt_aim *aim, const btt_chain *chain);

void btt_chain_copy_bead(const btt_world *w, const btt_chain *from, size_t i, btt_chain *to,
                         size_t j);

/* Copies a weighed chain with links split and joined to suit their room. New beads have no cost,
 * and the `memory` of a neighbour. Returns whether the copy differs. */
bool btt_chain_respace(const btt_gauge *gauge, const btt_aim *aim, const btt_chain *chain,
                       bool may_join, btt_chain *spaced);

void btt_chain_free(btt_world *w, btt_chain *chain);
void btt_gauge_free(btt_gauge *gauge);

#endif
