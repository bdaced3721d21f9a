/* Exposure: a path's length, with more weight where its cost is above what is ample. */
#ifndef BTT_BASE_EXPOSURE_H
#define BTT_BASE_EXPOSURE_H

#include "base/path.h"

/* The weight is 1 up to `ample`, and then (pole - ample) / (pole - cost) up to `top`. For a
 * clearance the pole is 0, so that is ample over clearance. */
typedef struct btt_weight {
    double ample;
    double pole;
    double top;
} btt_weight;

/* The weight for a path of this bottleneck. Any other cost than a clearance weighs 10 there. */
btt_weight btt_weight_for(const btt_world *w, double bottleneck);

static inline double btt_weigh(const btt_weight *weight, double cost)
{
    cost = btt_min(cost, weight->top);
    return cost > weight->ample ? (weight->pole - weight->ample) / (weight->pole - cost) : 1;
}

/* Whether a path of this bottleneck has any other exposure than its length. */
static inline bool btt_is_exposed(const btt_world *w, double bottleneck)
{
    return w->ample > -INFINITY && bottleneck > w->ample;
}

/* The exposure from waypoint `first` to `last` of a measured path whose waypoints' costs are known.
 * It finds and keeps that of each edge that has none, in steps no longer than `longest`. */
double btt_expose(btt_scanner *scanner, const btt_weight *weight, btt_path *path, size_t first,
                  size_t last, double longest);

/* The same for a whole path. */
double btt_path_exposure(btt_scanner *scanner, const btt_weight *weight, btt_path *path);

void btt_exposure_forget(btt_path *path);

/* The longest step for the parts of a path. */
static inline double btt_exposure_step(const btt_path *path)
{
    return btt_path_length(path) / 16;
}

/* Looks at a few random states, given the bottleneck that the ends set. A clearance without an
 * `ample` gets that of a roomy state, which suits the scene whatever its units. */
void btt_survey(btt_scanner *scanner, double bottleneck);

#endif
