#include "improve/band.h"

#include <btt/btt.h>

#include <math.h>

#if defined(__GNUC__)
#define INLINE static inline __attribute__((always_inline))
#else
#define INLINE static inline
#endif

/* Gauss and Jordan, in place. A positive definite matrix needs no pivoting. */
INLINE bool invert(size_t size, double *a)
{
    for (size_t p = 0; p < size; p++) {
        const double pivot = a[p * size + p];
        if (!(pivot > 0 && pivot < INFINITY))
            return false;
        double row[BTT_MAX_DIMENSION];
        const double inverse = 1 / pivot;
        for (size_t k = 0; k < size; k++)
            row[k] = a[p * size + k] * inverse;
        for (size_t r = 0; r < size; r++) {
            const double factor = a[r * size + p];
            for (size_t k = 0; k < size; k++)
                a[r * size + k] -= factor * row[k];
            a[r * size + p] = -factor * inverse;
        }
        for (size_t k = 0; k < size; k++)
            a[p * size + k] = row[k];
        a[p * size + p] = inverse;
    }
    return true;
}

/* out = factor * a * x + keep * out */
INLINE void multiply(size_t size, const double *a, const double *x, double factor, double keep,
                     double *out)
{
    double sum[BTT_MAX_DIMENSION];
    for (size_t k = 0; k < size; k++)
        sum[k] = keep * out[k];
    for (size_t r = 0; r < size; r++)
        for (size_t k = 0; k < size; k++)
            sum[k] += a[r * size + k] * (factor * x[r]);
    for (size_t k = 0; k < size; k++)
        out[k] = sum[k];
}

/* Thomas's algorithm: eliminate forwards, and substitute backwards. */
INLINE bool solve(size_t count, size_t size, double *blocks, const double *springs, double *x)
{
    const size_t area = size * size;
    for (size_t i = 0; i < count; i++) {
        double *block = blocks + i * area;
        double *here = x + i * size;
        for (size_t k = 0; k < area && i > 0; k++)
            block[k] -= springs[i] * springs[i] * (block - area)[k];
        for (size_t k = 0; k < size && i > 0; k++)
            here[k] += springs[i] * (here - size)[k];
        if (!invert(size, block))
            return false;
        multiply(size, block, here, 1, 0, here);
    }
    for (size_t i = count; i-- > 1;)
        multiply(size, blocks + (i - 1) * area, x + i * size, springs[i], 1, x + (i - 1) * size);
    return true;
}

bool btt_band_solve(size_t count, size_t size, double *blocks, const double *springs, double *x)
{
    /* Loops of a known length are twice as quick. */
    switch (size) {
    case 6:
        return solve(count, 6, blocks, springs, x);
    case 7:
        return solve(count, 7, blocks, springs, x);
    default:
        return solve(count, size, blocks, springs, x);
    }
}
