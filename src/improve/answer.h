/* The path that the user sees, and the tidying that makes it from what refinement has found. */
#ifndef BTT_IMPROVE_ANSWER_H
#define BTT_IMPROVE_ANSWER_H

#include "improve/descent.h"
#include "improve/shorten.h"

typedef struct btt_answer {
    btt_shortener shortener;
    btt_descent *descent;
    bool eases; /* whether tidying seeks the least exposure, or the least length */

    btt_path best; /* it has been inspected, and its cost is true and never rises */
    double bottleneck;
    double exposure;
    bool is_new; /* whether `best` has changed since this was last cleared */

    btt_path draft;   /* being tidied; empty when that is done */
    double limit;     /* that the draft keeps to */
    bool draft_leads; /* whether `best` is an earlier state of the draft */
    bool is_wary;     /* whether a skim has ever hidden a rise */
    bool descends;    /* whether descent may still pay, before the random moves */
    int cuts;         /* how often in a row a stop has cost a descent its work */
    btt_path sealed;
} btt_answer;

/* Verifies and inspects a path, and makes it the best if it passes and costs no more.
 * Returns whether it did. */
bool btt_answer_offer(btt_answer *answer, btt_path *path);

/* The same, whatever the best path costs. */
bool btt_answer_replace(btt_answer *answer, btt_path *path);

void btt_answer_forget(btt_answer *answer);

/* Starts a draft from a verified path. It may cost up to `limit` if that saves waypoints. An
 * `urgent` draft is offered at once and after every sweep, and any other only when it is done. */
void btt_answer_draft(btt_answer *answer, btt_path *path, double limit, bool urgent);

/* Makes the best path the draft again. */
void btt_answer_reopen(btt_answer *answer);

/* One pass of easing or shortening over the draft. */
void btt_answer_tidy(btt_answer *answer);

static inline bool btt_answer_is_tidy(const btt_answer *answer)
{
    return btt_path_count(&answer->draft) == 0;
}

void btt_answer_free(btt_answer *answer);

#endif
