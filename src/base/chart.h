/* Steps from a state, in local coordinates: a box's own, or those that a space gives. */
#ifndef BTT_BASE_CHART_H
#define BTT_BASE_CHART_H

#include "base/states.h"

static inline bool btt_has_chart(const btt_world *w)
{
    return w->is_box || (w->space.shift && w->problem.dimension <= BTT_MAX_DIMENSION);
}

static inline void btt_difference(const btt_world *w, const double *from, const double *to,
                                  double *step)
{
    if (!w->is_box) {
        w->space.difference(w->problem.user, from, to, step);
        return;
    }
    for (size_t k = 0; k < w->width; k++)
        step[k] = to[k] - from[k];
}

/* The state that a step leads to, kept within the space. `out` is not `state`. */
static inline void btt_shift(const btt_world *w, const double *state, const double *step,
                             double *out)
{
    if (!w->is_box) {
        w->space.shift(w->problem.user, state, step, out);
        return;
    }
    for (size_t k = 0; k < w->width; k++)
        out[k] = btt_clamp(state[k] + step[k], w->lower[k], w->upper[k]);
}

/* A state about so far from another, in a random direction, in any space. It may use `scratch`.
 * Returns false if the problem skips the draw. */
bool btt_jitter(btt_world *w, const double *state, double distance, double *scratch, double *out);

#endif
