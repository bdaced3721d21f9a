#include "maps/raster/flood.h"

#include "maps/raster/grow.h"

static void push(btt_flood *flood, btt_spills *heap, btt_spill spill, double key)
{
    btt_spill *at = btt_grow(heap->at, heap->count, &heap->capacity, sizeof *at);
    if (!at) {
        flood->failed = true;
        return;
    }
    heap->at = at;
    size_t hole = heap->count++;
    for (; hole > 0 && key < at[(hole - 1) / 2].key; hole = (hole - 1) / 2)
        at[hole] = at[(hole - 1) / 2];
    spill.key = key;
    at[hole] = spill;
}

static btt_spill pop(btt_spills *heap)
{
    btt_spill *at = heap->at;
    const btt_spill lowest = at[0];
    const size_t last = --heap->count;
    size_t hole = 0;
    for (size_t child; (child = 2 * hole + 1) < last; hole = child) {
        child += at[child + 1].key < at[child].key;
        if (at[last].key <= at[child].key)
            break;
        at[hole] = at[child];
    }
    at[hole] = at[last];
    return lowest;
}

void btt_flood_add(btt_flood *flood, int side, btt_spill spill, double level)
{
    if (level <= flood->level)
        push(flood, &flood->wet[side], spill, spill.turn);
    else if (level <= flood->ceiling)
        push(flood, &flood->shore[side], spill, level);
}

/* Takes one spill, or returns false if the pool has none left. */
static bool spread(btt_flood *flood, int side)
{
    btt_spills *wet = &flood->wet[side], *shore = &flood->shore[side];
    if (wet->count == 0 && shore->count == 0)
        return false;
    btt_spill spill;
    if (shore->count > 0 && shore->at[0].key <= flood->level) {
        spill = pop(shore);
        push(flood, wet, spill, spill.turn);
    } else if (wet->count > 0) {
        spill = pop(wet);
        flood->take(flood, side, &spill);
    } else {
        spill = pop(shore);
        flood->level = spill.key;
        flood->take(flood, side, &spill);
    }
    return true;
}

bool btt_flood_runs_dry(btt_flood *flood)
{
    bool dry = false;
    for (int side = BTT_FROM_START;
         !dry && !flood->met && !flood->failed && btt_proof_spend(flood->proof, BTT_STATE_STEPS);
         side = !side)
        dry = !spread(flood, side);
    for (int side = 0; side < 2; side++) {
        free(flood->wet[side].at);
        free(flood->shore[side].at);
    }
    return dry;
}
