#include "improve/refine.h"

#include "improve/ease.h"

/* The move that reshapes a whole stretch is re-timing on monotone axes, and otherwise descent. */
enum { RESHAPE, NUDGE };
enum { LOCATE_HALVINGS = 12, PATIENCE = 20, PATIENCE_PER_AXIS = 4, MOST_LIFTS = 2 };

/* A lift of more steps than this has crept, and leaves more to ease. */
enum { QUICK_LIFT = 30 };

/* The width of a descent's soft maximum, as a share of its room: at first, and at least. */
static const double SOFTEST = 0.25;
static const double SHARPEST = 3e-3;

/* How many times as much work reshaping gets as nudging, other things being equal. */
static const double RETIMING_SHARE = 5;
static const double DESCENT_SHARE = 2;

void btt_refine_begin(btt_candidate *c, bool is_rough)
{
    *c = (btt_candidate){.path = c->path,
                         .lifts = is_rough ? MOST_LIFTS : 0,
                         .mark = INFINITY,
                         .softness = SOFTEST,
                         .pruned = btt_path_count(&c->path)};
}

bool btt_refine_stalled(const btt_world *w, const btt_candidate *c)
{
    return c->frustration > PATIENCE + PATIENCE_PER_AXIS * (double)w->problem.dimension;
}

static double total_yield(const btt_candidate *c, size_t move)
{
    double total = 0;
    for (size_t k = 0; k < BTT_REACHES; k++)
        total += c->yield[move][k];
    return total;
}

/* Both moves get work: reshaping more, and so does the one that has lately paid better. */
static size_t choose_move(const btt_world *w, const btt_candidate *c)
{
    const bool can_descend = btt_can_descend(w) && btt_path_cost(&c->path) < INFINITY;
    const bool can_reshape = w->problem.dimension > 1 && (w->any_monotone || can_descend);
    return can_reshape && c->spent[RESHAPE] <= c->spent[NUDGE] ? RESHAPE : NUDGE;
}

/* How far a move reaches is drawn by what has lately paid, or else blindly, and then mostly far. */
static size_t choose_reach(btt_world *w, const btt_candidate *c, size_t move)
{
    const double total = total_yield(c, move);
    if (!(total > 0) || btt_chance(&w->random, 0.5)) {
        const double u = btt_uniform(&w->random);
        return (size_t)(pow(u, 2.5) * BTT_REACHES);
    }
    double left = btt_uniform(&w->random) * total;
    size_t k = 0;
    for (; k + 1 < BTT_REACHES && left >= c->yield[move][k]; k++)
        left -= c->yield[move][k];
    return k;
}

static void learn(const btt_world *w, btt_candidate *c, size_t move, size_t reach, double gain,
                  double work)
{
    for (size_t k = 0; k < BTT_REACHES; k++)
        c->yield[move][k] *= k == reach ? 0.5 : 0.9;
    c->yield[move][reach] += gain / work;
    const bool pays_better = total_yield(c, move) > total_yield(c, 1 - move);
    c->spent[move] += work * (pays_better ? 1 : 2) *
                      (move != NUDGE     ? 1
                       : w->any_monotone ? RETIMING_SHARE
                                         : DESCENT_SHARE);
}

static bool aim(btt_refiner *r, btt_path *path, size_t reach, btt_peak *peak)
{
    btt_world *w = r->editor->world;
    if (!btt_states_resize(w, &r->state, 1))
        return false;
    double t;
    const size_t edge = btt_rate_peak(r->editor->scanner, path, LOCATE_HALVINGS, &t);
    if (w->halt)
        return false;
    btt_point *point = &path->points.at[edge];
    point->edge.at = t;
    btt_interpolate(w, btt_waypoint(w, path, edge - 1), btt_waypoint(w, path, edge), t,
                    r->state.at);

    /* Each reach is a third of the one before. */
    const double along = btt_lerp(point[-1].along, point->along, t);
    const double length = btt_path_length(path);
    const double most = length * pow(3, -(double)reach);
    *peak = (btt_peak){.path = path,
                       .edge = edge,
                       .state = r->state.at,
                       .cost = point->edge.cost,
                       .along = along,
                       .from = btt_max(along - btt_log_uniform(&w->random, most / 3, most), 0),
                       .to = btt_min(along + btt_log_uniform(&w->random, most / 3, most), length),
                       .scale = btt_path_scale(path)};
    return peak->to > peak->from;
}

/* Descent on a soft maximum of the cost. The peak is one of the beads. */
static bool sketch_descent(btt_refiner *r, const btt_candidate *c, const btt_peak *peak)
{
    btt_editor *e = r->editor;
    btt_world *w = e->world;
    const double room =
        w->problem.is_clearance && peak->cost < 0 ? btt_max(-peak->cost, peak->scale) : peak->scale;
    btt_aim aim = {.weight = btt_weight_for(w, -INFINITY),
                   .limit = peak->cost,
                   .width = c->softness * room,
                   .height = 1000,
                   .room = room,
                   .spacing = 1.2,
                   .calm = 0.05,
                   .boldness = 3,
                   .surprise = 0.02,
                   .steps = 20};

    /* The problem's gradient may be that of a smooth stand-in, which is too blunt for fine work. */
    if (w->problem.gradient && btt_spend(w, 2)) {
        double cost = INFINITY;
        double gradient[BTT_MAX_DIMENSION];
        w->problem.gradient(w->problem.user, peak->state, 1, btt_aim_floor(&aim), &cost, gradient);
        aim.is_steered = fabs(cost - peak->cost) < aim.width;
    }
    size_t at[3];
    return aim.width > 0 &&
           btt_edit_cut(e, peak->path, (double[]){peak->from, peak->along, peak->to}, 3, 0, at) &&
           btt_descend(r->descent, &aim);
}

/* The ends often set the bottleneck of a clearance. So a rough path first makes straight for
 * theirs, which eases it too. */
static bool lift(btt_refiner *r, btt_candidate *c, double bound)
{
    btt_editor *e = r->editor;
    btt_world *w = e->world;
    const double level = btt_max(bound, w->ample);
    const double cost = btt_path_cost(&c->path);
    if (c->lifts == 0 || !w->problem.is_clearance || !btt_can_descend(w) || w->any_monotone ||
        !(level < 0 && level < cost) || w->lowest_cost == w->highest_cost)
        return false;
    if (c->lifts == MOST_LIFTS)
        btt_edit_prune(e, &c->path, (btt_terms){cost, cost, BTT_SKIM, false});
    const bool moved = btt_lift(r->descent, &c->path, level, c->lifts == MOST_LIFTS);
    c->lifts--;
    c->is_eased = moved && r->descent->steps < QUICK_LIFT && w->options.ease &&
                  btt_path_cost(&c->path) <= level * (1 - 1e-9);
    c->pruned = btt_path_count(&c->path);
    return true;
}

/* A descent does the work of several attempts, and settles a coarse question sooner still. */
static double worth_in_attempts(const btt_world *w, size_t move, double precision)
{
    if (w->any_monotone)
        return move == NUDGE ? 0.25 : 1;
    return move == NUDGE ? 1 : precision > SHARPEST ? 8 : 3;
}

void btt_refine_step(btt_refiner *r, btt_candidate *c, double bound, double precision)
{
    if (lift(r, c, bound)) {
        btt_rate(r->editor->scanner, &c->path, BTT_SKIM_AND_CLIMB);
        return;
    }
    c->is_eased = false;
    btt_editor *e = r->editor;
    btt_world *w = e->world;
    btt_path *path = &c->path;
    const uint64_t began = w->work;
    const size_t move = choose_move(w, c);
    const size_t reach = choose_reach(w, c, move);
    const bool descends = move == RESHAPE && !w->any_monotone;
    const btt_terms terms = {btt_path_cost(path), btt_rate_floor(path), BTT_SKIM_AND_CLIMB, false};

    /* A tie is taken too, since it may open the way for a later move. */
    btt_peak peak;
    double gain = 0;
    if (aim(r, path, reach, &peak) &&
        (move == NUDGE ? btt_nudge(&r->nudger, e, &peak)
         : descends    ? sketch_descent(r, c, &peak)
                       : btt_retime(&r->retimer, e, &peak)) &&
        btt_edit_commit(e, path, terms))
        gain = btt_clamp(peak.cost - btt_path_cost(&e->patch), 0, peak.scale);
    if (btt_path_count(path) > 2 * c->pruned + 8) {
        btt_edit_prune(e, path, terms);
        c->pruned = btt_path_count(path);
    }
    const bool is_rated = btt_rate(e->scanner, path, BTT_SKIM_AND_CLIMB);
    learn(w, c, move, reach, gain, (double)(w->work - began + 1));
    if (!is_rated)
        return;

    /* A descent grows sharper as it gains less, and in the end starts again. */
    if (descends && gain < c->softness * btt_path_scale(path))
        c->softness = c->softness > btt_max(precision / 4, SHARPEST) ? c->softness / 3 : SOFTEST;

    /* Levelling one of many peaks is a little progress, though the cost stays. */
    const double enough = precision * btt_path_scale(path);
    c->frustration += (gain > enough ? 0.125 : 1) * worth_in_attempts(w, move, precision);
    if (btt_path_cost(path) < c->mark - enough) {
        c->mark = btt_path_cost(path);
        c->frustration = 0;
    }
}

void btt_refiner_free(btt_refiner *r)
{
    btt_world *w = r->editor->world;
    btt_states_free(w, &r->state);
    btt_retimer_free(w, &r->retimer);
    btt_nudger_free(w, &r->nudger);
}
