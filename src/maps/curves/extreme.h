/* The place on a part of a track that is nearest to a point, or furthest from it. */
#ifndef BTT_MAPS_CURVES_EXTREME_H
#define BTT_MAPS_CURVES_EXTREME_H

#include "maps/curves/track.h"
#include "maps/proof.h"

/* A search for the highest score. That is the squared distance, or minus it if `nearest`. */
typedef struct btt_extreme {
    btt_point point;
    bool nearest;
    bool any;     /* whether the first place that beats `score` will do */
    double score; /* to beat; then the highest found */
    double at;    /* the fraction where that was found */
} btt_extreme;

/* Searches from one place to a later one. Returns whether any place beats the score. */
bool btt_find_extreme(btt_extreme *e, const btt_track *track, const btt_place *from,
                      const btt_place *to, btt_proof *proof);

#endif
