/* Builds the map of an arm, and says what is nearest in it. */
#include "error.h"
#include "maps/arm/arm.h"
#include "maps/arm/check.h"
#include "maps/arm/gaps.h"
#include "maps/arm/kernels.h"

btt_kernel *btt_kernel_at(size_t index)
{
#ifdef BTT_X86_KERNELS
    __builtin_cpu_init(); /* in case a static constructor makes the map */
    if (index == 1 && __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma"))
        return btt_kernel_avx2;
    if (index == 2 && __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq"))
        return btt_kernel_avx512;
#endif
    return index == 0 ? btt_kernel_portable : NULL;
}

static void release(btt_map *map)
{
    btt_arm *arm = (btt_arm *)map;
    btt_solids_release(&arm->world);
    btt_robot_destroy(arm->robot);
}

btt_map *btt_map_arm(const btt_robot *robot, const btt_scene *scene, btt_error *error)
{
    if (!robot) {
        btt_fail(error, BTT_ERROR_ARGUMENT, "robot is NULL");
        return NULL;
    }
    const btt_scene empty = btt_default_scene();
    scene = scene ? scene : &empty;
    if (btt_check_scene(scene, robot->link_count, error))
        return NULL;
    btt_arm *arm = btt_map_allocate(sizeof *arm, release, error);
    if (!arm)
        return NULL;
    arm->robot = (btt_robot *)robot; /* only its count of owners changes */
    atomic_fetch_add(&arm->robot->owners, 1);
    arm->map.negated = true;
    btt_problem *problem = &arm->map.problem;
    problem->dimension = robot->dimension;
    problem->lower = robot->lower;
    problem->upper = robot->upper;
    problem->rules_out = NULL;
    problem->is_clearance = true;
    problem->edge_valid_is_exact = true;
    for (size_t i = 0; btt_kernel_at(i); i++)
        btt_kernel_at(i)(problem);
    const bool fits = btt_solids_build(&arm->world, robot, scene);
    return btt_map_finish(&arm->map, fits ? BTT_OK : btt_map_out_of_memory(error));
}

static void to_world(const btt_robot *robot, btt_gap *gap)
{
    for (size_t i = 0; i < 2 && gap->pair.link != BTT_ARM_NONE; i++)
        btt_xyz_store(btt_xyz_add(btt_xyz_of(gap->points[i]), 1, robot->centre), gap->points[i]);
}

btt_code btt_arm_gaps(const btt_map *map, const double *state, btt_gap *world, btt_gap *self,
                      btt_error *error)
{
    if (!map || map->release != release)
        return btt_fail(error, BTT_ERROR_ARGUMENT, "the map is not that of an arm");
    const btt_arm *arm = (const btt_arm *)map;
    const btt_robot *robot = arm->robot;
    if (btt_check_joint_values(state, robot->dimension, error))
        return BTT_ERROR_ARGUMENT;
    btt_rigid frames[BTT_BODIES];
    btt_robot_frames(robot, state, frames);
    const btt_gap none = {.pair = {BTT_ARM_NONE, BTT_ARM_NONE}, .distance = BTT_ARM_MAX_CLEARANCE};
    if (world) {
        *world = none;
        btt_narrow_world(robot, frames, &arm->world, world);
        to_world(robot, world);
    }
    if (self) {
        *self = none;
        for (size_t i = 0; i < robot->couple_count; i++) {
            const btt_couple *couple = &robot->couples[i];
            for (const btt_match *match = couple->begin; match < couple->end; match++)
                btt_narrow_match(robot, frames, couple, match, -INFINITY, self);
        }
        to_world(robot, self);
    }
    return BTT_OK;
}
