#include "improve/edit.h"

#include "base/rehearsal.h"
#include "base/sampling.h"
#include "base/validity.h"

/* The states of a sketch's edges that are wished for along with its waypoints. */
enum { WISHES_PER_EDGE = 7 };

/* How much longer than an edge its two parts may be. */
static const double SPLIT_STRETCH = 1.001;

static bool copy_waypoint(btt_editor *e, const btt_path *path, size_t index)
{
    return btt_path_append(e->world, &e->sketch, btt_waypoint(e->world, path, index),
                           path->points.at[index]);
}

bool btt_edit_copy(btt_editor *e, const btt_path *path, size_t first, size_t last)
{
    e->first = first;
    e->last = last;
    btt_path_clear(&e->sketch);
    for (size_t i = first; i <= last; i++)
        if (!copy_waypoint(e, path, i))
            return false;
    return true;
}

static void forget_edge(btt_point *point)
{
    const double along = point->along;
    *point = btt_unrated(point->cost);
    point->along = along;
}

/* Copies waypoints until the sketch reaches that one. */
static bool copy_up_to(btt_editor *e, const btt_path *path, size_t index)
{
    for (; e->last < index; e->last++) {
        const bool is_cut = btt_path_length(&e->sketch) != path->points.at[e->last].along;
        if (!copy_waypoint(e, path, e->last + 1))
            return false;
        if (is_cut)
            forget_edge(&e->sketch.points.at[btt_path_count(&e->sketch) - 1]);
    }
    return true;
}

bool btt_edit_cut(btt_editor *e, const btt_path *path, const double *cuts, size_t count,
                  double snap, size_t *waypoints)
{
    btt_world *w = e->world;
    size_t edge = 0;
    for (size_t c = 0; c < count; c++) {
        double t;
        edge = btt_path_find(path, cuts[c], &t);
        const double before = cuts[c] - path->points.at[edge - 1].along;
        const double after = path->points.at[edge].along - cuts[c];
        const size_t behind = after <= snap && after < before ? edge : edge - 1;
        if (!(c == 0 ? btt_edit_copy(e, path, behind, behind) : copy_up_to(e, path, behind)))
            return false;

        if (after > snap && cuts[c] - btt_path_length(&e->sketch) > snap) {
            btt_point cut = btt_unrated(NAN);
            cut.along = cuts[c];
            double *state = btt_path_extend(w, &e->sketch, cut);
            if (!state)
                return false;
            btt_interpolate(w, btt_waypoint(w, path, edge - 1), btt_waypoint(w, path, edge), t,
                            state);
        }
        waypoints[c] = btt_path_count(&e->sketch) - 1;
    }
    const bool ends_in_cut = btt_path_length(&e->sketch) != path->points.at[e->last].along;
    return copy_up_to(e, path, e->last + ends_in_cut) && btt_path_count(&e->sketch) > 1;
}

double *btt_edit_move(btt_editor *e, size_t index)
{
    btt_point *points = e->sketch.points.at;
    points[index].cost = NAN;
    forget_edge(&points[index]);
    if (index + 1 < btt_path_count(&e->sketch))
        forget_edge(&points[index + 1]);
    return btt_waypoint(e->world, &e->sketch, index);
}

/* For an edge that the cost allows. */
static bool may_travel(btt_editor *e, size_t from, size_t to, btt_terms terms)
{
    btt_world *w = e->world;
    const double *begin = btt_waypoint(w, &e->sketch, from);
    const double *end = btt_waypoint(w, &e->sketch, to);
    const bool is_fixed[] = {e->first + from == 0,
                             e->ends_path && to + 1 == btt_path_count(&e->sketch)};
    if (btt_edge_valid(e->scanner, begin, end))
        return !terms.keeps_margin || btt_edge_has_margin(e->scanner, begin, end, is_fixed);
    e->scanner->is_hemmed |= btt_forward(w, begin, end) && !w->halt;
    return false;
}

/* Adds the edge between two of the sketch's waypoints to the patch, if it costs at most `limit`. */
static bool try_edge(btt_editor *e, size_t from, size_t to, btt_terms terms, double limit)
{
    btt_world *w = e->world;
    const double *end = btt_waypoint(w, &e->sketch, to);
    btt_point point = e->sketch.points.at[to];
    if (to > from + 1 || point.floor == INFINITY) {
        point = btt_rate_edge(e->scanner, &e->sketch, from, to, terms.care, terms.floor, limit);
        if (btt_skip_wait(w))
            return to == from + 1; /* whichever answer leads on to more edges */
        if (point.edge.cost + point.edge.doubt > limit || point.edge.cost == INFINITY ||
            !(w->is_rehearsing || may_travel(e, from, to, terms)))
            return false;
    }
    return !w->halt && (w->is_rehearsing || btt_path_append(w, &e->patch, end, point));
}

/* Where to part a stretch of at least two edges. */
static size_t draw_middle(size_t from, size_t to, uint64_t *random)
{
    const size_t margin = 1 + (to - from) / 4;
    return from + margin + btt_below(random, to - from + 1 - 2 * margin);
}

/* Takes a stretch of the sketch in one edge if that is no higher, and otherwise in two parts. Each
 * part has a random stream of its own, so that a rehearsal splits it at the same place. */
static bool pull(btt_editor *e, size_t from, size_t to, btt_terms terms, uint64_t random)
{
    if (to == from + 1)
        return try_edge(e, from, to, terms, terms.limit);

    const btt_point *points = e->sketch.points.at;
    double height = btt_max(terms.floor, points[from].cost);
    for (size_t i = from + 1; i <= to; i++)
        height = btt_max(height, btt_max(points[i].cost, points[i].edge.cost));
    if (try_edge(e, from, to, terms, btt_min(height, terms.limit)))
        return true;

    const size_t middle = draw_middle(from, to, &random);
    return !e->world->halt && pull(e, from, middle, terms, btt_random(&random)) &&
           pull(e, middle, to, terms, btt_random(&random));
}

/* Finds the costs of the next few waypoints from this one that have none. */
static void rate_some_waypoints(btt_editor *e, size_t first)
{
    btt_world *w = e->world;
    btt_point *points = e->sketch.points.at + first;
    const size_t most = btt_lines_up(w) ? BTT_BATCH : 1;
    size_t count = 1;
    while (count < most && first + count < btt_path_count(&e->sketch) && isnan(points[count].cost))
        count++;
    double costs[BTT_BATCH];
    size_t valid = 0;
    while (valid < count && btt_state_valid(w, btt_waypoint(w, &e->sketch, first + valid)))
        valid++;
    btt_costs(w, btt_waypoint(w, &e->sketch, first), valid, costs);
    for (size_t i = 0; i < count && i <= valid; i++)
        points[i].cost = i < valid ? costs[i] : INFINITY;
}

/* Makes a start on every edge that `pull` may try. */
static void wish_for_edges(btt_editor *e, size_t from, size_t to, btt_care care, uint64_t random)
{
    const btt_edge_query query = {.from = btt_waypoint(e->world, &e->sketch, from),
                                  .to = btt_waypoint(e->world, &e->sketch, to),
                                  .care = care};
    if (to > from + 1 || e->sketch.points.at[to].floor == INFINITY)
        btt_wish_for_edge(e->scanner, &query, WISHES_PER_EDGE);
    if (to == from + 1)
        return;
    const size_t middle = draw_middle(from, to, &random);
    wish_for_edges(e, from, middle, care, btt_random(&random));
    wish_for_edges(e, middle, to, care, btt_random(&random));
}

/* Wishes for the new waypoints, and returns whether they take a call. */
static bool wish_for_waypoints(btt_editor *e)
{
    bool takes_call = false;
    for (size_t i = 0; e->world->memo && i < btt_path_count(&e->sketch); i++) {
        const double *state = btt_waypoint(e->world, &e->sketch, i);
        if (isnan(e->sketch.points.at[i].cost) && btt_takes_call(e->world, state)) {
            btt_wish(e->world, state);
            takes_call = true;
        }
    }
    return takes_call;
}

bool btt_edit_rate_waypoints(btt_editor *e, double limit)
{
    wish_for_waypoints(e);
    for (e->fault = 0; e->fault < btt_path_count(&e->sketch); e->fault++) {
        const btt_point *point = &e->sketch.points.at[e->fault];
        if (isnan(point->cost))
            rate_some_waypoints(e, e->fault);
        if (point->cost > limit || point->cost == INFINITY)
            return false;
    }
    return true;
}

static bool begin_patch(btt_editor *e, double limit)
{
    btt_path_clear(&e->patch);
    return btt_edit_rate_waypoints(e, limit) &&
           btt_path_append(e->world, &e->patch, btt_waypoint(e->world, &e->sketch, 0),
                           e->sketch.points.at[0]);
}

static bool apply_patch(btt_editor *e, btt_path *path)
{
    btt_path_measure(e->world, &e->patch);
    return !e->world->halt && btt_path_splice(e->world, path, e->first, e->last, &e->patch);
}

bool btt_edit_keep(btt_editor *e, btt_path *path, btt_terms terms)
{
    e->ends_path = e->last + 1 == btt_path_count(path);
    if (!btt_edit_rate_waypoints(e, terms.limit) || !btt_path_copy(e->world, &e->patch, &e->sketch))
        return false;
    if (!btt_rate_within(e->scanner, &e->patch, terms.care, terms.floor, terms.limit) ||
        btt_path_cost(&e->patch) == INFINITY) {
        e->fault = btt_path_worst(&e->patch);
        return false;
    }
    for (e->fault = 1; e->fault < btt_path_count(&e->sketch); e->fault++)
        if (e->sketch.points.at[e->fault].floor == INFINITY &&
            !may_travel(e, e->fault - 1, e->fault, terms))
            return false;
    e->fault = 0;
    return apply_patch(e, path);
}

bool btt_edit_commit(btt_editor *e, btt_path *path, btt_terms terms)
{
    e->ends_path = e->last + 1 == btt_path_count(path);
    const size_t last = btt_path_count(&e->sketch) - 1;
    const uint64_t random = btt_random(&e->world->random);

    /* In a rehearsal there are other sketches to fill the waypoints' call. */
    if (!e->world->is_rehearsing && wish_for_waypoints(e))
        wish_for_edges(e, 0, last, terms.care, random);
    if (!begin_patch(e, terms.limit))
        return false;
    for (btt_rehearsal r = {.world = e->world, .scanner = e->scanner}; btt_rehearse(&r);)
        pull(e, 0, last, terms, random);
    return pull(e, 0, last, terms, random) && !e->world->is_rehearsing && apply_patch(e, path);
}

void btt_edit_prune(btt_editor *e, btt_path *path, btt_terms terms)
{
    if (btt_edit_copy(e, path, 0, btt_path_count(path) - 1))
        btt_edit_commit(e, path, terms);
}

static bool split_at_peak(btt_editor *e, btt_path *path, size_t edge)
{
    const btt_point *points = path->points.at;
    const double cut = btt_lerp(points[edge - 1].along, points[edge].along, points[edge].edge.at);
    const btt_terms terms = {
        .limit = INFINITY, .floor = points[edge].edge.cost, .care = BTT_EVERY_STEP};
    size_t peak;
    if (!btt_edit_cut(e, path, &cut, 1, 0, &peak) || btt_path_count(&e->sketch) != 3 ||
        !begin_patch(e, INFINITY) || !try_edge(e, 0, 1, terms, INFINITY) ||
        !try_edge(e, 1, 2, terms, INFINITY))
        return false;

    /* Part of a car's motion is not always the motion between that part's ends. */
    btt_path_measure(e->world, &e->patch);
    return btt_path_length(&e->patch) <=
               (points[edge].along - points[edge - 1].along) * SPLIT_STRETCH &&
           apply_patch(e, path);
}

bool btt_edit_seal(btt_editor *e, btt_path *path)
{
    while (!e->world->halt) {
        const size_t worst = btt_path_worst(path);
        const btt_point *point = &path->points.at[worst];
        if (point->care == BTT_EVERY_STEP || point->edge.at == 0 || point->edge.at == 1 ||
            point->edge.cost == INFINITY)
            return true;
        if (split_at_peak(e, path, worst))
            continue;
        if (e->world->has_slope)
            return !e->world->halt; /* a proved cost owes nothing to steps */
        const btt_point rated = btt_rate_edge(e->scanner, path, worst - 1, worst, BTT_EVERY_STEP,
                                              point->edge.cost, INFINITY);
        if (!e->world->halt)
            path->points.at[worst] = rated;
    }
    return false;
}

void btt_editor_free(btt_editor *e)
{
    btt_path_free(e->world, &e->sketch);
    btt_path_free(e->world, &e->patch);
}
