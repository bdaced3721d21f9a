/* What a C program would do in place of btt.frechet or btt.solve. speed.py loads it. */
#include <btt/maps.h>

#include <math.h>
#include <time.h>

/* The CPU seconds that it takes to reach the target on 2-D curves, or NaN. A black box has only
 * the map's cost of a state, and making the map then does not count. A hasty run ends at the first
 * such path, and any other goes on to tidy it. */
BTT_API double seconds_from_c(const btt_curve *curves, size_t count, bool is_black_box,
                              bool is_hasty, uint64_t seed, double target);

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
    return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

typedef struct race {
    double target;
    bool is_won;
} race;

static void note(void *user, const btt_result *result)
{
    race *r = user;
    r->is_won = result->cost <= r->target;
}

static bool is_won(void *user)
{
    return ((const race *)user)->is_won;
}

static btt_problem black_box_of(btt_problem map)
{
    btt_problem problem = btt_default_problem();
    problem.dimension = map.dimension;
    problem.monotone = map.monotone;
    problem.user = map.user;
    problem.cost = map.cost;
    return problem;
}

double seconds_from_c(const btt_curve *curves, size_t count, bool is_black_box, bool is_hasty,
                      uint64_t seed, double target)
{
    double began = now();
    btt_map *map = btt_map_frechet(curves, count, 2, NULL);
    if (!map)
        return NAN;
    btt_problem problem = btt_map_problem(map);
    if (is_black_box) {
        problem = black_box_of(problem);
        began = now();
    }
    double start[BTT_MAX_DIMENSION];
    double goal[BTT_MAX_DIMENSION];
    for (size_t i = 0; i < count; i++) {
        start[i] = 0;
        goal[i] = 1;
    }
    btt_options options = btt_default_options();
    options.seed = seed;
    btt_run run = btt_default_run();
    run.seconds = 60;
    run.target = target;
    race r = {target, false};
    if (is_hasty) {
        run.improved = note;
        run.stop = is_won;
        run.user = &r;
    }

    btt_planner *planner = btt_create(&problem, &options, NULL);
    const bool reached = planner && !btt_add_start(planner, start, NULL) &&
                         !btt_add_goal(planner, goal, NULL) && !btt_solve(planner, &run, NULL) &&
                         btt_get_result(planner)->cost <= target;
    btt_destroy(planner);
    btt_map_destroy(map);
    return reached ? now() - began : NAN;
}
