#include "maps/arm/scene.h"

#include <stdlib.h>

static btt_solid solid_of(const btt_obstacle *obstacle, const btt_robot *robot)
{
    btt_solid solid = {.frame = btt_rigid_of(&obstacle->pose), .padding = obstacle->padding};
    solid.frame.at = btt_xyz_add(solid.frame.at, -1, robot->centre);
    if (obstacle->shape == BTT_SHAPE_BOX) {
        solid.half = btt_xyz_scale(btt_xyz_of(obstacle->sides), 0.5);
    } else if (obstacle->shape == BTT_SHAPE_CYLINDER) {
        solid.half = (btt_xyz){obstacle->radius, obstacle->radius, obstacle->length / 2};
        solid.round = true;
    } else {
        solid.half.z = obstacle->shape == BTT_SHAPE_CAPSULE ? obstacle->length / 2 : 0;
        solid.padding += obstacle->radius;
    }
    return solid;
}

/* Each axis is grown by its own error, so that a vast floor is no thicker for it. */
static void round_solid(btt_solid *solid, const btt_robot *robot)
{
    const btt_rigid world = btt_rigid_inverse(&solid->frame);
    btt_rigid_round(&world, solid->fields);
    double half[3], offset[3], error[3];
    btt_xyz_store(solid->half, half);
    btt_xyz_store(world.at, offset);
    for (size_t k = 0; k < 3; k++)
        error[k] = 16 * BTT_ROUNDING * (fabs(offset[k]) + half[k] + robot->size + solid->padding);
    if (solid->round)
        error[0] = error[1] = error[0] + error[1];
    for (size_t k = 0; k < 3; k++)
        solid->fields[BTT_HALF + k] = (float)(half[k] + error[k]);
    solid->fields[BTT_PADDING] = (float)(solid->padding * (1 + 8 * BTT_ROUNDING));
    solid->slack = (float)(3 * (robot->error + btt_xyz_length(btt_xyz_of(error))));
}

static bool build_tree(btt_solids *world, const btt_robot *robot, const btt_scene *scene)
{
    const size_t count = scene->obstacle_count;
    btt_ball *balls = calloc(count, sizeof *balls);
    world->tree = calloc(2 * count, sizeof *world->tree);
    if (balls && world->tree) {
        for (uint32_t i = 0; i < count; i++) {
            const btt_solid solid = solid_of(&scene->obstacles[i], robot);
            const double radius = btt_xyz_length(solid.half) + solid.padding;
            const double scale = btt_xyz_length(solid.frame.at) + radius + robot->size;
            balls[i] = (btt_ball){solid.frame.at, radius + 64 * BTT_ROUNDING * scale, i};
        }
        world->count = btt_tree_build(balls, count, BTT_SHELF, 0, world->tree);
    }
    free(balls);
    return world->count > 0;
}

bool btt_solids_build(btt_solids *world, const btt_robot *robot, const btt_scene *scene)
{
    if (scene->obstacle_count == 0)
        return true;
    if (!build_tree(world, robot, scene))
        return false;
    world->stride = world->count + BTT_SHELF;
    world->solids = calloc(world->count, sizeof *world->solids);
    world->columns = calloc(BTT_FIELDS * world->stride, sizeof *world->columns);
    world->ignored = calloc(scene->obstacle_count, sizeof *world->ignored);
    if (!world->solids || !world->columns || !world->ignored)
        return false;
    for (size_t i = 0; i < scene->allowed_count; i++)
        btt_link_set_add(&world->ignored[scene->allowed[i].other], scene->allowed[i].link);
    for (size_t i = 0; i < world->count; i++) {
        if (world->tree[i].size > 1)
            continue;
        btt_solid *solid = &world->solids[i];
        *solid = solid_of(&scene->obstacles[world->tree[i].item], robot);
        round_solid(solid, robot);
        for (size_t k = 0; k < BTT_FIELDS; k++)
            world->columns[k * world->stride + i] = solid->fields[k];
        const btt_link_set *ignored = &world->ignored[world->tree[i].item];
        for (size_t k = 0; k < BTT_ARM_MAX_LINKS / 64; k++)
            if (ignored->words[k] != 0)
                solid->ignored = ignored;
    }
    return true;
}

void btt_solids_release(btt_solids *world)
{
    free(world->tree);
    free(world->solids);
    free(world->columns);
    free(world->ignored);
}
