#include "maps/arm/self.h"

#include "maps/arm/gaps.h"
#include "numeric.h"

#include <stdlib.h>
#include <string.h>

/* The number of states that show how near two parts usually are. */
#define SAMPLES 9

/* Links of one body that must avoid the same links, and so can share a tree. */
typedef struct group {
    size_t first; /* of those links */
    size_t body;
    btt_link_set links, spared;
    const btt_node *tree;
} group;

/* Makes each link a group of its own, and spares it what it may touch or cannot. */
static void list_links(const btt_robot *robot, const btt_robot_parts *parts, group *groups)
{
    for (size_t i = 0; i < robot->sphere_count; i++)
        btt_link_set_add(&groups[robot->spheres[i].link].links, robot->spheres[i].link);
    for (size_t i = 0; i < parts->allowed_count; i++) {
        btt_link_set_add(&groups[parts->allowed[i].link].spared, parts->allowed[i].other);
        btt_link_set_add(&groups[parts->allowed[i].other].spared, parts->allowed[i].link);
    }
    for (size_t i = 0; i < robot->link_count; i++) {
        groups[i].first = i;
        groups[i].body = robot->mounts[i].body;
        for (size_t j = 0; j < robot->link_count; j++)
            if (robot->mounts[j].body == groups[i].body || !btt_link_set_has(&groups[j].links, j))
                btt_link_set_add(&groups[i].spared, j);
    }
}

/* Joins the links that are alike, drops those without spheres, and returns what is left. */
static size_t merge(group *groups, size_t links)
{
    size_t count = 0;
    for (size_t i = 0; i < links; i++) {
        if (!btt_link_set_has(&groups[i].links, i))
            continue;
        size_t same = 0;
        while (same < count &&
               (groups[same].body != groups[i].body ||
                memcmp(&groups[same].spared, &groups[i].spared, sizeof groups[i].spared) != 0))
            same++;
        if (same < count)
            btt_link_set_add(&groups[same].links, i);
        else
            groups[count++] = groups[i];
    }
    return count;
}

static int by_body(const void *first, const void *second)
{
    const group *a = first, *b = second;
    if (a->body != b->body)
        return a->body < b->body ? -1 : 1;
    return a->first < b->first ? -1 : 1;
}

static size_t common_ancestor(const btt_robot *robot, size_t a, size_t b)
{
    while (a != b) {
        size_t *later = a > b ? &a : &b;
        *later = robot->bodies[*later].parent;
    }
    return a;
}

/* The groups of body b run from starts[b] to starts[b + 1]. Bodies far down the tree come first,
 * since they collide most. */
static void match_groups(btt_robot *robot, const group *groups, const size_t *starts)
{
    btt_match *next = robot->matches;
    for (size_t b = robot->body_count; b-- > 1;) {
        for (size_t a = 0; a < b; a++) {
            const btt_match *begin = next;
            for (size_t i = starts[a]; i < starts[a + 1]; i++)
                for (size_t j = starts[b]; j < starts[b + 1]; j++)
                    if (!btt_link_set_has(&groups[i].spared, groups[j].first))
                        *next++ = (btt_match){.trees = {groups[i].tree, groups[j].tree}};
            if (next > begin)
                robot->couples[robot->couple_count++] =
                    (btt_couple){{a, b}, common_ancestor(robot, a, b), begin, next, 0};
        }
    }
}

/* Some parts pass close by each other in most states. A zone of half their usual gap keeps that
 * from drowning out the world in the gradient. */
static float zone_of(const btt_robot *robot, const btt_couple *couple, const btt_match *match,
                     btt_rigid frames[SAMPLES][BTT_BODIES])
{
    const double widest = robot->size / 100;
    double gaps[SAMPLES];
    size_t count = 0;
    for (size_t i = 0; i < SAMPLES; i++) {
        btt_gap gap = {.distance = 2 * widest};
        btt_narrow_match(robot, frames[i], couple, match, 0, &gap);
        if (gap.distance <= 0)
            continue;
        size_t place = count++;
        for (; place > 0 && gaps[place - 1] > gap.distance; place--)
            gaps[place] = gaps[place - 1];
        gaps[place] = gap.distance;
    }
    return (float)(count > 0 ? gaps[count / 2] / 2 : widest);
}

static void set_zones(btt_robot *robot, btt_rigid frames[SAMPLES][BTT_BODIES])
{
    /* Multiples of the golden ratio's square spread the states, and differently on each axis. */
    for (size_t i = 0; i < SAMPLES; i++) {
        double state[BTT_ARM_MAX_JOINTS];
        for (size_t k = 0; k < robot->dimension; k++) {
            const double n = (double)(i * robot->dimension + k + 1), x = n * n * 0.6180339887498949;
            state[k] = btt_lerp(robot->lower[k], robot->upper[k], x - floor(x));
        }
        btt_robot_frames(robot, state, frames[i]);
    }
    btt_match *match = robot->matches;
    for (size_t i = 0; i < robot->couple_count; i++) {
        btt_couple *couple = &robot->couples[i];
        for (; match < couple->end; match++) {
            match->zone = zone_of(robot, couple, match, frames);
            couple->zone = (float)btt_max(couple->zone, match->zone);
        }
    }
}

bool btt_self_prepare(btt_robot *robot, const btt_robot_parts *parts, btt_ball *scratch)
{
    group *groups = calloc(robot->link_count, sizeof *groups);
    if (!groups)
        return false;
    list_links(robot, parts, groups);
    const size_t count = merge(groups, robot->link_count);
    qsort(groups, count, sizeof *groups, by_body);
    size_t starts[BTT_BODIES + 1] = {0};
    for (size_t i = 0; i < count; i++)
        for (size_t b = groups[i].body; b < robot->body_count; b++)
            starts[b + 1]++;
    for (size_t i = 0; i < count; i++) {
        const size_t b = groups[i].body;
        groups[i].tree = starts[b + 1] - starts[b] == 1
                             ? robot->bodies[b].tree
                             : btt_robot_add_tree(robot, &groups[i].links, scratch);
    }

    robot->matches = malloc((count * count / 2 + 1) * sizeof *robot->matches);
    robot->couples = calloc(robot->body_count * robot->body_count / 2 + 1, sizeof *robot->couples);
    btt_rigid(*frames)[BTT_BODIES] = malloc(SAMPLES * sizeof *frames);
    const bool fits = robot->matches && robot->couples && frames;
    if (fits) {
        match_groups(robot, groups, starts);
        set_zones(robot, frames);
    }
    free(frames);
    free(groups);
    return fits;
}
