/* What is asked and learned about an edge, and the workspace for finding it out. */
#ifndef BTT_BASE_SCANNER_H
#define BTT_BASE_SCANNER_H

#include "base/states.h"

/* How closely to look at an edge that has no exact cost. With a known slope there are no steps:
 * the first three allow a wide slack, and the others are proofs. */
typedef enum btt_care {
    /* Skips the stretches that cannot matter at the steepest slope seen so far: an estimate. */
    BTT_SKIM,
    /* A skim that also climbs the peaks between steps, so that no optimiser can hide one there. */
    BTT_SKIM_AND_CLIMB,
    /* Every step, and the peaks between them: at least the edge's cost. */
    BTT_CHECK,
    /* The same, and far finer steps wherever those might matter. */
    BTT_VERIFY,
    /* The same, with peaks climbed to their very top. */
    BTT_PINPOINT,
    /* Every step and no more, which is the edge's cost by definition. */
    BTT_EVERY_STEP
} btt_care;

typedef struct btt_edge_query {
    const double *from;
    const double *to;
    double from_cost;
    double to_cost;
    btt_care care;
    double floor;  /* what stays below this may be ignored */
    double limit;  /* gives up once above this */
    uint32_t done; /* for BTT_EVERY_STEP: how many samples an earlier look has passed */
} btt_edge_query;

typedef struct btt_edge {
    double cost;    /* the highest seen */
    double at;      /* the fraction of the edge where it was seen, or NaN if that is not known */
    double doubt;   /* how much higher a peak that was climbed might still be */
    double ceiling; /* that the cost provably never passes; INFINITY if it was only sampled */
    uint32_t done;  /* how many samples were taken */
} btt_edge;

/* An edge under a proof. Over a fraction f of it, the cost changes by at most f times `change`. */
typedef struct btt_case {
    const double *from;
    const double *to;
    double change;
    btt_edge *edge;
} btt_case;

/* A part of an edge whose ends are known: by steps, or by fractions of one of several edges. */
typedef struct btt_stretch {
    uint32_t from;
    uint32_t to;
} btt_stretch;

typedef struct btt_span {
    double from;
    double width;
    double costs[2];
    size_t edge;
} btt_span;

enum {
    BTT_BATCH = 16,   /* states that are evaluated together */
    BTT_FINEST = 16,  /* how many times finer than a step the closest look is */
    BTT_EDGE_WORK = 8 /* what a callback on a whole edge counts for */
};

typedef struct btt_scanner {
    btt_world *world;

    /* What has been learned of the problem. */
    double slope;    /* the steepest change of cost seen over one step */
    size_t fineness; /* of checks of validity: 1, until a closer look has found a fault */
    bool is_hemmed;  /* whether validity has refused an edit that the cost allowed */

    btt_states states;
    BTT_ARRAY(double) costs;
    BTT_ARRAY(btt_stretch) stretches;
    BTT_ARRAY(btt_edge) edges;
    BTT_ARRAY(btt_case) cases;
    BTT_ARRAY(btt_span) spans;
} btt_scanner;

static inline void btt_edge_raise(btt_edge *edge, double cost, double at)
{
    if (cost > edge->cost) {
        edge->cost = cost;
        edge->at = at;
    }
}

/* Learns from two costs that lie so many steps apart. */
static inline void btt_learn_slope(btt_scanner *scanner, double a, double b, uint32_t steps)
{
    if (fabs(a - b) > scanner->slope * steps)
        scanner->slope = fabs(a - b) / steps;
}

/* The steps of an edge at the problem's resolution. */
size_t btt_count_steps(btt_world *w, const double *from, const double *to);

void btt_scanner_free(btt_scanner *scanner);

#endif
