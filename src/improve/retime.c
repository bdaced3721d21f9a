#include "improve/retime.h"

#include "base/rehearsal.h"

#include <stdlib.h>

/* Small lattices are quick, and now and then a large one finds a way that they miss. */
enum { LEAST_TICKS = 5 };

/* As shares of the stretch: the range of a step that tests an axis, and how near to a cut a
 * waypoint must be to stand for it. */
static const double TEST_STEP = 1.0 / 64;
static const double SNAP = 1.0 / 16;
/* The weight that all axes share, whatever their effect, as a share of the largest. */
static const double COMMON_WEIGHT = 0.1;
static const double CHANCE_OF_NO_COMPANY = 0.5;
/* How far below the peak the lattice still prefers what is lower, in the path's scales. */
static const double DEPTH = 2;

/* Draws an axis, with odds in proportion to its weight, and takes that weight away. */
static size_t draw_axis(btt_world *w, double *weights)
{
    double total = 0;
    for (size_t k = 0; k < w->width; k++)
        total += weights[k];
    double left = btt_uniform(&w->random) * total;
    size_t axis = 0;
    for (size_t k = 0; k < w->width && left >= 0; k++) {
        axis = weights[k] > 0 ? k : axis;
        left -= weights[k];
    }
    weights[axis] = 0;
    return axis;
}

/* How much the cost at the peak depends on each axis. None gets quite nothing. */
static void weigh_axes(btt_world *w, const btt_peak *peak, double *weights)
{
    double state[BTT_MAX_DIMENSION] = {0};
    btt_copy(w, state, peak->state);
    const double cost = btt_cost(w, state);
    btt_skip_wait(w);
    double most = 0;
    for (size_t k = 0; k < w->width; k++) {
        const double step = (peak->to - peak->from) * (btt_uniform(&w->random) - 0.5) * TEST_STEP;
        state[k] = btt_clamp(state[k] + step, w->lower[k], w->upper[k]);
        const double change = fabs(btt_cost(w, state) - cost);
        btt_skip_wait(w);
        state[k] = peak->state[k];
        weights[k] = sqrt(change < peak->scale ? change : peak->scale);
        most = btt_max(most, weights[k]);
    }
    for (size_t k = 0; k < w->width; k++)
        weights[k] += most > 0 ? most * COMMON_WEIGHT / (double)w->width : 1;
}

/* Parts two axes that matter at the peak. The others join the first by chance, or not at all. */
static void choose_groups(btt_retimer *r, btt_world *w, const btt_peak *peak)
{
    double weights[BTT_MAX_DIMENSION] = {1, 1};
    if (w->width > 2) {
        for (btt_rehearsal rehearsal = {.world = w}; btt_rehearse(&rehearsal);)
            weigh_axes(w, peak, weights);
        weigh_axes(w, peak, weights);
    }
    const double company =
        btt_chance(&w->random, CHANCE_OF_NO_COMPANY) ? 0 : btt_uniform(&w->random);
    for (size_t k = 0; k < w->width; k++)
        r->group_of[k] = !btt_chance(&w->random, company);
    r->group_of[draw_axis(w, weights)] = 0;
    r->group_of[draw_axis(w, weights)] = 1;
}

/* A group's clock runs from 0 to 1, in step with the distance that the group covers. */
static bool set_clock(btt_retimer *r, btt_world *w, size_t g)
{
    btt_group *group = &r->groups[g];
    if (!BTT_RESERVE(w, group->times, r->tail + 1))
        return false;
    double *times = group->times.at;
    times[r->head] = 0;
    for (size_t i = r->head; i < r->tail; i++) {
        const double *from = btt_waypoint(w, &r->route, i);
        const double *to = btt_waypoint(w, &r->route, i + 1);
        double sum = 0;
        for (size_t k = 0; k < w->width; k++)
            sum += r->group_of[k] == g ? (to[k] - from[k]) * (to[k] - from[k]) : 0;
        times[i + 1] = times[i] + sqrt(sum);
    }
    if (!(times[r->tail] > 0))
        return false;
    for (size_t i = r->head; i <= r->tail; i++)
        times[i] /= times[r->tail];

    size_t axes = 0;
    bool monotone = true;
    for (size_t k = 0; k < w->width; k++) {
        axes += r->group_of[k] == g;
        monotone &= r->group_of[k] != g || w->monotone[k];
    }
    group->is_straight = axes == 1 && monotone;
    group->next = r->head + 1;
    return true;
}

/* Writes a group's coordinates at a time, which is no earlier than the one last asked for. */
static void advance(btt_retimer *r, const btt_world *w, size_t g, double time, double *state)
{
    btt_group *group = &r->groups[g];
    const double *times = group->times.at;
    while (group->next < r->tail && times[group->next] <= time)
        group->next++;
    const size_t i = group->next;
    const double *from = btt_waypoint(w, &r->route, i - 1);
    const double *to = btt_waypoint(w, &r->route, i);
    const double t = time < times[i] ? (time - times[i - 1]) / (times[i] - times[i - 1]) : 1;
    for (size_t k = 0; k < w->width; k++)
        if (r->group_of[k] == g)
            state[k] = t < 1 ? btt_between(from[k], to[k], t) : to[k];
}

static double time_of(const btt_retimer *r, size_t tick)
{
    return (double)tick / (double)(r->lattice.ticks - 1);
}

static bool lay_side(btt_retimer *r, btt_world *w, size_t g)
{
    btt_states *side = &r->lattice.sides[g];
    if (!set_clock(r, w, g) || !btt_states_resize(w, side, r->lattice.ticks))
        return false;
    memset(side->at, 0, side->count * w->width * sizeof(double));
    for (size_t tick = 0; tick < side->count; tick++)
        advance(r, w, g, time_of(r, tick), btt_state(w, side, tick));
    r->groups[g].next = r->head + 1;
    return true;
}

/* Sketches a straight run on the lattice, with a waypoint wherever either group's route bends. */
static bool sketch_run(btt_retimer *r, btt_editor *e, btt_node from, btt_node to)
{
    for (double done = 0; done < 1;) {
        double begin[2];
        double end[2];
        double bend[2];
        for (size_t g = 0; g < 2; g++) {
            const btt_group *group = &r->groups[g];
            begin[g] = time_of(r, from.tick[g]);
            end[g] = time_of(r, to.tick[g]);
            const double next = group->times.at[group->next];
            bend[g] =
                !group->is_straight && next < end[g] ? (next - begin[g]) / (end[g] - begin[g]) : 1;
        }
        done = btt_min(bend[0], bend[1]);
        double *state = btt_path_extend(e->world, &e->sketch, btt_unrated(NAN));
        if (!state)
            return false;
        for (size_t g = 0; g < 2; g++) {
            const btt_group *group = &r->groups[g];
            const double time = done >= 1         ? end[g]
                                : bend[g] == done ? group->times.at[group->next]
                                                  : btt_lerp(begin[g], end[g], done);
            advance(r, e->world, g, time, state);
        }
    }
    return true;
}

static bool sketch_route(const btt_retimer *r, btt_editor *e, size_t from, size_t end)
{
    for (size_t i = from; i < end; i++)
        if (!btt_path_append(e->world, &e->sketch, btt_waypoint(e->world, &r->route, i),
                             r->route.points.at[i]))
            return false;
    return true;
}

bool btt_retime(btt_retimer *r, btt_editor *e, const btt_peak *peak)
{
    btt_world *w = e->world;
    const double cuts[] = {peak->from, peak->to};
    size_t ends[2];
    if (!btt_edit_cut(e, peak->path, cuts, 2, (peak->to - peak->from) * SNAP, ends))
        return false;
    btt_path_swap(&r->route, &e->sketch);
    r->head = ends[0];
    r->tail = ends[1];

    choose_groups(r, w, peak);
    btt_lattice *lattice = &r->lattice;
    lattice->ticks = (size_t)btt_log_uniform(&w->random, LEAST_TICKS, BTT_MOST_TICKS);
    if (!lay_side(r, w, 0) || !lay_side(r, w, 1) ||
        !btt_lattice_cross(w, lattice, peak->cost, DEPTH * peak->scale))
        return false;

    btt_path_clear(&e->sketch);
    bool sketched = sketch_route(r, e, 0, r->head + 1);
    for (size_t i = lattice->corner_count - 1; i > 0 && sketched; i--)
        sketched = sketch_run(r, e, lattice->corners[i], lattice->corners[i - 1]);
    return sketched && sketch_route(r, e, r->tail + 1, btt_path_count(&r->route));
}

void btt_retimer_free(btt_world *w, btt_retimer *r)
{
    btt_path_free(w, &r->route);
    free(r->groups[0].times.at);
    free(r->groups[1].times.at);
    btt_lattice_free(w, &r->lattice);
}
