/* The maps that judge the worst pair of agents: Fréchet and separation. */
#include "escape.h"
#include "fleet.h"
#include "free_space.h"
#include "leg.h"

/* With no more corners than this on a pair's legs, visiting them beats trying to skip them. */
enum { FEW_TURNS = 12 };

/* The search for the highest score on an edge. */
typedef struct search {
    bool separation;
    double worst; /* the highest score so far */
    double reach; /* the distance that it stands for */
    double limit; /* a score above this ends the search */
} search;

static inline double score_of_places(const btt_place *places, size_t count, bool separation)
{
    double extreme = separation ? INFINITY : 0;
    for (size_t i = 1; i < count; i++) {
        for (size_t j = 0; j < i; j++) {
            const double square = btt_squared_distance(places[i].point, places[j].point);
            extreme = separation ? btt_min(extreme, square) : btt_max(extreme, square);
        }
    }
    return separation ? -extreme : extreme;
}

static double state_cost(void *user, const double *state)
{
    const btt_fleet *fleet = user;
    btt_place places[BTT_MAX_DIMENSION];
    btt_fleet_place(fleet, state, places);
    return btt_score_to_cost(fleet, score_of_places(places, fleet->count, fleet->map.negated));
}

/* The highest score while the vector between two agents goes straight from `from` to `to`. */
static inline double straight_score(btt_point from, btt_point to, bool separation)
{
    const double first = btt_dot(from, from);
    const double last = btt_dot(to, to);
    if (!separation)
        return btt_max(first, last);
    const btt_point change = btt_minus(to, from);
    const double approach = -btt_dot(from, change);
    const double speed = btt_dot(change, change);
    if (approach <= 0 || approach >= speed)
        return -btt_min(first, last);
    const btt_point nearest = btt_moved(from, change, approach / speed);
    return -btt_dot(nearest, nearest);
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
    s->worst = btt_max(worst, straight_score(gap, last, s->separation));
    s->reach = sqrt(fabs(s->worst));
}

/* Whether two agents that stray so far in all from straight motion could raise the worst score. */
static inline bool may_be_worse(const search *s, const btt_leg *a, const btt_leg *b, double stray)
{
    const double score = straight_score(btt_minus(a->from.point, b->from.point),
                                        btt_minus(a->to.point, b->to.point), s->separation);
    const double safe = (s->separation ? -s->reach : s->reach) - stray;
    return score > safe * fabs(safe) && s->worst <= s->limit;
}

/* Halves the edge until each part is harmless or has few corners. */
static void search_pair(search *s, const btt_leg *a, const btt_leg *b)
{
    if (btt_leg_turns(a) + btt_leg_turns(b) <= FEW_TURNS ||
        btt_max(fabs(a->change), fabs(b->change)) < DBL_EPSILON) {
        walk_pair(s, a, b);
        return;
    }
    btt_leg as[2];
    btt_leg bs[2];
    btt_leg_halve(a, &as[0], &as[1]);
    btt_leg_halve(b, &bs[0], &bs[1]);
    for (size_t i = 0; i < 2; i++)
        if (may_be_worse(s, &as[i], &bs[i], btt_leg_stray(&as[i]) + btt_leg_stray(&bs[i])))
            search_pair(s, &as[i], &bs[i]);
}

static double edge_cost(void *user, const double *from, const double *to, double limit)
{
    const btt_fleet *fleet = user;
    const size_t count = fleet->count;
    btt_leg legs[BTT_MAX_DIMENSION];
    btt_place starts[BTT_MAX_DIMENSION];
    btt_place ends[BTT_MAX_DIMENSION];
    double strays[BTT_MAX_DIMENSION];
    for (size_t i = 0; i < count; i++) {
        legs[i] = btt_leg_between(&fleet->tracks[i], from[i], to[i]);
        starts[i] = legs[i].from;
        ends[i] = legs[i].to;
        strays[i] = btt_leg_stray(&legs[i]);
    }

    search s = {.separation = fleet->map.negated, .limit = btt_limit_to_score(fleet, limit)};
    s.worst = btt_max(score_of_places(starts, count, s.separation),
                      score_of_places(ends, count, s.separation));
    s.reach = sqrt(fabs(s.worst));
    for (size_t i = 1; i < count && s.worst <= s.limit; i++)
        for (size_t j = 0; j < i; j++)
            if (may_be_worse(&s, &legs[i], &legs[j], strays[i] + strays[j]))
                search_pair(&s, &legs[i], &legs[j]);
    return btt_score_to_cost(fleet, s.worst);
}

/* Whether an earlier agent has the same task, so that this one's pairs would prove nothing new. */
static bool is_repeat(const btt_fleet *fleet, const btt_claim *claim, size_t agent)
{
    const size_t original = fleet->original[agent];
    return original != agent && claim->start[original] == claim->start[agent] &&
           claim->goal[original] == claim->goal[agent] &&
           btt_claim_advances(claim, original) == btt_claim_advances(claim, agent);
}

static bool pair_proves(const btt_fleet *fleet, size_t a, size_t b, btt_proof *proof)
{
    if (btt_claim_advances(proof->claim, a) && btt_claim_advances(proof->claim, b))
        return btt_pair_is_stuck(fleet, a, b, proof);
    const btt_walls none = {0};
    return !fleet->map.negated && (btt_runner_escapes(fleet, &none, a, b, b, proof) ||
                                   btt_runner_escapes(fleet, &none, b, a, a, proof));
}

static bool rules_out(void *user, const btt_claim *claim)
{
    const btt_fleet *fleet = user;
    if (btt_ends_prove(&fleet->map, claim))
        return true;
    btt_proof proof = {.claim = claim};
    for (size_t i = 1; i < fleet->count; i++)
        for (size_t j = 0; j < i && btt_proof_spend(&proof, BTT_STATE_STEPS); j++)
            if (!is_repeat(fleet, claim, i) && !is_repeat(fleet, claim, j) &&
                pair_proves(fleet, j, i, &proof))
                return true;
    return false;
}

static btt_map *create(const btt_curve *curves, size_t count, size_t axes, bool separation,
                       btt_error *error)
{
    btt_fleet *fleet = btt_map_allocate(sizeof *fleet, btt_fleet_release, error);
    if (!fleet)
        return NULL;
    fleet->map.negated = separation;
    fleet->map.problem.cost = state_cost;
    fleet->map.problem.edge_cost = edge_cost;
    fleet->map.problem.rules_out = rules_out;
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
