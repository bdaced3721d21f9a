#include "improve/aim.h"

/* Exposure's corner at `ample` is rounded over this share of the weight on either side. */
static const double ROUNDING = 0.1;

/* A barrier this low is left out. */
static const double NEGLIGIBLE = 0.01;

static btt_load load_of_exposure(const btt_aim *aim, double cost)
{
    const btt_weight *weight = &aim->weight;
    if (weight->ample == INFINITY)
        return (btt_load){1, 0, 0};

    /* Past the limit it goes on straight, and so never meets the pole. */
    const double inverse = 1 / (weight->pole - btt_min(cost, aim->limit));
    const double hyperbola = (weight->pole - weight->ample) * inverse;
    const double rise = hyperbola * inverse;
    const btt_load load = {hyperbola + rise * btt_max(cost - aim->limit, 0), rise,
                           2 * rise * inverse};
    if (load.weight >= 1 + ROUNDING)
        return load;
    const double share = (load.weight - 1 + ROUNDING) / (2 * ROUNDING);
    if (share <= 0)
        return (btt_load){1, 0, 0};
    return (btt_load){1 + ROUNDING * share * share, share * rise,
                      share * load.bend + rise * rise / (2 * ROUNDING)};
}

static double barrier_floor(const btt_aim *aim)
{
    return aim->limit + aim->width * log(NEGLIGIBLE / aim->height);
}

btt_load btt_aim_load(const btt_aim *aim, double cost)
{
    const btt_load a = load_of_exposure(aim, cost);
    const double x = (cost - aim->limit) / aim->width;
    if (x < -20)
        return a;

    /* An exponential, which goes on as a parabola, so that one step of Newton's brings it down. */
    const double bend = aim->height * (x < 0 ? exp(x) : 1);
    if (bend < NEGLIGIBLE)
        return a;
    const double over = btt_max(x, 0);
    const btt_load b = {1 + bend * (1 + over + over * over / 2) - NEGLIGIBLE,
                        bend * (1 + over) / aim->width, bend / (aim->width * aim->width)};
    return (btt_load){a.weight * b.weight, a.rise * b.weight + a.weight * b.rise,
                      a.bend * b.weight + 2 * a.rise * b.rise + a.weight * b.bend};
}

double btt_aim_floor(const btt_aim *aim)
{
    const btt_weight *weight = &aim->weight;
    if (weight->ample == INFINITY)
        return barrier_floor(aim);
    return btt_min(weight->pole - (weight->pole - weight->ample) / (1 - ROUNDING),
                   barrier_floor(aim));
}

/* Near the limit, a smooth peak between two beads must stay within the barrier's width. */
double btt_aim_room(const btt_aim *aim, double cost)
{
    const double headroom = aim->limit - cost;
    const double room = aim->room + btt_max(headroom, 0);
    return headroom > 3 * aim->room
               ? room
               : btt_min(room, 2 * sqrt(aim->room * (aim->width + fabs(headroom))));
}
