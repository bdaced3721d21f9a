/* Prints what a compiled program has baked in. It is built with both sets of headers. */
#include <btt/maps.h>

#include <stdio.h>

#define VALUE(value) printf(#value " %zu\n", (size_t)(value))
#define FIELD(type, field) VALUE(offsetof(type, field)), VALUE(sizeof((type *)0)->field)

/* NOLINTBEGIN(bugprone-sizeof-expression): the size of a pointer is what is meant */
int main(void)
{
    VALUE(sizeof(btt_error));
    FIELD(btt_error, code);
    FIELD(btt_error, message);

    VALUE(sizeof(btt_space));
    FIELD(btt_space, width);
    FIELD(btt_space, distance);
    FIELD(btt_space, interpolate);
    FIELD(btt_space, blend);
    FIELD(btt_space, init);
    FIELD(btt_space, copy);
    FIELD(btt_space, release);
    FIELD(btt_space, owned_bytes);

    VALUE(sizeof(btt_claim));
    FIELD(btt_claim, start);
    FIELD(btt_claim, goal);
    FIELD(btt_claim, monotone);
    FIELD(btt_claim, level);
    FIELD(btt_claim, proceed);
    FIELD(btt_claim, context);

    VALUE(sizeof(btt_problem));
    FIELD(btt_problem, dimension);
    FIELD(btt_problem, lower);
    FIELD(btt_problem, upper);
    FIELD(btt_problem, monotone);
    FIELD(btt_problem, user);
    FIELD(btt_problem, cost);
    FIELD(btt_problem, cost_batch);
    FIELD(btt_problem, edge_cost);
    FIELD(btt_problem, state_valid);
    FIELD(btt_problem, edge_valid);
    FIELD(btt_problem, resolution);
    FIELD(btt_problem, edge_steps);
    FIELD(btt_problem, sample);
    FIELD(btt_problem, in_goal);
    FIELD(btt_problem, rules_out);
    FIELD(btt_problem, space);

    /* Only the library makes a result, so it may grow at its end. */
    FIELD(btt_result, status);
    FIELD(btt_result, reason);
    FIELD(btt_result, cost);
    FIELD(btt_result, bound);
    FIELD(btt_result, path);
    FIELD(btt_result, waypoints);
    FIELD(btt_result, bottleneck);
    FIELD(btt_result, evaluations);
    FIELD(btt_result, rounds);
    FIELD(btt_result, samples);
    FIELD(btt_result, peak_memory);
    FIELD(btt_result, neighbour_seconds);

    VALUE(sizeof(btt_options));
    FIELD(btt_options, num_samples);
    FIELD(btt_options, seed);
    FIELD(btt_options, eta);
    FIELD(btt_options, tolerance);
    FIELD(btt_options, memory_limit);
    FIELD(btt_options, refine);

    VALUE(sizeof(btt_run));
    FIELD(btt_run, seconds);
    FIELD(btt_run, evaluations);
    FIELD(btt_run, target);
    FIELD(btt_run, stop);
    FIELD(btt_run, improved);
    FIELD(btt_run, user);

    VALUE(sizeof(btt_curve));
    FIELD(btt_curve, points);
    FIELD(btt_curve, count);

    VALUE(BTT_MAX_DIMENSION);
    VALUE(BTT_VERSION_MAJOR);
    VALUE(BTT_OK);
    VALUE(BTT_ERROR_ARGUMENT);
    VALUE(BTT_ERROR_MEMORY);
    VALUE(BTT_ERROR_NAN);
    VALUE(BTT_NO_PATH);
    VALUE(BTT_APPROXIMATE);
    VALUE(BTT_SOLVED);
    VALUE(BTT_OPTIMAL);
    VALUE(BTT_FINISHED);
    VALUE(BTT_STOPPED);
    VALUE(BTT_OUT_OF_MEMORY);
    VALUE(BTT_INVALID_START);
    VALUE(BTT_INVALID_GOAL);
    VALUE(BTT_GOAL_IS_BEHIND);
    return 0;
}
/* NOLINTEND(bugprone-sizeof-expression) */
