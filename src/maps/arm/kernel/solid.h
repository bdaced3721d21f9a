/* Distances from solids, in single precision. */
#ifndef BTT_MAPS_ARM_KERNEL_SOLID_H
#define BTT_MAPS_ARM_KERNEL_SOLID_H

#include "maps/arm/kernel/lanes.h"
#include "maps/arm/scene.h"

#include <string.h>

/* The padded box round a solid. */
typedef struct box {
    frame world; /* as the box sees it */
    point half;
    vec padding;
} box;

/* The same in every lane. */
INLINE box box_of(const btt_solid *solid)
{
    const float *f = solid->fields;
    return (box){frame_of(f), everywhere(f + BTT_HALF), all(f[BTT_PADDING])};
}

INLINE vec column(const float *first)
{
    vec lanes;
    memcpy(&lanes, first, sizeof lanes);
    return lanes;
}

INLINE point columns(const float *first, size_t stride)
{
    return (point){column(first), column(first + stride), column(first + 2 * stride)};
}

/* Those of consecutive solids, one in each lane. */
INLINE box boxes_from(const btt_solids *world, size_t first)
{
    const float *f = world->columns + first;
    const size_t n = world->stride;
    return (box){
        {columns(f, n), columns(f + 3 * n, n), columns(f + 6 * n, n), columns(f + 9 * n, n)},
        columns(f + BTT_HALF * n, n),
        column(f + BTT_PADDING * n)};
}

/* How far a point in a box's frame is beyond its faces. */
INLINE point box_excess(point half, point p)
{
    return minus((point){magnitude(p.x), magnitude(p.y), magnitude(p.z)}, half);
}

/* The same for the solid itself. A cylinder's x is radial, and its y counts for nothing. */
INLINE point excess(const btt_solid *solid, point p)
{
    point e = box_excess(everywhere(solid->fields + BTT_HALF), p);
    if (solid->round) {
        e.x = root(madd(p.x, p.x, p.y * p.y)) - solid->fields[BTT_HALF];
        e.y = all(-INFINITY);
    }
    return e;
}

/* Given an excess: the squared distance, which is zero inside. */
INLINE vec outside_squared(point e)
{
    return square((point){most(e.x, all(0)), most(e.y, all(0)), most(e.z, all(0))});
}

INLINE vec deepest(point e)
{
    return most(most(e.x, e.y), e.z);
}

INLINE vec signed_distance(point e)
{
    return root(outside_squared(e)) + least(deepest(e), all(0));
}

INLINE vec beyond(vec x, float half)
{
    return x - most(least(x, all(half)), -all(half));
}

/* From the nearest point of a solid to a point in its frame. */
INLINE point way_from(const btt_solid *solid, point p)
{
    const float *half = solid->fields + BTT_HALF;
    if (!solid->round)
        return (point){beyond(p.x, half[0]), beyond(p.y, half[1]), beyond(p.z, half[2])};
    const vec radial = root(madd(p.x, p.x, p.y * p.y));
    const vec share = 1 - half[0] / most(radial, all(half[0]));
    return (point){share * p.x, share * p.y, beyond(p.z, half[2])};
}

/* How near a sphere's centre is to a solid when they touch. */
INLINE vec touching(const btt_solid *solid, const btt_node *sphere)
{
    return all(solid->fields[BTT_PADDING]) + sphere->radius;
}

#endif
