/* The ready-made map of a robot arm: a tree of links made of spheres, among solid obstacles.
 *
 * The cost is minus the clearance: the least distance from a link that moves to an obstacle. A
 * state is valid if the clearance is positive and no two links touch. Edges are proved so.
 * Lengths are in metres and angles in radians. Input is copied, and nothing changes once built, so
 * threads may share robots and maps. Constructors return NULL on failure. */
#ifndef BTT_ARM_H
#define BTT_ARM_H

#include <btt/btt.h>

#ifdef __cplusplus
extern "C" {
#endif

struct btt_map;

#define BTT_ARM_MAX_LINKS 512
#define BTT_ARM_MAX_JOINTS 64 /* that move; also the most variables */
#define BTT_ARM_MAX_SPHERES 32768
#define BTT_ARM_MAX_OBSTACLES 32768

/* In place of an index. */
#define BTT_ARM_NONE SIZE_MAX

typedef struct btt_pose {
    double position[3];
    double rotation[4]; /* a quaternion, x y z w, of any length but zero */
} btt_pose;

/* Two indices: of two links, or of a link and an obstacle. */
typedef struct btt_pair {
    size_t link;
    size_t other;
} btt_pair;

/* ---- The robot ---- */

typedef enum btt_joint { BTT_JOINT_FIXED = 0, BTT_JOINT_REVOLUTE, BTT_JOINT_PRISMATIC } btt_joint;

/* A link, and the joint that holds it to its parent. The joint's value is
 * multiplier * state[variable] + offset, so joints that mimic each other share a variable. */
typedef struct btt_link {
    size_t parent;   /* an earlier link; BTT_ARM_NONE, the default, is the world */
    btt_pose origin; /* in the parent, with the joint at zero; so a root's is the base's pose */
    btt_joint joint;
    double axis[3];    /* in this link's frame, of any length but zero; z */
    size_t variable;   /* BTT_ARM_NONE, the default, holds the joint at `offset` */
    double multiplier; /* 1 */
    double offset;
    uint64_t reserved[4];
} btt_link;

BTT_API btt_link btt_default_link(void);

typedef struct btt_sphere {
    size_t link;
    double centre[3]; /* in the link's frame */
    double radius;
} btt_sphere;

typedef struct btt_robot_parts {
    size_t dimension;    /* the number of variables in a state */
    const double *lower; /* their limits, which are finite even for a continuous joint */
    const double *upper;
    const btt_link *links;
    size_t link_count;
    const btt_sphere *spheres;
    size_t sphere_count;
    const btt_pair *allowed; /* links that may touch, besides those that are rigidly joined */
    size_t allowed_count;
    uint64_t reserved[8];
} btt_robot_parts;

BTT_API btt_robot_parts btt_default_robot_parts(void);

typedef struct btt_robot btt_robot;

BTT_API btt_robot *btt_robot_create(const btt_robot_parts *parts, btt_error *error);

/* Maps that were made from the robot stay usable. */
BTT_API void btt_robot_destroy(btt_robot *robot);

/* Writes the pose in the world of every link. */
BTT_API btt_code btt_robot_poses(const btt_robot *robot, const double *state, btt_pose *poses,
                                 btt_error *error);

/* ---- The scene ---- */

/* Each is centred on its pose, and the round ones lie along its z axis. */
typedef enum btt_shape {
    BTT_SHAPE_BOX = 0,
    BTT_SHAPE_CYLINDER,
    BTT_SHAPE_SPHERE,
    BTT_SHAPE_CAPSULE
} btt_shape;

typedef struct btt_obstacle {
    btt_shape shape;
    btt_pose pose;
    double sides[3]; /* of a box, in full */
    double radius;   /* of the others */
    double length;   /* of a cylinder, or of a capsule without its caps */
    double padding;  /* grows the shape by this much in every direction */
    uint64_t reserved[4];
} btt_obstacle;

BTT_API btt_obstacle btt_default_obstacle(void);

typedef struct btt_scene {
    const btt_obstacle *obstacles;
    size_t obstacle_count;
    const btt_pair *allowed; /* a link and an obstacle that it ignores */
    size_t allowed_count;
    uint64_t reserved[8];
} btt_scene;

BTT_API btt_scene btt_default_scene(void);

/* No clearance counts for more than this, so that it is finite in an empty scene. */
#define BTT_ARM_MAX_CLEARANCE 1000.0

/* The robot in a scene, or alone if that is NULL. maps.h has what to do with a map. */
BTT_API struct btt_map *btt_map_arm(const btt_robot *robot, const btt_scene *scene,
                                    btt_error *error);

/* ---- What is nearest ---- */

typedef struct btt_gap {
    btt_pair pair;       /* both BTT_ARM_NONE if there are no two things that could touch */
    double distance;     /* negative where they overlap */
    double points[2][3]; /* in the world: on the surface of the link, and of the other */
} btt_gap;

/* The narrowest gaps in a state: between a link and an obstacle, and between two links that may not
 * touch. Either may be NULL. */
BTT_API btt_code btt_arm_gaps(const struct btt_map *map, const double *state, btt_gap *world,
                              btt_gap *self, btt_error *error);

#ifdef __cplusplus
}
#endif

#endif
