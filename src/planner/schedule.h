/* Shares the work between searching, refining, drafting, tidying and proving. */
#ifndef BTT_PLANNER_SCHEDULE_H
#define BTT_PLANNER_SCHEDULE_H

#include "improve/answer.h"
#include "improve/refine.h"
#include "planner/bound.h"
#include "search/explore.h"

enum { BTT_TASKS = 5 };

typedef struct btt_schedule {
    btt_world *world;
    btt_query query;
    btt_scanner scanner;
    btt_editor editor;
    btt_explorer explorer;
    btt_descent descent;
    btt_refiner refiner;
    btt_bound bound;
    btt_answer answer;

    btt_candidate elite;      /* the lowest path known, however untidy */
    btt_candidate challenger; /* the latest round's path, until it wins or stalls */
    bool challenger_is_close;
    btt_path offered;         /* by a proof, and not yet looked at */
    double drafted;           /* the elite's cost when the answer last took it */
    double drafted_for;       /* what was good enough then */
    uint64_t drafted_at;      /* the work done by the latest draft's start */
    uint64_t drafted_until;   /* and by its end, with its own work counted twice */
    bool trusts_slope;        /* as the paths were rated */
    double clocks[BTT_TASKS]; /* each task's work, divided by its share */
    unsigned cuts[BTT_TASKS]; /* how often in a row a stop has cost each task its step */
    unsigned survey_cuts;
    unsigned doubt_cuts;
} btt_schedule;

/* Returns false if memory runs out, and then needs no freeing. */
bool btt_schedule_init(btt_schedule *s, btt_world *w);

/* To be called when the query has new ends, once they are rated. */
void btt_schedule_reconsider(btt_schedule *s);

/* To be called before the steps of each call: see btt_survey. */
void btt_schedule_survey(btt_schedule *s);

/* Forgets every path but the answer, and the bound until the next btt_schedule_reconsider. */
void btt_schedule_forget_search(btt_schedule *s);

/* Rates every path again if the slope that proved it has turned out false. */
void btt_schedule_doubt(btt_schedule *s);

/* One step of the task that is furthest behind its share. Returns false if none has work left. */
bool btt_schedule_step(btt_schedule *s);

void btt_schedule_free(btt_schedule *s);

#endif
