/* What the maps of curves share: one agent on each track, and one axis for each agent. */
#ifndef BTT_MAPS_CURVES_FLEET_H
#define BTT_MAPS_CURVES_FLEET_H

#include "maps/curves/track.h"
#include "maps/map.h"

#include <float.h>

typedef struct btt_fleet {
    btt_map map;
    btt_frame frame;
    size_t count;
    btt_track *tracks;
    double longest;                     /* the length of the longest track */
    size_t original[BTT_MAX_DIMENSION]; /* the first agent that has the same curve */
    bool monotone[BTT_MAX_DIMENSION];
    double lower[BTT_MAX_DIMENSION];
    double upper[BTT_MAX_DIMENSION];
} btt_fleet;

/* Checks and copies the curves. `extent` holds whatever else is in the scene. */
btt_code btt_fleet_init(btt_fleet *fleet, const btt_curve *curves, size_t count, size_t axes,
                        btt_extent extent, btt_error *error);
void btt_fleet_release(btt_map *map);

/* An earlier agent with the same task, which this one does best to copy, or else itself. */
static inline size_t btt_fleet_model(const btt_fleet *fleet, const btt_claim *claim, size_t agent)
{
    const size_t original = fleet->original[agent];
    const bool is_same = claim->start[original] == claim->start[agent] &&
                         claim->goal[original] == claim->goal[agent] &&
                         btt_claim_advances(claim, original) == btt_claim_advances(claim, agent);
    return is_same ? original : agent;
}

static inline void btt_fleet_place(const btt_fleet *fleet, const double *state, btt_point *points)
{
    size_t i = 0;
    do
        points[i] = btt_track_place(&fleet->tracks[i], state[i]).point;
    while (++i < fleet->count);
}

/* Inner loops compare scores, to take no roots. A score is the square of a cost in the frame, with
 * the cost's sign. */
static inline double btt_score_to_cost(const btt_fleet *fleet, double score)
{
    return copysign(sqrt(fabs(score)), score) * fleet->frame.unit;
}

/* Every higher score has a cost above `limit`, even after rounding. */
static inline double btt_limit_to_score(const btt_fleet *fleet, double limit)
{
    const double root = limit * fleet->frame.scale;
    return root * fabs(root) * (1 + copysign(8 * DBL_EPSILON, root));
}

/* A level in the frame, raised by more than rounding can move an agent. What is proved of it holds
 * for the level itself, and for costs as they are computed. */
static inline double btt_safe_level(const btt_fleet *fleet, double level)
{
    return level * fleet->frame.scale + 1e-13 * (1 + fleet->longest);
}

#endif
