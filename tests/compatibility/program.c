/* A program written for release 1.0. It uses every struct, and exits with 1 if one lets it down. */
#include <btt/maps.h>

#include <math.h>
#include <stdio.h>

_Static_assert(BTT_VERSION_MINOR == 0, "this is to be compiled with the frozen headers");

static int failures;
#define EXPECT(fact) ((fact) ? 0 : (failures++, printf("line %d: not " #fact "\n", __LINE__)))

/* A ridge at x = 0.5, whose pass at y = 0.8 has a height of 1. */
static double ridge(void *user, const double *s)
{
    (void)user;
    return (1 + fabs(s[1] - 0.8)) * (1 - 2 * fabs(s[0] - 0.5));
}

static void count_path(void *user, const btt_result *result)
{
    *(int *)user += result->waypoints > 1;
}

static void count_vertex(void *user, const double *state, size_t parent)
{
    *(int *)user += state[0] >= 0 && parent <= (size_t) * (int *)user;
}

static btt_planner *solve(const btt_problem *problem, const double *start, const double *goal)
{
    btt_options options = btt_default_options();
    options.seed = 7;
    btt_error error;
    btt_planner *planner = btt_create(problem, &options, &error);
    int paths = 0;
    btt_run run = btt_default_run();
    run.evaluations = 100000;
    run.improved = count_path;
    run.user = &paths;
    EXPECT(btt_add_start(planner, start, &error) == BTT_OK);
    EXPECT(btt_add_goal(planner, goal, &error) == BTT_OK);
    EXPECT(btt_solve(planner, &run, &error) == BTT_OK && paths > 0);
    return planner;
}

static void plan_in_a_box(void)
{
    btt_problem problem = btt_default_problem();
    problem.dimension = 2;
    problem.cost = ridge;
    btt_planner *planner = solve(&problem, (double[]){0, 0}, (double[]){1, 0});
    const btt_result result = *btt_get_result(planner);
    EXPECT(result.status == BTT_SOLVED && result.reason == BTT_STOPPED);
    EXPECT(fabs(result.cost - 1) < 0.01 && result.path[2 * result.waypoints - 2] == 1);
    int vertices = 0;
    btt_visit_tree(planner, 1, count_vertex, &vertices);
    EXPECT(vertices == 1);

    const double detour[] = {0, 0, 0.2, 0.5, 0, 1};
    EXPECT(btt_shorten(planner, detour, 3, NULL, NULL) == BTT_OK);
    EXPECT(btt_get_result(planner)->waypoints == 2);
    btt_destroy(planner);

    btt_error error;
    problem.cost = NULL;
    EXPECT(!btt_create(&problem, NULL, &error) && error.code == BTT_ERROR_ARGUMENT);
}

static double distance(void *user, const double *from, const double *to)
{
    (void)user;
    return hypot(to[0] - from[0], to[1] - from[1]);
}

static void interpolate(void *user, const double *from, const double *to, double t, double *out)
{
    (void)user;
    for (int k = 0; k < 2; k++)
        out[k] = from[k] + (to[k] - from[k]) * t;
}

static bool sample(void *user, double *state)
{
    double *turn = user;
    *turn += 1;
    state[0] = fmod(*turn * 0.7548776662, 1);
    state[1] = fmod(*turn * 0.5698402910, 1);
    return true;
}

static void plan_in_a_space(void)
{
    btt_space space = btt_default_space();
    space.width = 2;
    space.distance = distance;
    space.interpolate = interpolate;
    double turn = 0;
    btt_problem problem = btt_default_problem();
    problem.dimension = 2;
    problem.user = &turn;
    problem.cost = ridge;
    problem.sample = sample;
    problem.resolution = 0.01;
    problem.space = &space;
    btt_planner *planner = solve(&problem, (double[]){0, 0}, (double[]){1, 0});
    EXPECT(fabs(btt_get_result(planner)->cost - 1) < 0.01);
    btt_destroy(planner);
}

static bool proceed(const btt_claim *claim, uint64_t work)
{
    (void)work;
    return !claim->context;
}

static void plan_on_maps(void)
{
    const btt_curve curves[] = {{(double[]){0, 0, 4, 0}, 2}, {(double[]){0, 1, 1, 3, 4, 1}, 3}};
    const double start[] = {0, 0};
    const double goal[] = {1, 1};
    btt_map *map = btt_map_frechet(curves, 2, 2, NULL);
    const btt_problem problem = btt_map_problem(map);
    btt_planner *planner = solve(&problem, start, goal);
    EXPECT(btt_get_result(planner)->status == BTT_OPTIMAL);
    EXPECT(fabs(btt_get_result(planner)->cost - 3) < 1e-3);
    btt_destroy(planner);

    /* A program may put a claim of its own to a map. */
    btt_claim claim = {start, goal, problem.monotone, 2.9, proceed, NULL};
    EXPECT(problem.rules_out(problem.user, &claim));
    claim.level = 3.1;
    EXPECT(!problem.rules_out(problem.user, &claim));
    btt_map_destroy(map);

    map = btt_map_separation(curves, 2, 2, NULL);
    EXPECT(btt_map_is_negated(map) && btt_map_cost(map, start) == -1);
    btt_map_destroy(map);
    map = btt_map_leader(curves, 2, (double[]){-1, 0.5, 1, 0.5}, 1, NULL);
    EXPECT(isinf(btt_map_cost(map, start)));
    btt_map_destroy(map);
    map = btt_map_terrain((double[]){4, 0, 0, 4}, 2, 2, 0, 0, 1, NULL);
    EXPECT(fabs(btt_map_edge_cost(map, start, goal) - 2) < 1e-12);
    btt_map_destroy(map);
}

int main(void)
{
    EXPECT(btt_version()[0] == '1');
    plan_in_a_box();
    plan_in_a_space();
    plan_on_maps();
    return failures > 0;
}
