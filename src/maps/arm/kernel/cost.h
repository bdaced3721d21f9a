/* The exact clearance. Single precision finds the few pairs of a sphere and a solid that may be the
 * nearest, and double precision measures those. That part fuses no operations, so a state has the
 * same cost in any batch and on any processor. */
#ifndef BTT_MAPS_ARM_KERNEL_COST_H
#define BTT_MAPS_ARM_KERNEL_COST_H

#include "maps/arm/kernel/walk.h"

#define CANDIDATES 48

typedef struct candidate {
    vec at_least;
    const btt_sphere *sphere;
    const btt_solid *solid;
} candidate;

typedef struct nearest {
    margin margin; /* the clearance is at most its reach */
    candidate candidates[CANDIDATES];
    size_t candidate_count;
    const btt_robot *robot;
    batch batch;
    wide sines[BTT_BODIES][2], cosines[BTT_BODIES][2];
    double clearances[LANES];
} nearest;

/* Taylor's series, to the last bit within a quarter turn. */
INLINE void exact_sine_and_cosine(wide angle, wide *sine, wide *cosine)
{
    static const double inverse_factorials[][2] = {{1 / 121645100408832e3, 1 / 6402373705728e3},
                                                   {1 / 355687428096e3, 1 / 20922789888e3},
                                                   {1 / 1307674368e3, 1 / 871782912e2},
                                                   {1 / 6227020800.0, 1 / 479001600.0},
                                                   {1 / 39916800.0, 1 / 3628800.0},
                                                   {1 / 362880.0, 1 / 40320.0},
                                                   {1 / 5040.0, 1 / 720.0},
                                                   {1 / 120.0, 1 / 24.0},
                                                   {1 / 6.0, 1 / 2.0},
                                                   {1, 1}};
    const wide rounded = angle + DOUBLE_ROUNDER;
    const wide x = (angle - (rounded - DOUBLE_ROUNDER)) * BTT_PI, xx = x * x;
    const wide_bits odd = (wide_bits)rounded << 63;
    wide s = inverse_factorials[0][0] - (wide){0}, c = inverse_factorials[0][1] - (wide){0};
    for (size_t i = 1; i < 10; i++) {
        s = inverse_factorials[i][0] - s * xx;
        c = inverse_factorials[i][1] - c * xx;
    }
    *sine = (wide)((wide_bits)(s * x) ^ odd);
    *cosine = (wide)((wide_bits)c ^ odd);
}

/* Carries a sphere's centre from joint to joint up to the world, and measures it in some lanes. */
INLINE void measure(nearest *q, const candidate *pair, size_t half, uint32_t lanes)
{
    const btt_robot *robot = q->robot;
    const double *centre = pair->sphere->centre;
    wide x = centre[0] - (wide){0}, y = centre[1] - (wide){0}, z = centre[2] - (wide){0};
    for (size_t b = robot->mounts[pair->sphere->link].body; b > 0; b = robot->bodies[b].parent) {
        const btt_rigid *o = &robot->bodies[b].origin;
        wide u = x, v = y, w = z;
        if (robot->bodies[b].slides) {
            w += q->batch.exact[b][half];
        } else {
            u = x * q->cosines[b][half] - y * q->sines[b][half];
            v = y * q->cosines[b][half] + x * q->sines[b][half];
        }
        x = (u * o->x.x + v * o->y.x) + (w * o->z.x + o->at.x);
        y = (u * o->x.y + v * o->y.y) + (w * o->z.y + o->at.y);
        z = (u * o->x.z + v * o->y.z) + (w * o->z.z + o->at.z);
    }
    while (lanes) {
        const size_t i = take_bit(&lanes);
        const double distance = btt_solid_distance(pair->solid, (btt_xyz){x[i], y[i], z[i]});
        double *clearance = &q->clearances[half * HALF + i];
        *clearance = btt_min(*clearance, distance - pair->sphere->radius);
    }
}

static void settle(nearest *q)
{
    const uint32_t used = EVERY_LANE >> (LANES - q->batch.count);
    for (size_t i = 0; i < q->candidate_count; i++) {
        uint32_t lanes = at_most(q->candidates[i].at_least, q->margin.reach) & used;
        for (size_t half = 0; lanes; half++, lanes >>= HALF)
            if (lanes % (1u << HALF))
                measure(q, &q->candidates[i], half, lanes % (1u << HALF));
    }
    q->candidate_count = 0;
}

INLINE bool nominate(void *query, const btt_node *sphere, point centre, const btt_solid *solid)
{
    nearest *q = query;
    const vec distance = signed_distance(excess(solid, centre)) - touching(solid, sphere);
    if (!at_most(distance, q->margin.reach))
        return true;
    q->candidates[q->candidate_count++] =
        (candidate){distance, &q->robot->spheres[sphere->item], solid};
    q->margin.reach = least(q->margin.reach, distance + solid->slack);
    q->margin.widest = greatest(q->margin.reach);
    if (q->candidate_count == CANDIDATES)
        settle(q);
    return true;
}

static void cost_lanes(const btt_arm *arm, const double *states, size_t count, double *costs)
{
    const btt_robot *robot = arm->robot;
    stance stances[BTT_BODIES];
    nearest q;
    q.margin = (margin){all(BTT_ARM_MAX_CLEARANCE), all(0), BTT_ARM_MAX_CLEARANCE};
    q.candidate_count = 0;
    q.robot = robot;
    for (size_t i = 0; i < LANES; i++)
        q.clearances[i] = BTT_ARM_MAX_CLEARANCE;
    load(robot, states, count, &q.batch);
    pose(robot, q.batch.values, stances);
    for (size_t half = 0; half < (count > HALF ? 2 : 1); half++)
        for (size_t b = 1; b < robot->body_count; b++)
            exact_sine_and_cosine(q.batch.exact[b][half], &q.sines[b][half], &q.cosines[b][half]);
    /* One sphere goes first, so that there is a distance to beat. */
    if (robot->scout_body > 0) {
        const frame *f = &stances[robot->scout_body].frame;
        const stance scout = {*f, place(f, robot->scout->centre)};
        walk_world(arm, robot->scout, &scout, &q.margin, nominate, &q);
        q.candidate_count = 0; /* its body's turn finds them again */
    }
    for (size_t b = robot->body_count; b-- > 1;)
        if (robot->bodies[b].tree)
            walk_world(arm, robot->bodies[b].tree, &stances[b], &q.margin, nominate, &q);
    settle(&q);
    for (size_t i = 0; i < q.batch.count; i++)
        costs[i] = -q.clearances[i];
}

static void cost_batch(void *user, const double *states, size_t count, double *costs)
{
    const btt_arm *arm = user;
    for (size_t i = 0; i < count; i += LANES)
        cost_lanes(arm, states + i * arm->robot->dimension, count - i, costs + i);
}

static double cost(void *user, const double *state)
{
    double result = 0;
    cost_lanes(user, state, 1, &result);
    return result;
}

#endif
