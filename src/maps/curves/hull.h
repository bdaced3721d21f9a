/* Boxes round runs of a track's corners. On a noisy track, they say far more than lengths do. */
#ifndef BTT_MAPS_CURVES_HULL_H
#define BTT_MAPS_CURVES_HULL_H

#include "maps/curves/point.h"
#include "numeric.h"

#include <stdbool.h>

typedef struct btt_hull {
    btt_point low, high;
} btt_hull;

static inline btt_hull btt_hull_union(btt_hull a, btt_hull b)
{
    return (btt_hull){
        {btt_min(a.low.x, b.low.x), btt_min(a.low.y, b.low.y), btt_min(a.low.z, b.low.z)},
        {btt_max(a.high.x, b.high.x), btt_max(a.high.y, b.high.y), btt_max(a.high.z, b.high.z)}};
}

/* Of the vectors from a point in one box to a point in the other, the shortest or the longest. */
static inline btt_point btt_hull_gap(btt_hull a, btt_hull b, bool shortest)
{
    const btt_point p = btt_minus(a.low, b.high);
    const btt_point q = btt_minus(b.low, a.high);
    if (shortest)
        return (btt_point){btt_max(btt_max(p.x, q.x), 0), btt_max(btt_max(p.y, q.y), 0),
                           btt_max(btt_max(p.z, q.z), 0)};
    return (btt_point){btt_min(p.x, q.x), btt_min(p.y, q.y), btt_min(p.z, q.z)};
}

#endif
