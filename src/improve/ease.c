#include "improve/ease.h"

enum { MOST_STRETCHES = 12 };

/* A path with next to no room needs too many beads however often it is halved. */
enum { MOST_HALVINGS = 6 };

/* A stop loses a descent, so without a gradient it takes only so many differences at a bead. */
enum { FEWEST_STEPS = 10, MOST_STEPS = 100, MOST_DIFFERENCES = 200 };

/* As a share of a stretch's exposure. */
static const double LEAST_GAIN = 1e-3;

/* The barrier's width, as a share of the room at the limit. */
static const double BARRIER = 0.1;

/* See btt_aim. A first lift starts from a rough path, and needs fewer beads. */
static const double SPACING = 0.8;
static const double ROUGH_SPACING = 1.6;
static const double CALM = 3e-3;

static btt_aim aim_at(const btt_world *w, btt_weight weight, double limit, double spacing)
{
    const double room = weight.ample < INFINITY ? weight.pole - limit : fabs(limit);
    const double steps =
        w->problem.gradient ? MOST_STEPS : MOST_DIFFERENCES / (double)w->problem.dimension;
    return (btt_aim){.weight = weight,
                     .limit = limit,
                     .width = BARRIER * room,
                     .height = 1,
                     .room = room,
                     .spacing = spacing,
                     .calm = CALM,
                     .boldness = 1,
                     .surprise = INFINITY,
                     .steps = (int)btt_clamp(steps, FEWEST_STEPS, MOST_STEPS),
                     .is_steered = w->problem.gradient};
}

bool btt_lift(btt_descent *d, btt_path *path, double level, bool is_rough)
{
    btt_editor *e = d->editor;
    btt_world *w = e->world;
    const btt_weight weight = btt_weight_for(w, w->options.ease ? level : -INFINITY);
    const btt_aim aim = aim_at(w, weight, level, is_rough ? ROUGH_SPACING : SPACING);
    const btt_terms terms = {.limit = btt_path_cost(path), .floor = -INFINITY, .care = BTT_VERIFY};
    return btt_edit_copy(e, path, 0, btt_path_count(path) - 1) && btt_descend(d, &aim) &&
           btt_edit_keep(e, path, terms);
}

typedef struct pass {
    btt_descent *descent;
    btt_path *path;
    btt_aim aim;
    double longest;
    int stretches_left;
} pass;

/* Returns where on the path the stretch has failed, or NaN if it is eased or cannot be bettered. */
static double try_stretch(pass *p, double from, double to)
{
    btt_editor *e = p->descent->editor;
    btt_scanner *scanner = e->scanner;
    const btt_terms terms = {p->aim.limit, p->aim.limit, BTT_VERIFY, true};
    size_t ends[2];
    p->descent->is_too_long = false;
    if (!btt_edit_cut(e, p->path, (double[]){from, to}, 2, (to - from) / 64, ends))
        return NAN;

    /* The parts of the edges that are cut must stay as they are. */
    const btt_path *sketch = &e->sketch;
    if (ends[0] > 0 || ends[1] + 1 < btt_path_count(sketch)) {
        if (!btt_edit_keep(e, p->path, (btt_terms){terms.limit, terms.floor, BTT_VERIFY, false}) ||
            !btt_edit_copy(e, p->path, e->first + ends[0], e->first + ends[1]))
            return NAN;
    }
    if (btt_path_count(sketch) < 2 || !btt_descend(p->descent, &p->aim))
        return NAN;

    if (btt_edit_rate_waypoints(e, terms.limit)) {
        btt_path_measure(e->world, &e->sketch);
        const btt_weight *weight = &p->aim.weight;
        const double before = btt_expose(scanner, weight, p->path, e->first, e->last, p->longest);
        const double after =
            btt_expose(scanner, weight, &e->sketch, 0, btt_path_count(sketch) - 1, p->longest);
        if (after > before * (1 - LEAST_GAIN) || btt_edit_keep(e, p->path, terms))
            return NAN;
    }
    if (e->world->halt)
        return NAN;
    const btt_bead *beads = p->descent->chain.beads.at;
    return (beads[e->fault].along + beads[e->fault - (e->fault > 0)].along) / 2;
}

/* Where a descent fails, the path stays as it is, and the parts on either side have their own. */
static bool ease_stretch(pass *p, double from, double to, int halvings)
{
    btt_world *w = p->descent->editor->world;
    if (!(to > from) || w->halt || p->stretches_left-- <= 0)
        return false;
    const double fault = try_stretch(p, from, to);
    if (p->descent->is_too_long) {
        if (halvings == MOST_HALVINGS)
            return false;

        /* Each half has tries of its own. The next pass cuts elsewhere. */
        const double middle = btt_lerp(from, to, 0.4 + 0.2 * btt_uniform(&w->random));
        p->stretches_left = MOST_STRETCHES;
        const bool is_whole = ease_stretch(p, middle, to, halvings + 1);
        p->stretches_left = MOST_STRETCHES;
        return ease_stretch(p, from, middle, halvings + 1) && is_whole;
    }
    if (isnan(fault))
        return true;
    const double gap = (to - from) * btt_log_uniform(&w->random, 1.0 / 64, 1.0 / 8);
    ease_stretch(p, fault + gap, to, halvings);
    ease_stretch(p, from, fault - gap, halvings);
    return false;
}

bool btt_ease_pass(btt_descent *d, btt_path *path, double limit)
{
    btt_world *w = d->editor->world;
    pass p = {.descent = d,
              .path = path,
              .aim = aim_at(w, btt_weight_for(w, limit), limit, SPACING),
              .longest = btt_exposure_step(path),
              .stretches_left = MOST_STRETCHES};
    return p.aim.room > 0 && ease_stretch(&p, 0, btt_path_length(path), 0);
}
