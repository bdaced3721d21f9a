/* The kernel for AVX-512: sixteen lanes. */
#include <immintrin.h>

#define LANES 16
#define KERNEL btt_kernel_avx512

typedef float vec __attribute__((vector_size(64)));
typedef double wide __attribute__((vector_size(64)));

#define madd _mm512_fmadd_ps
#define least _mm512_min_ps
#define most _mm512_max_ps
#define root _mm512_sqrt_ps
#define greatest _mm512_reduce_max_ps

static inline unsigned at_most(vec a, vec b)
{
    return _mm512_cmp_ps_mask(a, b, _CMP_LE_OQ);
}

static inline vec following(vec a)
{
    return _mm512_permutexvar_ps(
        _mm512_setr_epi32(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 15), a);
}

static inline vec preceding(vec a)
{
    return _mm512_permutexvar_ps(
        _mm512_setr_epi32(0, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14), a);
}

static inline wide column_of(const double *const *rows, size_t k)
{
    return (wide){rows[0][k], rows[1][k], rows[2][k], rows[3][k],
                  rows[4][k], rows[5][k], rows[6][k], rows[7][k]};
}

static inline wide confine(wide a, double low, double high)
{
    return _mm512_min_pd(_mm512_max_pd(a, _mm512_set1_pd(low)), _mm512_set1_pd(high));
}

static inline vec narrow(wide first, wide second)
{
    return _mm512_insertf32x8(_mm512_castps256_ps512(_mm512_cvtpd_ps(first)),
                              _mm512_cvtpd_ps(second), 1);
}

#include "maps/arm/kernel/kernel.h"
