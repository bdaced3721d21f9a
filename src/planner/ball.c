#include "planner/ball.h"

size_t btt_ball_scan_portable(const btt_ball *ball, const float *blocks, size_t first, size_t end,
                              btt_neighbour *out)
{
    size_t found = 0;
    for (size_t block = first; block < end; block++) {
        const float *x = blocks + block * ball->axes * BTT_BLOCK;
        float sum[BTT_BLOCK] = {0};
        int behind[BTT_BLOCK] = {0};
        for (size_t k = 0; k < ball->axes; k++, x += BTT_BLOCK)
            for (size_t i = 0; i < BTT_BLOCK; i++) {
                const float step = x[i] - ball->centre[k];
                sum[i] += step * step;
                behind[i] |= step < ball->least_step[k];
            }
        for (size_t i = 0; i < BTT_BLOCK; i++)
            if (!behind[i] && sum[i] <= ball->radius_squared)
                out[found++] = (btt_neighbour){(uint32_t)(block * BTT_BLOCK + i), sum[i]};
    }
    return found;
}

#if defined(__x86_64__) && defined(__GNUC__)
#include <immintrin.h>

__attribute__((target("avx2"))) static size_t
scan_avx2(const btt_ball *ball, const float *blocks, size_t first, size_t end, btt_neighbour *out)
{
    size_t found = 0;
    const __m256 radius_squared = _mm256_set1_ps(ball->radius_squared);
    for (size_t block = first; block < end; block++) {
        const float *x = blocks + block * ball->axes * BTT_BLOCK;
        __m256 sum = _mm256_setzero_ps();
        __m256 behind = _mm256_setzero_ps();
        for (size_t k = 0; k < ball->axes; k++, x += BTT_BLOCK) {
            const __m256 step = _mm256_sub_ps(_mm256_loadu_ps(x), _mm256_set1_ps(ball->centre[k]));
            sum = _mm256_add_ps(sum, _mm256_mul_ps(step, step));
            behind = _mm256_or_ps(
                behind, _mm256_cmp_ps(step, _mm256_set1_ps(ball->least_step[k]), _CMP_LT_OQ));
        }
        unsigned passed = (unsigned)_mm256_movemask_ps(
            _mm256_andnot_ps(behind, _mm256_cmp_ps(sum, radius_squared, _CMP_LE_OQ)));
        float sums[BTT_BLOCK];
        _mm256_storeu_ps(sums, sum);
        for (; passed; passed &= passed - 1) {
            const size_t i = (size_t)__builtin_ctz(passed);
            out[found++] = (btt_neighbour){(uint32_t)(block * BTT_BLOCK + i), sums[i]};
        }
    }
    return found;
}

btt_ball_scan btt_ball_scan_fastest(void)
{
    return __builtin_cpu_supports("avx2") ? scan_avx2 : btt_ball_scan_portable;
}

#else

btt_ball_scan btt_ball_scan_fastest(void)
{
    return btt_ball_scan_portable;
}

#endif
