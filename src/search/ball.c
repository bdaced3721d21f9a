#include "search/ball.h"

#include <string.h>

static uint32_t step_squared(const btt_ball *ball, size_t axis, uint8_t code)
{
    const uint8_t forwards = (uint8_t)(code - ball->centre[axis]);
    const uint8_t backwards = (uint8_t)(ball->centre[axis] - code) | ball->one_way[axis];
    const uint8_t shorter = forwards < backwards ? forwards : backwards;
    const uint32_t step = shorter < BTT_FARTHEST ? shorter : BTT_FARTHEST;
    return step * step;
}

size_t btt_ball_scan_portable(const btt_ball *ball, const btt_codes *codes, size_t first,
                              size_t count, btt_neighbour *out)
{
    size_t found = 0;
    codes += first * ball->pairs;
    for (size_t done = 0; done < count; done += BTT_BLOCK) {
        uint32_t sums[BTT_BLOCK] = {0};
        for (size_t pair = 0; pair < ball->pairs; pair++, codes++)
            for (size_t i = 0; i < BTT_BLOCK; i++)
                sums[i] += step_squared(ball, 2 * pair, codes->of[i][0]) +
                           step_squared(ball, 2 * pair + 1, codes->of[i][1]);
        for (size_t i = 0; i < BTT_BLOCK && done + i < count; i++)
            if (sums[i] <= ball->radius_squared)
                out[found++] =
                    (btt_neighbour){(uint32_t)(first * BTT_BLOCK + done + i), (float)sums[i]};
    }
    return found;
}

#if defined(__x86_64__) && defined(__GNUC__)
#include <immintrin.h>

#define AVX2 __attribute__((target("avx2")))

AVX2 static inline __m256i repeat_pair(const uint8_t *pair)
{
    int16_t both;
    memcpy(&both, pair, sizeof both);
    return _mm256_set1_epi16(both);
}

AVX2 static inline size_t scan_pairs(const btt_ball *ball, size_t pairs, const btt_codes *codes,
                                     size_t first, size_t count, btt_neighbour *restrict out)
{
    size_t found = 0;
    const __m256i radius_squared = _mm256_set1_epi16((int16_t)ball->radius_squared);
    codes += first * pairs;
    for (size_t done = 0; done < count; done += BTT_BLOCK) {
        __m256i sum = _mm256_setzero_si256();
        for (size_t pair = 0; pair < pairs; pair++, codes++) {
            const __m256i code = _mm256_loadu_si256((const void *)codes);
            const __m256i centre = repeat_pair(ball->centre + 2 * pair);
            const __m256i forwards = _mm256_sub_epi8(code, centre);
            const __m256i backwards = _mm256_or_si256(_mm256_sub_epi8(centre, code),
                                                      repeat_pair(ball->one_way + 2 * pair));
            const __m256i step = _mm256_min_epu8(_mm256_min_epu8(forwards, backwards),
                                                 _mm256_set1_epi8(BTT_FARTHEST));
            sum = _mm256_adds_epu16(sum, _mm256_maddubs_epi16(step, step));
        }

        /* Each sample has two bits of the mask. */
        const __m256i within = _mm256_cmpeq_epi16(_mm256_min_epu16(sum, radius_squared), sum);
        uint32_t passed = (uint32_t)_mm256_movemask_epi8(within) & 0x55555555U;
        uint16_t sums[BTT_BLOCK];
        _mm256_storeu_si256((void *)sums, sum);
        for (; passed; passed &= passed - 1) {
            const size_t i = (size_t)__builtin_ctz(passed) / 2;
            if (done + i < count)
                out[found++] = (btt_neighbour){(uint32_t)(first * BTT_BLOCK + done + i), sums[i]};
        }
    }
    return found;
}

AVX2 static size_t scan_avx2(const btt_ball *ball, const btt_codes *codes, size_t first,
                             size_t count, btt_neighbour *out)
{
    /* With a constant count of pairs, the ball stays in registers. */
    switch (ball->pairs) {
    case 2:
        return scan_pairs(ball, 2, codes, first, count, out);
    case 3:
        return scan_pairs(ball, 3, codes, first, count, out);
    case 4:
        return scan_pairs(ball, 4, codes, first, count, out);
    default:
        return scan_pairs(ball, ball->pairs, codes, first, count, out);
    }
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
