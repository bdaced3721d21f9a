/* The maps that judge the worst pair of agents: Fréchet and separation. */
#include "maps/curves/coordinate.h"
#include "maps/curves/escape.h"
#include "maps/curves/fleet.h"
#include "maps/curves/free_space.h"
#include "maps/curves/leg.h"

/* The search for the highest score on an edge. */
typedef struct search {
    bool separation;
    double worst; /* the highest score so far */
    double cost;  /* its signed root */
    double limit; /* a score above this ends the search */
} search;

static inline double worse_square(double extreme, btt_point a, btt_point b, bool separation)
{
    const double square = btt_squared_distance(a, b);
    return separation ? btt_min(extreme, square) : btt_max(extreme, square);
}

static inline double state_cost(const btt_fleet *fleet, const double *state, bool separation)
{
    btt_point points[BTT_MAX_DIMENSION];
    btt_fleet_place(fleet, state, points);
    double extreme = separation ? INFINITY : 0;
    for (size_t i = 1; i < fleet->count; i++)
        for (size_t j = 0; j < i; j++)
            extreme = worse_square(extreme, points[i], points[j], separation);
    return btt_score_to_cost(fleet, separation ? -extreme : extreme);
}

static double frechet_cost(void *user, const double *state)
{
    return state_cost(user, state, false);
}

static double separation_cost(void *user, const double *state)
{
    return state_cost(user, state, true);
}

static inline double score_of_ends(const btt_leg *legs, size_t count, bool separation)
{
    double first = separation ? INFINITY : 0;
    double last = first;
    for (size_t i = 1; i < count; i++) {
        for (size_t j = 0; j < i; j++) {
            first = worse_square(first, legs[i].from.point, legs[j].from.point, separation);
            last = worse_square(last, legs[i].to.point, legs[j].to.point, separation);
        }
    }
    return separation ? -btt_min(first, last) : btt_max(first, last);
}

static inline double score_of_gap(btt_point gap, bool separation)
{
    return separation ? -btt_dot(gap, gap) : btt_dot(gap, gap);
}

static inline void raise_worst(search *s, double score)
{
    s->worst = btt_max(s->worst, score);
    s->cost = copysign(sqrt(fabs(s->worst)), s->worst);
}

/* Whether a score could pass the worst so far, if its distance changed by `slack`. */
static inline bool may_pass(const search *s, double score, double slack)
{
    const double safe = s->cost - slack;
    return score > safe * fabs(safe);
}

/* The highest score while the vector between two agents goes straight from `from` to `to`. */
static inline double straight_score(btt_point from, btt_point to, bool separation)
{
    return separation ? score_of_gap(btt_shortest(from, to), true)
                      : btt_max(btt_dot(from, from), btt_dot(to, to));
}

static void walk_pair(search *s, const btt_leg *a, const btt_leg *b)
{
    btt_walker first = btt_walker_start(a);
    btt_walker second = btt_walker_start(b);
    btt_point gap = btt_minus(a->from.point, b->from.point);
    double worst = s->worst;
    for (double time; (time = btt_min(first.turn, second.turn)) < 1;) {
        const btt_point next =
            btt_minus(btt_walker_advance(&first, time), btt_walker_advance(&second, time));
        worst = btt_max(worst, straight_score(gap, next, s->separation));
        gap = next;
    }
    const btt_point last = btt_minus(a->to.point, b->to.point);
    raise_worst(s, btt_max(worst, straight_score(gap, last, s->separation)));
}

/* The highest score that boxes round the legs allow. */
static double boxed_score(const btt_leg *a, const btt_leg *b, bool separation)
{
    return score_of_gap(btt_hull_gap(btt_track_hull(a->track, &a->from, &a->to),
                                     btt_track_hull(b->track, &b->from, &b->to), separation),
                        separation);
}

/* Halves the edge until each part is harmless or has few corners. */
static void search_pair(search *s, const btt_leg *a, const btt_leg *b)
{
    const size_t turns = btt_leg_turns(a) + btt_leg_turns(b);
    const double straight = straight_score(btt_minus(a->from.point, b->from.point),
                                           btt_minus(a->to.point, b->to.point), s->separation);
    if (turns == 0) {
        raise_worst(s, straight);
        return;
    }
    const double stray = btt_leg_stray(a) + btt_leg_stray(b);
    if (s->worst > s->limit || !may_pass(s, straight, stray))
        return;
    if (turns <= BTT_FEW_TURNS || btt_max(fabs(a->change), fabs(b->change)) < DBL_EPSILON) {
        walk_pair(s, a, b);
        return;
    }
    const bool is_crooked = stray > (btt_leg_arc(a) + btt_leg_arc(b)) / 4;
    if (is_crooked && boxed_score(a, b, s->separation) <= s->worst)
        return;
    btt_leg as[2];
    btt_leg bs[2];
    btt_leg_halve(a, &as[0], &as[1]);
    btt_leg_halve(b, &bs[0], &bs[1]);
    /* On a slope, the middle alone makes the lower half harmless. */
    raise_worst(s, score_of_gap(btt_minus(as[0].to.point, bs[0].to.point), s->separation));
    search_pair(s, &as[0], &bs[0]);
    search_pair(s, &as[1], &bs[1]);
}

static inline double edge_cost(const btt_fleet *fleet, const double *from, const double *to,
                               double limit, bool separation)
{
    btt_leg legs[BTT_MAX_DIMENSION];
    /* An agent stays within half its travel of the middle of its chord. */
    btt_point middles[BTT_MAX_DIMENSION];
    double radii[BTT_MAX_DIMENSION];
    for (size_t i = 0; i < fleet->count; i++) {
        legs[i] = btt_leg_between(&fleet->tracks[i], from[i], to[i]);
        middles[i] = btt_along(&(btt_segment){legs[i].from.point, legs[i].to.point}, 0.5);
        radii[i] = btt_leg_arc(&legs[i]) / 2;
    }
    search s = {separation, -INFINITY, -INFINITY, btt_limit_to_score(fleet, limit)};
    raise_worst(&s, score_of_ends(legs, fleet->count, separation));
    for (size_t i = 1; i < fleet->count && s.worst <= s.limit; i++) {
        for (size_t j = 0; j < i; j++) {
            const btt_point gap = btt_minus(middles[i], middles[j]);
            if (may_pass(&s, score_of_gap(gap, separation), radii[i] + radii[j]))
                search_pair(&s, &legs[i], &legs[j]);
        }
    }
    return btt_score_to_cost(fleet, s.worst);
}

static double frechet_edge_cost(void *user, const double *from, const double *to, double limit)
{
    return edge_cost(user, from, to, limit, false);
}

static double separation_edge_cost(void *user, const double *from, const double *to, double limit)
{
    return edge_cost(user, from, to, limit, true);
}

static bool pair_proves(const btt_fleet *fleet, size_t a, size_t b, btt_proof *proof)
{
    if (btt_claim_advances(proof->claim, a) && btt_claim_advances(proof->claim, b))
        return btt_pair_is_stuck(fleet, a, b, proof);
    const btt_walls none = {0};
    return !fleet->map.negated && (btt_runner_escapes(fleet, &none, a, b, b, proof) ||
                                   btt_runner_escapes(fleet, &none, b, a, a, proof));
}

/* An edge takes longer with more agents, and with each halving that very long tracks need. */
static uint64_t dearness(const btt_fleet *fleet)
{
    uint64_t halvings = 0;
    for (size_t i = 0; i < fleet->count; i++)
        while (fleet->tracks[i].count >> halvings > 1024)
            halvings++;
    return (fleet->count - 1) / 3 + halvings;
}

static bool prove(const btt_map *map, btt_proof *proof)
{
    const btt_fleet *fleet = (const btt_fleet *)map;
    if (proof->claim->level == DBL_MAX)
        return false; /* no state is forbidden */
    proof->dearness = dearness(fleet);
    for (size_t i = 1; i < fleet->count; i++)
        for (size_t j = 0; j < i && btt_proof_spend(proof, BTT_STATE_STEPS); j++)
            if (btt_fleet_model(fleet, proof->claim, i) == i &&
                btt_fleet_model(fleet, proof->claim, j) == j && pair_proves(fleet, j, i, proof))
                return true;
    return btt_group_is_stuck(fleet, proof);
}

static btt_map *create(const btt_curve *curves, size_t count, size_t axes, bool separation,
                       btt_error *error)
{
    btt_fleet *fleet = btt_map_allocate(sizeof *fleet, btt_fleet_release, error);
    if (!fleet)
        return NULL;
    fleet->map.negated = separation;
    fleet->map.problem.cost = separation ? separation_cost : frechet_cost;
    fleet->map.problem.edge_cost = separation ? separation_edge_cost : frechet_edge_cost;
    fleet->map.prove = prove;
    return btt_map_finish(&fleet->map,
                          btt_fleet_init(fleet, curves, count, axes, btt_empty_extent(), error));
}

btt_map *btt_map_frechet(const btt_curve *curves, size_t count, size_t axes, btt_error *error)
{
    return create(curves, count, axes, false, error);
}

btt_map *btt_map_separation(const btt_curve *curves, size_t count, size_t axes, btt_error *error)
{
    return create(curves, count, axes, true, error);
}
