/* Numbers, points and frames, one in each lane. */
#ifndef BTT_MAPS_ARM_KERNEL_LANES_H
#define BTT_MAPS_ARM_KERNEL_LANES_H

#include <stddef.h>
#include <stdint.h>

/* For the steps of a walk, which are written apart and must be compiled as one loop. */
#define INLINE static inline __attribute__((always_inline))

#define HALF (LANES / 2)
#define EVERY_LANE ((1u << LANES) - 1)

typedef uint32_t vec_bits __attribute__((vector_size(sizeof(vec))));
typedef uint64_t wide_bits __attribute__((vector_size(sizeof(wide))));

typedef struct point {
    vec x, y, z;
} point;

typedef struct frame {
    point x, y, z, at;
} frame;

INLINE vec all(float value)
{
    return value - (vec){0};
}

INLINE vec magnitude(vec a)
{
    return (vec)((vec_bits)a & 0x7fffffff);
}

/* The mean of the first lane and the last. */
INLINE vec midway(vec a)
{
    return all((a[0] + a[LANES - 1]) / 2);
}

/* `a`, negated where `sign` is negative. */
INLINE vec signed_as(vec a, vec sign)
{
    return (vec)((vec_bits)a ^ ((vec_bits)sign & 0x80000000));
}

/* a < b ? then : otherwise */
INLINE vec if_less(vec a, vec b, vec then, vec otherwise)
{
    const vec_bits less = (vec_bits)(a < b);
    return (vec)((less & (vec_bits)then) | (~less & (vec_bits)otherwise));
}

INLINE point everywhere(const float v[3])
{
    return (point){all(v[0]), all(v[1]), all(v[2])};
}

INLINE frame frame_of(const float f[12])
{
    return (frame){everywhere(f), everywhere(f + 3), everywhere(f + 6), everywhere(f + 9)};
}

INLINE point plus(point a, point b)
{
    return (point){a.x + b.x, a.y + b.y, a.z + b.z};
}

INLINE point minus(point a, point b)
{
    return (point){a.x - b.x, a.y - b.y, a.z - b.z};
}

INLINE point times(point a, vec by)
{
    return (point){a.x * by, a.y * by, a.z * by};
}

/* a + b * by */
INLINE point plus_times(point a, point b, vec by)
{
    return (point){madd(b.x, by, a.x), madd(b.y, by, a.y), madd(b.z, by, a.z)};
}

INLINE vec dot(point a, point b)
{
    return madd(a.z, b.z, madd(a.y, b.y, a.x * b.x));
}

INLINE vec square(point a)
{
    return dot(a, a);
}

INLINE point cross(point a, point b)
{
    return (point){madd(a.y, b.z, -(a.z * b.y)), madd(a.z, b.x, -(a.x * b.z)),
                   madd(a.x, b.y, -(a.y * b.x))};
}

/* A direction in a frame, as it is outside; and the reverse. */
INLINE point turn(const frame *f, point v)
{
    return plus_times(plus_times(times(f->x, v.x), f->y, v.y), f->z, v.z);
}

INLINE point turn_back(const frame *f, point v)
{
    return (point){dot(f->x, v), dot(f->y, v), dot(f->z, v)};
}

INLINE point carry(const frame *f, point p)
{
    return plus_times(plus_times(plus_times(f->at, f->x, p.x), f->y, p.y), f->z, p.z);
}

INLINE point place(const frame *f, const float v[3])
{
    return carry(f, everywhere(v));
}

INLINE frame chain(const frame *outer, frame inner)
{
    return (frame){turn(outer, inner.x), turn(outer, inner.y), turn(outer, inner.z),
                   carry(outer, inner.at)};
}

/* From each lane to the next. The last lane goes nowhere. */
INLINE point stride_of(point p)
{
    return minus((point){following(p.x), following(p.y), following(p.z)}, p);
}

/* Takes the lowest bit from a set, and returns its place. */
INLINE size_t take_bit(uint32_t *bits)
{
    const size_t place = (size_t)__builtin_ctz(*bits);
    *bits &= *bits - 1;
    return place;
}

#endif
