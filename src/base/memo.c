#include "base/memo.h"

#include <stdlib.h>
#include <string.h>

enum { LEAST_STATES = 1 << 6, MOST_STATES = 1 << 13, SLOTS_PER_STATE = 8 };

#define NONE SIZE_MAX
#define GOLDEN UINT64_C(0x9E3779B97F4A7C15) /* Fibonacci hashing */

btt_memo *btt_memo_create(size_t width, size_t most_bytes)
{
    const size_t state_bytes = (width + 1) * sizeof(double) + SLOTS_PER_STATE * sizeof(uint16_t);
    size_t capacity = MOST_STATES;
    while (sizeof(btt_memo) + capacity * state_bytes > most_bytes && capacity >= LEAST_STATES)
        capacity /= 2;
    const size_t bytes = sizeof(btt_memo) + capacity * state_bytes;
    btt_memo *memo = capacity >= LEAST_STATES ? malloc(bytes) : NULL;
    if (!memo)
        return NULL;
    *memo = (btt_memo){.width = width, .capacity = capacity, .bytes = bytes};
    memo->states = (double *)(memo + 1);
    memo->costs = memo->states + capacity * width;
    memo->slots = (uint16_t *)(memo->costs + capacity);
    btt_memo_clear(memo);
    return memo;
}

static inline uint64_t bits_of(double x)
{
    uint64_t bits;
    memcpy(&bits, &x, sizeof bits);
    return bits;
}

/* Finds a state, bit for bit, and returns its number; or else NONE, and the slot that it would
 * take. Few slots are in use, so the first is nearly always the one. */
static inline size_t look_up(const btt_memo *memo, const double *state, uint16_t **slot)
{
    uint64_t hash = 0;
    for (size_t k = 0; k < memo->width; k++)
        hash = (hash ^ hash >> 32 ^ bits_of(state[k]) ^ bits_of(state[k]) >> 32) * GOLDEN;
    for (size_t i = hash >> 48;; i++) {
        *slot = &memo->slots[i & (SLOTS_PER_STATE * memo->capacity - 1)];
        if (**slot == 0)
            return NONE;
        const double *other = memo->states + (**slot - 1U) * memo->width;
        uint64_t difference = 0;
        for (size_t k = 0; k < memo->width; k++)
            difference |= bits_of(state[k]) ^ bits_of(other[k]);
        if (difference == 0)
            return **slot - 1U;
    }
}

const double *btt_memo_find(const btt_memo *memo, const double *state)
{
    uint16_t *slot;
    const size_t number = look_up(memo, state, &slot);
    return number < memo->known ? &memo->costs[number] : NULL;
}

void btt_memo_wish(btt_memo *memo, const double *state)
{
    uint16_t *slot;
    if (look_up(memo, state, &slot) != NONE)
        return;
    if (memo->count == memo->known && memo->count > memo->capacity - memo->capacity / 4) {
        btt_memo_clear(memo);
        look_up(memo, state, &slot);
    }
    if (memo->count == memo->capacity)
        return;
    for (size_t k = 0; k < memo->width; k++)
        memo->states[memo->count * memo->width + k] = state[k];
    *slot = (uint16_t)++memo->count;
}

void btt_memo_clear(btt_memo *memo)
{
    memo->known = memo->count = 0;
    memset(memo->slots, 0, SLOTS_PER_STATE * memo->capacity * sizeof *memo->slots);
}
