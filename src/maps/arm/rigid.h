/* Points and rigid motions, in double precision. */
#ifndef BTT_MAPS_ARM_RIGID_H
#define BTT_MAPS_ARM_RIGID_H

#include <btt/arm.h>

#include <math.h>

#define BTT_PI 3.14159265358979323846

/* The most that rounding to single precision changes a number, as a share of it. */
#define BTT_ROUNDING 0x1p-24

typedef struct btt_xyz {
    double x, y, z;
} btt_xyz;

/* Where a frame's axes point, and where its origin is. */
typedef struct btt_rigid {
    btt_xyz x, y, z, at;
} btt_rigid;

#define BTT_IDENTITY ((btt_rigid){{1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {0, 0, 0}})

static inline btt_xyz btt_xyz_of(const double v[3])
{
    return (btt_xyz){v[0], v[1], v[2]};
}

static inline void btt_xyz_store(btt_xyz v, double out[3])
{
    out[0] = v.x;
    out[1] = v.y;
    out[2] = v.z;
}

static inline void btt_xyz_round(btt_xyz v, float out[3])
{
    out[0] = (float)v.x;
    out[1] = (float)v.y;
    out[2] = (float)v.z;
}

static inline btt_xyz btt_xyz_scale(btt_xyz v, double by)
{
    return (btt_xyz){v.x * by, v.y * by, v.z * by};
}

/* a + times * b */
static inline btt_xyz btt_xyz_add(btt_xyz a, double times, btt_xyz b)
{
    return (btt_xyz){a.x + times * b.x, a.y + times * b.y, a.z + times * b.z};
}

static inline double btt_xyz_dot(btt_xyz a, btt_xyz b)
{
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

static inline double btt_xyz_length(btt_xyz v)
{
    return sqrt(btt_xyz_dot(v, v));
}

static inline double btt_xyz_distance(btt_xyz a, btt_xyz b)
{
    return btt_xyz_length(btt_xyz_add(a, -1, b));
}

static inline double btt_xyz_off_axis(btt_xyz v)
{
    return sqrt(v.x * v.x + v.y * v.y);
}

static inline void btt_rigid_round(const btt_rigid *frame, float out[12])
{
    btt_xyz_round(frame->x, out);
    btt_xyz_round(frame->y, out + 3);
    btt_xyz_round(frame->z, out + 6);
    btt_xyz_round(frame->at, out + 9);
}

static inline btt_xyz btt_rigid_turn(const btt_rigid *frame, btt_xyz v)
{
    return btt_xyz_add(btt_xyz_add(btt_xyz_scale(frame->x, v.x), v.y, frame->y), v.z, frame->z);
}

static inline btt_xyz btt_rigid_place(const btt_rigid *frame, btt_xyz v)
{
    return btt_xyz_add(frame->at, 1, btt_rigid_turn(frame, v));
}

/* A point's coordinates in the frame. */
static inline btt_xyz btt_rigid_within(const btt_rigid *frame, btt_xyz point)
{
    const btt_xyz v = btt_xyz_add(point, -1, frame->at);
    return (btt_xyz){btt_xyz_dot(frame->x, v), btt_xyz_dot(frame->y, v), btt_xyz_dot(frame->z, v)};
}

static inline btt_rigid btt_rigid_chain(const btt_rigid *outer, const btt_rigid *inner)
{
    return (btt_rigid){btt_rigid_turn(outer, inner->x), btt_rigid_turn(outer, inner->y),
                       btt_rigid_turn(outer, inner->z), btt_rigid_place(outer, inner->at)};
}

static inline btt_rigid btt_rigid_inverse(const btt_rigid *frame)
{
    return (btt_rigid){{frame->x.x, frame->y.x, frame->z.x},
                       {frame->x.y, frame->y.y, frame->z.y},
                       {frame->x.z, frame->y.z, frame->z.z},
                       btt_rigid_within(frame, (btt_xyz){0, 0, 0})};
}

/* The frame turned about its own z axis, or slid along it. */
static inline btt_rigid btt_rigid_move(btt_rigid frame, bool slides, double value)
{
    if (slides) {
        frame.at = btt_xyz_add(frame.at, value, frame.z);
        return frame;
    }
    const double c = cos(value), s = sin(value);
    return (btt_rigid){btt_xyz_add(btt_xyz_scale(frame.x, c), s, frame.y),
                       btt_xyz_add(btt_xyz_scale(frame.y, c), -s, frame.x), frame.z, frame.at};
}

static inline btt_rigid btt_rigid_of(const btt_pose *pose)
{
    const double x = pose->rotation[0], y = pose->rotation[1], z = pose->rotation[2];
    const double w = pose->rotation[3], s = 2 / (x * x + y * y + z * z + w * w);
    return (btt_rigid){{1 - s * (y * y + z * z), s * (x * y + z * w), s * (x * z - y * w)},
                       {s * (x * y - z * w), 1 - s * (x * x + z * z), s * (y * z + x * w)},
                       {s * (x * z + y * w), s * (y * z - x * w), 1 - s * (x * x + y * y)},
                       btt_xyz_of(pose->position)};
}

static inline btt_pose btt_rigid_pose(const btt_rigid *frame)
{
    /* Each row is a multiple of the quaternion, and the longest is the most accurate. */
    const btt_xyz x = frame->x, y = frame->y, z = frame->z;
    const double rows[4][4] = {{1 + x.x - y.y - z.z, x.y + y.x, x.z + z.x, y.z - z.y},
                               {x.y + y.x, 1 - x.x + y.y - z.z, y.z + z.y, z.x - x.z},
                               {x.z + z.x, y.z + z.y, 1 - x.x - y.y + z.z, x.y - y.x},
                               {y.z - z.y, z.x - x.z, x.y - y.x, 1 + x.x + y.y + z.z}};
    size_t best = 3;
    for (size_t i = 0; i < 3; i++)
        if (rows[i][i] > rows[best][best])
            best = i;
    btt_pose pose;
    btt_xyz_store(frame->at, pose.position);
    for (size_t i = 0; i < 4; i++)
        pose.rotation[i] = rows[best][i] / (2 * sqrt(rows[best][best]));
    return pose;
}

#endif
