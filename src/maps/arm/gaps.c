#include "maps/arm/gaps.h"

/* The direction in which a point's distance from a solid grows. */
static btt_xyz away_from(const btt_solid *solid, btt_xyz point)
{
    const btt_xyz p = btt_rigid_within(&solid->frame, point), e = btt_solid_excess(solid, p);
    btt_xyz way = {btt_max(e.x, 0), btt_max(e.y, 0), btt_max(e.z, 0)};
    if (btt_xyz_length(way) > 0)
        way = btt_xyz_scale(way, 1 / btt_xyz_length(way));
    else if (e.x >= e.y && e.x >= e.z)
        way.x = 1;
    else
        *(e.y >= e.z ? &way.y : &way.z) = 1;
    const double radial = btt_xyz_off_axis(p);
    if (solid->round && radial > 0)
        way = (btt_xyz){way.x * p.x / radial, way.x * p.y / radial, way.z};
    return btt_rigid_turn(
        &solid->frame, (btt_xyz){copysign(way.x, p.x), copysign(way.y, p.y), copysign(way.z, p.z)});
}

/* A gap that begins on a sphere, and runs against the direction `away`. */
static btt_gap gap_from(const btt_sphere *sphere, btt_xyz centre, size_t other, double distance,
                        btt_xyz away)
{
    btt_gap gap = {.pair = {sphere->link, other}, .distance = distance};
    btt_xyz_store(btt_xyz_add(centre, -sphere->radius, away), gap.points[0]);
    btt_xyz_store(btt_xyz_add(centre, -sphere->radius - distance, away), gap.points[1]);
    return gap;
}

static void narrow_solid(const btt_robot *robot, const btt_rigid *frame, const btt_node *tree,
                         const btt_solid *solid, size_t obstacle, btt_gap *gap)
{
    for (const btt_node *node = tree; node < tree + tree->size; node++) {
        if (node->size > 1) {
            const btt_xyz centre = btt_rigid_place(frame, btt_node_centre(node));
            if (btt_solid_distance(solid, centre) - node->radius >= gap->distance)
                node += node->size - 1;
        } else if (!btt_solid_is_ignored(solid, robot, node)) {
            const btt_sphere *sphere = &robot->spheres[node->item];
            const btt_xyz centre = btt_rigid_place(frame, btt_xyz_of(sphere->centre));
            const double distance = btt_solid_distance(solid, centre) - sphere->radius;
            if (distance < gap->distance)
                *gap = gap_from(sphere, centre, obstacle, distance, away_from(solid, centre));
        }
    }
}

void btt_narrow_world(const btt_robot *robot, const btt_rigid *frames, const btt_solids *world,
                      btt_gap *gap)
{
    for (size_t b = robot->body_count; b-- > 1;)
        for (size_t i = 0; i < world->count && robot->bodies[b].tree; i++)
            if (world->tree[i].size == 1)
                narrow_solid(robot, &frames[b], robot->bodies[b].tree, &world->solids[i],
                             world->tree[i].item, gap);
}

typedef struct meeting {
    const btt_sphere *spheres;
    const btt_rigid *frames[2];
    double enough;
    btt_gap *gap;
} meeting;

static void narrow_spheres(const meeting *m, const btt_sphere *a, const btt_sphere *b)
{
    const btt_xyz centre = btt_rigid_place(m->frames[0], btt_xyz_of(a->centre));
    const btt_xyz way =
        btt_xyz_add(centre, -1, btt_rigid_place(m->frames[1], btt_xyz_of(b->centre)));
    const double apart = btt_xyz_length(way), distance = apart - a->radius - b->radius;
    if (distance < m->gap->distance)
        *m->gap = gap_from(a, centre, b->link, distance,
                           apart > 0 ? btt_xyz_scale(way, 1 / apart) : (btt_xyz){0, 0, 1});
}

static void narrow_trees(const meeting *m, const btt_node *a, const btt_node *b)
{
    const double apart = btt_xyz_distance(btt_rigid_place(m->frames[0], btt_node_centre(a)),
                                          btt_rigid_place(m->frames[1], btt_node_centre(b)));
    if (apart - a->radius - b->radius >= m->gap->distance || m->gap->distance <= m->enough)
        return;
    if (a->size == 1 && b->size == 1)
        narrow_spheres(m, &m->spheres[a->item], &m->spheres[b->item]);
    else if (b->size == 1 || (a->size > 1 && a->radius > b->radius))
        for (const btt_node *child = a + 1; child < a + a->size; child += child->size)
            narrow_trees(m, child, b);
    else
        for (const btt_node *child = b + 1; child < b + b->size; child += child->size)
            narrow_trees(m, a, child);
}

void btt_narrow_match(const btt_robot *robot, const btt_rigid *frames, const btt_couple *couple,
                      const btt_match *match, double enough, btt_gap *gap)
{
    const meeting m = {
        robot->spheres, {&frames[couple->bodies[0]], &frames[couple->bodies[1]]}, enough, gap};
    narrow_trees(&m, match->trees[0], match->trees[1]);
}
