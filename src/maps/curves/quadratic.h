/* Finds when a quantity that is quadratic in time changes sign. */
#ifndef BTT_MAPS_CURVES_QUADRATIC_H
#define BTT_MAPS_CURVES_QUADRATIC_H

#include <math.h>

/* The real roots of a t^2 + b t + c, in no order. One that does not exist is NaN or infinite, so
 * that it lies in no interval. Any coefficient may be zero. */
static inline void btt_quadratic_roots(double a, double b, double c, double roots[2])
{
    const double q = -(b + copysign(sqrt(b * b - 4 * a * c), b)) / 2;
    roots[0] = q / a;
    roots[1] = c / q;
}

#endif
