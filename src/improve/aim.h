/* What a descent minimises: a path's length, weighted by its cost. */
#ifndef BTT_IMPROVE_AIM_H
#define BTT_IMPROVE_AIM_H

#include "base/exposure.h"

/* The weight is that of exposure, times 1 + height * barrier((cost - limit) / width). A low barrier
 * keeps the bottleneck from being traded for length. A high one is a soft maximum, and lowers it.
 */
typedef struct btt_aim {
    btt_weight weight;
    double limit;
    double width;
    double height;
    double room;     /* a change of cost that is large at the limit */
    double spacing;  /* of the beads, as a share of the room that they have */
    double calm;     /* a gain of less than this share of the energy is as good as none */
    double boldness; /* how many times as far as Newton's a step may go down the weight */
    double surprise; /* how much heavier than foreseen a bead may become, in mean weights */
    int steps;       /* at most */
    bool is_steered; /* by the problem's gradient, and not by differences of its cost */
} btt_aim;

/* A weight, and its first and second derivatives by the cost. */
typedef struct btt_load {
    double weight;
    double rise;
    double bend;
} btt_load;

btt_load btt_aim_load(const btt_aim *aim, double cost);

/* The cost below which the weight is level. */
double btt_aim_floor(const btt_aim *aim);

/* How much the cost may change between two beads, at this cost. */
double btt_aim_room(const btt_aim *aim, double cost);

#endif
