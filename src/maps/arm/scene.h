/* Obstacles as the queries want them: each a box or a cylinder, grown by a padding. A padded point
 * is a sphere, and a padded line a capsule. */
#ifndef BTT_MAPS_ARM_SCENE_H
#define BTT_MAPS_ARM_SCENE_H

#include "maps/arm/model.h"
#include "numeric.h"

/* The most obstacles that share a parent in the tree. One bit stands for each. */
#define BTT_SHELF 32

/* A solid's fields in single precision: the world's frame as it sees it, then half its sides, and
 * its padding. Those are grown to cover every error of rounding. */
enum { BTT_HALF = 12, BTT_PADDING = 15, BTT_FIELDS };

typedef struct btt_solid {
    float fields[BTT_FIELDS];
    float slack;                 /* the most by which a distance in single precision falls short */
    bool round;                  /* a cylinder, within that box */
    const btt_link_set *ignored; /* by these links; NULL is none */
    btt_rigid frame;
    btt_xyz half;
    double padding;
} btt_solid;

typedef struct btt_solids {
    btt_node *tree;
    size_t count;      /* of its nodes; 0 in an empty scene */
    btt_solid *solids; /* one for each node, and blank unless that is an obstacle */
    float *columns;    /* their fields again, each for all the solids in turn */
    size_t stride;     /* from one column to the next, with room to read a shelf past the end */
    btt_link_set *ignored;
} btt_solids;

/* False if memory runs out. Either way, release the solids. */
bool btt_solids_build(btt_solids *world, const btt_robot *robot, const btt_scene *scene);
void btt_solids_release(btt_solids *world);

static inline bool btt_solid_is_ignored(const btt_solid *solid, const btt_robot *robot,
                                        const btt_node *sphere)
{
    return solid->ignored && btt_link_set_has(solid->ignored, robot->spheres[sphere->item].link);
}

/* How far a point in a solid's frame is beyond its faces on each axis. A cylinder's x is radial. */
static inline btt_xyz btt_solid_excess(const btt_solid *solid, btt_xyz p)
{
    const double z = fabs(p.z) - solid->half.z;
    if (solid->round)
        return (btt_xyz){btt_xyz_off_axis(p) - solid->half.x, -INFINITY, z};
    return (btt_xyz){fabs(p.x) - solid->half.x, fabs(p.y) - solid->half.y, z};
}

/* The signed distance of a point from a solid. */
static inline double btt_solid_distance(const btt_solid *solid, btt_xyz point)
{
    const btt_xyz e = btt_solid_excess(solid, btt_rigid_within(&solid->frame, point));
    const btt_xyz twice = {e.x + fabs(e.x), solid->round ? 0 : e.y + fabs(e.y), e.z + fabs(e.z)};
    const double inside = btt_max(btt_max(e.x, e.y), e.z);
    return (inside < 0 ? inside : btt_xyz_length(twice) / 2) - solid->padding;
}

#endif
