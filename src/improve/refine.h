/* Local search that lowers a path's highest cost, with nothing but the cost of a state. */
#ifndef BTT_IMPROVE_REFINE_H
#define BTT_IMPROVE_REFINE_H

#include "improve/descent.h"
#include "improve/nudge.h"
#include "improve/retime.h"

enum { BTT_MOVES = 2, BTT_REACHES = 8 };

/* A path under refinement, and what has worked on it. */
typedef struct btt_candidate {
    btt_path path;
    double mark;        /* its cost when it last fell by enough to count as progress */
    double frustration; /* the attempts since then */
    size_t pruned;      /* its waypoints after the last pruning */
    int lifts;          /* the attempts left to take it straight to the bound */
    bool is_eased;      /* by the last of those */
    double softness;    /* of the next descent, as a share of the scale */
    double yield[BTT_MOVES][BTT_REACHES]; /* recent gain for each unit of work */
    double spent[BTT_MOVES];
} btt_candidate;

typedef struct btt_refiner {
    btt_editor *editor;
    btt_descent *descent;
    btt_states state; /* of the peak */
    btt_retimer retimer;
    btt_nudger nudger;
} btt_refiner;

/* Forgets all but the path, which must be measured. A rough one was found without regard to cost.
 */
void btt_refine_begin(btt_candidate *candidate, bool is_rough);

/* One attempt on the highest peak, of a path that cannot go below `bound`. Falls smaller than
 * `precision`, as a share of the path's scale, are taken but are not progress. */
void btt_refine_step(btt_refiner *refiner, btt_candidate *candidate, double bound,
                     double precision);

bool btt_refine_stalled(const btt_world *w, const btt_candidate *candidate);

void btt_refiner_free(btt_refiner *refiner);

#endif
