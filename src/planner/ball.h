/* The innermost loop of the box graph: which of a leaf's samples lie ahead, and within a ball. */
#ifndef BTT_PLANNER_BALL_H
#define BTT_PLANNER_BALL_H

#include "planner/neighbour.h"

#include <btt/btt.h>

/* Samples are stored in blocks: all their first coordinates, then all their second, and so on. */
enum { BTT_BLOCK = 8 };

typedef struct btt_ball {
    size_t axes;
    float radius_squared;
    float centre[BTT_MAX_DIMENSION];
    float least_step[BTT_MAX_DIMENSION]; /* 0 on a monotone axis, and -INFINITY on a free one */
} btt_ball;

/* Writes the samples of the blocks from `first` up to `end` that pass, and returns how many. */
typedef size_t (*btt_ball_scan)(const btt_ball *ball, const float *blocks, size_t first, size_t end,
                                btt_neighbour *out);

size_t btt_ball_scan_portable(const btt_ball *ball, const float *blocks, size_t first, size_t end,
                              btt_neighbour *out);

/* The fastest scan that this processor can run. All give the same answer, to the bit. */
btt_ball_scan btt_ball_scan_fastest(void);

#endif
