/* The lowest way between two places of a graph that a map makes up as it goes.
 *
 * Water spreads from the start and from the goal in turn. Whenever either pool can spread no more,
 * the level rises to the lowest point of its shore. So the pools meet at the very level of the best
 * path, and a proof costs about twice the smaller pool. */
#ifndef BTT_MAPS_RASTER_FLOOD_H
#define BTT_MAPS_RASTER_FLOOD_H

#include "maps/proof.h"

enum { BTT_FROM_START, BTT_FROM_GOAL };

/* A step out of a pool. Only the map knows what `from`, `to` and `effort` mean. */
typedef struct btt_spill {
    double key; /* the flood's own */
    uint64_t to;
    uint32_t from;
    float effort;
    float turn; /* of the spills under water, the one with the lowest goes first */
} btt_spill;

typedef struct btt_spills {
    btt_spill *at; /* a binary heap */
    size_t count, capacity;
} btt_spills;

typedef struct btt_flood {
    btt_proof *proof;
    double level;   /* starts at the higher of the two ends */
    double ceiling; /* the water rises no higher */
    /* Wets the place that a spill leads to and adds the spills from there, or sets `met`. */
    void (*take)(struct btt_flood *flood, int side, const btt_spill *spill);
    bool met;
    bool failed; /* as when memory runs out: nothing is proved */
    btt_spills wet[2], shore[2];
} btt_flood;

/* Adds a spill that the water takes once it stands at `level`. */
void btt_flood_add(btt_flood *flood, int side, btt_spill spill, double level);

/* Floods, and frees the spills. Returns whether the pools stay apart up to the ceiling. */
bool btt_flood_runs_dry(btt_flood *flood);

#endif
