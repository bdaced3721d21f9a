/* The free-space diagram of Alt and Godau: a cell for each pair of straight stretches, and on its
 * sides the points that a monotone path can reach. Only the front of sides is stored. It moves
 * through blocks of cells, which are halved until they are out of reach, wholly free, wholly
 * forbidden or single, so the work follows the reachable border of the free space. */
#include "maps/curves/free_space.h"

#include "maps/curves/interval.h"
#include "maps/curves/leg.h"

#include <stdlib.h>

/* On noisy curves, the work grows with the number of cells. */
enum { MOST_CELLS = 1 << 22 };

/* What can be reached on a cell's side, which runs from 0 to 1. INFINITY is nothing. */
typedef struct side {
    double first; /* the lowest point */
    double tail;  /* for a separation, the lowest point from which the side is free to its end */
} side;

static const side UNREACHED = {INFINITY, INFINITY};

typedef struct axis {
    btt_leg leg;
    size_t stretches;
    side *front; /* for each stretch, the side along it of the next cell to visit */
} axis;

typedef struct diagram {
    axis axes[2];
    bool separation;
    double radius;
    btt_proof *proof;
} diagram;

/* Some consecutive stretches of an axis, and a ball round them. */
typedef struct run {
    size_t begin, end;
    btt_point centre;
    double radius;
} run;

/* Where stretch i begins, which is where the one before it ends. */
static inline double joint_fraction(const axis *a, size_t i)
{
    if (i == a->stretches)
        return a->leg.start + a->leg.change;
    return i == 0 ? a->leg.start : a->leg.from.corner[i].at;
}

static inline btt_place joint(const axis *a, size_t i)
{
    if (i == 0 || i == a->stretches)
        return i == 0 ? a->leg.from : a->leg.to;
    const btt_corner *corner = a->leg.from.corner + i;
    return (btt_place){corner, corner->point};
}

static inline btt_segment stretch(const axis *a, size_t i)
{
    return (btt_segment){joint(a, i).point, joint(a, i + 1).point};
}

static inline run run_of(const axis *a, size_t begin, size_t end)
{
    const double low = joint_fraction(a, begin);
    const double high = joint_fraction(a, end);
    return (run){begin, end, btt_track_place(a->leg.track, (low + high) / 2).point,
                 a->leg.track->length * (high - low) / 2};
}

/* ---- One cell ----
 * A path leaves through the side opposite `behind`, having come in there or through `across`. */

/* The free part of the cell is convex. */
static inline side leave_frechet(side behind, side across, btt_interval free)
{
    const double first = btt_max(across.first < INFINITY ? 0 : behind.first, free.low);
    return first <= btt_min(free.high, 1) ? (side){first, first} : UNREACHED;
}

/* The forbidden part of the cell is convex. So if any monotone path joins two points, one of the
 * two that turn a single right angle does, and it passes under the obstacle or over it. `shadow`
 * and `shadow_across` are the obstacle's projections, and `blocked` is its part of the way out. */
static inline side leave_separation(side behind, side across, btt_interval shadow,
                                    btt_interval shadow_across, btt_interval blocked)
{
    double under = behind.first <= shadow.low ? behind.first : INFINITY;
    if (across.tail < INFINITY)
        under = 0;
    double over = INFINITY;
    if (shadow.high <= 1)
        over = across.first <= shadow_across.low ? shadow.high : btt_max(shadow.high, behind.tail);
    const double first = btt_min(under, over);
    return (side){first, btt_interval_hits(blocked) ? over : first};
}

/* Returns false, and changes nothing, if the cell holds no obstacle. */
static bool cross_obstacle(const diagram *d, const btt_segment stretches[2], side *sides[2])
{
    btt_interval blocked[2];
    btt_interval shadows[2];
    for (size_t k = 0; k < 2; k++) {
        const btt_segment *own = &stretches[k];
        const btt_segment *other = &stretches[1 - k];
        blocked[k] = btt_near_point(own, other->to, d->radius);
        shadows[k] = btt_interval_hull(
            btt_interval_hull(blocked[k], btt_near_point(own, other->from, d->radius)),
            btt_beside_segment(own, other, d->radius));
        if (!btt_interval_hits(shadows[k]))
            return false;
    }
    const side in[2] = {*sides[0], *sides[1]};
    for (size_t k = 0; k < 2; k++)
        *sides[k] = leave_separation(in[k], in[1 - k], shadows[k], shadows[1 - k], blocked[k]);
    return true;
}

/* ---- Blocks of cells ---- */

/* The first stretch of the run on whose side something is reached, or the run's end. */
static inline size_t first_reached(const diagram *d, size_t k, const run *r)
{
    size_t i = r->begin;
    while (i < r->end && d->axes[k].front[i].first == INFINITY && btt_proof_spend(d->proof, 1))
        i++;
    return i;
}

static inline void fill(const diagram *d, size_t k, size_t begin, size_t end, side value)
{
    for (size_t i = begin; i < end && btt_proof_spend(d->proof, 1); i++)
        d->axes[k].front[i] = value;
}

static void cross_free_block(const diagram *d, const run *runs[2], const size_t reached[2])
{
    for (size_t k = 0; k < 2; k++) {
        size_t begin = runs[k]->begin;
        if (reached[1 - k] == runs[1 - k]->end) {
            side *lowest = &d->axes[k].front[reached[k]];
            lowest->tail = lowest->first;
            begin = reached[k] + 1;
        }
        fill(d, k, begin, runs[k]->end, (side){0, 0});
    }
}

static void cross_cell(const diagram *d, const run *runs[2], const size_t reached[2])
{
    const btt_segment stretches[2] = {stretch(&d->axes[0], runs[0]->begin),
                                      stretch(&d->axes[1], runs[1]->begin)};
    side *sides[2] = {&d->axes[0].front[runs[0]->begin], &d->axes[1].front[runs[1]->begin]};
    if (d->separation) {
        btt_proof_spend(d->proof, 4 * BTT_STATE_STEPS);
        if (!cross_obstacle(d, stretches, sides))
            cross_free_block(d, runs, reached);
        return;
    }
    const side in[2] = {*sides[0], *sides[1]};
    for (size_t k = 0; k < 2; k++)
        *sides[k] = leave_frechet(in[k], in[1 - k],
                                  btt_near_point(&stretches[k], stretches[1 - k].to, d->radius));
}

static void cross_block(const diagram *d, const run *a, const run *b)
{
    const run *runs[2] = {a, b};
    const size_t reached[2] = {first_reached(d, 0, a), first_reached(d, 1, b)};
    if ((reached[0] == a->end && reached[1] == b->end) ||
        !btt_proof_spend(d->proof, BTT_STATE_STEPS))
        return;

    const double excess = sqrt(btt_squared_distance(a->centre, b->centre)) - d->radius;
    const bool single[2] = {a->end - a->begin == 1, b->end - b->begin == 1};
    if (fabs(excess) > a->radius + b->radius) {
        if ((excess > 0) == d->separation) {
            cross_free_block(d, runs, reached);
        } else {
            fill(d, 0, reached[0], a->end, UNREACHED);
            fill(d, 1, reached[1], b->end, UNREACHED);
        }
    } else if (single[0] && single[1]) {
        cross_cell(d, runs, reached);
    } else {
        const size_t k = single[0] || (!single[1] && b->radius > a->radius);
        const size_t middle = (runs[k]->begin + runs[k]->end) / 2;
        const run halves[2] = {run_of(&d->axes[k], runs[k]->begin, middle),
                               run_of(&d->axes[k], middle, runs[k]->end)};
        for (size_t i = 0; i < 2; i++)
            cross_block(d, k == 0 ? &halves[i] : a, k == 0 ? b : &halves[i]);
    }
}

/* Whether the goal, which is known to be free, is proved out of reach at a level. */
static bool is_cut_off(diagram *d, double level)
{
    d->radius = d->separation ? -level : level;
    if (d->radius < 0)
        return !d->separation && !d->proof->abandoned;
    run whole[2];
    for (size_t k = 0; k < 2; k++) {
        whole[k] = run_of(&d->axes[k], 0, d->axes[k].stretches);
        fill(d, k, 0, whole[k].end, UNREACHED);
        d->axes[k].front[0] = (side){0, INFINITY};
    }
    if (!d->proof->abandoned)
        cross_block(d, &whole[0], &whole[1]);
    return !d->proof->abandoned && d->axes[0].front[whole[0].end - 1].tail == INFINITY &&
           d->axes[1].front[whole[1].end - 1].tail == INFINITY;
}

bool btt_pair_is_stuck(const btt_fleet *fleet, size_t a, size_t b, btt_proof *proof)
{
    const btt_claim *claim = proof->claim;
    diagram d = {.separation = fleet->map.negated, .proof = proof};
    for (size_t k = 0; k < 2; k++) {
        const size_t agent = k == 0 ? a : b;
        axis *x = &d.axes[k];
        x->leg = btt_leg_between(&fleet->tracks[agent], claim->start[agent], claim->goal[agent]);
        x->stretches = btt_leg_turns(&x->leg) + 1;
    }
    if (d.axes[0].stretches > MOST_CELLS / d.axes[1].stretches)
        return false;
    for (size_t k = 0; k < 2; k++)
        d.axes[k].front = malloc(d.axes[k].stretches * sizeof(side));
    const bool stuck =
        d.axes[0].front && d.axes[1].front && is_cut_off(&d, btt_safe_level(fleet, claim->level));
    free(d.axes[0].front);
    free(d.axes[1].front);
    return stuck;
}
