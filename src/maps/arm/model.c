#include "maps/arm/model.h"

const btt_node *btt_robot_add_tree(btt_robot *robot, const btt_link_set *links, btt_ball *scratch)
{
    size_t count = 0, body = 0;
    for (uint32_t i = 0; i < robot->sphere_count; i++) {
        const btt_sphere *sphere = &robot->spheres[i];
        if (btt_link_set_has(links, sphere->link)) {
            scratch[count++] = (btt_ball){btt_xyz_of(sphere->centre), sphere->radius, i};
            body = robot->mounts[sphere->link].body;
        }
    }
    if (count == 0)
        return NULL;
    btt_node *tree = robot->nodes + robot->node_count;
    robot->node_count += btt_tree_build(scratch, count, BTT_BUNCH, robot->bodies[body].error, tree);
    return tree;
}

void btt_robot_frames(const btt_robot *robot, const double *state, btt_rigid *frames)
{
    frames[0] = BTT_IDENTITY;
    for (size_t b = 1; b < robot->body_count; b++) {
        const btt_body *body = &robot->bodies[b];
        const double value = body->multiplier * state[body->variable] + body->offset;
        frames[b] = btt_rigid_move(btt_rigid_chain(&frames[body->parent], &body->origin),
                                   body->slides, body->slides ? value : BTT_PI * value);
    }
}
