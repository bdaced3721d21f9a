/* The part of a segment that is near a point, or near another segment. */
#ifndef BTT_MAPS_CURVES_INTERVAL_H
#define BTT_MAPS_CURVES_INTERVAL_H

#include "maps/curves/point.h"
#include "numeric.h"

#include <stdbool.h>

/* Positions on a segment's line: 0 is its start and 1 its end. */
typedef struct btt_interval {
    double low, high;
} btt_interval;

#define BTT_NOWHERE ((btt_interval){INFINITY, -INFINITY})
#define BTT_EVERYWHERE ((btt_interval){-INFINITY, INFINITY})

/* Whether any of the interval is on the segment itself. */
static inline bool btt_interval_hits(btt_interval interval)
{
    return btt_max(interval.low, 0) <= btt_min(interval.high, 1);
}

/* Where `offset` + t `direction` is within `radius` of zero. Rounding acts as a change of a few
 * units in the last place of the radius, even at a tangent. */
static inline btt_interval btt_within_ball(btt_point offset, btt_point direction, double radius)
{
    const double speed = btt_dot(direction, direction);
    if (speed < 1e-100)
        return btt_dot(offset, offset) <= radius * radius ? BTT_EVERYWHERE : BTT_NOWHERE;
    const double slowness = 1 / speed;
    const double middle = -btt_dot(offset, direction) * slowness;
    const btt_point nearest = btt_moved(offset, direction, middle);
    const double room = radius * radius - btt_dot(nearest, nearest);
    if (room < 0)
        return BTT_NOWHERE;
    const double half = sqrt(room * slowness);
    return (btt_interval){middle - half, middle + half};
}

static inline btt_interval btt_near_point(const btt_segment *segment, btt_point point,
                                          double radius)
{
    return btt_within_ball(btt_minus(segment->from, point), btt_direction(segment), radius);
}

/* Where `segment` is within `radius` of `other`, and beside it rather than past an end. */
static inline btt_interval btt_beside_segment(const btt_segment *segment, const btt_segment *other,
                                              double radius)
{
    const btt_point axis = btt_direction(other);
    const double square = btt_dot(axis, axis);
    if (square < 1e-100)
        return BTT_NOWHERE;
    const btt_point offset = btt_minus(segment->from, other->from);
    const btt_point direction = btt_direction(segment);
    const double start = btt_dot(offset, axis) / square;
    const double rate = btt_dot(direction, axis) / square;
    btt_interval beside =
        btt_within_ball(btt_moved(offset, axis, -start), btt_moved(direction, axis, -rate), radius);
    if (rate == 0)
        return start >= 0 && start <= 1 ? beside : BTT_NOWHERE;
    const double first = -start / rate;
    const double second = (1 - start) / rate;
    beside.low = btt_max(beside.low, btt_min(first, second));
    beside.high = btt_min(beside.high, btt_max(first, second));
    return beside.low <= beside.high ? beside : BTT_NOWHERE;
}

static inline btt_interval btt_interval_hull(btt_interval a, btt_interval b)
{
    return (btt_interval){btt_min(a.low, b.low), btt_max(a.high, b.high)};
}

#endif
