/* Makes a path short and plain without passing a cost. */
#ifndef BTT_IMPROVE_SHORTEN_H
#define BTT_IMPROVE_SHORTEN_H

#include "improve/edit.h"

typedef struct btt_shortener {
    btt_editor *editor;
    btt_states states;
} btt_shortener;

/* A few attempts for each waypoint. Returns whether another sweep is likely to pay. */
bool btt_shorten_sweep(btt_shortener *shortener, btt_path *path, double limit, btt_care care);

void btt_shortener_free(btt_shortener *shortener);

#endif
