/* Finds the spheres that are near a solid, or near each other, in any lane. Every query is one of
 * these two walks with a visitor of its own. */
#ifndef BTT_MAPS_ARM_KERNEL_WALK_H
#define BTT_MAPS_ARM_KERNEL_WALK_H

#include "maps/arm/kernel/posture.h"

#include <string.h>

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

/* A solid's fields: the same solid in every lane, or one from a shelf in each. */
typedef struct fields {
    const float *first;
    size_t stride; /* 0 for one solid */
} fields;

INLINE vec field(fields f, size_t index)
{
    if (f.stride == 0)
        return all(f.first[index]);
    vec column;
    memcpy(&column, f.first + index * f.stride, sizeof column);
    return column;
}

INLINE vec coordinate(fields f, size_t axis, point p)
{
    const size_t row = BTT_ROWS + 4 * axis;
    return madd(p.z, field(f, row + 2),
                madd(p.y, field(f, row + 1), madd(p.x, field(f, row), field(f, row + 3))));
}

INLINE point within(fields f, point p)
{
    return (point){coordinate(f, 0, p), coordinate(f, 1, p), coordinate(f, 2, p)};
}

/* How far a point in a solid's frame is beyond the faces of its box. */
INLINE point box_excess(fields f, point p)
{
    return (point){magnitude(p.x) - field(f, BTT_HALF), magnitude(p.y) - field(f, BTT_HALF + 1),
                   magnitude(p.z) - field(f, BTT_HALF + 2)};
}

/* The same for the solid itself. A cylinder's x is radial, and its y counts for nothing. */
INLINE point excess(const btt_solid *solid, point p)
{
    point e = box_excess((fields){solid->fields, 0}, p);
    if (solid->round) {
        e.x = root(madd(p.x, p.x, p.y * p.y)) - solid->fields[BTT_HALF];
        e.y = all(-INFINITY);
    }
    return e;
}

INLINE point outside(point e)
{
    return (point){most(e.x, all(0)), most(e.y, all(0)), most(e.z, all(0))};
}

INLINE vec signed_distance(point e)
{
    return root(square(outside(e))) + least(most(most(e.x, e.y), e.z), all(0));
}

INLINE unsigned near_box(fields f, point centre, float radius, const margin *m)
{
    return at_most(square(outside(box_excess(f, within(f, centre)))),
                   limit_squared(m, field(f, BTT_PADDING) + radius));
}

/* Visits a sphere with the solids of a shelf that it may be near. False ends the walk. */
typedef bool solid_visitor(void *query, const btt_node *sphere, point centre,
                           const btt_solid *shelf, uint32_t near);

INLINE bool walk_shelf(const btt_node *tree, const frame *f, const btt_solid *shelf, uint32_t near,
                       const margin *m, solid_visitor *visit, void *query)
{
    uint32_t nearby[BTT_TREE_DEPTH];
    nearby[0] = near;
    for (const btt_node *node = tree, *end = tree + tree->size; node < end;) {
        const point centre = place(f, node->centre);
        uint32_t left = nearby[node->depth], kept = 0;
        if (node->size == 1) {
            if (!visit(query, node, centre, shelf, left))
                return false;
            node++;
            continue;
        }
        do {
            const size_t i = take_bit(&left);
            kept |= (uint32_t)(near_box((fields){shelf[i].fields, 0}, centre, node->radius, m) != 0)
                    << i;
        } while (left);
        nearby[node->depth + 1] = kept;
        if (kept)
            node++;
        else
            node += node->size;
    }
    return true;
}

/* One ball round a body in all its lanes rules out most solids, a vector of them at a time. */
INLINE bool walk_world(const btt_solids *world, const btt_node *tree, const stance *body,
                       const margin *m, solid_visitor *visit, void *query)
{
    const point centre = {midway(body->centre.x), midway(body->centre.y), midway(body->centre.z)};
    const float extent = sqrtf(greatest(square(minus(body->centre, centre))));
    const margin none = {all(0), all(0), 0};
    for (size_t n = 0; n < world->count;) {
        const float grown = tree->radius + m->widest;
        const float radius = (extent + (grown > 0 ? grown : 0)) * (1 + 0x1p-20f);
        const btt_node *node = &world->tree[n];
        if (n > 0 && !at_most(root(square(minus(everywhere(node->centre), centre))),
                              all(node->radius + radius))) {
            n += node->size;
            continue;
        }
        n++;
        const size_t count = node->size - 1;
        if (count > BTT_SHELF)
            continue;
        uint32_t near = 0;
        for (size_t i = 0; i < count; i += LANES) {
            const fields f = {world->columns + n + i, world->stride};
            if (f.stride == 0)
                __builtin_unreachable();
            near |= near_box(f, centre, radius, &none) << i;
        }
        near &= UINT32_MAX >> (BTT_SHELF - count);
        if (near && !walk_shelf(tree, &body->frame, world->solids + n, near, m, visit, query))
            return false;
        n += count;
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
