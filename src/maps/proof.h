/* What the proofs of bounds share. */
#ifndef BTT_MAPS_PROOF_H
#define BTT_MAPS_PROOF_H

#include <btt/btt.h>

/* An attempt to prove a claim, and the work that it has not yet reported. */
typedef struct btt_proof {
    const btt_claim *claim;
    uint64_t steps;
    bool abandoned; /* the caller said stop */
} btt_proof;

/* A step is the least that a loop does. Evaluating a state takes about this many. */
#define BTT_STATE_STEPS ((uint64_t)16)

/* Counts work, and now and then asks whether to go on. */
static inline bool btt_proof_spend(btt_proof *proof, uint64_t steps)
{
    proof->steps += steps;
    if (proof->steps >= 128 * BTT_STATE_STEPS && !proof->abandoned) {
        proof->abandoned = !proof->claim->proceed(proof->claim, proof->steps / BTT_STATE_STEPS);
        proof->steps = 0;
    }
    return !proof->abandoned;
}

/* Whether paths keep between the start and the goal on this axis, and never go back. */
static inline bool btt_claim_advances(const btt_claim *claim, size_t axis)
{
    return claim->monotone && claim->monotone[axis] && claim->start[axis] <= claim->goal[axis];
}

#endif
