/* The innermost loop of the box graph: which of a leaf's samples may lie ahead, and within a ball.
 *
 * It looks at one byte of each coordinate, its code: the number of its cell in a fine grid, modulo
 * 256. So a few samples that lie just outside pass too, but none that lies inside is missed. */
#ifndef BTT_SEARCH_BALL_H
#define BTT_SEARCH_BALL_H

#include "search/neighbour.h"

#include <btt/btt.h>

enum {
    BTT_BLOCK = 16,    /* samples */
    BTT_FARTHEST = 127 /* the most that a step counts for, which is also what a step back counts */
};

/* The codes of a block of samples on two axes. A block is one of these for each pair of axes. */
typedef struct btt_codes {
    uint8_t of[BTT_BLOCK][2];
} btt_codes;

typedef struct btt_ball {
    size_t pairs;
    uint16_t radius_squared; /* in cells; the radius is less than BTT_FARTHEST */
    uint8_t centre[BTT_MAX_DIMENSION];
    uint8_t one_way[BTT_MAX_DIMENSION]; /* 255 on a monotone axis, and 0 on a free one */
} btt_ball;

/* Looks at `count` samples from the start of block `first`. Writes those that pass, and returns how
 * many. */
typedef size_t (*btt_ball_scan)(const btt_ball *ball, const btt_codes *codes, size_t first,
                                size_t count, btt_neighbour *out);

size_t btt_ball_scan_portable(const btt_ball *ball, const btt_codes *codes, size_t first,
                              size_t count, btt_neighbour *out);

/* The fastest scan that this processor can run. All give the same answer. */
btt_ball_scan btt_ball_scan_fastest(void);

#endif
