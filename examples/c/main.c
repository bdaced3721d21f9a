/* Finds the lowest pass over a ridge. The straight line climbs to 1.36, and the pass is at 1. */
#include <btt/btt.h>

#include <math.h>
#include <stdio.h>

static double height(void *user, const double *state)
{
    (void)user;
    const double x = state[0] - 0.5;
    const double y = state[1] - 0.8;
    return (1 + 4 * y * y) * exp(-50 * x * x);
}

int main(void)
{
    btt_problem problem = btt_default_problem(); /* the unit square */
    problem.dimension = 2;
    problem.cost = height;
    btt_run run = btt_default_run();
    run.evaluations = 100000; /* or run.seconds */

    btt_error error;
    btt_planner *planner = btt_create(&problem, NULL, &error);
    if (!planner || btt_add_start(planner, (const double[]){0, 0.5}, &error) ||
        btt_add_goal(planner, (const double[]){1, 0.5}, &error) ||
        btt_solve(planner, &run, &error)) {
        fprintf(stderr, "%s\n", error.message);
        btt_destroy(planner);
        return 1;
    }

    const btt_result *result = btt_get_result(planner);
    printf("highest point %.3f\n", result->cost);
    for (size_t i = 0; i < result->waypoints; i++)
        printf("%.3f %.3f\n", result->path[2 * i], result->path[2 * i + 1]);
    btt_destroy(planner);
    return 0;
}
