/* A question to an index, and the k nearest states that it has come upon so far. */
#ifndef BTT_SEARCH_NEAREST_H
#define BTT_SEARCH_NEAREST_H

#include "base/heap.h"
#include "base/states.h"

typedef struct btt_nearest {
    const btt_states *states;
    const double *state;
    size_t k;
    bool inwards; /* whether motions lead to `state`, and not from it */

    btt_heap *found; /* has room for them all; the key is minus the distance */
    double reach;    /* the distance to beat */
} btt_nearest;

/* Whether monotone axes allow the motion between the state asked about and another. */
static inline bool btt_nearest_allows(const btt_world *w, const btt_nearest *q, uint32_t number)
{
    const double *other = btt_state(w, q->states, number);
    return q->inwards ? btt_forward(w, other, q->state) : btt_forward(w, q->state, other);
}

static inline double btt_nearest_distance(btt_world *w, const btt_nearest *q, uint32_t number)
{
    const double *other = btt_state(w, q->states, number);
    return q->inwards ? btt_distance(w, other, q->state) : btt_distance(w, q->state, other);
}

/* Keeps a state if it is within reach, in place of the farthest once there are k. */
static inline void btt_nearest_offer(btt_world *w, btt_nearest *q, uint32_t number, double distance)
{
    if (distance >= q->reach)
        return;
    const btt_entry entry = {-distance, number, 0, 0};
    btt_entry *at = q->found->at;
    if (q->found->count < q->k) {
        btt_heap_push(w, q->found, entry);
    } else {
        size_t hole = 0;
        for (size_t child = 1; child < q->k; child = 2 * hole + 1) {
            child += child + 1 < q->k && at[child + 1].key < at[child].key;
            if (entry.key <= at[child].key)
                break;
            at[hole] = at[child];
            hole = child;
        }
        at[hole] = entry;
    }
    if (q->found->count == q->k)
        q->reach = -at[0].key;
}

#endif
