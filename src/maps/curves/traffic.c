/* To move never blocks another member, so any order of moves gets as far as any other. Each member
 * that cannot go on asks the one that it waits for to move, until all arrive or a ring closes. */
#include "maps/curves/traffic.h"

#include "maps/curves/extreme.h"

/* Room is how many stretches a move keeps from the nearest obstacle, or BLOCKED. */
enum { BLOCKED = -1, AMPLE_ROOM = 2 };

/* A member that waits for the next one in the queue. */
typedef struct waiter {
    uint32_t member;
    int room;
    const btt_wait *wait; /* that sets the room */
} waiter;

typedef struct traffic {
    btt_group *group;
    int wanted; /* room */
    uint32_t next[BTT_MAX_DIMENSION];
    bool is_queued[BTT_MAX_DIMENSION];
    waiter queue[BTT_MAX_DIMENSION];
    uint32_t length;
} traffic;

static inline bool has_arrived(const traffic *t, uint32_t member)
{
    /* NOLINTNEXTLINE(clang-analyzer-core.Undefined*): start sets every member */
    return t->next[member] == btt_ruler_last(&t->group->rulers[member]);
}

/* The room of a member's next move, as far as it is wanted. */
static waiter look_ahead(const traffic *t, uint32_t member)
{
    const btt_group *g = t->group;
    const btt_ruler *ruler = &g->rulers[member];
    waiter found = {member, t->wanted, NULL};
    uint64_t steps = 1;
    for (int ahead = BLOCKED; ahead < found.room; ahead++) {
        const uint32_t tick = t->next[member] + (uint32_t)(ahead + 1);
        for (uint32_t i = tick < ruler->ticks.count ? ruler->ticks.at[tick].waits : BTT_NO_ITEM;
             i != BTT_NO_ITEM; i = g->waits.at[i].next, steps++) {
            const btt_wait *wait = &g->waits.at[i];
            const int past = (int)t->next[wait->member] - (int)wait->tick - 1;
            const int room = past > ahead ? past : ahead;
            /* A wait that needs no literal makes for a shorter clause. */
            if ((room < found.room ||
                 (room == found.room && found.wait && wait->literal == BTT_ALWAYS)) &&
                btt_clauses_holds(&g->clauses, wait->literal) && !has_arrived(t, wait->member))
                found = (waiter){member, room, wait};
        }
    }
    btt_proof_spend(g->proof, steps);
    return found;
}

static void move(traffic *t, uint32_t member)
{
    btt_group *g = t->group;
    t->next[member]++;
    g->moves.at[g->moves.count++] = (uint8_t)member;
}

static void shorten_queue(traffic *t, uint32_t length)
{
    while (t->length > length)
        t->is_queued[t->queue[--t->length].member] = false;
}

/* Makes every move that has the wanted room, until a ring of waiters closes. Returns the first of
 * the ring, which runs to the end of the queue, or NULL once all have arrived. */
static waiter *run_to_ring(traffic *t)
{
    uint32_t member = 0;
    while (!t->group->proof->abandoned) {
        /* The last in the queue looks again, since someone has moved. */
        if (t->length > 0) {
            member = t->queue[t->length - 1].member;
            shorten_queue(t, t->length - 1);
        } else {
            for (member = 0; has_arrived(t, member);)
                if (++member == t->group->count)
                    return NULL;
        }
        waiter found;
        for (; (found = look_ahead(t, member)).wait; member = found.wait->member) {
            t->is_queued[member] = true;
            t->queue[t->length++] = found;
            if (t->is_queued[found.wait->member]) {
                waiter *first = t->queue;
                while (first->member != found.wait->member)
                    first++;
                return first;
            }
        }
        do
            move(t, member);
        while (!has_arrived(t, member) && !look_ahead(t, member).wait);
    }
    return NULL;
}

static bool start(traffic *t, btt_group *g, int wanted)
{
    t->group = g;
    t->wanted = wanted;
    t->length = g->moves.count = 0;
    size_t ticks = 0;
    for (size_t i = 0; i < g->count; i++) {
        t->next[i] = 1;
        t->is_queued[i] = false;
        ticks += g->rulers[i].ticks.count;
    }
    return BTT_ROOM(g->proof, g->moves, ticks);
}

/* Moves one member of a ring, in spite of its wait. */
static void push_through(traffic *t, const waiter *chosen)
{
    move(t, chosen->member);
    shorten_queue(t, (uint32_t)(chosen - t->queue));
}

/* ---- Deadlocks ---- */

/* No path takes all of the sides that make a ring. */
static void forbid_ring(const traffic *t, const waiter *first)
{
    uint32_t literals[BTT_MAX_DIMENSION];
    uint32_t count = 0;
    for (const waiter *w = first; w < t->queue + t->length; w++) {
        uint32_t i = 0;
        while (i < count && literals[i] != (w->wait->literal ^ 1))
            i++;
        if (i == count)
            literals[count++] = w->wait->literal ^ 1;
    }
    btt_clauses_add(&t->group->clauses, literals, count);
}

/* A ring is true however the members came to it. So they go on from there with the new sides, and
 * start again only to see that those serve from the start. */
bool btt_avoid_deadlock(btt_group *g)
{
    traffic t;
    for (bool is_clean = false; !is_clean;) {
        if (!btt_clauses_solve(&g->clauses) || !start(&t, g, 0))
            return false;
        is_clean = true;
        for (const waiter *ring; (ring = run_to_ring(&t)); is_clean = false) {
            forbid_ring(&t, ring);
            shorten_queue(&t, 0);
            if (!btt_clauses_solve(&g->clauses))
                return false;
        }
    }
    return !g->proof->abandoned;
}

/* ---- The plan ---- */

double btt_standing_place(const btt_ruler *ruler, uint32_t next)
{
    const btt_tick *ticks = ruler->ticks.at;
    if (next == 1)
        return ticks[0].at;
    return next == btt_ruler_last(ruler) ? ticks[next].at
                                         : (ticks[next - 1].at + ticks[next].at) / 2;
}

/* Marks the larger of some stretches. To split a far smaller one would show nothing new. */
static void mark_largest(btt_tick *const *stretches, size_t count)
{
    double largest = 0;
    for (size_t i = 0; i < count; i++)
        largest = btt_max(largest, stretches[i]->ball.radius);
    for (size_t i = 0; i < count; i++)
        stretches[i]->is_coarse |= stretches[i]->ball.radius >= largest / 4;
}

static btt_tick *stretch_of(const traffic *t, uint32_t member)
{
    return &t->group->rulers[member].ticks.at[t->next[member] - 1];
}

static void squeeze_through(traffic *t, const waiter *ring)
{
    btt_tick *stretches[2 * BTT_MAX_DIMENSION];
    size_t count = 0;
    const waiter *roomiest = ring;
    for (const waiter *w = ring; w < t->queue + t->length; w++) {
        roomiest = w->room > roomiest->room ? w : roomiest;
        stretches[count++] = stretch_of(t, w->member);
        stretches[count++] = stretch_of(t, w->member) + 1;
    }
    if (roomiest->room == 0)
        mark_largest(stretches, count);
    push_through(t, roomiest);
}

static btt_place stand(const btt_ruler *ruler, uint32_t next)
{
    return btt_track_place(ruler->track, btt_standing_place(ruler, next));
}

/* Marks the stretches of a move that breaks the level, and of the member that it offends. */
static void mark_fault(const traffic *t, uint32_t member, uint32_t other, const btt_extreme *worst)
{
    const btt_group *g = t->group;
    btt_tick *own = stretch_of(t, member);
    own += worst->at > own[1].at;
    btt_tick *others = stretch_of(t, other);
    mark_largest((btt_tick *[]){own, others}, 2);
    const double need = worst->score - g->limit;
    if (need > own->hazard.need)
        own->hazard = (btt_hint){worst->at, need};
    btt_extreme best = {btt_track_place(g->rulers[member].track, worst->at).point,
                        .nearest = !g->separation, .score = -INFINITY};
    if (need > others->refuge.need &&
        btt_find_extreme(&best, g->rulers[other].track, &others[0].place, &others[1].place,
                         g->proof))
        others->refuge = (btt_hint){best.at, need};
}

/* Moves a member on, and returns whether it keeps to the level as the others stand. */
static bool check_move(const traffic *t, uint32_t member, btt_place *places)
{
    const btt_group *g = t->group;
    const btt_ruler *ruler = &g->rulers[member];
    const btt_tick *own = stretch_of(t, member);
    const btt_place from = places[member];
    places[member] = stand(ruler, t->next[member] + 1);
    bool is_allowed = true;
    for (uint32_t other = 0; other < g->count; other++) {
        const btt_point point = places[other].point;
        if (other == member || (btt_judge_ball(g, &own[0].ball, point) == BTT_ALLOWED &&
                                btt_judge_ball(g, &own[1].ball, point) == BTT_ALLOWED))
            continue;
        btt_extreme worst = {point, .nearest = g->separation, .score = g->limit};
        if (btt_find_extreme(&worst, ruler->track, &from, &places[member], g->proof)) {
            mark_fault(t, member, other, &worst);
            is_allowed = false;
        }
    }
    return is_allowed;
}

static bool replay(traffic *t)
{
    btt_group *g = t->group;
    btt_place places[BTT_MAX_DIMENSION];
    for (uint32_t i = 0; i < g->count; i++) {
        t->next[i] = 1;
        places[i] = stand(&g->rulers[i], 1);
        g->rulers[i].ticks.at[0].time = -1;
        g->rulers[i].ticks.at[btt_ruler_last(&g->rulers[i])].time = g->moves.count;
    }
    bool is_allowed = true;
    for (uint32_t i = 0;
         i < g->moves.count && btt_proof_spend(g->proof, 4 + 2 * (uint64_t)g->count); i++) {
        const uint32_t member = g->moves.at[i];
        is_allowed &= check_move(t, member, places);
        g->rulers[member].ticks.at[t->next[member]++].time = i;
    }
    return is_allowed && !g->proof->abandoned;
}

bool btt_plan_moves(btt_group *g)
{
    traffic t;
    if (!start(&t, g, AMPLE_ROOM))
        return false;
    for (const waiter *ring; (ring = run_to_ring(&t));)
        squeeze_through(&t, ring);
    return replay(&t);
}
