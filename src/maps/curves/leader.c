/* The distance from a leader to the nearest follower that sees it. Agent 0 is the leader. */
#include "error.h"
#include "maps/curves/escape.h"
#include "maps/curves/fleet.h"
#include "maps/curves/leg.h"
#include "maps/curves/quadratic.h"
#include "maps/curves/walls.h"

typedef struct leader_map {
    btt_fleet fleet;
    btt_walls walls;
} leader_map;

/* The search for the highest score on an edge. */
typedef struct search {
    const leader_map *map;
    const double *from, *to;
    btt_leg *legs; /* of the part in hand */
    double worst;  /* the highest score so far */
    double limit;  /* a score above this ends the search */
} search;

/* A part of an edge on which no agent turns. It has its own clock, from 0 to 1. */
typedef struct piece {
    const btt_walls *walls;
    size_t count;
    btt_segment paths[BTT_MAX_DIMENSION];
    btt_view views[BTT_MAX_DIMENSION]; /* of each follower; found when needed, good until `until` */
} piece;

/* The follower with the least of `squares`, or 0 if all are infinite, as `squares[0]` must be. */
static inline size_t nearest(const double *squares, size_t count)
{
    size_t best = 0;
    for (size_t i = 1; i < count; i++)
        best = squares[i] < squares[best] ? i : best;
    return best;
}

static double state_score(const leader_map *map, const double *state)
{
    const size_t count = map->fleet.count;
    btt_point points[BTT_MAX_DIMENSION];
    double squares[BTT_MAX_DIMENSION];
    btt_fleet_place(&map->fleet, state, points);
    squares[0] = INFINITY;
    for (size_t i = 1; i < count; i++)
        squares[i] = btt_squared_distance(points[0], points[i]);
    for (size_t i; (i = nearest(squares, count)) != 0; squares[i] = INFINITY)
        if (btt_walls_clear(&map->walls, points[0], points[i]))
            return squares[i];
    return INFINITY;
}

static double state_cost(void *user, const double *state)
{
    const leader_map *map = user;
    return btt_score_to_cost(&map->fleet, state_score(map, state));
}

/* The path of a follower as the leader sees it. */
static inline btt_segment relative_path(const piece *p, size_t follower)
{
    return (btt_segment){btt_minus(p->paths[follower].from, p->paths[0].from),
                         btt_minus(p->paths[follower].to, p->paths[0].to)};
}

static inline double score_at(const piece *p, size_t follower, double time)
{
    const btt_segment path = relative_path(p, follower);
    const btt_point gap = btt_along(&path, time);
    return btt_dot(gap, gap);
}

/* Of the followers that see the leader just after `now`, the nearest at time `probe`; 0 if there is
 * none. Brings `*end` forward to the first change in the view of that follower or a nearer one. */
static size_t nearest_in_view(piece *p, double now, double probe, double *end)
{
    double squares[BTT_MAX_DIMENSION];
    squares[0] = INFINITY;
    for (size_t i = 1; i < p->count; i++)
        squares[i] = score_at(p, i, probe);
    for (size_t i; (i = nearest(squares, p->count)) != 0; squares[i] = INFINITY) {
        if (p->views[i].until <= now)
            p->views[i] = btt_walls_view(p->walls, &p->paths[0], &p->paths[i], now);
        *end = btt_min(*end, p->views[i].until);
        if (p->views[i].clear)
            return i;
    }
    return 0;
}

/* The first time between `now` and `end` at which another follower is as near as this one. */
static double next_tie(const piece *p, size_t follower, double now, double end)
{
    const btt_segment own = relative_path(p, follower);
    const btt_point u = btt_direction(&own);
    for (size_t i = 1; i < p->count; i++) {
        if (i == follower)
            continue;
        const btt_segment other = relative_path(p, i);
        const btt_point v = btt_direction(&other);
        double ties[2];
        btt_quadratic_roots(btt_dot(u, u) - btt_dot(v, v),
                            2 * (btt_dot(own.from, u) - btt_dot(other.from, v)),
                            btt_dot(own.from, own.from) - btt_dot(other.from, other.from), ties);
        for (size_t k = 0; k < 2; k++)
            end = ties[k] > now ? btt_min(ties[k], end) : end;
    }
    return end;
}

/* A squared distance is convex in time, so it is highest at one end of a span. */
static inline double span_score(const piece *p, size_t follower, double now, double end)
{
    return btt_max(score_at(p, follower, now), score_at(p, follower, end));
}

/* Raises `*worst` to the highest score from `now` to some later time, and returns that time. */
static double sweep_span(piece *p, double now, double *worst)
{
    for (double end = 1;;) {
        const double probe = (now + end) / 2;
        const size_t follower = nearest_in_view(p, now, probe, &end);
        if (follower == 0) {
            *worst = INFINITY;
            return 1;
        }
        /* Any follower that is in view and near enough shows that nothing gets worse. */
        const double until = p->views[follower].until;
        if (span_score(p, follower, now, until) <= *worst)
            return until;
        /* The follower is the nearest in view up to `end`, if the probe came before that. */
        end = next_tie(p, follower, now, end);
        if (probe <= end) {
            *worst = btt_max(*worst, span_score(p, follower, now, end));
            return end;
        }
    }
}

/* Walks from turn to turn. */
static void sweep_legs(search *s)
{
    const btt_leg *legs = s->legs;
    const size_t count = s->map->fleet.count;
    btt_walker walkers[BTT_MAX_DIMENSION];
    piece p;
    p.walls = &s->map->walls;
    p.count = count;
    for (size_t i = 0; i < count; i++) {
        walkers[i] = btt_walker_start(&legs[i]);
        p.paths[i].to = legs[i].from.point;
    }
    for (double time = 0; time < 1 && s->worst <= s->limit;) {
        time = 1;
        for (size_t i = 0; i < count; i++)
            time = btt_min(time, walkers[i].turn);
        for (size_t i = 0; i < count; i++) {
            p.paths[i].from = p.paths[i].to;
            p.paths[i].to = time < 1 ? btt_walker_advance(&walkers[i], time) : legs[i].to.point;
            p.views[i].until = 0;
        }
        for (double now = 0; now < 1 && s->worst <= s->limit;)
            now = sweep_span(&p, now, &s->worst);
    }
}

/* Whether one follower surely stays in view on these legs, and no further off than the worst. */
static bool is_harmless(const search *s)
{
    const btt_segment leader = btt_leg_chord(&s->legs[0]);
    const double leader_stray = btt_leg_stray(&s->legs[0]);
    const double reach = sqrt(s->worst);
    for (size_t i = 1; i < s->map->fleet.count; i++) {
        const btt_segment follower = btt_leg_chord(&s->legs[i]);
        const double stray = leader_stray + btt_leg_stray(&s->legs[i]);
        const double square = btt_max(btt_squared_distance(leader.from, follower.from),
                                      btt_squared_distance(leader.to, follower.to));
        if (sqrt(square) + stray <= reach &&
            btt_walls_keep_away(&s->map->walls, &leader, &follower, stray))
            return true;
    }
    return false;
}

static inline double coordinate_at(const search *s, size_t axis, double time)
{
    const double to = btt_fraction(s->to[axis]);
    return time == 1 ? to : btt_lerp(btt_fraction(s->from[axis]), to, time);
}

static double score_on_edge(const search *s, double time)
{
    double state[BTT_MAX_DIMENSION];
    size_t i = 0;
    do
        state[i] = coordinate_at(s, i, time);
    while (++i < s->map->fleet.count);
    return state_score(s->map, state);
}

/* Sets the legs to those between two times, and returns how many corners they pass. */
static size_t take_legs(search *s, double begin, double end)
{
    size_t turns = 0;
    for (size_t i = 0; i < s->map->fleet.count; i++) {
        s->legs[i] = btt_leg_between(&s->map->fleet.tracks[i], coordinate_at(s, i, begin),
                                     coordinate_at(s, i, end));
        turns += btt_leg_turns(&s->legs[i]);
    }
    return turns;
}

/* Halves the edge until each part is harmless or has few corners. */
static void search_part(search *s, double begin, double end)
{
    if (s->worst > s->limit)
        return;
    if (take_legs(s, begin, end) <= BTT_FEW_TURNS || end - begin < DBL_EPSILON) {
        sweep_legs(s);
    } else if (!is_harmless(s)) {
        const double middle = (begin + end) / 2;
        s->worst = btt_max(s->worst, score_on_edge(s, middle));
        search_part(s, begin, middle);
        search_part(s, middle, end);
    }
}

static double edge_cost(void *user, const double *from, const double *to, double limit)
{
    const leader_map *map = user;
    btt_leg legs[BTT_MAX_DIMENSION];
    search s = {.map = map,
                .from = from,
                .to = to,
                .legs = legs,
                .worst = btt_max(state_score(map, from), state_score(map, to)),
                .limit = btt_min(btt_limit_to_score(&map->fleet, limit), DBL_MAX)};
    search_part(&s, 0, 1);
    return btt_score_to_cost(&map->fleet, s.worst);
}

static bool prove(const btt_map *base, btt_proof *proof)
{
    const leader_map *map = (const leader_map *)base;
    return btt_runner_escapes(&map->fleet, &map->walls, 0, 1, map->fleet.count - 1, proof);
}

static void release(btt_map *map)
{
    btt_walls_release(&((leader_map *)map)->walls);
    btt_fleet_release(map);
}

static btt_code init(leader_map *map, const btt_curve *curves, size_t count, const double *walls,
                     size_t wall_count, btt_error *error)
{
    if (wall_count > 0 && !walls)
        return btt_fail(error, BTT_ERROR_ARGUMENT, "walls is NULL, but wall_count is %zu",
                        wall_count);
    if (wall_count > BTT_MOST_POINTS)
        return btt_fail(error, BTT_ERROR_ARGUMENT, "there are %zu walls; the most is %zu",
                        wall_count, BTT_MOST_POINTS);
    btt_extent extent = btt_empty_extent();
    const size_t bad = btt_extent_add(&extent, walls, 2 * wall_count, 2) / 2;
    if (bad < wall_count)
        return btt_fail(error, BTT_ERROR_ARGUMENT, "wall %zu is not finite, or is beyond %g",
                        bad + 1, BTT_LARGEST_INPUT);
    const btt_code code = btt_fleet_init(&map->fleet, curves, count, 2, extent, error);
    if (code == BTT_OK && !btt_walls_init(&map->walls, walls, wall_count, &map->fleet.frame))
        return btt_map_out_of_memory(error);
    return code;
}

btt_map *btt_map_leader(const btt_curve *curves, size_t count, const double *walls,
                        size_t wall_count, btt_error *error)
{
    leader_map *map = btt_map_allocate(sizeof *map, release, error);
    if (!map)
        return NULL;
    map->fleet.map.problem.cost = state_cost;
    map->fleet.map.problem.edge_cost = edge_cost;
    map->fleet.map.prove = prove;
    return btt_map_finish(&map->fleet.map, init(map, curves, count, walls, wall_count, error));
}
