/* If every choice of sides ends in a deadlock, the level is ruled out. Otherwise there is a plan
 * from tick to tick, and either it keeps to the level or it shows where more ticks are needed.
 * A small group is quick to refute, so the group starts small and doubles each time it gets
 * through. Once all are through, the level is lowered towards the optimum while the claim allows.
 */
#include "maps/curves/coordinate.h"

#include "maps/curves/obstacles.h"
#include "maps/curves/traffic.h"

enum { FIRST_MEMBERS = 3 };

/* How near the optimum an offered plan is brought, as a share of the cost. */
static const double PRECISION = 1e-5;

/* The share of the gap that bisection tries next. To refute a level is cheaper than to pass it. */
static const double STRIDE = 0.3;

typedef struct roster {
    const btt_fleet *fleet;
    const double *best; /* the planner's path, or NULL */
    size_t waypoints;
    uint32_t count;
    size_t agents[BTT_MAX_DIMENSION]; /* in the order in which they join */
} roster;

/* ---- Choosing the members ---- */

/* The highest score of a pair at the best plan's waypoints. */
static double friction(const roster *r, size_t a, size_t b, btt_proof *proof)
{
    const btt_fleet *fleet = r->fleet;
    double worst = -INFINITY;
    for (size_t i = 0; i < r->waypoints && btt_proof_spend(proof, 4); i++) {
        const double *state = r->best + i * fleet->count;
        const double square =
            btt_squared_distance(btt_track_place(&fleet->tracks[a], state[a]).point,
                                 btt_track_place(&fleet->tracks[b], state[b]).point);
        worst = btt_max(worst, fleet->map.negated ? -square : square);
    }
    return worst;
}

static void swap_agents(roster *r, size_t i, size_t j)
{
    const size_t agent = r->agents[i];
    r->agents[i] = r->agents[j];
    r->agents[j] = agent;
}

/* First comes an agent of the worst pair. A ring of waits needs two links to each of its members,
 * so next comes always the agent whose second worst pair with those before it is the worst. */
static void order_agents(roster *r, btt_proof *proof)
{
    double worst = -INFINITY;
    size_t first = 0;
    for (size_t i = 1; i < r->count; i++)
        for (size_t j = 0; j < i; j++) {
            const double score = friction(r, r->agents[i], r->agents[j], proof);
            first = score > worst ? j : first;
            worst = btt_max(worst, score);
        }
    swap_agents(r, 0, first);

    double links[2][BTT_MAX_DIMENSION]; /* each agent's worst and second worst */
    for (size_t joined = 1; joined < r->count; joined++) {
        size_t next = joined;
        for (size_t i = joined; i < r->count; i++) {
            const size_t agent = r->agents[i];
            const double score = friction(r, agent, r->agents[joined - 1], proof);
            const double top = joined == 1 ? -INFINITY : links[0][agent];
            links[1][agent] =
                btt_max(btt_min(top, score), joined == 1 ? -INFINITY : links[1][agent]);
            links[0][agent] = btt_max(top, score);
            const double *link = links[joined > 1];
            next = link[agent] > link[r->agents[next]] ? i : next;
        }
        swap_agents(r, joined, next);
    }
}

/* Sets the times of an agent's ticks to the best plan's, in waypoints. */
static void follow_best(const roster *r, size_t agent, btt_ruler *ruler)
{
    const size_t width = r->fleet->count;
    size_t next = 1;
    for (btt_tick *tick = ruler->ticks.at; tick < ruler->ticks.at + ruler->ticks.count; tick++) {
        tick->time = tick->at;
        if (r->waypoints < 2)
            continue;
        while (next + 1 < r->waypoints && r->best[next * width + agent] < tick->at)
            next++;
        const double from = r->best[(next - 1) * width + agent];
        const double to = r->best[next * width + agent];
        tick->time = (double)next + (to > from ? (tick->at - from) / (to - from) : 0);
    }
}

static bool enlarge(btt_group *g, const roster *r, uint32_t count)
{
    const btt_claim *claim = g->proof->claim;
    while (g->count < count && g->count < r->count) {
        const size_t agent = r->agents[g->count];
        btt_ruler *ruler = &g->rulers[g->count++];
        *ruler = (btt_ruler){0};
        if (!btt_ruler_init(ruler, &r->fleet->tracks[agent], btt_fraction(claim->start[agent]),
                            btt_fraction(claim->goal[agent]), g->proof))
            return false;
    }
    for (size_t i = 0; i < g->count; i++)
        follow_best(r, r->agents[i], &g->rulers[i]);
    return true;
}

/* ---- Deciding ---- */

/* Whether the group has a plan that keeps to the level, or as nearly as rounding can tell. */
static bool gets_through(btt_group *g)
{
    for (bool is_finer = true; is_finer && !g->proof->abandoned;) {
        btt_find_obstacles(g);
        if (!btt_avoid_deadlock(g))
            return false;
        if (btt_plan_moves(g))
            return true;
        is_finer = false;
        for (size_t i = 0; i < g->count; i++)
            is_finer |= btt_ruler_refine(&g->rulers[i], g->proof);
    }
    return !g->proof->abandoned;
}

/* There is a waypoint wherever another member starts to move. */
static void offer_plan(const btt_group *g, const roster *r)
{
    const btt_claim *claim = g->proof->claim;
    const size_t width = r->fleet->count;
    BTT_LIST(double) path = {0};
    size_t waypoints = 0;
    double state[BTT_MAX_DIMENSION];
    uint32_t next[BTT_MAX_DIMENSION];
    for (size_t i = 0; i < width; i++) {
        state[i] = claim->start[i];
        next[i] = 1;
    }
    for (uint32_t i = 0; i <= g->moves.count && btt_proof_spend(g->proof, 1); i++) {
        const bool is_last = i == g->moves.count;
        if (is_last || i == 0 || g->moves.at[i] != g->moves.at[i - 1]) {
            if (!BTT_ROOM(g->proof, path, width))
                break;
            for (size_t k = 0; k < width; k++)
                path.at[path.count++] =
                    is_last ? claim->goal[k] : state[btt_fleet_model(r->fleet, claim, k)];
            waypoints++;
        }
        if (!is_last) {
            const uint32_t member = g->moves.at[i];
            state[r->agents[member]] = btt_standing_place(&g->rulers[member], ++next[member]);
        }
    }
    if (!g->proof->abandoned)
        btt_claim_offer(claim, path.at, waypoints);
    free(path.at);
}

static void set_level(btt_group *g, const btt_fleet *fleet, double level)
{
    const double safe = btt_safe_level(fleet, level);
    g->radius = g->separation ? -safe : safe;
    g->limit = safe * fabs(safe);
}

/* The ticks that one level has needed serve for the next, so to bisect here is far cheaper than to
 * be asked again. */
static void offer_lower_plans(btt_group *g, const roster *r)
{
    const btt_claim *claim = g->proof->claim;
    const btt_map *map = &r->fleet->map;
    double low = btt_max(btt_map_cost(map, claim->start), btt_map_cost(map, claim->goal));
    double high = claim->level;
    const double precision = PRECISION * btt_max(fabs(low), fabs(high));
    while (high - low > precision && !g->proof->abandoned) {
        const double level = btt_lerp(low, high, STRIDE);
        set_level(g, r->fleet, level);
        if (gets_through(g)) {
            offer_plan(g, r);
            high = level;
        } else {
            low = level;
        }
    }
}

bool btt_group_is_stuck(const btt_fleet *fleet, btt_proof *proof)
{
    const btt_claim *claim = proof->claim;
    roster r = {.fleet = fleet};
    r.best = btt_claim_best(claim, &r.waypoints);
    bool all_advance = true;
    for (size_t i = 0; i < fleet->count; i++) {
        all_advance &= btt_claim_advances(claim, i);
        if (btt_claim_advances(claim, i) && btt_fleet_model(fleet, claim, i) == i)
            r.agents[r.count++] = i;
    }
    if (r.count < 2)
        return false;
    if (r.count > FIRST_MEMBERS)
        order_agents(&r, proof);

    btt_ruler rulers[BTT_MAX_DIMENSION];
    btt_group g = {
        .proof = proof, .separation = fleet->map.negated, .rulers = rulers, .clauses.proof = proof};
    set_level(&g, fleet, claim->level);
    bool is_through = true;
    for (uint32_t count = FIRST_MEMBERS; is_through && g.count < r.count; count *= 2)
        is_through = enlarge(&g, &r, count) && gets_through(&g);
    const bool is_stuck = g.clauses.is_refuted && !proof->abandoned;
    if (is_through && all_advance) {
        offer_plan(&g, &r);
        if (r.best)
            offer_lower_plans(&g, &r);
    }
    btt_group_release(&g);
    return is_stuck;
}
