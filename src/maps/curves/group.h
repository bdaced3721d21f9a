/* What is known of a group of agents that never go back, and that must keep to a level.
 *
 * Take a tick of each of two agents. If those two places together are forbidden, one agent passes
 * its tick before the other reaches its own. Forbidden places that are connected make an obstacle,
 * and the same agent goes first at all of them. So each obstacle is a variable, and each of its two
 * literals makes some ticks wait for others. */
#ifndef BTT_MAPS_CURVES_GROUP_H
#define BTT_MAPS_CURVES_GROUP_H

#include "maps/curves/clauses.h"
#include "maps/curves/ruler.h"

/* The literal of an obstacle that can be passed on one side only. */
enum { BTT_ALWAYS = 0 };

/* While `literal` holds, a tick is not reached until `member` has passed its `tick`. */
typedef struct btt_wait {
    uint32_t member, tick;
    uint32_t literal;
    uint32_t next; /* of the same tick */
} btt_wait;

typedef struct btt_group {
    btt_proof *proof;
    bool separation;
    double radius; /* the distance that is just allowed */
    double limit;  /* its score */
    uint32_t count;
    btt_ruler *rulers;
    btt_clauses clauses;
    BTT_LIST(btt_wait) waits;
    BTT_LIST(struct btt_strip) strips; /* room for btt_find_obstacles */
    BTT_LIST(uint8_t) moves;           /* the plan: who passes a tick, in order */
} btt_group;

/* The squared distance between two points, with the sign of their cost. */
static inline double btt_group_score(const btt_group *g, btt_point a, btt_point b)
{
    return g->separation ? -btt_squared_distance(a, b) : btt_squared_distance(a, b);
}

typedef enum btt_verdict { BTT_ALLOWED, BTT_FORBIDDEN, BTT_UNSURE } btt_verdict;

/* What holds for every place in a ball, while another member is at a point. */
static inline btt_verdict btt_judge_ball(const btt_group *g, const btt_ball *ball, btt_point point)
{
    const double square = btt_squared_distance(ball->centre, point);
    const double outer = g->radius + ball->radius;
    const double inner = g->radius - ball->radius;
    if (square > outer * fabs(outer))
        return g->separation ? BTT_ALLOWED : BTT_FORBIDDEN;
    if (square < inner * fabs(inner))
        return g->separation ? BTT_FORBIDDEN : BTT_ALLOWED;
    return BTT_UNSURE;
}

static inline void btt_group_release(btt_group *g)
{
    for (size_t i = 0; i < g->count; i++)
        btt_ruler_release(&g->rulers[i]);
    btt_clauses_release(&g->clauses);
    free(g->waits.at);
    free(g->strips.at);
    free(g->moves.at);
}

#endif
