/* Proves edges free, and bounds how fast the robot moves along them.
 *
 * The lanes are states in equal steps along a stretch of the edge. Between two of them, a centre
 * strays from its chord by at most a `bow`: its acceleration times an eighth of the step squared.
 * If both ends of the chord are hypot(r + bow, chord / 2) from a thing of any shape, then all of it
 * is r + bow away, and a sphere of radius r never touches. That margin shrinks as the square of the
 * step, so few stretches need a closer look. */
#ifndef BTT_MAPS_ARM_KERNEL_EDGE_H
#define BTT_MAPS_ARM_KERNEL_EDGE_H

#include "maps/arm/kernel/walk.h"

#define STEPS (LANES - 1)

/* Joint values along a stretch are off by at most this share of a step. */
#define DRIFT ((float)(4 * STEPS * BTT_ROUNDING))

typedef struct edge {
    const btt_arm *arm;
    double start[BTT_BODIES], change[BTT_BODIES]; /* of each joint's value */
    float pace[BTT_BODIES]; /* the size of that change, in radians or metres */
} edge;

/* Bounds on a body's centres, over an edge that takes unit time. */
typedef struct motion {
    float speed, acceleration;
    float spin; /* of the body itself */
} motion;

/* The motion of a body as one of its ancestors sees it. */
INLINE motion motion_of(const edge *e, size_t body, size_t ancestor)
{
    const btt_body *bodies = e->arm->robot->bodies;
    motion m = {0, 0, 0};
    for (size_t j = body; j != ancestor; j = bodies[j].parent) {
        const float speed = e->pace[j] * bodies[body].lever[j];
        if (!bodies[j].slides) {
            m.acceleration += e->pace[j] * (speed + 2 * m.speed); /* centripetal and Coriolis */
            m.spin += e->pace[j];
        }
        m.speed += speed;
    }
    return m;
}

/* False if an end is outside the limits, by more than rounding. It is moved onto them. */
static bool set_edge(edge *e, const btt_arm *arm, const double *from, const double *to)
{
    const btt_robot *robot = arm->robot;
    bool inside = true;
    e->arm = arm;
    for (size_t b = 1; b < robot->body_count; b++) {
        const btt_body *body = &robot->bodies[b];
        const size_t k = body->variable;
        const double first = btt_clamp(from[k], robot->lower[k], robot->upper[k]);
        const double last = btt_clamp(to[k], robot->lower[k], robot->upper[k]);
        inside &=
            fabs(first - from[k]) + fabs(last - to[k]) <= 1e-9 * (1 + fabs(first) + fabs(last));
        e->start[b] = body->multiplier * first + body->offset;
        e->change[b] = body->multiplier * (last - first);
        e->pace[b] = SAFETY * (float)(fabs(e->change[b]) * (body->slides ? 1 : BTT_PI));
    }
    return inside;
}

INLINE void pose_along(const edge *e, double begin, double step, stance *stances)
{
    const btt_robot *robot = e->arm->robot;
    vec values[BTT_BODIES], index = values[0] = all(0);
    for (int i = 0; i < LANES; i++)
        index[i] = (float)i;
    for (size_t b = 1; b < robot->body_count; b++) {
        double first = e->start[b] + begin * e->change[b];
        if (!robot->bodies[b].slides)
            first -= (first + 2 * DOUBLE_ROUNDER) - 2 * DOUBLE_ROUNDER;
        values[b] = madd(index, all((float)(step * e->change[b])), all((float)first));
    }
    pose(robot, values, stances);
}

/* ---- The proof ---- */

/* The bodies that have yet to be proved clear of the world, and of earlier bodies. */
typedef struct suspects {
    uint64_t world, self;
} suspects;

typedef struct sweep {
    margin margin;
    unsigned doubt; /* the lanes that are within the margin of something */
} sweep;

INLINE bool clear_of_solid(void *query, const btt_node *sphere, point centre,
                           const btt_solid *solid)
{
    sweep *q = query;
    const vec radius = touching(solid, sphere), squared = outside_squared(excess(solid, centre));
    q->doubt |= at_most(squared, limit_squared(&q->margin, radius));
    return !at_most(squared, radius * radius);
}

INLINE bool clear_of_sphere(void *query, point first, point second, float radii, unsigned near)
{
    ((sweep *)query)->doubt |= near;
    return !at_most(square(minus(first, second)), all(radii * radii));
}

/* How a body's centres move in the steps on both sides of each lane. */
typedef struct arc {
    vec chord;
    float longest, bow;
} arc;

/* Chords join points as they were computed, so each end may be off by the body's error. */
INLINE arc arc_of(const btt_body *body, motion m, float step)
{
    const float longest = m.speed * step + 2 * (float)body->error;
    return (arc){all(longest), longest, step * (m.acceleration * step / 8 + m.speed * DRIFT)};
}

/* The same in the world, where the chords of the body's own centre tell more. */
INLINE arc measured_arc(const edge *e, size_t b, point centre, float step)
{
    const btt_body *body = &e->arm->robot->bodies[b];
    const motion m = motion_of(e, b, 0);
    const vec ahead = square(stride_of(centre));
    const float more =
        step * (m.spin * body->spread + 2 * m.speed * DRIFT) + 4 * (float)body->error;
    arc result = arc_of(body, m, step);
    result.chord = least(result.chord, root(most(ahead, preceding(ahead))) + more);
    return result;
}

INLINE arc both(arc a, arc b)
{
    return (arc){a.chord + b.chord, a.longest + b.longest, a.bow + b.bow};
}

INLINE margin margin_of(arc a)
{
    return (margin){all(a.bow), a.chord * a.chord * 0.25f, a.bow + a.longest / 2};
}

/* What a look at one stretch leaves open. */
typedef struct doubts {
    suspects suspects;
    unsigned lanes;
    float longest; /* of the chords that raised them */
} doubts;

INLINE void note(doubts *open, uint64_t *bodies, size_t body, unsigned lanes, arc a)
{
    if (!lanes)
        return;
    *bodies |= (uint64_t)1 << (body - 1);
    open->lanes |= lanes;
    open->longest = a.longest > open->longest ? a.longest : open->longest;
}

/* False at a collision. It is not inlined, so that the recursion holds none of its workspace. */
static __attribute__((noinline)) bool look(const edge *e, double begin, double step, suspects asked,
                                           doubts *open)
{
    const btt_robot *robot = e->arm->robot;
    stance stances[BTT_BODIES];
    arc arcs[BTT_BODIES];
    pose_along(e, begin, step, stances);
    arcs[0] = arc_of(&robot->bodies[0], (motion){0, 0, 0}, 0);
    for (size_t b = robot->body_count; b-- > 1;) {
        const btt_node *tree = robot->bodies[b].tree;
        if (!tree)
            continue;
        const arc own = arcs[b] = measured_arc(e, b, stances[b].centre, (float)step);
        sweep q = {margin_of(own), 0};
        if (asked.world >> (b - 1) & 1 &&
            !walk_world(e->arm, tree, &stances[b], &q.margin, clear_of_solid, &q))
            return false;
        note(open, &open->suspects.world, b, q.doubt, own);
    }
    for (size_t i = 0; i < robot->couple_count; i++) {
        const btt_couple *couple = &robot->couples[i];
        const size_t a = couple->bodies[0], b = couple->bodies[1];
        const margin rough = margin_of(both(arcs[a], arcs[b]));
        if (!(asked.self >> (b - 1) & 1) || !couple_is_near(robot, couple, stances, &rough))
            continue;
        /* The joints that carry both bodies do not move one against the other. */
        const arc relative =
            both(arc_of(&robot->bodies[a], motion_of(e, a, couple->ancestor), (float)step),
                 arc_of(&robot->bodies[b], motion_of(e, b, couple->ancestor), (float)step));
        sweep q = {margin_of(relative), 0};
        for (const btt_match *match = couple->begin; match < couple->end; match++)
            if (!walk_match(couple, match, stances, &q.margin, clear_of_sphere, &q))
                return false;
        note(open, &open->suspects.self, b, q.doubt, relative);
    }
    return true;
}

static bool prove(const edge *e, double begin, double length, suspects asked)
{
    const btt_robot *robot = e->arm->robot;
    const double step = length / STEPS;
    doubts open = {{0, 0}, 0, 0};
    if (!look(e, begin, step, asked, &open))
        return false;
    /* Chords that are mostly error cannot tell any more. */
    if (open.lanes && open.longest <= 5 * robot->error + 2 * robot->bodies[0].error)
        return false;
    /* Look again at the steps on both sides of those lanes, a few at a time. */
    uint32_t steps = (open.lanes | open.lanes >> 1) & EVERY_LANE >> 1;
    while (steps) {
        const size_t first = take_bit(&steps);
        size_t last = first;
        while (steps && (size_t)__builtin_ctz(steps) < first + STEPS / 3)
            last = take_bit(&steps);
        if (!prove(e, begin + (double)first * step, (double)(last - first + 1) * step,
                   open.suspects))
            return false;
    }
    return true;
}

static bool edge_valid(void *user, const double *from, const double *to)
{
    edge e;
    return set_edge(&e, user, from, to) && prove(&e, 0, 1, (suspects){UINT64_MAX, UINT64_MAX});
}

static bool state_valid(void *user, const double *state)
{
    return edge_valid(user, state, state);
}

/* ---- The speed ---- */

/* The longest chord of any of a body's centres, or `known` if that is longer. */
INLINE float longest_chord(const btt_body *body, const frame *f, float known)
{
    /* A chord is an affine function of the point, and that function's norm bounds it over a ball.
     */
    const frame chord = {stride_of(f->x), stride_of(f->y), stride_of(f->z), stride_of(f->at)};
    const vec norm = root((square(chord.x) + square(chord.y) + square(chord.z)) / 2);
    vec longest = all(known * known);
    for (const btt_node *node = body->tree; node < body->tree + body->tree->size;) {
        const vec squared = square(place(&chord, node->centre));
        if (node->size == 1) {
            longest = most(longest, squared);
            node++;
            continue;
        }
        const float radius = node == body->tree ? body->spread : node->radius;
        const vec bound = madd(norm, all(radius), root(squared));
        node += at_most(bound * bound, longest) == EVERY_LANE ? node->size : 1;
    }
    return sqrtf(greatest(longest));
}

/* Within a step, a centre's velocity differs from that along its chord by at most half the step
 * times its acceleration. */
static double edge_change(void *user, const double *from, const double *to)
{
    edge e;
    set_edge(&e, user, from, to);
    const btt_robot *robot = e.arm->robot;
    stance stances[BTT_BODIES];
    pose_along(&e, 0, 1.0 / STEPS, stances);
    float fastest = 0;
    for (size_t b = robot->body_count; b-- > 1;) {
        const btt_body *body = &robot->bodies[b];
        if (!body->tree)
            continue;
        const motion m = motion_of(&e, b, 0);
        if (m.speed <= fastest)
            continue;
        const float more =
            m.acceleration / (2 * STEPS) + 5 * STEPS * (float)body->error + 2 * DRIFT * m.speed;
        const float known = (float)btt_max(fastest - more, 0) / STEPS;
        const float measured =
            SAFETY * STEPS * longest_chord(body, &stances[b].frame, known) + more;
        fastest = (float)btt_max(fastest, btt_min(m.speed, measured));
    }
    return fastest;
}

#endif
