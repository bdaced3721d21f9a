/* Small arithmetic for inner loops. Unlike fmin and fmax, these compile to one instruction. */
#ifndef BTT_NUMERIC_H
#define BTT_NUMERIC_H

#include <math.h>

static inline double btt_min(double a, double b)
{
    return a < b ? a : b;
}

static inline double btt_max(double a, double b)
{
    return a > b ? a : b;
}

static inline double btt_clamp(double x, double low, double high)
{
    return btt_min(btt_max(x, low), high);
}

static inline double btt_lerp(double from, double to, double t)
{
    return from + (to - from) * t;
}

/* As btt_lerp, but rounding never takes it past `to`. */
static inline double btt_between(double from, double to, double t)
{
    return btt_clamp(btt_lerp(from, to, t), btt_min(from, to), btt_max(from, to));
}

#endif
