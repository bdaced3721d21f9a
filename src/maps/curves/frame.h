/* The coordinates in which a map of curves works: the scene is near the origin and about 1 across.
 * Moving into the frame is exact, so a far offset costs no precision and no square overflows. */
#ifndef BTT_MAPS_CURVES_FRAME_H
#define BTT_MAPS_CURVES_FRAME_H

#include "maps/curves/point.h"
#include "maps/map.h"

#include <stddef.h>

/* The box round the points seen so far. */
typedef struct btt_extent {
    double low[3], high[3];
} btt_extent;

typedef struct btt_frame {
    btt_point origin;
    double unit;  /* the user's length of 1 in the frame: a power of two */
    double scale; /* 1 / unit */
    double size;  /* the longest side of the scene's box, in the frame */
} btt_frame;

btt_extent btt_empty_extent(void);

/* Returns the index of the first point that is not finite or too large, or `count` if none is. */
size_t btt_extent_add(btt_extent *extent, const double *points, size_t count, size_t axes);

btt_frame btt_frame_round(const btt_extent *extent);

btt_point btt_frame_point(const btt_frame *frame, const double *point, size_t axes);

#endif
