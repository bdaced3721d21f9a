#include "maps/curves/ruler.h"

#include "maps/curves/leg.h"

enum { FIRST_STRETCHES = 16, MOST_CUTS = 4 };

/* In the frame. Rounding blurs what is smaller. */
static const double LEAST_RADIUS = 1e-13;

/* A stretch's length gives the smaller ball if it is smooth, and its box if it is noisy. */
static void wrap_stretch(const btt_track *track, btt_tick *tick)
{
    const btt_leg leg = {track, tick->at, tick[1].at - tick->at, tick->place, tick[1].place};
    const btt_segment chord = btt_leg_chord(&leg);
    tick->ball = (btt_ball){btt_along(&chord, 0.5), btt_leg_arc(&leg) / 2};
    if (btt_leg_turns(&leg) <= BTT_FEW_TURNS)
        return;
    const btt_hull hull = btt_track_hull(track, &leg.from, &leg.to);
    const double radius = sqrt(btt_squared_distance(hull.low, hull.high)) / 2;
    if (radius < tick->ball.radius)
        tick->ball = (btt_ball){btt_along(&(btt_segment){hull.low, hull.high}, 0.5), radius};
}

static btt_ball ball_round(const btt_ball *a, const btt_ball *b)
{
    const double apart = sqrt(btt_squared_distance(a->centre, b->centre));
    if (apart <= fabs(a->radius - b->radius))
        return a->radius > b->radius ? *a : *b;
    const double radius = (apart + a->radius + b->radius) / 2;
    return (btt_ball){btt_along(&(btt_segment){a->centre, b->centre}, (radius - a->radius) / apart),
                      radius};
}

static void wrap(btt_ruler *ruler, uint32_t low, uint32_t high, btt_proof *proof)
{
    if (high - low == 1) {
        wrap_stretch(ruler->track, &ruler->ticks.at[low]);
        return;
    }
    const uint32_t middle = (low + high) / 2;
    if (btt_proof_spend(proof, BTT_STATE_STEPS)) {
        wrap(ruler, low, middle, proof);
        wrap(ruler, middle, high, proof);
        ruler->ticks.at[middle].branch =
            ball_round(btt_ruler_ball(ruler, low, middle), btt_ruler_ball(ruler, middle, high));
    }
}

/* A corner within `reach` of a fraction, so that stretches become straight, or else the fraction.
 */
static double snap(const btt_track *track, double at, double reach)
{
    const btt_corner *corner = btt_track_place(track, at).corner;
    corner += corner[1].at - at < at - corner[0].at;
    return fabs(corner->at - at) < reach ? corner->at : at;
}

static void add_tick(btt_ruler *ruler, double at, double time)
{
    ruler->ticks.at[ruler->ticks.count++] =
        (btt_tick){.at = at, .place = btt_track_place(ruler->track, at), .time = time};
}

bool btt_ruler_init(btt_ruler *ruler, const btt_track *track, double start, double goal,
                    btt_proof *proof)
{
    ruler->track = track;
    if (!BTT_ROOM(proof, ruler->ticks, FIRST_STRETCHES + 1))
        return false;
    const double step = (goal - start) / FIRST_STRETCHES;
    add_tick(ruler, start, 0);
    for (size_t i = 1; i < FIRST_STRETCHES; i++)
        add_tick(ruler, snap(track, btt_min(start + step * (double)i, goal), step / 4), 0);
    add_tick(ruler, goal, 0);
    wrap(ruler, 0, FIRST_STRETCHES, proof);
    return !proof->abandoned;
}

void btt_ruler_release(btt_ruler *ruler)
{
    free(ruler->ticks.at);
}

/* The fractions at which to split a stretch, in order. Returns how many there are. */
static size_t choose_cuts(const btt_track *track, const btt_tick *tick, double cuts[MOST_CUTS])
{
    const double low = tick[0].at;
    const double high = tick[1].at;
    if (!tick->is_coarse || tick->ball.radius < LEAST_RADIUS || high - low < 8 * DBL_EPSILON)
        return 0;
    const double middle = (low + high) / 2;
    const btt_hint hints[] = {tick->hazard, tick->refuge, tick->refuge};
    size_t count = 0;
    bool is_halved = false;
    for (size_t i = 0; i < 3; i++)
        if (hints[i].need > 0 && hints[i].at > low && hints[i].at < high) {
            cuts[count++] = hints[i].at;
            is_halved |= fabs(hints[i].at - middle) < (high - low) / 4;
        }
    if (!is_halved)
        cuts[count++] = snap(track, middle, (high - low) * 0.4);
    for (size_t i = 1; i < count; i++)
        for (size_t j = i; j > 0 && cuts[j] < cuts[j - 1]; j--) {
            const double cut = cuts[j];
            cuts[j] = cuts[j - 1];
            cuts[j - 1] = cut;
        }
    return count;
}

bool btt_ruler_refine(btt_ruler *ruler, btt_proof *proof)
{
    double cuts[MOST_CUTS];
    const uint32_t count = ruler->ticks.count;
    size_t added = 0;
    for (uint32_t i = 0; i + 1 < count && btt_proof_spend(proof, 1); i++)
        added += choose_cuts(ruler->track, &ruler->ticks.at[i], cuts);
    if (proof->abandoned || !BTT_ROOM(proof, ruler->ticks, added))
        return false;

    /* The old ticks move to the end, where the new ones never overtake them. */
    const btt_tick *old = memmove(ruler->ticks.at + added, ruler->ticks.at, count * sizeof *old);
    ruler->ticks.count = 0;
    for (uint32_t i = 0; i < count && btt_proof_spend(proof, 4); i++) {
        const size_t cut_count = i + 1 < count ? choose_cuts(ruler->track, &old[i], cuts) : 0;
        const double time = old[i].time;
        add_tick(ruler, old[i].at, time);
        for (size_t k = 0; k < cut_count; k++)
            add_tick(ruler, cuts[k], (time + old[i + 1].time) / 2);
    }
    if (!proof->abandoned)
        wrap(ruler, 0, btt_ruler_last(ruler), proof);
    return added > 0;
}
