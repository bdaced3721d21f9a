#include "base/world.h"

#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { MEMO_BYTES = 2 << 20, MEMO_SHARE = 16 /* of the memory limit, inverted */ };

void btt_world_init(btt_world *w, const btt_problem *problem, const btt_options *options)
{
    *w = (btt_world){.problem = *problem,
                     .options = *options,
                     .is_box = !problem->space,
                     .width = problem->space ? problem->space->width : problem->dimension,
                     .lowest_cost = INFINITY,
                     .highest_cost = -INFINITY,
                     .ample = options->ample,
                     .has_slope = btt_claims_slope(problem),
                     .memory_limit = options->memory_limit,
                     .random = options->seed};
    w->random = btt_random(&w->random);
    if (problem->space) {
        w->space = *problem->space;
        return;
    }
    double diagonal = 0;
    for (size_t k = 0; k < w->width; k++) {
        w->lower[k] = problem->lower ? problem->lower[k] : 0;
        w->upper[k] = problem->upper ? problem->upper[k] : 1;
        w->monotone[k] = problem->monotone && problem->monotone[k];
        w->any_monotone |= w->monotone[k];
        diagonal += (w->upper[k] - w->lower[k]) * (w->upper[k] - w->lower[k]);
    }
    if (problem->resolution == 0)
        w->problem.resolution = diagonal > 0 ? sqrt(diagonal) / 1000 : 1;

    const size_t share = options->memory_limit / MEMO_SHARE;
    if (problem->cost_batch && !problem->cost)
        w->memo = btt_memo_create(w->width, share < MEMO_BYTES ? share : MEMO_BYTES);
    if (w->memo)
        btt_charge(w, w->memo->bytes);
}

double btt_clock(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

void btt_poll(btt_world *w)
{
    w->next_poll = w->work + BTT_POLL_INTERVAL;
    if (w->halt || w->is_deaf)
        return;
    if ((w->run.stop && w->run.stop(w->run.user)) ||
        (w->deadline < INFINITY && btt_clock() >= w->deadline))
        w->halt = BTT_HALT_STOP;
}

bool btt_grant_wishes(btt_world *w)
{
    btt_memo *memo = w->memo;
    const size_t count = memo->count - memo->known;
    if (w->halt || count == 0)
        return !w->halt;
    w->evaluations += count;
    w->problem.cost_batch(w->problem.user, memo->states + memo->known * w->width, count,
                          memo->costs + memo->known);
    memo->known = memo->count;
    if (w->halt)
        btt_memo_clear(memo);
    btt_poll(w);
    return !w->halt;
}

double btt_recall(btt_world *w, const double *state)
{
    double cost = INFINITY;
    if (!w->memo) {
        w->evaluations++;
        w->problem.cost_batch(w->problem.user, state, 1, &cost);
        return btt_noted(w, cost, "cost_batch");
    }
    const double *known = btt_memo_find(w->memo, state);
    for (; !known && !w->halt; known = btt_memo_find(w->memo, state)) {
        btt_wish(w, state);
        w->has_waited = true;
        if (w->is_rehearsing)
            w->halt = BTT_HALT_WAIT;
        btt_grant_wishes(w);
    }
    return btt_noted(w, known ? *known : cost, "cost_batch");
}

void btt_costs(btt_world *w, const double *states, size_t count, double *costs)
{
    for (size_t i = 0; w->memo && i < count; i++)
        btt_wish(w, states + i * w->width);
    if (btt_lines_up(w) && count > 1 && btt_spend(w, count)) {
        w->evaluations += count;
        w->problem.cost_batch(w->problem.user, states, count, costs);
        for (size_t i = 0; i < count; i++)
            costs[i] = btt_noted(w, costs[i], "cost_batch");
        return;
    }
    for (size_t i = 0; i < count; i++)
        costs[i] = btt_cost(w, states + i * w->width);
}

bool btt_draw_goal(btt_world *w, double *state)
{
    w->evaluations++;
    return btt_spend(w, 1) && w->problem.sample_goal(w->problem.user, state) && !w->halt;
}

/* A refusal counts as an evaluation, so that every run of fixed work ends. */
static bool accepts(btt_world *w, bool answer)
{
    w->evaluations += !answer;
    return answer && !w->halt;
}

bool btt_draw(btt_world *w, double *state)
{
    if (w->problem.sample)
        return !w->halt && accepts(w, w->problem.sample(w->problem.user, state));
    for (size_t k = 0; k < w->width; k++)
        state[k] = btt_between(w->lower[k], w->upper[k], btt_uniform(&w->random));
    return true;
}

bool btt_state_valid(btt_world *w, const double *state)
{
    if (!w->problem.state_valid)
        return true;
    return !w->halt && accepts(w, w->problem.state_valid(w->problem.user, state));
}

static size_t memory_left(const btt_world *w)
{
    return w->memory_limit > w->memory ? w->memory_limit - w->memory : 0;
}

static bool out_of_memory(btt_world *w)
{
    if (!w->halt)
        w->halt = BTT_HALT_MEMORY;
    return false;
}

bool btt_charge(btt_world *w, size_t bytes)
{
    if (bytes > memory_left(w))
        return out_of_memory(w);
    w->memory += bytes;
    if (w->memory > w->peak_memory)
        w->peak_memory = w->memory;
    return true;
}

/* Copying a large array would hold up the poll for milliseconds. Above 32 MB glibc remaps pages
 * instead, and pages that are never touched cost nothing. */
static void *reallocate(void *old, size_t bytes)
{
    const size_t remapped = (size_t)33 << 20;
    void *roomy = bytes > 256 << 10 && bytes < remapped ? realloc(old, remapped) : NULL;
    return roomy ? roomy : realloc(old, bytes);
}

bool btt_grow(btt_world *w, void *pointer, size_t *capacity, size_t count, size_t item_size)
{
    /* Items are indexed with 32 bits. */
    const size_t room = memory_left(w) / item_size;
    if (count - *capacity > room || count > UINT32_MAX / 2)
        return out_of_memory(w);

    /* Grow by half, but leave most of what remains to the other arrays. */
    size_t spare = count / 2 + 16;
    if (spare > (room - (count - *capacity)) / 4)
        spare = (room - (count - *capacity)) / 4;
    count += spare;

    void *old;
    memcpy(&old, pointer, sizeof old);
    void *items = reallocate(old, count * item_size);
    if (!items)
        return out_of_memory(w);
    memcpy(pointer, &items, sizeof items);
    btt_charge(w, (count - *capacity) * item_size);
    *capacity = count;
    return true;
}
