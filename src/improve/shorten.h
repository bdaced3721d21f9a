/* Makes a path plain, and short or little exposed, by random moves that pass no given cost. */
#ifndef BTT_IMPROVE_SHORTEN_H
#define BTT_IMPROVE_SHORTEN_H

#include "base/exposure.h"
#include "improve/edit.h"

typedef struct btt_shortener {
    btt_editor *editor;
    btt_states states;
} btt_shortener;

/* A few attempts for each waypoint. Returns whether another sweep is likely to pay. */
bool btt_shorten_sweep(btt_shortener *shortener, btt_path *path, const btt_weight *weight,
                       btt_terms terms);

void btt_shortener_free(btt_shortener *shortener);

#endif
