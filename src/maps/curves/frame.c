#include "maps/curves/frame.h"

#include "numeric.h"

btt_extent btt_empty_extent(void)
{
    return (btt_extent){{INFINITY, INFINITY, INFINITY}, {-INFINITY, -INFINITY, -INFINITY}};
}

size_t btt_extent_add(btt_extent *extent, const double *points, size_t count, size_t axes)
{
    for (size_t i = 0; i < count; i++) {
        for (size_t axis = 0; axis < 3; axis++) {
            const double x = axis < axes ? points[i * axes + axis] : 0;
            if (!(fabs(x) <= BTT_LARGEST_INPUT))
                return i;
            extent->low[axis] = btt_min(extent->low[axis], x);
            extent->high[axis] = btt_max(extent->high[axis], x);
        }
    }
    return count;
}

btt_frame btt_frame_round(const btt_extent *extent)
{
    double origin[3];
    double size = 0;
    for (size_t axis = 0; axis < 3; axis++) {
        const double low = extent->low[axis];
        const double high = extent->high[axis];
        /* Numbers within a factor of two of each other subtract exactly. */
        origin[axis] = high - low <= btt_min(fabs(low), fabs(high)) ? low : 0;
        size = btt_max(size, high - low);
    }
    const double unit = size > 1 / BTT_LARGEST_INPUT ? ldexp(1, ilogb(size)) : 1;
    return (btt_frame){{origin[0], origin[1], origin[2]}, unit, 1 / unit, size / unit};
}

btt_point btt_frame_point(const btt_frame *frame, const double *point, size_t axes)
{
    const btt_point given = {point[0], axes > 1 ? point[1] : 0, axes == 3 ? point[2] : 0};
    return btt_scaled(btt_minus(given, frame->origin), frame->scale);
}
