/* A binary heap of edges or vertices, lowest key first. */
#ifndef BTT_BASE_HEAP_H
#define BTT_BASE_HEAP_H

#include "base/world.h"

typedef struct btt_entry {
    double key;
    uint32_t to;
    uint32_t from;
    uint32_t done; /* see btt_edge_query */
} btt_entry;

typedef BTT_ARRAY(btt_entry) btt_heap;

static inline bool btt_heap_push(btt_world *w, btt_heap *heap, btt_entry entry)
{
    if (!BTT_RESERVE(w, *heap, heap->count + 1))
        return false;
    size_t hole = heap->count++;
    for (; hole > 0 && entry.key < heap->at[(hole - 1) / 2].key; hole = (hole - 1) / 2)
        heap->at[hole] = heap->at[(hole - 1) / 2];
    heap->at[hole] = entry;
    return true;
}

static inline btt_entry btt_heap_pop(btt_heap *heap)
{
    const btt_entry top = heap->at[0];
    const btt_entry last = heap->at[--heap->count];
    size_t hole = 0;
    for (size_t child = 1; child < heap->count; child = 2 * hole + 1) {
        child += heap->at[child + 1].key < heap->at[child].key;
        if (last.key <= heap->at[child].key)
            break;
        heap->at[hole] = heap->at[child];
        hole = child;
    }
    heap->at[hole] = last;
    return top;
}

#endif
