#include "improve/shorten.h"

#include <float.h>

enum { ATTEMPTS_PER_WAYPOINT = 8, LEAST_ATTEMPTS = 48 };

/* As shares of the path's length. */
static const double WAYPOINT_PRICE = 2e-3;
static const double LEAST_GAIN = 1e-4;
static const double LEAST_SWEEP_GAIN = 2e-3;

static double burden(const btt_path *path, double price)
{
    return btt_path_length(path) + price * (double)btt_path_count(path);
}

/* Takes waypoints `from` to `to` out of the sketch. */
static void remove_waypoints(btt_editor *e, size_t from, size_t to)
{
    btt_world *w = e->world;
    btt_path *sketch = &e->sketch;
    const size_t removed = to + 1 - from;
    for (size_t i = to + 1; i < btt_path_count(sketch); i++) {
        btt_copy(w, btt_waypoint(w, sketch, i - removed), btt_waypoint(w, sketch, i));
        sketch->points.at[i - removed] = sketch->points.at[i];
    }
    sketch->points.at[from] = btt_unrated(sketch->points.at[from].cost);
    btt_path_resize(w, sketch, btt_path_count(sketch) - removed);
}

/* Goes straight between two places on either side of a waypoint. */
static bool sketch_shortcut(btt_editor *e, const btt_path *path, size_t waypoint)
{
    btt_world *w = e->world;
    const double length = btt_path_length(path);
    const double along = path->points.at[waypoint].along;
    const double reach = btt_log_uniform(&w->random, length / 64, length);
    const double cuts[] = {btt_max(along - reach * btt_uniform(&w->random), 0),
                           btt_min(along + reach * btt_uniform(&w->random), length)};
    size_t ends[2];
    if (!btt_edit_cut(e, path, cuts, 2, reach / 8, ends) || ends[1] < ends[0] + 2)
        return false;
    remove_waypoints(e, ends[0] + 1, ends[1] - 1);
    return true;
}

/* Draws some waypoints towards the straight line between their neighbours. In a box that may be on
 * one axis only, so that an agent with slack evens its pace while the others keep theirs. */
static bool sketch_relaxed(btt_shortener *s, const btt_path *path, size_t waypoint)
{
    btt_editor *e = s->editor;
    btt_world *w = e->world;
    const size_t count = btt_path_count(path);
    const size_t span = (size_t)btt_log_uniform(&w->random, 1, 2 * (double)count);
    const size_t before = 1 + btt_below(&w->random, span);
    const size_t first = waypoint > before ? waypoint - before : 0;
    const size_t last = first + span + 1 < count ? first + span + 1 : count - 1;
    if (!btt_edit_copy(e, path, first, last) || !btt_states_resize(w, &s->states, 2))
        return false;

    const bool one_axis = w->is_box && btt_chance(&w->random, 1 - 1 / sqrt((double)w->width));
    const size_t axis = btt_below(&w->random, w->width);
    const double share = btt_min(btt_log_uniform(&w->random, 0.1, 3), 1);
    const btt_point *points = path->points.at;
    const double length = points[last].along - points[first].along;
    double *straight = btt_state(w, &s->states, 0);
    double *moved = btt_state(w, &s->states, 1);
    for (size_t i = first + 1; i < last && length > 0; i++) {
        btt_interpolate(w, btt_waypoint(w, path, first), btt_waypoint(w, path, last),
                        (points[i].along - points[first].along) / length, straight);
        btt_blend(w, btt_waypoint(w, path, i), straight, share, moved);
        if (one_axis)
            btt_edit_move(e, i - first)[axis] = moved[axis];
        else
            btt_copy(w, btt_edit_move(e, i - first), moved);
    }
    return true;
}

/* Takes out a waypoint. The one before it may move towards it, or in a box on along its own edge,
 * to stand in for both. */
static bool sketch_merged(btt_shortener *s, const btt_path *path, size_t waypoint)
{
    btt_editor *e = s->editor;
    btt_world *w = e->world;
    const size_t first = waypoint > 1 && btt_chance(&w->random, 0.7) ? waypoint - 2 : waypoint - 1;
    if (!btt_edit_copy(e, path, first, waypoint + 1))
        return false;
    if (first + 2 == waypoint) {
        const double *a = btt_waypoint(w, path, first + 1);
        const double *b = btt_waypoint(w, path, waypoint);
        double *merged = btt_edit_move(e, 1);
        const double t = btt_uniform(&w->random);
        btt_blend(w, a, b, t, merged);
        if (w->is_box) {
            /* Outwards, away from what the two were bent round. */
            const btt_point *points = path->points.at + first;
            const double *before = btt_waypoint(w, path, first);
            const double *after = btt_waypoint(w, path, waypoint + 1);
            const double push =
                2 * btt_uniform(&w->random) * t * (1 - t) * (points[2].along - points[1].along);
            const double in = push / btt_max(points[1].along - points[0].along, DBL_MIN);
            const double out = push / btt_max(points[3].along - points[2].along, DBL_MIN);
            for (size_t k = 0; k < w->width; k++)
                merged[k] =
                    btt_clamp(merged[k] + ((a[k] - before[k]) * in + (b[k] - after[k]) * out) / 2,
                              w->monotone[k] ? before[k] : w->lower[k],
                              w->monotone[k] ? after[k] : w->upper[k]);
        }
    }
    remove_waypoints(e, waypoint - first, waypoint - first);
    return true;
}

static void attempt(btt_shortener *s, btt_path *path, btt_terms terms, double price)
{
    btt_editor *e = s->editor;
    btt_world *w = e->world;
    const size_t waypoint = 1 + btt_below(&w->random, btt_path_count(path) - 2);
    const double choice = btt_uniform(&w->random);
    if (!(choice < 0.25  ? sketch_shortcut(e, path, waypoint)
          : choice < 0.5 ? sketch_merged(s, path, waypoint)
                         : sketch_relaxed(s, path, waypoint)))
        return;

    btt_path_measure(w, &e->sketch);
    const double before = path->points.at[e->last].along - path->points.at[e->first].along +
                          price * (double)(e->last - e->first + 1);
    if (burden(&e->sketch, price) < before - LEAST_GAIN * btt_path_length(path))
        btt_edit_commit(e, path, terms);
}

bool btt_shorten_sweep(btt_shortener *s, btt_path *path, double limit, btt_care care)
{
    btt_world *w = s->editor->world;
    const btt_terms terms = {limit, limit, care};
    const double price = WAYPOINT_PRICE * btt_path_length(path);
    const double before = burden(path, price);
    btt_edit_prune(s->editor, path, terms);
    for (size_t i = 0; i < LEAST_ATTEMPTS * (w->is_box ? 1 + w->width / 4 : 1) +
                               ATTEMPTS_PER_WAYPOINT * btt_path_count(path);
         i++)
        if (btt_path_count(path) > 2 && btt_spend(w, 1))
            attempt(s, path, terms, price);
    return btt_path_count(path) > 2 &&
           burden(path, price) < before - LEAST_SWEEP_GAIN * btt_path_length(path);
}

void btt_shortener_free(btt_shortener *s)
{
    btt_states_free(s->editor->world, &s->states);
}
