/* States and the motions between them, the same for a box and for the user's own space. */
#ifndef BTT_BASE_STATES_H
#define BTT_BASE_STATES_H

#include "base/world.h"

#include <string.h>

/* States that lie one after another. Those past `count` stay initialised, for use again. */
typedef struct btt_states {
    double *at;
    size_t count;
    size_t capacity;
    size_t initialised;
} btt_states;

static inline double *btt_state(const btt_world *w, const btt_states *states, size_t index)
{
    return states->at + index * w->width;
}

/* Sets the count. Growing may move the states, and on failure halts the world. */
bool btt_states_resize(btt_world *w, btt_states *states, size_t count);

/* Adds a copy of a state that is not one of `states`. */
bool btt_states_add(btt_world *w, btt_states *states, const double *state);

void btt_states_free(btt_world *w, btt_states *states);

static inline void btt_copy(const btt_world *w, double *to, const double *from)
{
    if (w->space.copy)
        w->space.copy(w->problem.user, to, from);
    else
        memcpy(to, from, w->width * sizeof *to);
}

static inline double btt_distance(btt_world *w, const double *from, const double *to)
{
    if (!w->is_box)
        return btt_checked(w, w->space.distance(w->problem.user, from, to), "distance");
    double sum = 0;
    for (size_t k = 0; k < w->width; k++)
        sum += (to[k] - from[k]) * (to[k] - from[k]);
    return sqrt(sum);
}

static inline void btt_interpolate(const btt_world *w, const double *from, const double *to,
                                   double t, double *out)
{
    if (!w->is_box) {
        w->space.interpolate(w->problem.user, from, to, t, out);
        return;
    }
    for (size_t k = 0; k < w->width; k++)
        out[k] = btt_lerp(from[k], to[k], t);
}

/* As btt_interpolate, but free of the space's rules of motion. */
static inline void btt_blend(const btt_world *w, const double *from, const double *to, double t,
                             double *out)
{
    if (w->space.blend)
        w->space.blend(w->problem.user, from, to, t, out);
    else
        btt_interpolate(w, from, to, t, out);
}

/* Whether the motion goes back on no monotone axis. */
static inline bool btt_forward(const btt_world *w, const double *from, const double *to)
{
    if (w->any_monotone)
        for (size_t k = 0; k < w->width; k++)
            if (w->monotone[k] && to[k] < from[k])
                return false;
    return true;
}

#endif
