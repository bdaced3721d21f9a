/* A polyline, indexed by the fraction of its length travelled. */
#ifndef BTT_MAPS_CURVES_TRACK_H
#define BTT_MAPS_CURVES_TRACK_H

#include "maps/curves/frame.h"
#include "maps/curves/hull.h"
#include "numeric.h"

#include <btt/maps.h>

/* A corner and the straight stretch that follows it. */
typedef struct btt_corner {
    double at; /* the fraction travelled on arrival */
    btt_point point;
    btt_point velocity; /* per unit of fraction; zero at the last corner */
} btt_corner;

typedef struct btt_track {
    btt_corner *corners; /* `at` rises strictly from 0; one more corner, at infinity, follows */
    size_t count;
    double length;
    double buckets;   /* [0, 1] is cut into this many equal parts */
    uint32_t *before; /* for each part, the last corner of the parts before it */
    /* A tree in an array: node i holds nodes 2i and 2i + 1, and the `leaves` come last. */
    btt_hull *hulls;
    size_t leaves;
} btt_track;

/* Where an agent is. */
typedef struct btt_place {
    const btt_corner *corner; /* the last one at or before it */
    btt_point point;
} btt_place;

#define BTT_MOST_POINTS ((size_t)1 << 28)

/* Returns false if memory runs out. Release the track either way. */
bool btt_track_init(btt_track *track, const btt_curve *curve, size_t axes, const btt_frame *frame);
void btt_track_release(btt_track *track);

bool btt_track_equals(const btt_track *a, const btt_track *b);

/* A box round all that lies between two places, in either order. It may hold some more. */
btt_hull btt_track_hull(const btt_track *track, const btt_place *a, const btt_place *b);

/* The last corner in [low, high] that is at or before `fraction`, given that `low` is. */
const btt_corner *btt_corner_search(const btt_corner *low, const btt_corner *high, double fraction);

/* A state's coordinate, brought into the box. */
static inline double btt_fraction(double coordinate)
{
    return btt_clamp(coordinate, 0, 1);
}

/* Takes constant time, unless corners crowd together, and then logarithmic. */
static inline btt_place btt_track_place(const btt_track *track, double coordinate)
{
    const double fraction = btt_fraction(coordinate);
    const uint32_t *before = track->before + (int32_t)(fraction * track->buckets);
    const btt_corner *corner = track->corners + before[0];
    corner += corner[1].at <= fraction;
    if (corner[1].at <= fraction)
        corner = btt_corner_search(corner + 1, track->corners + before[1], fraction);
    return (btt_place){corner, btt_moved(corner->point, corner->velocity, fraction - corner->at)};
}

#endif
