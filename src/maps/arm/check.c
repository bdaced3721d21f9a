#include "maps/arm/check.h"

#include "error.h"

#include <math.h>

#define REFUSE(...) return btt_fail(error, BTT_ERROR_ARGUMENT, __VA_ARGS__)

/* Room for any place on Earth, while squares stay finite in single precision. */
#define LARGEST 1e9
#define IN_RANGE "finite and at most 1e9"

static const btt_pose no_motion = {.rotation = {0, 0, 0, 1}};

btt_link btt_default_link(void)
{
    return (btt_link){.parent = BTT_ARM_NONE,
                      .origin = no_motion,
                      .axis = {0, 0, 1},
                      .variable = BTT_ARM_NONE,
                      .multiplier = 1};
}

btt_robot_parts btt_default_robot_parts(void)
{
    return (btt_robot_parts){0};
}

btt_obstacle btt_default_obstacle(void)
{
    return (btt_obstacle){.pose = no_motion};
}

btt_scene btt_default_scene(void)
{
    return (btt_scene){0};
}

static bool in_range(const double *numbers, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (!(fabs(numbers[i]) <= LARGEST))
            return false;
    return true;
}

static bool is_length(double length)
{
    return length >= 0 && length <= LARGEST;
}

static bool is_direction(const double *numbers, size_t count)
{
    double square = 0;
    for (size_t i = 0; i < count; i++)
        /* NOLINTNEXTLINE(clang-analyzer-core.NullDereference): check_list has refused NULL */
        square += numbers[i] * numbers[i];
    return isnormal(square);
}

/* A field of a later release must not be ignored in silence. */
static btt_code check_reserved(const uint64_t *reserved, size_t bytes, const char *name,
                               btt_error *error)
{
    for (size_t i = 0; i < bytes / sizeof *reserved; i++)
        if (reserved[i] != 0)
            REFUSE("btt_%s has a field that this version does not know: start from btt_default_%s",
                   name, name);
    return BTT_OK;
}

static btt_code check_list(const void *list, size_t count, size_t most, const char *name,
                           btt_error *error)
{
    if (count > most)
        REFUSE("there are %zu %s, but the most is %zu", count, name, most);
    if (count > 0 && !list)
        REFUSE("the %s are NULL", name);
    return BTT_OK;
}

static btt_code check_pose(const btt_pose *pose, const char *name, size_t index, btt_error *error)
{
    if (!in_range(pose->position, 3))
        REFUSE("the position of %s %zu must be " IN_RANGE, name, index);
    if (!is_direction(pose->rotation, 4))
        REFUSE("the quaternion of %s %zu must be finite and not zero", name, index);
    return BTT_OK;
}

static btt_code check_pairs(const btt_pair *pairs, size_t count, size_t links, size_t others,
                            const char *other, btt_error *error)
{
    if (check_list(pairs, count, SIZE_MAX, "allowed pairs", error))
        return BTT_ERROR_ARGUMENT;
    for (size_t i = 0; i < count; i++) {
        if (pairs[i].link >= links)
            REFUSE("allowed pair %zu names link %zu, of %zu", i, pairs[i].link, links);
        if (pairs[i].other >= others)
            REFUSE("allowed pair %zu names %s %zu, of %zu", i, other, pairs[i].other, others);
    }
    return BTT_OK;
}

static btt_code check_limits(const btt_robot_parts *parts, btt_error *error)
{
    if (parts->dimension == 0)
        REFUSE("the robot has no variables");
    if (!parts->lower || !parts->upper)
        REFUSE("the limits are NULL");
    if (check_list(parts->lower, parts->dimension, BTT_ARM_MAX_JOINTS, "variables", error))
        return BTT_ERROR_ARGUMENT;
    for (size_t i = 0; i < parts->dimension; i++) {
        if (!in_range(parts->lower + i, 1) || !in_range(parts->upper + i, 1))
            REFUSE("the limits of variable %zu must be " IN_RANGE, i);
        if (parts->lower[i] > parts->upper[i])
            REFUSE("the lower limit of variable %zu is above its upper limit", i);
    }
    return BTT_OK;
}

static btt_code check_link(const btt_robot_parts *parts, size_t i, btt_error *error)
{
    const btt_link *link = &parts->links[i];
    if (check_reserved(link->reserved, sizeof link->reserved, "link", error) ||
        check_pose(&link->origin, "link", i, error))
        return BTT_ERROR_ARGUMENT;
    if (link->parent != BTT_ARM_NONE && link->parent >= i)
        REFUSE("the parent of link %zu is link %zu, but parents must come first", i, link->parent);
    if (link->joint == BTT_JOINT_FIXED) {
        if (link->variable != BTT_ARM_NONE)
            REFUSE("link %zu has a variable, but its joint is fixed", i);
        return BTT_OK;
    }
    if (link->joint != BTT_JOINT_REVOLUTE && link->joint != BTT_JOINT_PRISMATIC)
        REFUSE("the joint of link %zu is of no known kind", i);
    if (!is_direction(link->axis, 3))
        REFUSE("the axis of link %zu must be finite and not zero", i);
    if (!in_range(&link->multiplier, 1) || !in_range(&link->offset, 1))
        REFUSE("the multiplier and the offset of link %zu must be " IN_RANGE, i);
    if (link->variable == BTT_ARM_NONE)
        return BTT_OK;
    if (link->variable >= parts->dimension)
        REFUSE("link %zu names variable %zu, of %zu", i, link->variable, parts->dimension);
    const double ends[] = {link->multiplier * parts->lower[link->variable],
                           link->multiplier * parts->upper[link->variable]};
    if (!in_range(ends, 2))
        REFUSE("the multiplier of link %zu times its limits must be " IN_RANGE, i);
    return BTT_OK;
}

btt_code btt_check_robot(const btt_robot_parts *parts, btt_error *error)
{
    if (!parts)
        REFUSE("parts is NULL");
    const size_t links = parts->link_count;
    if (check_reserved(parts->reserved, sizeof parts->reserved, "robot_parts", error) ||
        check_limits(parts, error) ||
        check_list(parts->links, links, BTT_ARM_MAX_LINKS, "links", error) ||
        check_list(parts->spheres, parts->sphere_count, BTT_ARM_MAX_SPHERES, "spheres", error) ||
        check_pairs(parts->allowed, parts->allowed_count, links, links, "link", error))
        return BTT_ERROR_ARGUMENT;
    size_t joints = 0;
    for (size_t i = 0; i < links; i++) {
        if (check_link(parts, i, error))
            return BTT_ERROR_ARGUMENT;
        joints += parts->links[i].variable != BTT_ARM_NONE;
    }
    if (joints == 0)
        REFUSE("no joint has a variable, so the robot cannot move");
    if (check_list(parts->links, joints, BTT_ARM_MAX_JOINTS, "joints that move", error))
        return BTT_ERROR_ARGUMENT;
    for (size_t i = 0; i < parts->sphere_count; i++) {
        const btt_sphere *sphere = &parts->spheres[i];
        if (sphere->link >= links)
            REFUSE("sphere %zu names link %zu, of %zu", i, sphere->link, links);
        if (!in_range(sphere->centre, 3))
            REFUSE("the centre of sphere %zu must be " IN_RANGE, i);
        if (!is_length(sphere->radius))
            REFUSE("the radius of sphere %zu must be from 0 to 1e9", i);
    }
    return BTT_OK;
}

static btt_code check_obstacle(const btt_obstacle *obstacle, size_t i, btt_error *error)
{
    if (check_reserved(obstacle->reserved, sizeof obstacle->reserved, "obstacle", error) ||
        check_pose(&obstacle->pose, "obstacle", i, error))
        return BTT_ERROR_ARGUMENT;
    if ((unsigned)obstacle->shape > BTT_SHAPE_CAPSULE)
        REFUSE("obstacle %zu is of no known shape", i);
    const double *sides = obstacle->sides;
    if (!is_length(sides[0]) || !is_length(sides[1]) || !is_length(sides[2]) ||
        !is_length(obstacle->radius) || !is_length(obstacle->length) ||
        !is_length(obstacle->padding))
        REFUSE("the sides, radius, length and padding of obstacle %zu must be from 0 to 1e9", i);
    return BTT_OK;
}

btt_code btt_check_scene(const btt_scene *scene, size_t links, btt_error *error)
{
    const size_t count = scene->obstacle_count;
    if (check_reserved(scene->reserved, sizeof scene->reserved, "scene", error) ||
        check_list(scene->obstacles, count, BTT_ARM_MAX_OBSTACLES, "obstacles", error) ||
        check_pairs(scene->allowed, scene->allowed_count, links, count, "obstacle", error))
        return BTT_ERROR_ARGUMENT;
    for (size_t i = 0; i < count; i++)
        if (check_obstacle(&scene->obstacles[i], i, error))
            return BTT_ERROR_ARGUMENT;
    return BTT_OK;
}

btt_code btt_check_joint_values(const double *state, size_t dimension, btt_error *error)
{
    if (!state)
        REFUSE("state is NULL");
    if (!in_range(state, dimension))
        REFUSE("the values of a state must be " IN_RANGE);
    return BTT_OK;
}
