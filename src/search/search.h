/* One round: the best bottleneck path in one graph. */
#ifndef BTT_SEARCH_SEARCH_H
#define BTT_SEARCH_SEARCH_H

#include "base/heap.h"
#include "search/tree.h"

typedef enum btt_progress { BTT_SEARCHING, BTT_FOUND, BTT_EXHAUSTED } btt_progress;

typedef struct btt_round {
    uint64_t samples;
    double floor;  /* no path costs less */
    double cutoff; /* paths that cost this much are of no interest */
    bool scouting; /* a sparse graph and skimmed edges: the path is only a lead for refinement */
} btt_round;

/* An edge from the tree that has not been looked at, in its head's list. */
typedef struct btt_offer {
    uint32_t from;
    uint32_t next;
} btt_offer;

typedef struct btt_search {
    btt_tree tree;
    btt_scanner *scanner;
    btt_round round;
    double level;     /* the cost of reaching the latest vertex */
    btt_heap ready;   /* what may be reachable at this level, by distance to the goal */
    btt_heap waiting; /* the rest, by the least that it can cost */
    BTT_ARRAY(btt_offer) offers;
    uint32_t spare_offers;
    uint32_t unexpanded; /* a vertex that is reached, but has not made its offers */
    uint32_t closest;    /* the reached vertex nearest the goal: with BTT_FOUND, the path's end */
} btt_search;

void btt_search_begin(btt_search *search, btt_round round);

/* Reaches or expands at most one vertex. */
btt_progress btt_search_step(btt_search *search);

void btt_search_free(btt_search *search);

#endif
