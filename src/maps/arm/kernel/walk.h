/* Finds the spheres that are near a solid, or near each other, in any lane. Every query is one of
 * these two walks with a visitor of its own. */
#ifndef BTT_MAPS_ARM_KERNEL_WALK_H
#define BTT_MAPS_ARM_KERNEL_WALK_H

#include "maps/arm/kernel/posture.h"
#include "maps/arm/kernel/solid.h"

/* Covers the rounding of a bound itself. */
#define SAFETY (1 + 0x1p-14f)

/* A ball is near a thing if its centre is within hypot(radius + reach, aside) of it. */
typedef struct margin {
    vec reach;
    vec aside_squared;
    float widest; /* no less than reach + aside in any lane */
} margin;

INLINE vec limit_squared(const margin *m, vec radius)
{
    const vec reach = most(radius + m->reach, all(0));
    return madd(reach, reach, m->aside_squared);
}

/* ---- A body and the world ---- */

/* The centre is in the frame of the box. */
INLINE unsigned near_box(const box *b, point centre, float radius, const margin *m)
{
    return at_most(outside_squared(box_excess(b->half, centre)),
                   limit_squared(m, b->padding + radius));
}

/* Visits a sphere that may be near a solid, given its centre in the solid's frame. False ends the
 * walk. */
typedef bool solid_visitor(void *query, const btt_node *sphere, point centre,
                           const btt_solid *solid);

INLINE bool walk_solid(const btt_robot *robot, const btt_node *tree, const stance *body,
                       const btt_solid *solid, const margin *m, solid_visitor *visit, void *query)
{
    const box b = box_of(solid);
    if (!near_box(&b, carry(&b.world, body->centre), tree->radius, m))
        return true;
    const frame local = chain(&b.world, body->frame);
    for (const btt_node *node = tree + 1, *end = tree + tree->size; node < end;) {
        const point centre = place(&local, node->centre);
        if (node->size == 1) {
            if (!btt_solid_is_ignored(solid, robot, node) && !visit(query, node, centre, solid))
                return false;
            node++;
        } else if (near_box(&b, centre, node->radius, m)) {
            node++;
        } else {
            node += node->size;
        }
    }
    return true;
}

/* Which of the `count` solids from `first` on may touch a ball, the same in every lane. */
INLINE uint32_t near_shelf(const btt_solids *world, size_t first, size_t count, point centre,
                           float radius)
{
    const margin none = {all(0), all(0), 0};
    uint32_t near = 0;
    for (size_t i = 0; i < count; i += LANES) {
        const box boxes = boxes_from(world, first + i);
        near |= near_box(&boxes, carry(&boxes.world, centre), radius, &none) << i;
    }
    return near & UINT32_MAX >> (BTT_SHELF - count);
}

/* One ball round a body in all its lanes rules out most solids. The visitor may narrow the margin.
 */
INLINE bool walk_world(const btt_arm *arm, const btt_node *tree, const stance *body,
                       const margin *m, solid_visitor *visit, void *query)
{
    const btt_solids *world = &arm->world;
    const point centre = {midway(body->centre.x), midway(body->centre.y), midway(body->centre.z)};
    const float extent = sqrtf(greatest(square(minus(body->centre, centre))));
    for (size_t n = 0; n < world->count; n++) {
        const btt_node *node = &world->tree[n];
        const size_t below = node->size - 1;
        const float grown = tree->radius + m->widest;
        const float radius = SAFETY * (extent + (grown > 0 ? grown : 0));
        const float limit = SAFETY * node->radius + radius;
        if (n > 0 && square(minus(everywhere(node->centre), centre))[0] > limit * limit) {
            n += below;
        } else if (below <= BTT_SHELF) {
            for (uint32_t near = near_shelf(world, n + 1, below, centre, radius); near;)
                if (!walk_solid(arm->robot, tree, body, &world->solids[n + 1 + take_bit(&near)], m,
                                visit, query))
                    return false;
            n += below;
        }
    }
    return true;
}

/* ---- Two bodies ---- */

INLINE unsigned near_ball(point a, point b, float radii, const margin *m)
{
    const vec reach = radii + m->reach;
    return at_most(square(minus(a, b)), madd(reach, reach, m->aside_squared));
}

INLINE bool couple_is_near(const btt_robot *robot, const btt_couple *couple, const stance *stances,
                           const margin *m)
{
    const size_t a = couple->bodies[0], b = couple->bodies[1];
    return near_ball(stances[a].centre, stances[b].centre,
                     robot->bodies[a].tree->radius + robot->bodies[b].tree->radius, m);
}

/* Visits two spheres, given the lanes in which they are near. False ends the walk. */
typedef bool sphere_visitor(void *query, point first, point second, float radii, unsigned near);

INLINE bool walk_match(const btt_couple *couple, const btt_match *match, const stance *stances,
                       const margin *m, sphere_visitor *visit, void *query)
{
    const frame *frames[] = {&stances[couple->bodies[0]].frame, &stances[couple->bodies[1]].frame};
    const btt_node *stack[2 * BTT_TREE_DEPTH * BTT_BUNCH][2];
    size_t height = 0;
    stack[0][0] = match->trees[0];
    stack[0][1] = match->trees[1];
    height += near_ball(place(frames[0], match->trees[0]->centre),
                        place(frames[1], match->trees[1]->centre),
                        match->trees[0]->radius + match->trees[1]->radius, m) != 0;
    while (height > 0) {
        height--;
        const btt_node *a = stack[height][0], *b = stack[height][1];
        if (a->size == 1 && b->size == 1) {
            const point first = place(frames[0], a->centre), second = place(frames[1], b->centre);
            const float radii = a->radius + b->radius;
            if (!visit(query, first, second, radii, near_ball(first, second, radii, m)))
                return false;
            continue;
        }
        /* Open the larger of the two. */
        const size_t side = (a->size == 1) | ((b->size > 1) & (b->radius >= a->radius));
        const btt_node *opened = stack[height][side], *other = stack[height][!side];
        const point centre = place(frames[!side], other->centre);
        for (const btt_node *child = opened + 1; child < opened + opened->size;
             child += child->size) {
            stack[height][side] = child;
            stack[height][!side] = other;
            height += near_ball(place(frames[side], child->centre), centre,
                                child->radius + other->radius, m) != 0;
        }
    }
    return true;
}

#endif
