/* What a move of refinement is aimed at. */
#ifndef BTT_IMPROVE_PEAK_H
#define BTT_IMPROVE_PEAK_H

#include "improve/edit.h"

typedef struct btt_peak {
    const btt_path *path;
    size_t edge;
    const double *state;
    double cost;
    double along;
    double from; /* the stretch round it that may change, as lengths along the path */
    double to;
    double scale; /* see btt_path_scale */
} btt_peak;

#endif
