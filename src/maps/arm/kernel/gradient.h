/* A soft clearance, and its derivatives.
 *
 * Each pair nearer than the `fade` has a weight that falls with its distance. The soft clearance is
 * the distance at which one pair would have the 8-norm of those weights. A weight is 1 / distance
 * down to the `knee`, and goes on from there as a square root, which stays finite inside things. */
#ifndef BTT_MAPS_ARM_KERNEL_GRADIENT_H
#define BTT_MAPS_ARM_KERNEL_GRADIENT_H

#include "maps/arm/kernel/walk.h"

/* How many times a gap between two links counts, against one to the world. */
#define SELF_SCALE 20.0f

/* These keep eighth powers within single precision. The first two are shares of the robot's size.
 */
#define KNEE 0x1p-12f
#define WIDEST_FADE 4.0f
#define WEIGHT_AT_KNEE 8.0f
#define HEAVIEST 0x1p12f

/* Keeps a direction finite where its length is zero. */
#define SPECK 1e-12f

typedef struct wrench {
    point force, torque; /* about the origin of body 0 */
} wrench;

typedef struct pressure {
    vec sum;     /* of the eighth powers */
    vec closest; /* the least distance to a solid */
    const btt_robot *robot;
    float knee;
    float fade, faded; /* a distance, and the eighth power that it would have */
    wrench *on[2];
} pressure;

INLINE vec eighth_power(vec x)
{
    const vec second = x * x, fourth = second * second;
    return fourth * fourth;
}

/* The weight at a distance, and the share of it that is lost per unit of distance. */
INLINE vec weight_at(float knee, vec distance, vec *rate)
{
    *rate = 1 / most(distance, all(knee));
    const vec weight = (WEIGHT_AT_KNEE * knee) * *rate;
    if (!at_most(distance, all(knee)))
        return weight;
    const vec growth = madd(least(distance - knee, all(0)), all(-2 / knee), all(1));
    *rate /= growth;
    return least(weight * root(growth), all(HEAVIEST));
}

static void set_fade(pressure *q, float fade)
{
    vec rate;
    q->fade = fade;
    q->faded = eighth_power(weight_at(q->knee, all(fade), &rate))[0];
}

/* Adds a pair to the sum. Returns an eighth of how fast the sum falls as the pair parts. */
INLINE vec weigh(const pressure *q, vec distance, vec *sum)
{
    vec rate;
    const vec power = eighth_power(weight_at(q->knee, least(distance, all(q->fade)), &rate));
    *sum += power - q->faded;
    return if_less(distance, all(q->fade), power * rate, all(0));
}

INLINE void apply(wrench *w, point at, point force)
{
    w->force = plus(w->force, force);
    w->torque = plus(w->torque, cross(at, force));
}

/* From inside, the way out is through the nearest face. */
INLINE point way_out(point e, vec deepest, point way)
{
    const vec zero = all(0), speck = all(SPECK);
    const vec x = if_less(e.x, deepest, zero, speck);
    const vec y = if_less(e.y, deepest, zero, speck - x);
    return plus(way, (point){x, y, speck - x - y});
}

INLINE bool repel_solids(void *query, const btt_node *sphere, point centre, const btt_solid *shelf,
                         uint32_t near)
{
    pressure *q = query;
    point force = {all(0), all(0), all(0)};
    vec sum = q->sum, closest = q->closest;
    do {
        const btt_solid *solid = &shelf[take_bit(&near)];
        if (btt_solid_is_ignored(solid, q->robot, sphere))
            continue;
        const float *rows = solid->fields + BTT_ROWS;
        const point p = within((fields){solid->fields, 0}, centre), e = excess(solid, p);
        point way = outside(e);
        const vec squared = square(way);
        vec length = root(squared);
        vec distance = length - (solid->fields[BTT_PADDING] + sphere->radius);
        if (at_most(squared, all(SPECK * SPECK))) {
            const vec deepest = most(most(e.x, e.y), e.z);
            way = way_out(e, deepest, way);
            length = most(length, all(SPECK));
            distance += least(deepest, all(0));
        }
        closest = least(closest, distance);
        way = times(way, weigh(q, distance, &sum) * least(1 / length, all(1 / SPECK)));
        if (solid->round) {
            const vec radial = way.x / most(e.x + solid->fields[BTT_HALF], all(SPECK));
            way = (point){radial * p.x, radial * p.y, signed_as(way.z, p.z)};
        } else {
            way = (point){signed_as(way.x, p.x), signed_as(way.y, p.y), signed_as(way.z, p.z)};
        }
        force = plus_times(force, everywhere(rows), way.x);
        force = plus_times(force, everywhere(rows + 4), way.y);
        force = plus_times(force, everywhere(rows + 8), way.z);
    } while (near);
    q->sum = sum;
    q->closest = closest;
    apply(q->on[0], centre, force);
    return true;
}

INLINE bool repel_spheres(void *query, point first, point second, float radii, unsigned near)
{
    (void)near;
    pressure *q = query;
    const point way = minus(first, second);
    const vec length = root(square(way));
    const vec push = SELF_SCALE * weigh(q, SELF_SCALE * (length - radii), &q->sum);
    const point force = times(times(way, 1 / most(length, all(SPECK))), push);
    apply(q->on[0], first, force);
    apply(q->on[1], first, times(force, all(-1)));
    return true;
}

static void press(const btt_arm *arm, const stance *stances, pressure *q, wrench *wrenches)
{
    const btt_robot *robot = arm->robot;
    margin m = {all(q->fade), all(0)};
    for (size_t b = 1; b < robot->body_count; b++) {
        q->on[0] = &wrenches[b];
        if (robot->bodies[b].tree)
            walk_world(&arm->world, robot->bodies[b].tree, &stances[b], &m, repel_solids, q);
    }
    const float widest = q->fade / SELF_SCALE;
    for (size_t i = 0; i < robot->couple_count; i++) {
        const btt_couple *couple = &robot->couples[i];
        m.reach = all(widest < couple->zone ? widest : couple->zone);
        if (!couple_is_near(robot, couple, stances, &m))
            continue;
        q->on[0] = &wrenches[couple->bodies[0]];
        q->on[1] = &wrenches[couple->bodies[1]];
        for (const btt_match *match = couple->begin; match < couple->end; match++) {
            const float zone = widest < match->zone ? widest : match->zone;
            m.reach = all(zone);
            set_fade(q, SELF_SCALE * zone);
            walk_match(couple, match, stances, &m, repel_spheres, q);
        }
    }
}

static void gradient_lanes(const btt_arm *arm, const double *states, size_t count, double floor,
                           double *costs, double *gradients)
{
    const btt_robot *robot = arm->robot;
    batch lanes;
    stance stances[BTT_BODIES];
    wrench wrenches[BTT_BODIES];
    load(robot, states, count, &lanes);
    pose(robot, lanes.values, stances);
    const point zero = {all(0), all(0), all(0)};
    for (size_t b = 0; b < robot->body_count; b++)
        wrenches[b] = (wrench){zero, zero};

    pressure q = {.robot = robot, .knee = KNEE * (float)robot->size};
    const double fade =
        btt_clamp(-floor, 2 * q.knee, btt_min(WIDEST_FADE * robot->size, BTT_ARM_MAX_CLEARANCE));
    set_fade(&q, (float)fade);
    const vec unpressed = all(q.faded);
    q.sum = unpressed;
    q.closest = all(q.fade);
    press(arm, stances, &q, wrenches);

    /* Turn the norm back into a distance, and the forces into its derivatives. */
    const vec norm = root(root(root(q.sum))) / WEIGHT_AT_KNEE;
    const vec soft = q.knee * if_less(norm, all(1), 1 / norm, 1.5f - 0.5f * norm * norm);
    const vec scale = -q.knee * if_less(norm, all(1), 1 / norm, norm * norm) / q.sum;
    const vec clearance = least(soft, q.closest);
    const unsigned free = at_most(q.sum, unpressed);
    for (size_t i = 0; i < lanes.count; i++)
        costs[i] = free >> i & 1 ? -fade : -clearance[i];

    vec slopes[BTT_ARM_MAX_JOINTS];
    for (size_t k = 0; k < robot->dimension; k++)
        slopes[k] = all(0);
    for (size_t b = robot->body_count; b-- > 1;) {
        const btt_body *body = &robot->bodies[b];
        const frame *f = &stances[b].frame;
        const wrench *w = &wrenches[b];
        const point load = body->slides ? w->force : minus(w->torque, cross(f->at, w->force));
        const float gear = (float)(body->multiplier * (body->slides ? 1 : BTT_PI));
        slopes[body->variable] += dot(f->z, load) * scale * gear;
        wrench *parent = &wrenches[body->parent];
        *parent = (wrench){plus(parent->force, w->force), plus(parent->torque, w->torque)};
    }
    for (size_t k = 0; k < robot->dimension; k++)
        for (size_t i = 0; i < lanes.count; i++)
            gradients[i * robot->dimension + k] = slopes[k][i];
}

static void gradient(void *user, const double *states, size_t count, double floor, double *costs,
                     double *gradients)
{
    const btt_arm *arm = user;
    const size_t width = arm->robot->dimension;
    for (size_t i = 0; i < count; i += LANES)
        gradient_lanes(arm, states + i * width, count - i, floor, costs + i, gradients + i * width);
}

#endif
