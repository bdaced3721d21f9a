#include "planner/check.h"

#include "error.h"

#include <inttypes.h>

#define REFUSE(...) return btt_fail(error, BTT_ERROR_ARGUMENT, __VA_ARGS__)

/* A field of a later release must not be ignored in silence. */
#define CHECK_RESERVED(fields, name)                                                               \
    for (size_t i = 0; i < sizeof(fields)->reserved / sizeof(uint64_t); i++)                       \
        if ((fields)->reserved[i] != 0)                                                            \
    REFUSE(name " has a field that this version does not know: start from btt_default_" name)

static btt_code check_box(const btt_problem *problem, btt_error *error)
{
    if (problem->dimension > BTT_MAX_DIMENSION)
        REFUSE("dimension is %zu, but a box has at most %d axes", problem->dimension,
               BTT_MAX_DIMENSION);
    double diagonal = 0;
    for (size_t k = 0; k < problem->dimension; k++) {
        const double lower = problem->lower ? problem->lower[k] : 0;
        const double upper = problem->upper ? problem->upper[k] : 1;
        diagonal += (upper - lower) * (upper - lower);
        if (!isfinite(diagonal))
            REFUSE("axis %zu is unbounded: lower and upper must be finite, and under 1e150 apart",
                   k);
        if (lower > upper)
            REFUSE("lower is above upper on axis %zu", k);
    }
    return BTT_OK;
}

static btt_code check_space(const btt_problem *problem, btt_error *error)
{
    const btt_space *space = problem->space;
    CHECK_RESERVED(space, "space");
    if (space->width == 0 || space->width > 1 << 20)
        REFUSE("space.width must be from 1 to %d", 1 << 20);
    if (!space->distance || !space->interpolate)
        REFUSE("a space needs distance and interpolate");
    if (!space->init != !space->copy || !space->init != !space->release)
        REFUSE("a space needs all of init, copy and release, or none");
    if (!space->difference != !space->shift)
        REFUSE("a space needs both difference and shift, or neither");
    if (problem->gradient && !space->shift)
        REFUSE("a gradient needs coordinates: give the space difference and shift");
    if (!problem->sample)
        REFUSE("a problem with a space needs sample");
    if (!problem->edge_cost && !problem->edge_steps && problem->resolution == 0)
        REFUSE("a problem with a space needs resolution, edge_steps or edge_cost");
    if (problem->monotone)
        REFUSE("monotone is for a box; in a space, refuse backward motions in edge_valid");
    return BTT_OK;
}

btt_code btt_check_problem(const btt_problem *problem, btt_error *error)
{
    if (!problem)
        REFUSE("problem is NULL");
    CHECK_RESERVED(problem, "problem");
    if (problem->dimension == 0)
        REFUSE("dimension must be at least 1");
    if (!problem->cost && !problem->cost_batch)
        REFUSE("the problem has no cost callback");
    if (!(problem->resolution >= 0 && problem->resolution < INFINITY))
        REFUSE("resolution must be finite and not negative");
    if (!(problem->max_slope >= 0 && problem->max_slope < INFINITY))
        REFUSE("max_slope must be finite and not negative");
    if (problem->sample_goal && !problem->in_goal)
        REFUSE("sample_goal draws from a goal region, so it needs in_goal");
    return problem->space ? check_space(problem, error) : check_box(problem, error);
}

static btt_code check_neighbours(const btt_neighbours *neighbours, btt_error *error)
{
    CHECK_RESERVED(neighbours, "neighbours");
    if (!neighbours->create || !neighbours->destroy || !neighbours->add || !neighbours->nearest)
        REFUSE("neighbours needs create, destroy, add and nearest");
    return BTT_OK;
}

btt_code btt_check_options(const btt_options *options, btt_error *error)
{
    CHECK_RESERVED(options, "options");
    if (options->num_samples > BTT_MAX_SAMPLES)
        REFUSE("num_samples must be at most %" PRIu64, BTT_MAX_SAMPLES);
    if (!(options->eta >= 0 && options->eta < INFINITY))
        REFUSE("eta must be finite and not negative");
    if (!(options->tolerance >= 0 && options->tolerance < INFINITY))
        REFUSE("tolerance must be finite and not negative");
    if (!(options->ample < INFINITY))
        REFUSE("ample must be a finite number");
    if (!(options->proof_tolerance >= 0 && options->proof_tolerance < 1))
        REFUSE("proof_tolerance must be at least 0, and below 1");
    if (options->memory_limit == 0)
        REFUSE("memory_limit must be above 0");
    return options->neighbours ? check_neighbours(options->neighbours, error) : BTT_OK;
}

btt_code btt_check_run(const btt_run *run, btt_error *error)
{
    CHECK_RESERVED(run, "run");
    if (!(run->seconds >= 0))
        REFUSE("seconds must be a number, and not negative");
    if (isnan(run->target))
        REFUSE("target must be a number");
    return BTT_OK;
}

btt_code btt_check_state(const btt_world *w, const double *state, const char *name,
                         btt_error *error)
{
    if (!state)
        REFUSE("%s is NULL", name);
    for (size_t k = 0; w->is_box && k < w->width; k++) {
        /* A state that was computed may be outside by a rounding error. */
        const double margin = 1e-12 * (1 + fabs(w->lower[k]) + fabs(w->upper[k]));
        if (!(state[k] >= w->lower[k] - margin && state[k] <= w->upper[k] + margin))
            REFUSE("%s is outside the box on axis %zu", name, k);
    }
    return BTT_OK;
}
