/* Points and vectors. In the plane, z is zero. */
#ifndef BTT_MAPS_CURVES_POINT_H
#define BTT_MAPS_CURVES_POINT_H

typedef struct btt_point {
    double x, y, z;
} btt_point;

typedef struct btt_segment {
    btt_point from, to;
} btt_segment;

static inline btt_point btt_minus(btt_point a, btt_point b)
{
    return (btt_point){a.x - b.x, a.y - b.y, a.z - b.z};
}

static inline btt_point btt_scaled(btt_point a, double factor)
{
    return (btt_point){a.x * factor, a.y * factor, a.z * factor};
}

static inline btt_point btt_moved(btt_point a, btt_point velocity, double time)
{
    return (btt_point){a.x + velocity.x * time, a.y + velocity.y * time, a.z + velocity.z * time};
}

static inline double btt_dot(btt_point a, btt_point b)
{
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

/* Positive if b points to the left of a, seen from above. */
static inline double btt_cross(btt_point a, btt_point b)
{
    return a.x * b.y - a.y * b.x;
}

static inline double btt_squared_distance(btt_point a, btt_point b)
{
    const btt_point gap = btt_minus(a, b);
    return btt_dot(gap, gap);
}

/* The shortest that a vector is, as it goes straight from one value to another. */
static inline btt_point btt_shortest(btt_point from, btt_point to)
{
    const btt_point change = btt_minus(to, from);
    const double approach = -btt_dot(from, change);
    const double speed = btt_dot(change, change);
    return approach <= 0       ? from
           : approach >= speed ? to
                               : btt_moved(from, change, approach / speed);
}

static inline btt_point btt_direction(const btt_segment *segment)
{
    return btt_minus(segment->to, segment->from);
}

static inline btt_point btt_along(const btt_segment *segment, double t)
{
    return btt_moved(segment->from, btt_direction(segment), t);
}

#endif
