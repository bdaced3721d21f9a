#include "search/block.h"

uint32_t btt_block_scan_portable(const float *block, const float *point, size_t dimension,
                                 float limit, float *squares)
{
    float sums[BTT_LANES] = {0};
    for (size_t k = 0; k < dimension; k++, block += BTT_LANES)
        for (size_t i = 0; i < BTT_LANES; i++)
            sums[i] += (block[i] - point[k]) * (block[i] - point[k]);
    uint32_t below = 0;
    for (size_t i = 0; i < BTT_LANES; i++) {
        squares[i] = sums[i];
        below |= (uint32_t)(sums[i] < limit) << i;
    }
    return below;
}

#if defined(__x86_64__) && defined(__GNUC__)
#include <immintrin.h>

enum { WIDTH = 8, VECTORS = BTT_LANES / WIDTH };

__attribute__((target("avx2"))) static uint32_t
scan_avx2(const float *block, const float *point, size_t dimension, float limit, float *squares)
{
    __m256 sums[VECTORS] = {0};
    for (size_t k = 0; k < dimension; k++, block += BTT_LANES) {
#pragma GCC unroll VECTORS
        for (size_t i = 0; i < VECTORS; i++) {
            const __m256 step =
                _mm256_sub_ps(_mm256_loadu_ps(block + i * WIDTH), _mm256_set1_ps(point[k]));
            sums[i] = _mm256_add_ps(sums[i], _mm256_mul_ps(step, step));
        }
    }
    uint32_t below = 0;
#pragma GCC unroll VECTORS
    for (size_t i = 0; i < VECTORS; i++) {
        _mm256_storeu_ps(squares + i * WIDTH, sums[i]);
        const __m256 is_below = _mm256_cmp_ps(sums[i], _mm256_set1_ps(limit), _CMP_LT_OQ);
        below |= (uint32_t)_mm256_movemask_ps(is_below) << (i * WIDTH);
    }
    return below;
}

btt_block_scan btt_block_scan_fastest(void)
{
    return __builtin_cpu_supports("avx2") ? scan_avx2 : btt_block_scan_portable;
}

#else

btt_block_scan btt_block_scan_fastest(void)
{
    return btt_block_scan_portable;
}

#endif
