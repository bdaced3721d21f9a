/* A robot as the queries want it. Links that are rigidly joined form one body, whose frame has its
 * joint along z. Body 0 is the world, with its origin moved to the robot's first joint, so that
 * single precision loses nothing to a base that is far away. */
#ifndef BTT_MAPS_ARM_MODEL_H
#define BTT_MAPS_ARM_MODEL_H

#include "maps/arm/balls.h"

#include <stdatomic.h>

#define BTT_BODIES (BTT_ARM_MAX_JOINTS + 1)

/* The most spheres that share a parent in a tree. */
#define BTT_BUNCH 5

typedef struct btt_body {
    size_t parent;
    bool slides;
    size_t variable;
    double multiplier, offset; /* in metres, or in half turns */
    btt_rigid origin;          /* in the parent, with the joint at zero */
    float rounded[12];         /* the same */
    const btt_node *tree;      /* of its spheres; NULL if it has none */
    double error;              /* how far off single precision may place a point of it */
    float spread;              /* how far any centre in its trees is from that of the root */
    float lever[BTT_BODIES];   /* the most that such a centre moves per unit of an earlier joint */
} btt_body;

typedef struct btt_mount {
    size_t body;
    btt_rigid pose; /* of a link, in that body */
} btt_mount;

typedef struct btt_link_set {
    uint64_t words[BTT_ARM_MAX_LINKS / 64];
} btt_link_set;

/* Two sets of spheres that must stay apart. */
typedef struct btt_match {
    const btt_node *trees[2];
    float zone; /* within this distance, the gradient pushes them apart */
} btt_match;

/* Two bodies, and the matches between them. */
typedef struct btt_couple {
    size_t bodies[2];
    size_t ancestor; /* the last that they share, which may be the first of them */
    const btt_match *begin, *end;
    float zone; /* the widest of theirs */
} btt_couple;

struct btt_robot {
    atomic_size_t owners;
    size_t dimension;
    double lower[BTT_ARM_MAX_JOINTS], upper[BTT_ARM_MAX_JOINTS];
    btt_xyz centre; /* the origin of body 0, in the world */
    double size;    /* nothing that moves is farther than this from there */
    double error;   /* the greatest of a body that moves */

    btt_body *bodies; /* parents first */
    size_t body_count;
    btt_mount *mounts; /* one for each link */
    size_t link_count;
    btt_sphere *spheres; /* each in its body's frame; they are the items of the trees */
    size_t sphere_count;
    btt_node *nodes;
    size_t node_count;
    btt_node scout[2]; /* the tree of one sphere, far out on the last body that has any */
    size_t scout_body;
    btt_match *matches;
    btt_couple *couples;
    size_t couple_count;
};

/* Adds the tree of the spheres on some links of one body, or returns NULL if they have none.
 * `scratch` has room for every sphere. */
const btt_node *btt_robot_add_tree(btt_robot *robot, const btt_link_set *links, btt_ball *scratch);

/* The frame of every body, in that of body 0. */
void btt_robot_frames(const btt_robot *robot, const double *state, btt_rigid *frames);

static inline bool btt_link_set_has(const btt_link_set *set, size_t link)
{
    return set->words[link / 64] >> link % 64 & 1;
}

static inline void btt_link_set_add(btt_link_set *set, size_t link)
{
    set->words[link / 64] |= (uint64_t)1 << link % 64;
}

#endif
