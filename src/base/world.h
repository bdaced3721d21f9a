/* What every part of the planner shares: the problem, and the meters of work and memory.
 *
 * Anything that spends work or memory may halt the world. From then on the callbacks' answers mean
 * nothing, so each step checks `halt` before it keeps a result, and is simply taken again when
 * planning resumes. */
#ifndef BTT_BASE_WORLD_H
#define BTT_BASE_WORLD_H

#include "base/memo.h"
#include "base/random.h"
#include "numeric.h"

#include <btt/btt.h>

typedef enum btt_halt {
    BTT_RUNNING = 0,
    BTT_HALT_STOP,
    BTT_HALT_INTERRUPT,
    BTT_HALT_MEMORY,
    BTT_HALT_NAN,
    BTT_HALT_WAIT /* within a rehearsal, for a cost */
} btt_halt;

typedef struct btt_world {
    /* The problem, which never changes. */
    btt_problem problem;
    btt_options options;
    btt_space space;
    bool is_box;
    bool any_monotone;
    size_t width; /* doubles in a state */
    double lower[BTT_MAX_DIMENSION];
    double upper[BTT_MAX_DIMENSION];
    bool monotone[BTT_MAX_DIMENSION];

    /* What the costs of states have shown. */
    double lowest_cost;
    double highest_cost; /* that is finite */
    bool has_slope;      /* whether edges are proved from the problem's slope: until it is false */
    bool is_surveyed;
    double ample; /* as set or chosen */

    /* The present call. */
    btt_run run;
    double deadline;
    btt_halt halt;
    bool is_deaf;           /* to limits and `stop`, for one step */
    const char *nan_source; /* the callback that returned NaN */

    /* Work is counted, not timed, so that runs repeat. Its unit is the cost of one state. */
    uint64_t work;
    uint64_t next_poll;
    uint64_t evaluations;
    double neighbour_seconds;
    size_t memory;
    size_t memory_limit;
    size_t peak_memory;

    uint64_t random;

    /* For a box that has only `cost_batch`. See memo.h and rehearsal.h. */
    btt_memo *memo;
    bool is_rehearsing;
    bool has_waited;
} btt_world;

enum { BTT_POLL_INTERVAL = 16 };

#define BTT_MAX_SAMPLES (UINT64_C(1) << 50)

/* The problem and the options have been checked. The caller is to free `memo`. */
void btt_world_init(btt_world *w, const btt_problem *problem, const btt_options *options);

static inline bool btt_claims_slope(const btt_problem *problem)
{
    return !problem->edge_cost && (problem->max_slope > 0 || problem->edge_change);
}

double btt_clock(void);
void btt_poll(btt_world *w);

/* Counts work, and now and then asks whether to stop. Returns whether to go on. */
static inline bool btt_spend(btt_world *w, uint64_t work)
{
    w->work += work;
    if (w->work >= w->next_poll)
        btt_poll(w);
    return !w->halt;
}

/* Passes on what a callback returned, but halts on NaN. */
static inline double btt_checked(btt_world *w, double value, const char *source)
{
    if (isnan(value) && !w->halt) {
        w->halt = BTT_HALT_NAN;
        w->nan_source = source;
    }
    return w->halt ? INFINITY : value;
}

/* The same for the cost of a state. */
static inline double btt_noted(btt_world *w, double value, const char *source)
{
    const double cost = btt_checked(w, value, source);
    w->lowest_cost = btt_min(w->lowest_cost, cost);
    w->highest_cost = btt_max(w->highest_cost, cost < INFINITY ? cost : -INFINITY);
    return cost;
}

/* Says that a state's cost may soon be needed. There must be a memo. */
static inline void btt_wish(btt_world *w, const double *state)
{
    btt_memo_wish(w->memo, state);
}

/* Whether a state's cost will take a call, which is the time to wish for others. */
static inline bool btt_takes_call(const btt_world *w, const double *state)
{
    return w->memo && !btt_memo_find(w->memo, state);
}

/* Finds the costs that have been wished for. Returns whether to go on. */
bool btt_grant_wishes(btt_world *w);

/* btt_cost, for a problem that has only `cost_batch`. */
double btt_recall(btt_world *w, const double *state);

/* The cost of a state on an edge, whose validity is the edge's affair. */
static inline double btt_cost(btt_world *w, const double *state)
{
    if (!btt_spend(w, 1))
        return INFINITY;
    if (!w->problem.cost)
        return btt_recall(w, state);
    w->evaluations++;
    return btt_noted(w, w->problem.cost(w->problem.user, state), "cost");
}

/* Whether states are best lined up for btt_costs. With a memo, wishes do that. */
static inline bool btt_lines_up(const btt_world *w)
{
    return w->problem.cost_batch && !w->memo;
}

/* The same for states that lie one after another. */
void btt_costs(btt_world *w, const double *states, size_t count, double *costs);

/* A state from the problem's `sample`, or else a uniform one of the box. */
bool btt_draw(btt_world *w, double *state);

/* Asks the problem's `sample_goal`. */
bool btt_draw_goal(btt_world *w, double *state);

bool btt_state_valid(btt_world *w, const double *state);

/* The cost of a would-be waypoint: infinite if it is not valid. */
static inline double btt_waypoint_cost(btt_world *w, const double *state)
{
    return btt_state_valid(w, state) ? btt_cost(w, state) : INFINITY;
}

/* ---- Growable arrays, counted against the memory limit ---- */

#define BTT_ARRAY(type)                                                                            \
    struct {                                                                                       \
        type *at; /* NOLINT(bugprone-macro-parentheses) */                                         \
        size_t count;                                                                              \
        size_t capacity;                                                                           \
    }

/* The index of no item. */
#define BTT_NONE UINT32_MAX

/* Makes room for `n` items, or halts the world and leaves the array as it was. */
#define BTT_RESERVE(w, array, n)                                                                   \
    ((n) <= (array).capacity || btt_grow(w, &(array).at, &(array).capacity, n, sizeof *(array).at))

/* In a large round most time goes to waiting for memory, unless it is asked for early. */
#if defined(__GNUC__)
#define BTT_PREFETCH(address) __builtin_prefetch(address)
#else
#define BTT_PREFETCH(address) ((void)(address))
#endif

bool btt_grow(btt_world *w, void *pointer, size_t *capacity, size_t count, size_t item_size);

/* Counts memory that someone else allocates, or halts the world. */
bool btt_charge(btt_world *w, size_t bytes);

#endif
