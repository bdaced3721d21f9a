#include "improve/shorten.h"

#include "base/chart.h"
#include "base/rehearsal.h"

#include <float.h>

enum { ATTEMPTS_PER_WAYPOINT = 8, LEAST_ATTEMPTS = 48, REHEARSED_ATTEMPTS = 12 };

/* About the most waypoints in one move, so that a sweep's time grows only as the path does. */
enum { WINDOW = 64 };

/* As shares of the path's exposure. */
static const double WAYPOINT_PRICE = 2e-3;
static const double LEAST_GAIN = 1e-4;
static const double LEAST_SWEEP_GAIN = 2e-3;

typedef struct sweep {
    btt_shortener *shortener;
    btt_path *path;
    const btt_weight *weight;
    btt_terms terms;
    double longest;  /* of the steps in which exposure is found */
    double exposure; /* at the start */
} sweep;

static double burden(const sweep *s, btt_path *path, size_t first, size_t last)
{
    return btt_expose(s->shortener->editor->scanner, s->weight, path, first, last, s->longest) +
           WAYPOINT_PRICE * s->exposure * (double)(last - first);
}

/* The length that a move may span. */
static double window_length(const btt_path *path)
{
    return btt_path_length(path) * btt_min(WINDOW / (double)btt_path_count(path), 1);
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
    const double reach = btt_log_uniform(&w->random, window_length(path) / 64, window_length(path));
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
    const size_t span = (size_t)btt_log_uniform(&w->random, 1, 2 * btt_min((double)count, WINDOW));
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

/* Pushes a place on the path aside. Only that can take a path away from what it is exposed to. */
static bool sketch_bulge(btt_shortener *s, const btt_path *path)
{
    btt_editor *e = s->editor;
    btt_world *w = e->world;
    const double length = btt_path_length(path);
    const double along = length * btt_uniform(&w->random);
    const double reach =
        btt_log_uniform(&w->random, window_length(path) / 32, window_length(path) / 2);
    const double cuts[] = {btt_max(along - reach, 0), along, btt_min(along + reach, length)};
    size_t at[3];
    if (!btt_edit_cut(e, path, cuts, 3, reach / 2, at) || at[0] == at[1] || at[1] == at[2] ||
        !btt_states_resize(w, &s->states, 2))
        return false;
    double *moved = btt_state(w, &s->states, 1);
    if (!btt_jitter(w, btt_waypoint(w, &e->sketch, at[1]),
                    btt_log_uniform(&w->random, reach / 32, reach), s->states.at, moved))
        return false;
    btt_copy(w, btt_edit_move(e, at[1]), moved);
    return true;
}

static bool sketch_any(btt_shortener *s, const btt_path *path, bool eases)
{
    btt_world *w = s->editor->world;
    if (eases && (btt_path_count(path) == 2 || btt_chance(&w->random, 0.4)))
        return sketch_bulge(s, path);
    const size_t waypoint = 1 + btt_below(&w->random, btt_path_count(path) - 2);
    const double choice = btt_uniform(&w->random);
    return choice < 0.25  ? sketch_shortcut(s->editor, path, waypoint)
           : choice < 0.5 ? sketch_merged(s, path, waypoint)
                          : sketch_relaxed(s, path, waypoint);
}

static void attempt(const sweep *s, bool eases)
{
    btt_editor *e = s->shortener->editor;
    if (!sketch_any(s->shortener, s->path, eases) ||
        (eases && !btt_edit_rate_waypoints(e, s->terms.limit)))
        return;
    btt_path_measure(e->world, &e->sketch);
    const double before = burden(s, s->path, e->first, e->last) - LEAST_GAIN * s->exposure;
    if (burden(s, &e->sketch, 0, btt_path_count(&e->sketch) - 1) < before)
        (eases ? btt_edit_keep : btt_edit_commit)(e, s->path, s->terms);
}

/* Most attempts change nothing, so if this one takes a call, the next few can share it. */
static void rehearse_shortcuts(const sweep *s)
{
    btt_editor *e = s->shortener->editor;
    btt_world *w = e->world;
    for (btt_rehearsal r = {.world = w, .scanner = e->scanner}; btt_rehearse(&r);)
        for (int i = 0; i < REHEARSED_ATTEMPTS && (i == 0 || w->has_waited); i++) {
            attempt(s, false);
            btt_skip_wait(w);
        }
}

bool btt_shorten_sweep(btt_shortener *shortener, btt_path *path, const btt_weight *weight,
                       btt_terms terms)
{
    btt_editor *e = shortener->editor;
    btt_world *w = e->world;
    const bool eases = weight->ample < INFINITY;
    const sweep s = {shortener,
                     path,
                     weight,
                     terms,
                     btt_exposure_step(path),
                     btt_path_exposure(e->scanner, weight, path)};
    const double before = burden(&s, path, 0, btt_path_count(path) - 1);
    const size_t fewest = eases ? 1 : 2;
    if (!eases)
        btt_edit_prune(e, path, terms);
    for (size_t i = 0; i < LEAST_ATTEMPTS * (w->is_box ? 1 + w->width / 4 : 1) +
                               ATTEMPTS_PER_WAYPOINT * btt_path_count(path);
         i++)
        if (btt_path_count(path) > fewest && btt_spend(w, 1)) {
            if (!eases)
                rehearse_shortcuts(&s);
            attempt(&s, eases);
        }
    return btt_path_count(path) > fewest &&
           burden(&s, path, 0, btt_path_count(path) - 1) < before - LEAST_SWEEP_GAIN * s.exposure;
}

void btt_shortener_free(btt_shortener *s)
{
    btt_states_free(s->editor->world, &s->states);
}
