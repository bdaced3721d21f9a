#include "maps/curves/extreme.h"

#include "maps/curves/leg.h"

typedef struct search {
    btt_extreme *extreme;
    const btt_track *track;
    btt_proof *proof;
    bool found;
} search;

static inline btt_place place_of(const btt_corner *corner)
{
    return (btt_place){corner, corner->point};
}

static void try_stretch(search *s, const btt_corner *corner, btt_point from, btt_point to)
{
    btt_extreme *e = s->extreme;
    const btt_segment gap = {btt_minus(from, e->point), btt_minus(to, e->point)};
    const btt_point best = e->nearest ? btt_shortest(gap.from, gap.to)
                           : btt_dot(gap.from, gap.from) > btt_dot(gap.to, gap.to) ? gap.from
                                                                                   : gap.to;
    const double score = e->nearest ? -btt_dot(best, best) : btt_dot(best, best);
    if (score <= e->score)
        return;
    s->found = true;
    e->score = score;
    const double beyond = sqrt(btt_squared_distance(best, btt_minus(corner->point, e->point)));
    e->at = beyond > 0 ? btt_min(corner->at + beyond / s->track->length, corner[1].at) : corner->at;
}

/* The most that a part of the track can score. */
static double ceiling(const search *s, const btt_place *from, const btt_place *to)
{
    const btt_extreme *e = s->extreme;
    const btt_point gap = btt_hull_gap(btt_track_hull(s->track, from, to),
                                       (btt_hull){e->point, e->point}, e->nearest);
    return e->nearest ? -btt_dot(gap, gap) : btt_dot(gap, gap);
}

static void search_part(search *s, const btt_place *from, const btt_place *to)
{
    const ptrdiff_t turns = to->corner - from->corner;
    if (turns <= BTT_FEW_TURNS) {
        btt_proof_spend(s->proof, 2 * (uint64_t)(turns + 1));
        for (const btt_corner *corner = from->corner; corner <= to->corner; corner++)
            try_stretch(s, corner, corner == from->corner ? from->point : corner->point,
                        corner == to->corner ? to->point : corner[1].point);
        return;
    }
    const btt_place middle = place_of(from->corner + turns / 2);
    const btt_place *ends[] = {from, &middle, to};
    const double ceilings[] = {ceiling(s, from, &middle), ceiling(s, &middle, to)};
    for (size_t n = 0; n < 2 && btt_proof_spend(s->proof, 4); n++) {
        const size_t half = (ceilings[1] > ceilings[0]) != n;
        if (ceilings[half] > s->extreme->score && !(s->found && s->extreme->any))
            search_part(s, ends[half], ends[half + 1]);
    }
}

bool btt_find_extreme(btt_extreme *e, const btt_track *track, const btt_place *from,
                      const btt_place *to, btt_proof *proof)
{
    search s = {e, track, proof, false};
    search_part(&s, from, to);
    return s.found;
}
