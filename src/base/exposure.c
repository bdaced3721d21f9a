#include "base/exposure.h"

#include <stdlib.h>

enum { DEEPEST = 12, SURVEYED = 32, MOST_DRAWS = 8 * SURVEYED };

/* How far the weight in the middle of a span may be from the mean at its ends, as a share. */
static const double BEND = 0.05;

/* A clearance of nothing must have a finite weight. */
static const double HEAVIEST = 1e6;

/* Checkers give the largest number there is for a state that has nothing near. */
static const double BOUNDLESS = 1e30;

btt_weight btt_weight_for(const btt_world *w, double bottleneck)
{
    if (!btt_is_exposed(w, bottleneck))
        return (btt_weight){INFINITY, INFINITY, INFINITY};
    if (w->problem.is_clearance && w->ample < 0)
        return (btt_weight){w->ample, 0, w->ample / HEAVIEST};
    const double pole = bottleneck + (bottleneck - w->ample) / 9;
    return (btt_weight){w->ample, btt_max(pole, nextafter(bottleneck, INFINITY)), bottleneck};
}

static void push(btt_scanner *scanner, btt_span span)
{
    if (BTT_RESERVE(scanner->world, scanner->spans, scanner->spans.count + 1))
        scanner->spans.at[scanner->spans.count++] = span;
}

/* Simpson's rule on the last few spans, whose `costs` are weights. One that bends much is split. */
static void integrate_some(btt_scanner *scanner, const btt_weight *weight, btt_path *path,
                           double longest)
{
    btt_world *w = scanner->world;
    btt_span taken[BTT_BATCH];
    size_t count = 0;
    for (; count < BTT_BATCH && scanner->spans.count > 0; count++) {
        const btt_span span = taken[count] = scanner->spans.at[--scanner->spans.count];
        btt_interpolate(w, btt_waypoint(w, path, span.edge - 1), btt_waypoint(w, path, span.edge),
                        span.from + span.width / 2, btt_state(w, &scanner->states, count));
    }
    double costs[BTT_BATCH];
    btt_costs(w, scanner->states.at, count, costs);
    for (size_t i = 0; i < count; i++) {
        const btt_span span = taken[i];
        btt_point *point = &path->points.at[span.edge];
        const double length = (point->along - point[-1].along) * span.width;
        const double middle = btt_weigh(weight, costs[i]);
        const double mean = (span.costs[0] + span.costs[1]) / 2;
        if ((length > longest || fabs(middle - mean) > BEND * middle) &&
            span.width * (1 << DEEPEST) > 1) {
            const double half = span.width / 2;
            push(scanner, (btt_span){span.from, half, {span.costs[0], middle}, span.edge});
            push(scanner, (btt_span){span.from + half, half, {middle, span.costs[1]}, span.edge});
        } else {
            point->exposure += length * (mean + 2 * middle) / 3;
        }
    }
}

double btt_expose(btt_scanner *scanner, const btt_weight *weight, btt_path *path, size_t first,
                  size_t last, double longest)
{
    btt_world *w = scanner->world;
    btt_point *points = path->points.at;
    if (weight->ample == INFINITY)
        return points[last].along - points[first].along;

    scanner->spans.count = 0;
    btt_states_resize(w, &scanner->states, BTT_BATCH);
    for (size_t i = first + 1; i <= last; i++) {
        if (!isnan(points[i].exposure))
            continue;
        points[i].exposure = 0;
        const double ends[] = {btt_weigh(weight, points[i - 1].cost),
                               btt_weigh(weight, points[i].cost)};
        push(scanner, (btt_span){0, 1, {ends[0], ends[1]}, i});
    }
    while (scanner->spans.count > 0 && !w->halt)
        integrate_some(scanner, weight, path, longest);
    if (w->halt)
        btt_exposure_forget(path);

    double exposure = 0;
    for (size_t i = first + 1; i <= last; i++)
        exposure += points[i].exposure;
    return exposure;
}

double btt_path_exposure(btt_scanner *scanner, const btt_weight *weight, btt_path *path)
{
    return btt_expose(scanner, weight, path, 0, btt_path_count(path) - 1, btt_exposure_step(path));
}

void btt_exposure_forget(btt_path *path)
{
    for (size_t i = 0; i < btt_path_count(path); i++)
        path->points.at[i].exposure = NAN;
}

static int compare(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

void btt_survey(btt_scanner *scanner, double bottleneck)
{
    btt_world *w = scanner->world;
    const bool is_known = w->ample > -INFINITY && w->lowest_cost < w->highest_cost;
    if (!w->problem.is_clearance || is_known || w->is_surveyed ||
        !btt_states_resize(w, &scanner->states, SURVEYED))
        return;
    size_t count = 0;
    for (size_t i = 0; i < MOST_DRAWS && count < SURVEYED && btt_spend(w, 1); i++) {
        double *state = btt_state(w, &scanner->states, count);
        count += btt_draw(w, state) && btt_state_valid(w, state);
    }
    double costs[SURVEYED];
    btt_costs(w, scanner->states.at, count, costs);
    w->is_surveyed = !w->halt;
    for (size_t i = 1; i < count && !w->halt && !w->has_slope; i++) {
        const double *state = btt_state(w, &scanner->states, i);
        const size_t steps = btt_count_steps(w, state - w->width, state);
        btt_learn_slope(scanner, costs[i], costs[i - 1], (uint32_t)steps);
    }
    if (w->halt || w->ample > -INFINITY || w->lowest_cost == w->highest_cost)
        return;

    /* A quarter of the free states have more room. */
    qsort(costs, count, sizeof *costs, compare);
    while (count > 0 && costs[count - 1] >= 0)
        count--;
    size_t roomy = count / 4;
    while (roomy + 1 < count && costs[roomy] <= -BOUNDLESS)
        roomy++;
    const double ample =
        btt_min(count > 0 ? costs[roomy] : 0, bottleneck > -BOUNDLESS ? bottleneck : 0);
    w->ample = ample < 0 ? ample : -INFINITY;
}
