/* Builds a robot from its parts. */
#include "error.h"
#include "maps/arm/check.h"
#include "maps/arm/model.h"
#include "maps/arm/self.h"
#include "numeric.h"

#include <stdlib.h>
#include <string.h>

/* A rotation that takes z to the axis. */
static btt_rigid along(const double axis[3])
{
    const btt_xyz z = btt_xyz_scale(btt_xyz_of(axis), 1 / btt_xyz_length(btt_xyz_of(axis)));
    const double sign = z.z < 0 ? -1 : 1, a = -1 / (sign + z.z), b = z.x * z.y * a;
    return (btt_rigid){{1 + sign * z.x * z.x * a, sign * b, -sign * z.x},
                       {b, sign + z.y * z.y * a, -z.y},
                       z,
                       {0, 0, 0}};
}

/* Half the range of a joint's value. */
static double half_range(const btt_robot *robot, const btt_body *body)
{
    return fabs(body->multiplier) * (robot->upper[body->variable] - robot->lower[body->variable]) /
           2;
}

/* Starts a body at a joint. Its zero is the middle of its range, which keeps values small. */
static size_t add_body(btt_robot *robot, const btt_link *link, btt_mount joint)
{
    const bool slides = link->joint == BTT_JOINT_PRISMATIC;
    const double unit = slides ? 1 : BTT_PI;
    const double middle =
        link->multiplier * (robot->lower[link->variable] + robot->upper[link->variable]) / 2;
    robot->bodies[robot->body_count] =
        (btt_body){.parent = joint.body,
                   .slides = slides,
                   .variable = link->variable,
                   .multiplier = link->multiplier / unit,
                   .offset = -middle / unit,
                   .origin = btt_rigid_move(joint.pose, slides, middle)};
    return robot->body_count++;
}

static void mount_links(btt_robot *robot, const btt_link *links)
{
    robot->body_count = 1;
    for (size_t i = 0; i < robot->link_count; i++) {
        const btt_link *link = &links[i];
        btt_mount mount = {0, BTT_IDENTITY};
        if (link->parent != BTT_ARM_NONE)
            mount = robot->mounts[link->parent];
        const btt_rigid origin = btt_rigid_of(&link->origin);
        mount.pose = btt_rigid_chain(&mount.pose, &origin);
        if (link->joint != BTT_JOINT_FIXED) {
            const btt_rigid axis = along(link->axis), back = btt_rigid_inverse(&axis);
            mount.pose = btt_rigid_move(btt_rigid_chain(&mount.pose, &axis),
                                        link->joint == BTT_JOINT_PRISMATIC, link->offset);
            if (link->variable != BTT_ARM_NONE && link->multiplier != 0)
                mount = (btt_mount){add_body(robot, link, mount), BTT_IDENTITY};
            mount.pose = btt_rigid_chain(&mount.pose, &back);
        }
        robot->mounts[i] = mount;
    }
}

static void centre_on_first_joint(btt_robot *robot)
{
    robot->centre = robot->bodies[1].origin.at;
    for (size_t i = 0; i < robot->link_count; i++)
        if (robot->mounts[i].body == 0)
            robot->mounts[i].pose.at = btt_xyz_add(robot->mounts[i].pose.at, -1, robot->centre);
    for (size_t b = 1; b < robot->body_count; b++) {
        btt_body *body = &robot->bodies[b];
        if (body->parent == 0)
            body->origin.at = btt_xyz_add(body->origin.at, -1, robot->centre);
        btt_rigid_round(&body->origin, body->rounded);
    }
}

static void mount_spheres(btt_robot *robot, const btt_sphere *spheres)
{
    for (size_t i = 0; i < robot->sphere_count; i++) {
        robot->spheres[i] = spheres[i];
        const btt_rigid *pose = &robot->mounts[spheres[i].link].pose;
        btt_xyz_store(btt_rigid_place(pose, btt_xyz_of(spheres[i].centre)),
                      robot->spheres[i].centre);
    }
}

/* Bounds the error of single precision. A joint adds at most 24 roundings to the error of a
 * rotation: 5 for its angle, 4 for the sine and cosine, and 15 for two products of matrices.
 * Placing a point adds that error times the point's offset, and 8 roundings of its distance. */
static void bound_errors(btt_robot *robot)
{
    double girth[BTT_BODIES] = {0}, turn[BTT_BODIES] = {0}, shift[BTT_BODIES] = {0};
    double distance[BTT_BODIES] = {0};
    for (size_t i = 0; i < robot->sphere_count; i++) {
        const btt_sphere *sphere = &robot->spheres[i];
        double *own = &girth[robot->mounts[sphere->link].body];
        *own = btt_max(*own, btt_xyz_length(btt_xyz_of(sphere->centre)) + sphere->radius);
    }
    robot->bodies[0].error = 8 * BTT_ROUNDING * girth[0];
    robot->size = 1e-3;
    for (size_t b = 1; b < robot->body_count; b++) {
        btt_body *body = &robot->bodies[b];
        const double slide = body->slides ? half_range(robot, body) : 0;
        const double offset = btt_xyz_length(body->origin.at);
        turn[b] = turn[body->parent] + 24;
        distance[b] = distance[body->parent] + offset + slide;
        shift[b] =
            shift[body->parent] + turn[body->parent] * offset + turn[b] * slide + 8 * distance[b];
        robot->size = btt_max(robot->size, distance[b] + girth[b]);
        body->error = BTT_ROUNDING * (shift[b] + turn[b] * girth[b] + 8 * robot->size);
        robot->error = btt_max(robot->error, body->error);
    }
}

/* How far the centres of some nodes are from a point, at most. */
static double farthest(const btt_node *nodes, size_t count, btt_xyz point)
{
    double distance = 0;
    for (size_t i = 0; i < count; i++)
        distance = btt_max(distance, btt_xyz_distance(btt_node_centre(&nodes[i]), point));
    return distance;
}

/* Takes a ball round the centres of a body's nodes towards the base, and sweeps it through each
 * joint on the way. Every centre is a mean of spheres' centres, so those are enough. */
static void find_levers(btt_robot *robot, size_t b)
{
    btt_body *body = &robot->bodies[b];
    const btt_node *tree = body->tree;
    btt_xyz centre = btt_node_centre(tree);
    double radius = farthest(tree, tree->size, centre), off_axis = 0;
    body->spread = (float)(radius + body->error);
    for (size_t i = 0; i < tree->size; i++)
        off_axis = btt_max(off_axis, btt_xyz_off_axis(btt_node_centre(&tree[i])));
    for (size_t j = b; j > 0; j = robot->bodies[j].parent) {
        const btt_body *joint = &robot->bodies[j];
        if (joint->slides) {
            body->lever[j] = 1;
            radius += half_range(robot, joint);
        } else {
            body->lever[j] = (float)(off_axis + body->error);
            centre.x = centre.y = 0;
            radius = j == b ? farthest(tree, tree->size, centre) : off_axis;
        }
        centre = btt_rigid_place(&joint->origin, centre);
        off_axis = btt_xyz_off_axis(centre) + radius;
    }
}

static void choose_scout(btt_robot *robot, size_t b)
{
    const btt_node *tree = robot->bodies[b].tree;
    double outermost = -1;
    for (const btt_node *node = tree; node < tree + tree->size; node++) {
        const double reach = btt_xyz_length(btt_node_centre(node)) + node->radius;
        if (node->size == 1 && reach > outermost) {
            outermost = reach;
            robot->scout[0] = robot->scout[1] = *node;
        }
    }
    robot->scout[0].size = 2;
    robot->scout_body = b;
}

static void add_trees(btt_robot *robot, btt_ball *scratch)
{
    for (size_t b = 0; b < robot->body_count; b++) {
        btt_link_set links = {{0}};
        for (size_t i = 0; i < robot->link_count; i++)
            if (robot->mounts[i].body == b)
                btt_link_set_add(&links, i);
        robot->bodies[b].tree = btt_robot_add_tree(robot, &links, scratch);
        if (robot->bodies[b].tree) {
            find_levers(robot, b);
            choose_scout(robot, b);
        }
    }
}

static bool build(btt_robot *robot, const btt_robot_parts *parts)
{
    atomic_init(&robot->owners, 1);
    robot->dimension = parts->dimension;
    memcpy(robot->lower, parts->lower, parts->dimension * sizeof(double));
    memcpy(robot->upper, parts->upper, parts->dimension * sizeof(double));
    robot->link_count = parts->link_count;
    robot->sphere_count = parts->sphere_count;
    robot->bodies = calloc(BTT_BODIES, sizeof *robot->bodies);
    robot->mounts = calloc(robot->link_count, sizeof *robot->mounts);
    robot->spheres = calloc(robot->sphere_count + 1, sizeof *robot->spheres);
    robot->nodes = calloc(4 * robot->sphere_count + 1, sizeof *robot->nodes); /* two trees each */
    btt_ball *scratch = calloc(robot->sphere_count + 1, sizeof *scratch);
    bool built = robot->bodies && robot->mounts && robot->spheres && robot->nodes && scratch;
    if (built) {
        mount_links(robot, parts->links);
        centre_on_first_joint(robot);
        mount_spheres(robot, parts->spheres);
        bound_errors(robot);
        add_trees(robot, scratch);
        built = btt_self_prepare(robot, parts, scratch);
    }
    free(scratch);
    return built;
}

btt_robot *btt_robot_create(const btt_robot_parts *parts, btt_error *error)
{
    if (btt_check_robot(parts, error))
        return NULL;
    btt_robot *robot = calloc(1, sizeof *robot);
    if (robot && build(robot, parts))
        return robot;
    btt_robot_destroy(robot);
    btt_fail(error, BTT_ERROR_MEMORY, "not enough memory for the robot");
    return NULL;
}

void btt_robot_destroy(btt_robot *robot)
{
    if (!robot || atomic_fetch_sub(&robot->owners, 1) > 1)
        return;
    free(robot->bodies);
    free(robot->mounts);
    free(robot->spheres);
    free(robot->nodes);
    free(robot->matches);
    free(robot->couples);
    free(robot);
}

btt_code btt_robot_poses(const btt_robot *robot, const double *state, btt_pose *poses,
                         btt_error *error)
{
    if (!robot || !poses)
        return btt_fail(error, BTT_ERROR_ARGUMENT, "%s is NULL", robot ? "poses" : "robot");
    if (btt_check_joint_values(state, robot->dimension, error))
        return BTT_ERROR_ARGUMENT;
    btt_rigid frames[BTT_BODIES];
    btt_robot_frames(robot, state, frames);
    for (size_t i = 0; i < robot->link_count; i++) {
        btt_rigid frame = btt_rigid_chain(&frames[robot->mounts[i].body], &robot->mounts[i].pose);
        frame.at = btt_xyz_add(frame.at, 1, robot->centre);
        poses[i] = btt_rigid_pose(&frame);
    }
    return BTT_OK;
}
