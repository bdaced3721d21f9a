/* The costs of recent states, and the states whose costs are wished for.
 *
 * A problem that has only `cost_batch` pays mostly for the call. The planner still asks for costs
 * as it needs them, but says beforehand which it may need. When it asks for one that is not here,
 * all those wishes go into the same call. So wishes decide the calls, and never the path. */
#ifndef BTT_BASE_MEMO_H
#define BTT_BASE_MEMO_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct btt_memo {
    size_t width;
    size_t capacity; /* a power of two */
    size_t bytes;
    size_t known; /* the first states, which have costs; the others are wishes */
    size_t count;
    double *states;
    double *costs;
    uint16_t *slots; /* a hash table: a state's number plus 1, or 0 */
} btt_memo;

/* One block for `free`, or NULL if no useful one fits in `most_bytes`. */
btt_memo *btt_memo_create(size_t width, size_t most_bytes);

/* The cost of a state, or NULL if that is not known. */
const double *btt_memo_find(const btt_memo *memo, const double *state);

/* A wish is dropped if there is no room. The first always has room: old costs make way for it. */
void btt_memo_wish(btt_memo *memo, const double *state);

void btt_memo_clear(btt_memo *memo);

#endif
