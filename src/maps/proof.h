/* What the proofs of bounds share. */
#ifndef BTT_MAPS_PROOF_H
#define BTT_MAPS_PROOF_H

#include <btt/btt.h>

/* An attempt to prove a claim, and the work that it has not yet reported. */
typedef struct btt_proof {
    const btt_claim *claim;
    uint64_t steps;
    uint64_t dearness; /* how many plain evaluations one of this map's takes, less one; under 128 */
    size_t bytes;      /* in its lists */
    bool abandoned;    /* the caller said stop, or memory ran out */
} btt_proof;

/* A step is the least that a loop does. Evaluating a state takes about this many. */
#define BTT_STATE_STEPS ((uint64_t)16)

/* Counts work, and now and then asks whether to go on. */
static inline bool btt_proof_spend(btt_proof *proof, uint64_t steps)
{
    proof->steps += steps;
    if (proof->steps >= 128 * BTT_STATE_STEPS && !proof->abandoned) {
        const uint64_t work = proof->steps / (BTT_STATE_STEPS * (1 + proof->dearness));
        proof->abandoned = !proof->claim->proceed(proof->claim, work);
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
