/* The kernel for AVX2 with fused multiply-adds: eight lanes. */
#include <immintrin.h>

#define LANES 8
#define KERNEL btt_kernel_avx2

typedef float vec __attribute__((vector_size(32)));
typedef double wide __attribute__((vector_size(32)));

#define madd _mm256_fmadd_ps
#define least _mm256_min_ps
#define most _mm256_max_ps
#define root _mm256_sqrt_ps

static inline unsigned at_most(vec a, vec b)
{
    return (unsigned)_mm256_movemask_ps(_mm256_cmp_ps(a, b, _CMP_LE_OQ));
}

static inline float greatest(vec a)
{
    __m128 half = _mm_max_ps(_mm256_castps256_ps128(a), _mm256_extractf128_ps(a, 1));
    half = _mm_max_ps(half, _mm_movehl_ps(half, half));
    return _mm_cvtss_f32(_mm_max_ss(half, _mm_movehdup_ps(half)));
}

static inline vec following(vec a)
{
    return _mm256_permutevar8x32_ps(a, _mm256_setr_epi32(1, 2, 3, 4, 5, 6, 7, 7));
}

static inline vec preceding(vec a)
{
    return _mm256_permutevar8x32_ps(a, _mm256_setr_epi32(0, 0, 1, 2, 3, 4, 5, 6));
}

static inline wide column_of(const double *const *rows, size_t k)
{
    return (wide){rows[0][k], rows[1][k], rows[2][k], rows[3][k]};
}

static inline wide confine(wide a, double low, double high)
{
    return _mm256_min_pd(_mm256_max_pd(a, _mm256_set1_pd(low)), _mm256_set1_pd(high));
}

static inline vec narrow(wide first, wide second)
{
    return _mm256_set_m128(_mm256_cvtpd_ps(second), _mm256_cvtpd_ps(first));
}

#include "maps/arm/kernel/kernel.h"
