/* SplitMix64 (Steele, Lea and Flood): any 64-bit value starts an independent stream. */
#ifndef BTT_BASE_RANDOM_H
#define BTT_BASE_RANDOM_H

#include <math.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* The stream as it will be after so many draws. */
static inline uint64_t btt_skip(uint64_t stream, uint64_t draws)
{
    return stream + draws * 0x9E3779B97F4A7C15U;
}

static inline uint64_t btt_random(uint64_t *stream)
{
    uint64_t z = *stream = btt_skip(*stream, 1);
    z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9U;
    z = (z ^ (z >> 27)) * 0x94D049BB133111EBU;
    return z ^ (z >> 31);
}

/* In [0, 1). */
static inline double btt_uniform(uint64_t *stream)
{
    return (double)(btt_random(stream) >> 11) * 0x1p-53;
}

/* Every order of magnitude between `low` and `high` is equally likely. */
static inline double btt_log_uniform(uint64_t *stream, double low, double high)
{
    return low * pow(high / low, btt_uniform(stream));
}

static inline size_t btt_below(uint64_t *stream, size_t count)
{
    return (size_t)(btt_uniform(stream) * (double)count);
}

static inline bool btt_chance(uint64_t *stream, double probability)
{
    return btt_uniform(stream) < probability;
}

#endif
