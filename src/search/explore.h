/* The global search: round after round, each of which may yield a lead for refinement. */
#ifndef BTT_SEARCH_EXPLORE_H
#define BTT_SEARCH_EXPLORE_H

#include "search/probe.h"
#include "search/search.h"

typedef struct btt_explorer {
    btt_query *query;
    btt_query narrow; /* where starts are picky about goals, the one whose turn it is */
    size_t turn;
    bool is_aimed;      /* whether the searches have been given their query */
    uint64_t next_goal; /* the work at which to draw another */
    uint64_t goal_draws;

    btt_search search;
    btt_probe probe;
    bool has_led;  /* by any means */
    bool is_rough; /* whether the latest lead was found without regard to cost */
    bool probe_has_led;
    bool has_tried_straight;
    bool is_searching;
    bool is_done;

    /* Rounds that grow and small rounds that start refinement afresh get equal work. Until a
     * round finds a path, the probe stands in for the small ones. */
    bool is_restart;
    uint64_t spent[2]; /* on the one and the other */
    uint64_t growing;  /* the size of the next round that grows */
    uint64_t most;     /* the size that memory allows */
    uint64_t fruitful; /* the size of the first round that found a path, or 0 */
    uint64_t restarts;

    uint64_t rounds;
    uint64_t largest;
    btt_path nearest; /* to the goal, of the paths that fell short; not rated */
    double shortfall;
} btt_explorer;

void btt_explore_init(btt_explorer *x, btt_scanner *scanner, btt_graph *graph, btt_query *query);

/* Abandons the present round, since the starts or goals have changed. */
void btt_explore_reconsider(btt_explorer *x);

/* Searches again, since validity has turned out stricter than it seemed. */
static inline void btt_explore_again(btt_explorer *x)
{
    x->is_done = false;
}

/* Searches a little, for paths that cost at least `floor` and less than `cutoff`. Returns true if
 * it has written one to `lead`, measured but not rated. */
bool btt_explore_step(btt_explorer *x, double floor, double cutoff, btt_path *lead);

/* Counts work done on the latest round or on its lead. */
void btt_explore_charge(btt_explorer *x, uint64_t work);

/* Updates `nearest` from the latest tree. */
void btt_explore_note_nearest(btt_explorer *x);

void btt_explorer_free(btt_explorer *x);

#endif
