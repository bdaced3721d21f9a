#include "improve/nudge.h"

#include "base/query.h"

/* A heading is a unit vector in a box. In any other space it is a state to move towards. */
enum { HEADING, CHOSEN, MOVED, STATES };
enum { HEADINGS = 4, DOUBLINGS = 2 };

static const double CHANCE_OF_ONE_AXIS = 0.35;
static const double CHANCE_OF_MOVING_THE_END = 0.5;
/* The farthest shift is this many times the least. */
static const double RANGE = 300;
/* The most of a stretch that moves fully. Half of the time, only its peak does. */
static const double WIDEST_MIDDLE = 0.7;
/* How near to a cut a waypoint must be to stand for it, as a share of the stretch. */
static const double SNAP = 1.0 / 16;

typedef struct shift {
    const double *heading;
    double amount;
} shift;

static void apply(const btt_world *w, shift s, const double *state, double *out)
{
    if (w->is_box)
        for (size_t k = 0; k < w->width; k++)
            out[k] = btt_clamp(state[k] + s.amount * s.heading[k], w->lower[k], w->upper[k]);
    else
        btt_blend(w, state, s.heading, btt_min(s.amount, 1), out);
}

/* Moving along the path would only slide off the peak, and leave it where it is. */
static void turn_aside(const btt_world *w, const btt_peak *peak, double *heading)
{
    const double *from = btt_waypoint(w, peak->path, peak->edge - 1);
    const double *to = btt_waypoint(w, peak->path, peak->edge);
    double along = 0;
    double square = 0;
    for (size_t k = 0; k < w->width; k++) {
        along += heading[k] * (to[k] - from[k]);
        square += (to[k] - from[k]) * (to[k] - from[k]);
    }
    for (size_t k = 0; k < w->width && square > 0; k++)
        heading[k] -= (to[k] - from[k]) * along / square;
}

/* Returns the amount of the heading that moves the peak by a unit of length, or 0. */
static double draw_heading(btt_world *w, const btt_peak *peak, double *heading)
{
    double length = 0;
    if (w->is_box) {
        const bool one_axis = btt_chance(&w->random, CHANCE_OF_ONE_AXIS);
        const size_t axis = btt_below(&w->random, w->width);
        for (size_t k = 0; k < w->width; k++)
            heading[k] = one_axis && k != axis
                             ? 0
                             : (btt_uniform(&w->random) - 0.5) * (w->upper[k] - w->lower[k]);
        if (!one_axis)
            turn_aside(w, peak, heading);
        for (size_t k = 0; k < w->width; k++)
            length += heading[k] * heading[k];
        length = sqrt(length);
    } else if (btt_draw(w, heading)) {
        length = btt_distance(w, peak->state, heading);
    }
    return length > 0 && length < INFINITY ? 1 / length : 0;
}

static double cost_after(btt_nudger *n, btt_world *w, const btt_peak *peak, shift s)
{
    double *moved = btt_state(w, &n->states, MOVED);
    apply(w, s, peak->state, moved);
    return btt_waypoint_cost(w, moved);
}

/* Draws the headings that are to come, and wishes for all that they could lead to. */
static void wish_for_shifts(btt_world *w, const btt_peak *peak, double distance)
{
    const uint64_t random = w->random;
    double heading[BTT_MAX_DIMENSION];
    double moved[BTT_MAX_DIMENSION];
    for (int i = 0; i < HEADINGS; i++) {
        shift s = {heading, distance * draw_heading(w, peak, heading)};
        for (int k = 0; k <= DOUBLINGS; k++, s.amount *= 2) {
            apply(w, s, peak->state, moved);
            btt_wish(w, moved);
        }
    }
    w->random = random;
}

/* Tries a few headings on the peak's state alone, which is cheap, and goes on along the best. */
static bool choose_shift(btt_nudger *n, btt_world *w, const btt_peak *peak, shift *best)
{
    double *heading = btt_state(w, &n->states, HEADING);
    double *chosen = btt_state(w, &n->states, CHOSEN);
    const double farthest = (peak->to - peak->from) / 2;
    double distance = btt_log_uniform(&w->random, farthest / RANGE, farthest);
    double lowest = peak->cost;
    *best = (shift){chosen, 0};
    if (w->memo)
        wish_for_shifts(w, peak, distance);
    for (int i = 0; i < HEADINGS && !w->halt; i++) {
        const shift s = {heading, distance * draw_heading(w, peak, heading)};
        const double cost = s.amount > 0 ? cost_after(n, w, peak, s) : INFINITY;
        if (cost < lowest) {
            lowest = cost;
            best->amount = s.amount;
            btt_copy(w, chosen, heading);
        }
    }
    for (int i = 0; i < DOUBLINGS && best->amount > 0 && 2 * distance < farthest; i++) {
        const double cost = cost_after(n, w, peak, (shift){chosen, 2 * best->amount});
        if (!(cost < lowest))
            break;
        lowest = cost;
        best->amount *= 2;
        distance *= 2;
    }
    return best->amount > 0 && !w->halt;
}

/* Where the shift would make an axis go back, it waits. */
static void keep_monotone(btt_editor *e, const double *heading, size_t head, size_t tail)
{
    const btt_world *w = e->world;
    const double *first = btt_waypoint(w, &e->sketch, head);
    const double *last = btt_waypoint(w, &e->sketch, tail);
    for (size_t k = 0; k < w->width; k++) {
        if (!w->monotone[k])
            continue;
        const bool forwards = heading[k] > 0;
        double previous = forwards ? first[k] : last[k];
        for (size_t n = 1; n < tail - head; n++) {
            double *x = btt_waypoint(w, &e->sketch, forwards ? head + n : tail - n) + k;
            previous = *x =
                forwards ? btt_clamp(*x, previous, last[k]) : btt_clamp(*x, first[k], previous);
        }
    }
}

bool btt_nudge(btt_nudger *n, btt_editor *e, const btt_peak *peak)
{
    btt_world *w = e->world;
    shift full;
    if (!btt_states_resize(w, &n->states, STATES) || !choose_shift(n, w, peak, &full))
        return false;

    /* The middle of the stretch moves fully, and the rest less and less towards its ends. */
    const double middle = btt_max((2 * btt_uniform(&w->random) - 1) * WIDEST_MIDDLE, 0);
    const double cuts[] = {peak->from, btt_lerp(peak->along, peak->from, middle),
                           btt_lerp(peak->along, peak->to, middle), peak->to};
    size_t at[4];
    if (!btt_edit_cut(e, peak->path, cuts, 4, (peak->to - peak->from) * SNAP, at))
        return false;
    double along[4];
    for (size_t c = 0; c < 4; c++)
        along[c] = e->sketch.points.at[at[c]].along;

    /* In a goal region, the path's end may move too. */
    const bool moves_end = w->problem.in_goal && peak->to == btt_path_length(peak->path) &&
                           e->last + 1 == btt_path_count(peak->path) &&
                           at[3] + 1 == btt_path_count(&e->sketch) && at[3] > at[0] &&
                           btt_chance(&w->random, CHANCE_OF_MOVING_THE_END);
    double *moved = btt_state(w, &n->states, MOVED);
    for (size_t i = at[0] + 1; i < at[3] + moves_end; i++) {
        const double here = e->sketch.points.at[i].along;
        const double share = here < along[1] ? (here - along[0]) / (along[1] - along[0])
                             : here > along[2] && !moves_end
                                 ? (along[3] - here) / (along[3] - along[2])
                                 : 1;
        double *state = btt_edit_move(e, i);
        apply(w, (shift){full.heading, full.amount * share}, state, moved);
        btt_copy(w, state, moved);
    }
    if (moves_end)
        return btt_in_goal(w, btt_waypoint(w, peak->path, 0), btt_waypoint(w, &e->sketch, at[3]));
    if (w->any_monotone)
        keep_monotone(e, full.heading, at[0], at[3]);
    return at[3] > at[0] + 1;
}

void btt_nudger_free(btt_world *w, btt_nudger *n)
{
    btt_states_free(w, &n->states);
}
