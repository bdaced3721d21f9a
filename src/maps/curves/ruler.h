/* An agent's way from its start to its goal, cut by ticks into stretches of known shape. */
#ifndef BTT_MAPS_CURVES_RULER_H
#define BTT_MAPS_CURVES_RULER_H

#include "maps/curves/list.h"
#include "maps/curves/track.h"

typedef struct btt_ball {
    btt_point centre;
    double radius;
} btt_ball;

/* A place where a new tick would tell most. */
typedef struct btt_hint {
    double at;
    double need; /* 0 if there is no hint */
} btt_hint;

/* A tick, and the stretch that follows it. */
typedef struct btt_tick {
    double at; /* the fraction of the track */
    btt_place place;
    double time;    /* when the agent passes it, in the latest plan */
    uint32_t waits; /* the first of what must happen before that: see group.h */

    btt_ball ball;   /* round the stretch */
    btt_ball branch; /* round the stretches from `low` to `high`, if it is tick (low + high) / 2 */

    bool is_coarse;  /* whether the stretch is to be split */
    btt_hint hazard; /* a place in it that is hard to pass */
    btt_hint refuge; /* one that is good to stand at. It gets a stretch of no length. */
} btt_tick;

typedef struct btt_ruler {
    const btt_track *track;
    BTT_LIST(btt_tick) ticks;
} btt_ruler;

/* Lays the first ticks on a ruler of all zeros. Release it either way. */
bool btt_ruler_init(btt_ruler *ruler, const btt_track *track, double start, double goal,
                    btt_proof *proof);
void btt_ruler_release(btt_ruler *ruler);

/* Splits the coarse stretches that rounding lets it, and returns whether there were any. */
bool btt_ruler_refine(btt_ruler *ruler, btt_proof *proof);

static inline uint32_t btt_ruler_last(const btt_ruler *ruler)
{
    return ruler->ticks.count - 1;
}

/* The ball round some stretches, which halving the whole ruler has led to. */
static inline const btt_ball *btt_ruler_ball(const btt_ruler *ruler, uint32_t low, uint32_t high)
{
    return high - low == 1 ? &ruler->ticks.at[low].ball : &ruler->ticks.at[(low + high) / 2].branch;
}

#endif
