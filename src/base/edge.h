/* The cost of an edge, found with as few evaluations as the question allows. */
#ifndef BTT_BASE_EDGE_H
#define BTT_BASE_EDGE_H

#include "base/states.h"

/* How closely to look at an edge that has no exact cost. */
typedef enum btt_care {
    /* Skips the stretches that cannot matter at the steepest slope seen so far: an estimate. */
    BTT_SKIM,
    /* A skim that also climbs the peaks between steps, so that no optimiser can hide one there. */
    BTT_SKIM_AND_CLIMB,
    /* Every step, and the peaks between them: at least the edge's cost. */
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
    double floor;  /* a skim ignores what stays below this */
    double limit;  /* gives up once above this */
    uint32_t done; /* for BTT_EVERY_STEP: how many samples an earlier look has passed */
} btt_edge_query;

typedef struct btt_edge {
    double cost;   /* the highest seen */
    double at;     /* the fraction of the edge where it was seen, or NaN if that is not known */
    double doubt;  /* how much higher a peak that was climbed might still be */
    uint32_t done; /* how many samples were taken */
} btt_edge;

typedef struct btt_stretch {
    uint32_t from;
    uint32_t to;
} btt_stretch;

/* The workspace for looking at edges, and what has been learned of the cost map. */
typedef struct btt_scanner {
    btt_world *world;
    double slope; /* the steepest change of cost seen over one step */
    btt_states states;
    BTT_ARRAY(double) costs;
    BTT_ARRAY(btt_stretch) stretches;
} btt_scanner;

btt_edge btt_edge_scan(btt_scanner *scanner, const btt_edge_query *query);

/* Finds where an edge with an exact cost is highest, to within 2^-halvings of it. */
double btt_edge_locate(btt_scanner *scanner, const double *from, const double *to, int halvings);

bool btt_edge_valid(btt_world *w, const double *from, const double *to);

void btt_scanner_free(btt_scanner *scanner);

#endif
