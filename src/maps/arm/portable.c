/* The kernel for any processor: four lanes, in the compiler's own vector types. */
#include <math.h>
#include <stddef.h>

#define LANES 4
#define KERNEL btt_kernel_portable

typedef float vec __attribute__((vector_size(16)));
typedef double wide __attribute__((vector_size(16)));

static inline vec madd(vec a, vec b, vec c)
{
    return a * b + c;
}

static inline vec least(vec a, vec b)
{
    for (int i = 0; i < LANES; i++)
        a[i] = a[i] < b[i] ? a[i] : b[i];
    return a;
}

static inline vec most(vec a, vec b)
{
    for (int i = 0; i < LANES; i++)
        a[i] = a[i] > b[i] ? a[i] : b[i];
    return a;
}

static inline vec root(vec a)
{
    return (vec){sqrtf(a[0]), sqrtf(a[1]), sqrtf(a[2]), sqrtf(a[3])};
}

static inline unsigned at_most(vec a, vec b)
{
    typedef int flags __attribute__((vector_size(16)));
    const flags bits = (a <= b) & (flags){1, 2, 4, 8};
    return (unsigned)(bits[0] | bits[1] | bits[2] | bits[3]);
}

static inline float greatest(vec a)
{
    a = most(a, (vec){a[2], a[3], a[0], a[1]});
    return a[0] > a[1] ? a[0] : a[1];
}

static inline vec following(vec a)
{
    return (vec){a[1], a[2], a[3], a[3]};
}

static inline vec preceding(vec a)
{
    return (vec){a[0], a[0], a[1], a[2]};
}

static inline wide column_of(const double *const *rows, size_t k)
{
    return (wide){rows[0][k], rows[1][k]};
}

static inline wide confine(wide a, double low, double high)
{
    for (int i = 0; i < LANES / 2; i++)
        a[i] = a[i] > high ? high : a[i] > low ? a[i] : low;
    return a;
}

static inline vec narrow(wide first, wide second)
{
    return (vec){(float)first[0], (float)first[1], (float)second[0], (float)second[1]};
}

#include "maps/arm/kernel/kernel.h"
