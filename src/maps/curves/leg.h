/* One agent's share of an edge: steady motion along its track, either way, from time 0 to 1. */
#ifndef BTT_MAPS_CURVES_LEG_H
#define BTT_MAPS_CURVES_LEG_H

#include "maps/curves/track.h"

#include <float.h>
#include <stdlib.h>

typedef struct btt_leg {
    const btt_track *track;
    double start, change; /* of the fraction travelled */
    btt_place from, to;
} btt_leg;

static inline btt_leg btt_leg_between(const btt_track *track, double from, double to)
{
    const double start = btt_fraction(from);
    return (btt_leg){track, start, btt_fraction(to) - start, btt_track_place(track, from),
                     btt_track_place(track, to)};
}

static inline btt_segment btt_leg_chord(const btt_leg *leg)
{
    return (btt_segment){leg->from.point, leg->to.point};
}

/* How many corners the agent passes. */
static inline size_t btt_leg_turns(const btt_leg *leg)
{
    return (size_t)llabs(leg->to.corner - leg->from.corner);
}

/* With no more corners than this on the way, visiting them all beats trying to skip some. */
enum { BTT_FEW_TURNS = 12 };

/* How far the agent travels, rounded up. */
static inline double btt_leg_arc(const btt_leg *leg)
{
    return leg->track->length * (fabs(leg->change) + 8 * DBL_EPSILON);
}

static inline void btt_leg_halve(const btt_leg *leg, btt_leg *first, btt_leg *second)
{
    const double half = leg->change / 2;
    const btt_place middle = btt_track_place(leg->track, leg->start + half);
    *first = (btt_leg){leg->track, leg->start, half, leg->from, middle};
    *second = (btt_leg){leg->track, leg->start + half, half, middle, leg->to};
}

/* How far the agent can stray from one that goes straight between the same ends in the same time.
 * By Stewart's theorem that is half of sqrt(arc^2 - chord^2): next to nothing on a gentle bend. */
static inline double btt_leg_stray(const btt_leg *leg)
{
    if (leg->from.corner == leg->to.corner)
        return 0;
    const double arc = btt_leg_arc(leg);
    return sqrt(btt_max(arc * arc - btt_squared_distance(leg->from.point, leg->to.point), 0)) / 2;
}

/* Follows a leg from corner to corner. */
typedef struct btt_walker {
    const btt_leg *leg;
    const btt_corner *corner; /* of the stretch that the agent is on */
    double turn;              /* when it leaves that stretch; INFINITY on the last */
} btt_walker;

static inline btt_walker btt_walker_on(const btt_leg *leg, const btt_corner *corner)
{
    const btt_corner *last = leg->to.corner;
    const double turn =
        corner == last ? INFINITY : (corner[corner < last].at - leg->start) / leg->change;
    return (btt_walker){leg, corner, turn};
}

static inline btt_walker btt_walker_start(const btt_leg *leg)
{
    return btt_walker_on(leg, leg->from.corner);
}

/* Moves on to a time no later than `turn`, and returns where the agent then is. */
static inline btt_point btt_walker_advance(btt_walker *walker, double time)
{
    const btt_leg *leg = walker->leg;
    const btt_corner *corner = walker->corner;
    if (time < walker->turn)
        return btt_moved(corner->point, corner->velocity,
                         leg->start - corner->at + leg->change * time);
    const bool forward = corner < leg->to.corner;
    *walker = btt_walker_on(leg, forward ? corner + 1 : corner - 1);
    return corner[forward].point;
}

#endif
