#include "base/chart.h"

bool btt_jitter(btt_world *w, const double *state, double distance, double *scratch, double *out)
{
    if (!btt_has_chart(w)) {
        if (!btt_draw(w, scratch))
            return false;
        btt_blend(w, state, scratch, btt_min(distance / btt_distance(w, state, scratch), 1), out);
        return !w->halt;
    }
    double step[BTT_MAX_DIMENSION] = {0};
    double square = 0;
    for (size_t k = 0; k < w->problem.dimension; k++) {
        step[k] = btt_uniform(&w->random) - 0.5;
        square += step[k] * step[k];
    }
    const double scale = square > 0 ? distance / sqrt(square) : 0;
    for (size_t k = 0; k < w->problem.dimension; k++)
        step[k] *= scale;
    btt_shift(w, state, step, out);
    return true;
}
