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
#define SPECK 1e-8f

#define CONTACTS 32

typedef struct wrench {
    point force, torque; /* about the origin of body 0 */
} wrench;

/* A sphere that is within the fade of a solid in some lane, in the solid's frame. */
typedef struct contact {
    point centre;
    point way;           /* from the solid to the centre */
    vec squared, radius; /* the distance is the root of the first, less the second */
    const btt_solid *solid;
} contact;

typedef struct pressure {
    vec sum;     /* of the eighth powers */
    vec closest; /* the least distance to a solid */
    const btt_robot *robot;
    float knee;
    float fade, faded; /* a distance, and the eighth power that it would have */
    wrench *on[2];
    size_t contact_count;
    contact contacts[CONTACTS];
} pressure;

INLINE vec eighth_power(vec x)
{
    const vec second = x * x, fourth = second * second;
    return fourth * fourth;
}

/* The eighth power of the weight at a distance. Also gives an eighth of how fast that falls as the
 * distance grows, divided by `length`, which saves a division. */
INLINE vec power_at(float knee, vec distance, vec length, vec *push)
{
    vec inverse = 1 / (most(distance, all(knee)) * length);
    vec weight = (WEIGHT_AT_KNEE * knee) * length * inverse;
    if (__builtin_expect(at_most(distance, all(knee)), 0)) {
        const vec growth = madd(least(distance - knee, all(0)), all(-2 / knee), all(1));
        weight = least(weight * root(growth), all(HEAVIEST));
        inverse /= growth;
    }
    const vec power = eighth_power(weight);
    *push = power * inverse;
    return power;
}

static void set_fade(pressure *q, float fade)
{
    vec push;
    q->fade = fade;
    q->faded = power_at(q->knee, all(fade), all(1), &push)[0];
}

/* Adds a pair to the sum, and returns its push. */
INLINE vec weigh(const pressure *q, vec distance, vec length, vec *sum)
{
    vec push;
    const vec fade = all(q->fade), power = power_at(q->knee, least(distance, fade), length, &push);
    *sum += if_less(distance, fade, power - q->faded, all(0));
    return if_less(distance, fade, push, all(0));
}

INLINE void add(wrench *w, point force, point torque)
{
    w->force = plus(w->force, force);
    w->torque = plus(w->torque, torque);
}

/* Turns the contacts into a wrench. Short loops keep more of them in flight than one long one. */
static void repel_contacts(pressure *q)
{
    const size_t count = q->contact_count;
    vec pushes[CONTACTS], sum = q->sum, closest = q->closest;
    for (size_t i = 0; i < count; i++) {
        const vec length = root(q->contacts[i].squared), distance = length - q->contacts[i].radius;
        closest = least(closest, distance);
        pushes[i] = weigh(q, distance, length, &sum);
    }
    for (size_t i = 0; i < count;) {
        const btt_solid *solid = q->contacts[i].solid;
        point force = {all(0), all(0), all(0)}, torque = force;
        for (; i < count && q->contacts[i].solid == solid; i++) {
            const contact *c = &q->contacts[i];
            force = plus_times(force, c->way, pushes[i]);
            torque = plus_times(torque, cross(c->centre, c->way), pushes[i]);
        }
        const frame world = frame_of(solid->fields);
        torque = minus(torque, cross(world.at, force));
        add(q->on[0], turn_back(&world, force), turn_back(&world, torque));
    }
    q->sum = sum;
    q->closest = closest;
    q->contact_count = 0;
}

/* For centres on or in the solid. The way out is through the nearest face, and has length 1. */
static __attribute__((noinline)) void find_way_out(contact *c)
{
    const vec zero = all(0), one = all(1), speck = all(SPECK * SPECK);
    const point p = c->centre, e = excess(c->solid, p);
    const vec depth = deepest(e), x = if_less(e.x, depth, zero, one);
    const vec y = if_less(e.y, depth, zero, one - x);
    point out = {signed_as(x, p.x), signed_as(y, p.y), signed_as(one - x - y, p.z)};
    if (c->solid->round) {
        const vec radial = x / root(madd(p.x, p.x, madd(p.y, p.y, speck)));
        out = (point){radial * p.x, radial * p.y, out.z};
    }
    c->way = (point){if_less(speck, c->squared, c->way.x, out.x),
                     if_less(speck, c->squared, c->way.y, out.y),
                     if_less(speck, c->squared, c->way.z, out.z)};
    c->radius = if_less(speck, c->squared, c->radius, c->radius + one - depth);
    c->squared = if_less(speck, c->squared, c->squared, one);
}

INLINE bool list_contact(void *query, const btt_node *sphere, point centre, const btt_solid *solid)
{
    pressure *q = query;
    if (q->contact_count == CONTACTS)
        repel_contacts(q);
    const point way = way_from(solid, centre);
    const vec squared = square(way), radius = touching(solid, sphere), limit = radius + q->fade;
    contact *c = &q->contacts[q->contact_count];
    c->centre = centre;
    c->way = way;
    c->squared = squared;
    c->radius = radius;
    c->solid = solid;
    if (__builtin_expect(at_most(squared, all(SPECK * SPECK)), 0))
        find_way_out(c);
    q->contact_count += at_most(squared, limit * limit) != 0;
    return true;
}

INLINE bool repel_spheres(void *query, point first, point second, float radii, unsigned near)
{
    (void)near;
    pressure *q = query;
    const point way = minus(first, second);
    const vec length = most(root(square(way)), all(SPECK));
    const vec push = SELF_SCALE * weigh(q, SELF_SCALE * (length - radii), all(1), &q->sum);
    const point force = times(times(way, 1 / length), push);
    const point torque = cross(first, force);
    add(q->on[0], force, torque);
    add(q->on[1], times(force, all(-1)), times(torque, all(-1)));
    return true;
}

static void press(const btt_arm *arm, const stance *stances, pressure *q, wrench *wrenches)
{
    const btt_robot *robot = arm->robot;
    margin m = {all(q->fade), all(0), q->fade};
    for (size_t b = 1; b < robot->body_count; b++) {
        q->on[0] = &wrenches[b];
        if (robot->bodies[b].tree)
            walk_world(arm, robot->bodies[b].tree, &stances[b], &m, list_contact, q);
        if (q->contact_count > 0)
            repel_contacts(q);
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

/* The derivatives of the work that the wrenches do, times `scale`. Each joint bears all below it.
 */
INLINE void differentiate(const btt_robot *robot, const stance *stances, wrench *wrenches,
                          vec scale, size_t count, double *gradients)
{
    vec slopes[BTT_ARM_MAX_JOINTS];
    for (size_t k = 0; k < robot->dimension; k++)
        slopes[k] = all(0);
    for (size_t b = robot->body_count; b-- > 1;) {
        const btt_body *body = &robot->bodies[b];
        const frame *f = &stances[b].frame;
        const wrench *w = &wrenches[b];
        const point borne = body->slides ? w->force : minus(w->torque, cross(f->at, w->force));
        const float gear = (float)(body->multiplier * (body->slides ? 1 : BTT_PI));
        slopes[body->variable] += dot(f->z, borne) * gear;
        add(&wrenches[body->parent], w->force, w->torque);
    }
    for (size_t k = 0, width = robot->dimension; k < width; k++) {
        const vec slope = slopes[k] * scale;
        double lanes[LANES];
        for (size_t i = 0; i < LANES; i++)
            lanes[i] = slope[i];
        for (size_t i = 0; i < LANES; i++)
            if (i < count)
                gradients[i * width + k] = lanes[i];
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

    pressure q;
    q.robot = robot;
    q.knee = KNEE * (float)robot->size;
    q.contact_count = 0;
    const double widest = btt_min(WIDEST_FADE * robot->size, BTT_ARM_MAX_CLEARANCE);
    const double fade = btt_clamp(-floor, 2 * q.knee, widest);
    set_fade(&q, (float)fade);
    const vec unpressed = q.sum = all(q.faded);
    q.closest = all(q.fade);
    press(arm, stances, &q, wrenches);

    /* Turn the norm back into a distance. */
    const vec norm = root(root(root(q.sum))) / WEIGHT_AT_KNEE;
    const vec soft = q.knee * if_less(norm, all(1), 1 / norm, 1.5f - 0.5f * norm * norm);
    const vec scale = -q.knee * if_less(norm, all(1), 1 / norm, norm * norm) / q.sum;
    const vec clearance = least(soft, q.closest);
    const unsigned ample = at_most(q.sum, unpressed);
    for (size_t i = 0; i < lanes.count; i++)
        costs[i] = ample >> i & 1 ? -fade : -clearance[i];
    differentiate(robot, stances, wrenches, scale, lanes.count, gradients);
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
