/* The runner goes from post to post: a post is a point on a watcher's curve that covers it, being
 * near enough and in view. Only the failure to find a post proves anything, so choosing among posts
 * and skipping ahead need no care for rounding. */
#include "maps/curves/escape.h"

#include "maps/curves/interval.h"

/* Where a post loses the runner, it slips on by this share of the level, or else of its curve. */
static const double SLIP_OF_LEVEL = 1e-6;
static const double SLIP_OF_CURVE = 1e-9;

/* While each post loses it at once, as at a level of zero, slips double up to this share. */
static const double LONGEST_SLIP = 1e-3;

typedef struct watch {
    const btt_walls *walls;
    double radius;
    btt_proof *proof;
    btt_segment heading; /* from the runner, straight ahead */
    btt_point post;      /* the best so far */
    double cover;        /* the share of `heading` that it covers; negative with no post */
} watch;

/* The share of a straight run that a post covers, given that it covers the start. */
static double cover_of(watch *w, btt_point post, const btt_segment *run)
{
    btt_proof_spend(w->proof, 4 * BTT_STATE_STEPS);
    const btt_view view = btt_walls_view(w->walls, run, &(btt_segment){post, post}, 0);
    return btt_clamp(btt_near_point(run, post, w->radius).high, 0, view.clear ? view.until : 0);
}

static void offer_post(watch *w, btt_point post)
{
    const double cover = cover_of(w, post, &w->heading);
    if (cover > w->cover) {
        w->cover = cover;
        w->post = post;
    }
}

static void search_stretch(watch *w, const btt_segment *stretch)
{
    const btt_segment runner = {w->heading.from, w->heading.from};
    const btt_interval near = btt_near_point(stretch, runner.from, w->radius);
    if (!btt_interval_hits(near))
        return;
    const btt_segment part = {near.low > 0 ? btt_along(stretch, near.low) : stretch->from,
                              near.high < 1 ? btt_along(stretch, near.high) : stretch->to};
    /* An end that touches a wall may be the only point in view. */
    if (btt_walls_clear(w->walls, runner.from, part.to))
        offer_post(w, part.to);
    if (w->cover < 0 && btt_walls_clear(w->walls, runner.from, part.from))
        offer_post(w, part.from);
    for (double now = 0; now < 1 && btt_proof_spend(w->proof, 4 * BTT_STATE_STEPS);) {
        const btt_view view = btt_walls_view(w->walls, &runner, &part, now);
        if (view.clear)
            offer_post(w, btt_along(&part, (now + view.until) / 2));
        now = view.until;
    }
}

/* The straight stretch from a fraction of the track, which it moves to the next corner or `end`. */
static btt_segment next_stretch(const btt_track *track, double *fraction, double end)
{
    const btt_place place = btt_track_place(track, *fraction);
    *fraction = btt_min(place.corner[1].at, end);
    return (btt_segment){place.point, btt_track_place(track, *fraction).point};
}

static void search_track(watch *w, const btt_track *track, btt_interval open)
{
    double fraction = open.low;
    do {
        const double start = fraction;
        const btt_segment stretch = next_stretch(track, &fraction, open.high);
        search_stretch(w, &stretch);
        /* A watcher comes nearer no faster than it travels. */
        const double excess = sqrt(btt_squared_distance(stretch.from, w->heading.from)) - w->radius;
        fraction = btt_max(start + excess / track->length, fraction);
    } while (fraction < open.high && btt_proof_spend(w->proof, 2 * BTT_STATE_STEPS));
}

/* The fraction of its track at which the runner leaves the cover of the best post. */
static double run_in_cover(watch *w, const btt_track *track, double fraction, double end)
{
    while (fraction < end && !w->proof->abandoned) {
        const double start = fraction;
        const btt_segment stretch = next_stretch(track, &fraction, end);
        const double cover = cover_of(w, w->post, &stretch);
        if (cover < 1)
            return btt_lerp(start, fraction, cover);
    }
    return fraction;
}

/* The fractions that every path passes on this axis. */
static btt_interval passed(const btt_claim *claim, size_t axis)
{
    const double start = btt_fraction(claim->start[axis]);
    const double goal = btt_fraction(claim->goal[axis]);
    return (btt_interval){btt_min(start, goal), btt_max(start, goal)};
}

bool btt_runner_escapes(const btt_fleet *fleet, const btt_walls *walls, size_t runner, size_t first,
                        size_t last, btt_proof *proof)
{
    const btt_claim *claim = proof->claim;
    const btt_track *track = &fleet->tracks[runner];
    const btt_interval route = passed(claim, runner);
    if (track->length == 0)
        return false;
    /* Beyond twice the scene's size everything is in reach, and only views count. */
    watch w = {.walls = walls,
               .radius = btt_min(btt_safe_level(fleet, claim->level), 2 * fleet->frame.size),
               .proof = proof};
    const double reach = w.radius / track->length;
    const double least_slip = btt_max(SLIP_OF_LEVEL * reach, SLIP_OF_CURVE);
    double slip = least_slip;

    for (double fraction = route.low; fraction < route.high && !proof->abandoned;) {
        const btt_place place = btt_track_place(track, fraction);
        w.heading =
            (btt_segment){place.point, btt_moved(place.point, place.corner->velocity, 2 * reach)};
        w.cover = -1;
        for (size_t i = first; i <= last; i++)
            search_track(&w, &fleet->tracks[i],
                         btt_claim_advances(claim, i) ? passed(claim, i) : (btt_interval){0, 1});
        if (w.cover < 0)
            return !proof->abandoned;
        const double lost = run_in_cover(&w, track, fraction, route.high);
        slip = lost - fraction < slip ? btt_min(2 * slip, LONGEST_SLIP) : least_slip;
        fraction = lost + slip;
    }
    return false;
}
