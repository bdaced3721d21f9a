/* Growable arrays for proofs. One that cannot grow abandons its proof, which then claims nothing.
 */
#ifndef BTT_MAPS_CURVES_LIST_H
#define BTT_MAPS_CURVES_LIST_H

#include "maps/proof.h"

#include <stdlib.h>
#include <string.h>

#define BTT_LIST(type)                                                                             \
    struct {                                                                                       \
        type *at; /* NOLINT(bugprone-macro-parentheses) */                                         \
        uint32_t count;                                                                            \
        uint32_t capacity;                                                                         \
    }

/* The index of no item. */
#define BTT_NO_ITEM UINT32_MAX

/* Makes room for `n` more items, and returns whether it could. */
#define BTT_ROOM(proof, list, n)                                                                   \
    ((list).count + (size_t)(n) <= (list).capacity ||                                              \
     btt_list_grow(proof, &(list).at, &(list).capacity, (list).count + (size_t)(n),                \
                   sizeof *(list).at))

/* The planner's memory limit cannot see into a map, so a proof's lists share a limit of their own.
 */
static inline bool btt_list_grow(btt_proof *proof, void *pointer, uint32_t *capacity, size_t count,
                                 size_t item_size)
{
    const size_t most_bytes = (size_t)128 << 20;
    count += count / 2 + 16;
    const size_t bytes = proof->bytes + (count - *capacity) * item_size;
    void *old;
    memcpy(&old, pointer, sizeof old);
    /* NOLINTNEXTLINE(modernize-use-nullptr): this is C, though a test includes it */
    void *items = bytes <= most_bytes ? realloc(old, count * item_size) : NULL;
    if (!items) {
        proof->abandoned = true;
        return false;
    }
    memcpy(pointer, &items, sizeof items);
    *capacity = (uint32_t)count;
    proof->bytes = bytes;
    return true;
}

#endif
