/* The Bottleneck Tree planner: finds a path whose highest cost is as low as possible.
 *
 * Describe the problem with callbacks, create a planner, add a start and a goal, and solve.
 * Every struct that you fill starts from its btt_default_* function, so that it can grow.
 * Later releases may add values to the enums.
 * A planner belongs to one thread at a time. Planners share nothing. */
#ifndef BTT_BTT_H
#define BTT_BTT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#if defined(__GNUC__)
#define BTT_API __attribute__((visibility("default")))
#else
#define BTT_API
#endif

#ifdef __cplusplus
extern "C" {
#endif

/* The most axes that a box may have. */
#define BTT_MAX_DIMENSION 256

/* The version of this header, and that of the library in use, such as "1.1.0". */
#define BTT_VERSION_MAJOR 1
#define BTT_VERSION_MINOR 1
BTT_API const char *btt_version(void);

/* ---- Errors ---- */

/* Finding no path and running out of time are outcomes, not errors: see btt_result. */
typedef enum btt_code {
    BTT_OK = 0,
    BTT_ERROR_ARGUMENT, /* a field or an argument is wrong */
    BTT_ERROR_MEMORY,   /* out of memory before planning began */
    BTT_ERROR_NAN       /* a callback returned NaN */
} btt_code;

/* Every `btt_error *` may be NULL. It is written only on failure. */
typedef struct btt_error {
    btt_code code;
    char message[252];
} btt_error;

/* ---- The problem ---- */

/* A space that is not a box. A state is `width` doubles of storage that the planner never reads,
 * and may move with memcpy. Every callback gets the problem's `user`. */
typedef struct btt_space {
    size_t width;
    /* The length of the motion from one state to another. It need not be symmetric. */
    double (*distance)(void *user, const double *from, const double *to);
    /* The state a fraction t of the way along that motion. `out` is neither of the ends. */
    void (*interpolate)(void *user, const double *from, const double *to, double t, double *out);
    /* Optional: as `interpolate`, but free of the rules of motion, so that a car may slide. */
    void (*blend)(void *user, const double *from, const double *to, double t, double *out);
    /* Optional, all or none: for states that own something. `init` returns false if it cannot. */
    bool (*init)(void *user, double *state);
    void (*copy)(void *user, double *to, const double *from);
    void (*release)(void *user, double *state);
    size_t owned_bytes; /* about how much each state owns, to count against the memory limit */
    /* Optional, both or none: the problem's `dimension` coordinates of the motion from one state
     * to a near one, and the state that such a step leads to, kept within the space. With them,
     * paths are refined and eased by descent, which is far quicker. `out` is not `state`. */
    void (*difference)(void *user, const double *from, const double *to, double *step);
    void (*shift)(void *user, const double *state, const double *step, double *out);
    uint64_t reserved[2];
} btt_space;

BTT_API btt_space btt_default_space(void);

/* What `rules_out` is asked: does every path from `start` to `goal` cost more than `level`? */
typedef struct btt_claim {
    const double *start;
    const double *goal;
    const bool *monotone; /* one for each axis */
    double level;
    /* Call this every few microseconds, with the work done since the last call, counted in states
     * evaluated or the like. Give up when it returns false. */
    bool (*proceed)(const struct btt_claim *claim, uint64_t work);
    void *context; /* belongs to `proceed` */
} btt_claim;

/* For `rules_out`: offers a path from the claim's start to its goal, such as the way through that
 * spoiled a proof. It is copied, then verified and refined like any other, so it may be flawed.
 * A claim that no planner made ignores it. */
BTT_API void btt_claim_offer(const btt_claim *claim, const double *path, size_t waypoints);

/* For `rules_out`: the lowest path so far, which lasts for that call, or NULL if there is none. */
BTT_API const double *btt_claim_best(const btt_claim *claim, size_t *waypoints);

/* Costs are minimised and may be negative. INFINITY forbids a state, and NaN is an error.
 * btt_create copies this struct and what it points to, except `user`. */
typedef struct btt_problem {
    size_t dimension;
    const double *lower;  /* the box; NULL is all zeros */
    const double *upper;  /* NULL is all ones */
    const bool *monotone; /* the axes on which a path must never decrease; NULL is none */
    void *user;

    /* The cost of a state: the only callback that a box needs. */
    double (*cost)(void *user, const double *state);
    /* Optional: the costs of `count` states that lie one after another. With this, `cost` may be
     * NULL: the planner then takes each call to be dear, and asks for more states at a time. */
    void (*cost_batch)(void *user, const double *states, size_t count, double *costs);
    /* Optional: the highest cost on an edge, both ends included. Once that is known to be above
     * `limit`, it may return any value above `limit` that is no higher than the true one. */
    double (*edge_cost)(void *user, const double *from, const double *to, double limit);
    /* Optional: whether a state may be a waypoint, and whether an edge may be travelled. */
    bool (*state_valid)(void *user, const double *state);
    bool (*edge_valid)(void *user, const double *from, const double *to);

    /* Without `edge_cost`, an edge is sampled in equal steps no longer than this.
     * Zero is a thousandth of the box's diagonal. */
    double resolution;
    /* Optional: the number of those steps, in place of `resolution`. */
    size_t (*edge_steps)(void *user, const double *from, const double *to);

    /* Optional: draws a state, in place of the planner's own samples. False skips this draw. */
    bool (*sample)(void *user, double *state);
    /* Optional: whether a state ends a path, besides the added goals. May set its `distance`. */
    bool (*in_goal)(void *user, const double *state, double *distance);
    /* Optional: returns true only if it has proved the claim. It raises the result's `bound`.
     * While there is no path, the level is DBL_MAX. */
    bool (*rules_out)(void *user, const btt_claim *claim);

    /* Optional: replaces the box. Needs `sample`, and `resolution` or `edge_steps`. */
    const btt_space *space;

    /* Optional: the most that the cost changes over a unit of distance; 0 is unknown. Without
     * `edge_cost`, it replaces the resolution: no peak is stepped over, and paths are proved. */
    double max_slope;
    /* Optional: the same for one edge, in place of `max_slope`. Over any fraction f of the edge,
     * the cost changes by at most f times this. */
    double (*edge_change)(void *user, const double *from, const double *to);

    /* Optional: for `count` states, their costs and the `dimension` derivatives of each. These only
     * steer, so a smooth stand-in does best: one that is a little high where several things are
     * equally near, or where a state is nearly invalid. Below `floor`, any lower cost will do. */
    void (*gradient)(void *user, const double *states, size_t count, double floor, double *costs,
                     double *gradients);

    /* Optional: draws a state of the goal region. False skips this draw. The planner asks now and
     * then, and takes each as a goal. */
    bool (*sample_goal)(void *user, double *state);
    /* Optional: whether a path from this start may end at this state of the goal. */
    bool (*pair_valid)(void *user, const double *start, const double *goal);

    bool is_clearance;         /* a cost is minus a distance, so paths are eased by default */
    bool edge_cost_is_sampled; /* `edge_cost` may miss a peak, so it proves nothing */
    bool edge_valid_is_exact;  /* `edge_valid` misses no invalid state, on an edge or at its ends */
    uint64_t reserved[2];
} btt_problem;

BTT_API btt_problem btt_default_problem(void);

/* ---- The result ---- */

typedef enum btt_status {
    BTT_NO_PATH = 0,
    BTT_APPROXIMATE, /* the path ends short of the goal, as near as the search came */
    BTT_SOLVED,
    BTT_OPTIMAL /* `cost` is within the tolerance of `bound` */
} btt_status;

/* Why btt_solve returned. */
typedef enum btt_reason {
    BTT_FINISHED = 0,   /* optimal, at the target, or through with its `num_samples` */
    BTT_STOPPED,        /* by a limit, the stop callback, btt_interrupt or an error */
    BTT_OUT_OF_MEMORY,  /* at `memory_limit`, or an allocation failed */
    BTT_INVALID_START,  /* every start is forbidden */
    BTT_INVALID_GOAL,   /* every goal is forbidden */
    BTT_GOAL_IS_BEHIND, /* every goal is behind every start on some monotone axis */
    BTT_UNREACHABLE     /* `rules_out` has proved that there is no path */
} btt_reason;

/* Owned by the planner, and valid until the next call that changes the planner. */
typedef struct btt_result {
    btt_status status;
    btt_reason reason;
    double cost;        /* the highest cost on the path; INFINITY with no path */
    double bound;       /* no path from these starts to these goals costs less */
    const double *path; /* `waypoints` states, one after another */
    size_t waypoints;
    double bottleneck; /* where `cost` is met: 2.25 is a quarter of the way from waypoint 2 to 3 */

    /* The work of all calls so far. */
    uint64_t evaluations;     /* costs of states and edges, and states refused */
    uint64_t rounds;          /* graphs searched */
    uint64_t samples;         /* of the largest graph */
    size_t peak_memory;       /* bytes */
    double neighbour_seconds; /* spent making samples and finding neighbours */

    /* A cost that the path provably never passes. It is `cost` with exact edges, and INFINITY if
     * edges were only sampled. */
    double proved;
    double exposure; /* the path's length, weighted by its cost above `ample`; or NaN */
    double ample;    /* as set or chosen; -INFINITY if there is none, and so no exposure */
    /* What is amiss with the problem, such as a false slope: a constant string, or NULL. */
    const char *warning;
} btt_result;

/* ---- The planner ---- */

/* Your own index of nearest neighbours, in place of the planner's. A planner makes several, and in
 * each it numbers the states from 0. `states` holds them one after another, and may move between
 * calls. Their memory does not count against the limit. */
typedef struct btt_neighbours {
    void *user;
    void *(*create)(void *user); /* an empty index, or NULL if memory runs out */
    void (*destroy)(void *user, void *index);
    /* Files the state of this number, which is the next. False if memory runs out. */
    bool (*add)(void *user, void *index, const double *states, size_t number);
    /* Writes the numbers of up to k states near `state`, in any order, and returns how many. */
    size_t (*nearest)(void *user, void *index, const double *states, const double *state, size_t k,
                      size_t *numbers);
    uint64_t reserved[4];
} btt_neighbours;

BTT_API btt_neighbours btt_default_neighbours(void);

typedef struct btt_options {
    uint64_t num_samples; /* of the one graph to search; 0, the default, is ever larger graphs */
    uint64_t seed;
    double eta; /* the slack in the connection radius; 1 */
    /* The gap that counts as optimal; 1e-4. It is a share of the bound or, if that is less and the
     * cost is no clearance, of the bound's height above the lowest cost seen. */
    double tolerance;
    size_t memory_limit; /* bytes; 1 GiB */
    /* True. False leaves the paper's algorithm: no refining, easing or finer checks. */
    bool refine;

    /* The cost at which a state is as good as any; -INFINITY, the default, is none. Of the paths
     * with the best bottleneck, easing seeks the one least exposed to costs above it. For a
     * clearance it is negative, and with none the planner chooses one. */
    double ample;
    double proof_tolerance; /* how far `proved` may be above `cost`, as a share of it; 0.01 */
    bool ease;              /* true. False seeks the shortest path, whatever is ample. */

    /* Optional, and it must outlive the planner. A box then draws all of a round's samples. */
    const btt_neighbours *neighbours;
    uint64_t reserved[4];
} btt_options;

BTT_API btt_options btt_default_options(void);

/* How long one call may run. By default nothing limits it. */
typedef struct btt_run {
    double seconds;
    uint64_t evaluations; /* checked between steps, so that the same count gives the same path */
    double target;        /* finish once the cost is at or below this */
    bool (*stop)(void *user); /* asked every few evaluations */
    /* Told of each better path: a lower cost, or a tidier one of the same cost. */
    void (*improved)(void *user, const btt_result *result);
    void *user;
    uint64_t reserved[8];
} btt_run;

BTT_API btt_run btt_default_run(void);

typedef struct btt_planner btt_planner;

/* Returns NULL on failure. NULL `options` are the defaults. */
BTT_API btt_planner *btt_create(const btt_problem *problem, const btt_options *options,
                                btt_error *error);
BTT_API void btt_destroy(btt_planner *planner);

/* A path leads from any start to any goal. More of either may be added between calls to solve. */
BTT_API btt_code btt_add_start(btt_planner *planner, const double *state, btt_error *error);
BTT_API btt_code btt_add_goal(btt_planner *planner, const double *state, btt_error *error);

/* Plans, or resumes planning. The best path so far survives every error. */
BTT_API btt_code btt_solve(btt_planner *planner, const btt_run *run, btt_error *error);

/* Callbacks may watch progress through this, but only `improved` may read its `path`. */
BTT_API const btt_result *btt_get_result(const btt_planner *planner);

/* For a callback that has failed: ends the running call, and discards what the callback returns.
 * It is not for other threads, which should use `stop`. */
BTT_API void btt_interrupt(btt_planner *planner);

/* Shortens any path without raising its cost. It becomes the planner's result, in place of the
 * present one, unless it is forbidden or the call ends before its cost is known. It needs no start
 * or goal. The given edges are taken to be valid and monotone; new ones are checked. */
BTT_API btt_code btt_shorten(btt_planner *planner, const double *path, size_t waypoints,
                             const btt_run *run, btt_error *error);

/* As btt_shorten, but lowers the path's exposure in place of its length. It needs an `ample` or a
 * clearance. */
BTT_API btt_code btt_ease(btt_planner *planner, const double *path, size_t waypoints,
                          const btt_run *run, btt_error *error);

/* Calls `visit` for the first `limit` vertices of the latest tree, parents first. Vertices are
 * numbered in that order, and a start is its own parent. `state` lasts for that call only.
 * From any callback but `improved`, it visits nothing. */
BTT_API void btt_visit_tree(btt_planner *planner, size_t limit,
                            void (*visit)(void *user, const double *state, size_t parent),
                            void *user);

#ifdef __cplusplus
}
#endif

#endif
