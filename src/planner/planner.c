/* The public functions: the planner's life cycle, and its result. */
#include "base/validity.h"
#include "error.h"
#include "planner/check.h"
#include "planner/schedule.h"

#include <stdlib.h>

struct btt_planner {
    btt_world world;
    btt_schedule schedule;
    btt_result result;
    btt_path given; /* to btt_shorten, or the approximate path of the result */
    bool has_new_ends;
    bool only_shortened; /* whether the answer came from btt_shorten, and joins no start and goal */
    bool is_busy;
    bool is_announcing;
};

static btt_code out_of_memory(btt_error *error)
{
    return btt_fail(error, BTT_ERROR_MEMORY, "out of memory, or at memory_limit");
}

btt_planner *btt_create(const btt_problem *problem, const btt_options *options, btt_error *error)
{
    const btt_options chosen = options ? *options : btt_default_options();
    if (btt_check_problem(problem, error) || btt_check_options(&chosen, error))
        return NULL;
    if (problem->is_clearance && chosen.ample >= 0) {
        btt_fail(error, BTT_ERROR_ARGUMENT,
                 "ample must be negative, since a clearance's cost is minus the distance");
        return NULL;
    }
    btt_planner *p = calloc(1, sizeof *p);
    if (p)
        btt_world_init(&p->world, problem, &chosen);
    if (!p || !btt_schedule_init(&p->schedule, &p->world)) {
        free(p ? p->world.memo : NULL);
        free(p);
        out_of_memory(error);
        return NULL;
    }
    p->result = (btt_result){.cost = INFINITY,
                             .bound = -INFINITY,
                             .proved = INFINITY,
                             .exposure = NAN,
                             .ample = chosen.ample};
    return p;
}

void btt_destroy(btt_planner *p)
{
    if (!p)
        return;
    btt_path_free(&p->world, &p->given);
    btt_schedule_free(&p->schedule);
    free(p->world.memo);
    free(p);
}

static btt_code check_idle(const btt_planner *p, btt_error *error)
{
    if (!p)
        return btt_fail(error, BTT_ERROR_ARGUMENT, "planner is NULL");
    if (p->is_busy)
        return btt_fail(error, BTT_ERROR_ARGUMENT, "a callback may not change its own planner");
    return BTT_OK;
}

static btt_code add_end(btt_planner *p, const double *state, bool is_start, btt_error *error)
{
    if (check_idle(p, error) ||
        btt_check_state(&p->world, state, is_start ? "the start" : "the goal", error))
        return BTT_ERROR_ARGUMENT;
    btt_ends *ends = is_start ? &p->schedule.query.starts : &p->schedule.query.goals;
    if (!btt_states_add(&p->world, &ends->states, state))
        return out_of_memory(error);
    ends->any_added = p->has_new_ends = true;
    p->schedule.bound.proved = -INFINITY;
    return BTT_OK;
}

btt_code btt_add_start(btt_planner *p, const double *state, btt_error *error)
{
    return add_end(p, state, true, error);
}

btt_code btt_add_goal(btt_planner *p, const double *state, btt_error *error)
{
    return add_end(p, state, false, error);
}

/* ---- The result ---- */

static void show_path(btt_planner *p, const btt_path *path, btt_status status, double place,
                      double exposure)
{
    const btt_world *w = &p->world;
    btt_result *result = &p->result;
    result->waypoints = btt_path_count(path);
    result->status = result->waypoints > 0 ? status : BTT_NO_PATH;
    result->path = result->waypoints > 0 ? path->states.at : NULL;
    result->cost = btt_path_cost(path);
    result->bottleneck = place;
    result->proved = w->has_slope || w->problem.edge_cost ? btt_path_ceiling(path) : INFINITY;
    result->exposure = result->waypoints > 0 && w->ample > -INFINITY ? exposure : NAN;
}

static const char *warning_of(const btt_world *w)
{
    if (btt_claims_slope(&w->problem) && !w->has_slope)
        return w->problem.edge_change
                   ? "the cost changed by more than its bound on an edge allows, so nothing is "
                     "proved"
                   : "the cost changed faster than max_slope allows, so nothing is proved";
    if (w->is_surveyed && w->lowest_cost == w->highest_cost)
        return "the clearance was the same in every state, so there was nothing to optimise";
    return NULL;
}

static void update_progress(btt_planner *p)
{
    const btt_world *w = &p->world;
    const btt_schedule *s = &p->schedule;
    btt_result *result = &p->result;
    result->bound = btt_min(s->bound.proved, result->cost);
    result->ample = w->ample;
    result->warning = warning_of(w);
    result->evaluations = w->evaluations;
    result->rounds = s->explorer.rounds;
    result->samples = s->explorer.largest;
    result->peak_memory = w->peak_memory;
    result->neighbour_seconds = w->neighbour_seconds;
}

static void update_result(btt_planner *p)
{
    const btt_schedule *s = &p->schedule;
    const bool is_optimal =
        s->trusts_slope == p->world.has_slope &&
        btt_path_cost(&s->answer.best) <= btt_bound_optimal(&p->world, &s->bound);
    show_path(p, &s->answer.best, is_optimal ? BTT_OPTIMAL : BTT_SOLVED, s->answer.bottleneck,
              s->answer.exposure);
    update_progress(p);
}

static void announce(btt_planner *p)
{
    if (!p->schedule.answer.is_new) {
        update_progress(p);
        return;
    }
    p->schedule.answer.is_new = false;
    update_result(p);
    p->is_announcing = true;
    if (p->world.run.improved && p->world.halt != BTT_HALT_INTERRUPT)
        p->world.run.improved(p->world.run.user, &p->result);
    p->is_announcing = false;
}

/* The path that came nearest the goal. Its cost must be true, so it is rated past the limit. */
static void show_approximate(btt_planner *p)
{
    btt_world *w = &p->world;
    btt_schedule *s = &p->schedule;
    const btt_halt halt = w->halt;
    w->halt = BTT_RUNNING;
    w->deadline = INFINITY;
    w->run.stop = NULL;

    btt_explore_note_nearest(&s->explorer);
    btt_path *path = &p->given;
    btt_path *nearest = &s->explorer.nearest;
    if (btt_path_count(nearest) > 0 && btt_rate(&s->scanner, nearest, BTT_EVERY_STEP)) {
        /* It ends before a forbidden state that the search has passed over. */
        while (!btt_inspect(&s->scanner, nearest) && !w->halt && btt_path_worst(nearest) > 1)
            btt_path_resize(w, nearest, btt_path_worst(nearest));
        double fraction;
        const size_t edge = btt_rate_peak(&s->scanner, nearest, 32, &fraction);
        if (!w->halt && btt_path_cost(nearest) < INFINITY && btt_path_copy(w, path, nearest))
            show_path(p, path, BTT_APPROXIMATE, (double)(edge - 1) + fraction, NAN);
    }
    p->result.evaluations = w->evaluations;
    if (w->halt != BTT_HALT_NAN)
        w->halt = halt;
}

const btt_result *btt_get_result(const btt_planner *p)
{
    return p ? &p->result : NULL;
}

/* ---- Running ---- */

static btt_code begin_call(btt_planner *p, const btt_run *run, btt_error *error)
{
    btt_world *w = &p->world;
    w->run = run ? *run : btt_default_run();
    if (btt_check_run(&w->run, error))
        return BTT_ERROR_ARGUMENT;
    w->deadline = btt_clock() + w->run.seconds;
    w->halt = BTT_RUNNING;
    w->next_poll = w->work;
    p->is_busy = true;
    p->result.reason = BTT_FINISHED;
    return BTT_OK;
}

static btt_code end_call(btt_planner *p, btt_error *error)
{
    const btt_world *w = &p->world;
    p->is_busy = false;
    if (w->halt)
        p->result.reason = w->halt == BTT_HALT_MEMORY ? BTT_OUT_OF_MEMORY : BTT_STOPPED;
    if (w->halt == BTT_HALT_NAN)
        return btt_fail(error, BTT_ERROR_NAN, "the %s callback returned NaN", w->nan_source);
    return BTT_OK;
}

static bool tidy_step(btt_schedule *s)
{
    btt_schedule_doubt(s);
    if (btt_answer_is_tidy(&s->answer) || s->world->halt)
        return false;
    btt_answer_tidy(&s->answer);
    return true;
}

static void run_steps(btt_planner *p, bool (*step)(btt_schedule *))
{
    btt_world *w = &p->world;
    const uint64_t began = w->evaluations;
    while (!w->halt && step(&p->schedule)) {
        announce(p);
        if (!w->halt && w->evaluations - began >= w->run.evaluations)
            w->halt = BTT_HALT_STOP;
    }
}

static void forget_shortened(btt_planner *p)
{
    if (p->only_shortened)
        btt_answer_forget(&p->schedule.answer);
    p->has_new_ends |= p->only_shortened;
    p->only_shortened = false;
}

btt_code btt_solve(btt_planner *p, const btt_run *run, btt_error *error)
{
    if (check_idle(p, error))
        return BTT_ERROR_ARGUMENT;
    btt_world *w = &p->world;
    btt_query *query = &p->schedule.query;
    if (!query->starts.any_added)
        return btt_fail(error, BTT_ERROR_ARGUMENT, "there is no start: call btt_add_start");
    if (!query->goals.any_added && !w->problem.in_goal)
        return btt_fail(error, BTT_ERROR_ARGUMENT, "there is no goal: call btt_add_goal");
    if (begin_call(p, run, error))
        return BTT_ERROR_ARGUMENT;

    forget_shortened(p);
    btt_ends_rate(w, &query->starts);
    btt_ends_rate(w, &query->goals);
    p->schedule.answer.eases = w->options.ease;
    if (!w->halt) {
        if (p->has_new_ends)
            btt_schedule_reconsider(&p->schedule);
        p->has_new_ends = false;
        p->result.reason = btt_query_check(w, query);
    }
    if (p->result.reason == BTT_FINISHED && !w->halt) {
        btt_schedule_survey(&p->schedule);
        run_steps(p, btt_schedule_step);
    }
    if (p->result.reason == BTT_FINISHED && p->schedule.bound.proved == INFINITY)
        p->result.reason = BTT_UNREACHABLE;

    update_result(p);
    if (p->result.status == BTT_NO_PATH && !p->has_new_ends && w->halt != BTT_HALT_INTERRUPT &&
        w->halt != BTT_HALT_NAN)
        show_approximate(p);
    return end_call(p, error);
}

/* Reads a path and finds its cost. Its edges are taken to be valid. */
static bool read_path(btt_planner *p, const double *states, size_t waypoints)
{
    btt_world *w = &p->world;
    btt_path_clear(&p->given);
    for (size_t i = 0; i < waypoints || i < 2; i++) {
        const double *state = states + (i < waypoints ? i : 0) * w->width;
        btt_point point = btt_unrated(btt_cost(w, state));
        point.is_inspected = true;
        if (!btt_path_append(w, &p->given, state, point))
            return false;
    }
    btt_path_measure(w, &p->given);
    return btt_rate(&p->schedule.scanner, &p->given, BTT_EVERY_STEP);
}

static btt_code tidy_path(btt_planner *p, const double *path, size_t waypoints, bool eases,
                          const btt_run *run, btt_error *error)
{
    if (check_idle(p, error))
        return BTT_ERROR_ARGUMENT;
    if (eases && !p->world.problem.is_clearance && p->world.ample == -INFINITY)
        return btt_fail(error, BTT_ERROR_ARGUMENT, "easing needs an ample cost, or a clearance");
    if (!path || waypoints == 0)
        return btt_fail(error, BTT_ERROR_ARGUMENT, "the path is empty");
    for (size_t i = 0; i < waypoints; i++)
        if (btt_check_state(&p->world, path + i * p->world.width, "a waypoint", error))
            return BTT_ERROR_ARGUMENT;
    if (begin_call(p, run, error))
        return BTT_ERROR_ARGUMENT;

    const bool is_read = read_path(p, path, waypoints);
    const bool is_forbidden = is_read && btt_path_cost(&p->given) == INFINITY;
    btt_answer *answer = &p->schedule.answer;
    const btt_point *points = p->given.points.at;
    if (is_read && eases)
        btt_survey(&p->schedule.scanner, btt_max(points[0].cost, points[waypoints - 1].cost));
    if (is_read && !p->world.halt && btt_answer_replace(answer, &p->given)) {
        answer->eases = eases;
        btt_schedule_forget_search(&p->schedule);
        p->only_shortened = true;
        btt_answer_draft(answer, &p->given, btt_path_cost(&p->given), true);
        announce(p);
        run_steps(p, tidy_step);
    }
    update_result(p);
    const btt_code code = end_call(p, error);
    return is_forbidden ? btt_fail(error, BTT_ERROR_ARGUMENT, "the path meets a forbidden state")
                        : code;
}

btt_code btt_shorten(btt_planner *p, const double *path, size_t waypoints, const btt_run *run,
                     btt_error *error)
{
    return tidy_path(p, path, waypoints, false, run, error);
}

btt_code btt_ease(btt_planner *p, const double *path, size_t waypoints, const btt_run *run,
                  btt_error *error)
{
    return tidy_path(p, path, waypoints, true, run, error);
}

void btt_interrupt(btt_planner *p)
{
    if (p)
        p->world.halt = BTT_HALT_INTERRUPT;
}

void btt_visit_tree(btt_planner *p, size_t limit,
                    void (*visit)(void *user, const double *state, size_t parent), void *user)
{
    if (p && visit && (!p->is_busy || p->is_announcing))
        btt_tree_visit(&p->schedule.explorer.search.tree, limit, visit, user);
}
