#include "base/query.h"

#include <stdlib.h>

void btt_ends_rate(btt_world *w, btt_ends *ends)
{
    while (ends->costs.count < ends->states.count &&
           BTT_RESERVE(w, ends->costs, ends->states.count)) {
        double *state = btt_state(w, &ends->states, ends->costs.count);
        const double cost = btt_waypoint_cost(w, state);
        if (w->halt)
            return;
        if (cost < INFINITY)
            ends->costs.at[ends->costs.count++] = cost;
        else if (--ends->states.count > ends->costs.count)
            btt_copy(w, state, btt_state(w, &ends->states, ends->states.count));
    }
}

void btt_query_draw_goal(btt_world *w, btt_query *query)
{
    btt_states *goals = &query->goals.states;
    const size_t count = goals->count;
    if (btt_states_resize(w, goals, count + 1) && !btt_draw_goal(w, btt_state(w, goals, count)))
        goals->count = count;
    btt_ends_rate(w, &query->goals);
}

bool btt_may_pair(btt_world *w, const double *start, const double *goal)
{
    return !w->problem.pair_valid ||
           (btt_spend(w, 1) && w->problem.pair_valid(w->problem.user, start, goal) && !w->halt);
}

bool btt_query_is_picky(btt_world *w, const btt_query *query)
{
    if (!w->problem.pair_valid || w->problem.in_goal)
        return w->problem.pair_valid;
    for (size_t i = 0; i < query->starts.costs.count; i++)
        for (size_t j = 0; j < query->goals.costs.count; j++)
            if (!btt_may_pair(w, btt_state(w, &query->starts.states, i),
                              btt_state(w, &query->goals.states, j)))
                return true;
    return false;
}

static void copy_end(btt_world *w, btt_ends *to, const btt_ends *from, size_t index)
{
    if (BTT_RESERVE(w, to->costs, to->costs.count + 1) &&
        btt_states_add(w, &to->states, btt_state(w, &from->states, index)))
        to->costs.at[to->costs.count++] = from->costs.at[index];
}

void btt_query_narrow(btt_world *w, const btt_query *query, size_t start, btt_query *narrow)
{
    narrow->starts.states.count = narrow->starts.costs.count = 0;
    narrow->goals.states.count = narrow->goals.costs.count = 0;
    copy_end(w, &narrow->starts, &query->starts, start);
    for (size_t j = 0; j < query->goals.costs.count; j++)
        if (btt_may_pair(w, btt_state(w, &query->starts.states, start),
                         btt_state(w, &query->goals.states, j)))
            copy_end(w, &narrow->goals, &query->goals, j);
}

btt_reason btt_query_check(btt_world *w, const btt_query *query)
{
    const btt_states *starts = &query->starts.states;
    const btt_states *goals = &query->goals.states;
    if (starts->count == 0)
        return BTT_INVALID_START;
    if (w->problem.in_goal)
        return BTT_FINISHED;
    btt_reason reason = BTT_INVALID_GOAL;
    for (size_t i = 0; i < starts->count; i++)
        for (size_t j = 0; j < goals->count; j++) {
            if (!btt_may_pair(w, btt_state(w, starts, i), btt_state(w, goals, j)))
                continue;
            if (btt_forward(w, btt_state(w, starts, i), btt_state(w, goals, j)))
                return BTT_FINISHED;
            reason = BTT_GOAL_IS_BEHIND;
        }
    return reason;
}

static double lowest_cost(const btt_ends *ends)
{
    double lowest = INFINITY;
    for (size_t i = 0; i < ends->costs.count; i++)
        lowest = btt_min(lowest, ends->costs.at[i]);
    return lowest;
}

double btt_query_bound(const btt_world *w, const btt_query *query)
{
    /* A goal region may hold better states than any that was added. */
    return btt_max(lowest_cost(&query->starts),
                   w->problem.in_goal ? -INFINITY : lowest_cost(&query->goals));
}

static bool is_in_region(btt_world *w, const double *state, double *distance)
{
    if (!w->problem.in_goal || w->halt)
        return false;
    const bool inside = w->problem.in_goal(w->problem.user, state, distance);
    *distance = btt_checked(w, *distance, "in_goal");
    return inside && !w->halt;
}

double btt_query_to_go(btt_world *w, const btt_query *query, const double *state)
{
    double nearest = INFINITY;
    for (size_t i = 0; i < query->goals.costs.count; i++)
        nearest = btt_min(btt_distance(w, state, btt_state(w, &query->goals.states, i)), nearest);
    if (query->goals.costs.count == 0)
        is_in_region(w, state, &nearest);
    return nearest;
}

bool btt_in_goal(btt_world *w, const double *start, const double *state)
{
    double distance = 0;
    return is_in_region(w, state, &distance) && btt_may_pair(w, start, state);
}

void btt_query_free(btt_world *w, btt_query *query)
{
    btt_states_free(w, &query->starts.states);
    btt_states_free(w, &query->goals.states);
    free(query->starts.costs.at);
    free(query->goals.costs.at);
}
