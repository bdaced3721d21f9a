/* Forward kinematics, in single precision. Angles are in half turns, so that whole turns come off
 * without rounding. */
#ifndef BTT_MAPS_ARM_KERNEL_POSTURE_H
#define BTT_MAPS_ARM_KERNEL_POSTURE_H

#include "maps/arm/arm.h"
#include "maps/arm/kernel/lanes.h"

/* Adding these rounds a number to a whole one, whose parity is then the lowest bit. */
#define FLOAT_ROUNDER 0x1.8p23f
#define DOUBLE_ROUNDER 0x1.8p52

typedef struct stance {
    frame frame;
    point centre; /* of the body's tree */
} stance;

INLINE void sine_and_cosine(vec angle, vec *sine, vec *cosine)
{
    const vec rounded = angle + FLOAT_ROUNDER, x = angle - (rounded - FLOAT_ROUNDER), xx = x * x;
    const vec_bits odd = (vec_bits)rounded << 31;
    vec s = madd(xx, all(0.0772183836f), all(-0.598044217f));
    vec c = madd(xx, all(-0.0244173054f), all(0.234951735f));
    s = madd(xx, madd(xx, madd(xx, s, all(2.55003119f)), all(-5.16770697f)), all(3.1415925f));
    c = madd(xx, madd(xx, madd(xx, c, all(-1.33521557f)), all(4.05870962f)), all(-4.93480206f));
    *sine = (vec)((vec_bits)(s * x) ^ odd);
    *cosine = (vec)((vec_bits)madd(xx, c, all(1)) ^ odd);
}

/* Places every body, given the value of each one's joint. */
static void pose(const btt_robot *robot, const vec *values, stance *stances)
{
    const vec one = all(1), zero = all(0);
    stances[0].frame =
        (frame){{one, zero, zero}, {zero, one, zero}, {zero, zero, one}, {zero, zero, zero}};
    if (robot->bodies[0].tree)
        stances[0].centre = everywhere(robot->bodies[0].tree->centre);
    for (size_t b = 1; b < robot->body_count; b++) {
        const btt_body *body = &robot->bodies[b];
        frame f = chain(&stances[body->parent].frame, frame_of(body->rounded));
        if (body->slides) {
            f.at = plus_times(f.at, f.z, values[b]);
        } else {
            vec sine, cosine;
            sine_and_cosine(values[b], &sine, &cosine);
            const point x = plus_times(times(f.x, cosine), f.y, sine);
            f.y = plus_times(times(f.y, cosine), f.x, -sine);
            f.x = x;
        }
        stances[b].frame = f;
        if (body->tree)
            stances[b].centre = place(&f, body->tree->centre);
    }
}

/* Up to LANES states. The last one fills the lanes that are left. */
typedef struct batch {
    size_t count;
    wide exact[BTT_BODIES][2]; /* each joint's value, within a half turn of zero if it turns */
    vec values[BTT_BODIES];
} batch;

static void load(const btt_robot *robot, const double *states, size_t count, batch *out)
{
    out->count = count < LANES ? count : LANES;
    for (size_t half = 0; half < 2; half++) {
        const double *rows[HALF];
        for (size_t i = 0, lane = half * HALF; i < HALF; i++, lane++)
            rows[i] = states + (lane < count ? lane : count - 1) * robot->dimension;
        for (size_t b = 1; b < robot->body_count; b++) {
            const btt_body *body = &robot->bodies[b];
            const size_t k = body->variable;
            wide value = confine(column_of(rows, k), robot->lower[k], robot->upper[k]);
            value = value * body->multiplier + body->offset;
            if (!body->slides)
                value -= (value + 2 * DOUBLE_ROUNDER) - 2 * DOUBLE_ROUNDER;
            out->exact[b][half] = value;
        }
    }
    for (size_t b = 1; b < robot->body_count; b++)
        out->values[b] = narrow(out->exact[b][0], out->exact[b][1]);
}

#endif
