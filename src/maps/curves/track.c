#include "maps/curves/track.h"

#include <stdlib.h>

/* Enough buckets that few hold two corners, even on a short curve with uneven steps. */
enum { BUCKETS_PER_CORNER = 2, SPARE_BUCKETS = 256 };

enum { STRETCHES_PER_LEAF = 8 };

/* Fills in every point, with the length travelled to it as `at`, and returns the whole length.
 * The sum is compensated, so that a million steps round no worse than one. */
static double measure(btt_corner *corners, const btt_curve *curve, size_t axes,
                      const btt_frame *frame)
{
    double length = 0;
    double lost = 0;
    for (size_t i = 0; i < curve->count; i++) {
        corners[i].point = btt_frame_point(frame, curve->points + i * axes, axes);
        if (i > 0) {
            const double step =
                sqrt(btt_squared_distance(corners[i].point, corners[i - 1].point)) + lost;
            const double sum = length + btt_max(step, 0);
            lost = step - (sum - length);
            length = sum;
        }
        corners[i].at = length;
    }
    return length;
}

/* Turns lengths into fractions, drops the points that add nothing, and returns how many remain. */
static size_t link_corners(btt_corner *corners, size_t count, double length)
{
    btt_corner *last = corners;
    for (size_t i = 1; i < count && length > 0; i++) {
        const btt_corner next = {.at = corners[i].at / length, .point = corners[i].point};
        if (next.at > last->at) {
            last->velocity =
                btt_scaled(btt_minus(next.point, last->point), 1 / (next.at - last->at));
            *++last = next;
        }
    }
    last[1].at = INFINITY;
    return (size_t)(last - corners) + 1;
}

static bool index_corners(btt_track *track)
{
    const size_t buckets = BUCKETS_PER_CORNER * track->count + SPARE_BUCKETS;
    track->buckets = (double)buckets;
    track->before = calloc(buckets + 2, sizeof *track->before);
    if (!track->before)
        return false;
    uint32_t corner = 0;
    for (size_t bucket = 0; bucket < buckets + 2; bucket++) {
        while (track->corners[corner + 1].at * track->buckets < (double)bucket)
            corner++;
        track->before[bucket] = corner;
    }
    return true;
}

static bool wrap_corners(btt_track *track)
{
    const size_t leaves = track->leaves = (track->count - 1) / STRETCHES_PER_LEAF + 1;
    btt_hull *hulls = track->hulls = calloc(leaves, 2 * sizeof *hulls);
    if (!hulls)
        return false;
    for (size_t leaf = 0; leaf < leaves; leaf++) {
        const btt_corner *corners = track->corners + leaf * STRETCHES_PER_LEAF;
        btt_hull hull = {corners->point, corners->point};
        for (size_t i = 1; i <= STRETCHES_PER_LEAF && corners[i].at < INFINITY; i++)
            hull = btt_hull_union(hull, (btt_hull){corners[i].point, corners[i].point});
        hulls[leaves + leaf] = hull;
    }
    for (size_t i = leaves - 1; i > 0; i--)
        hulls[i] = btt_hull_union(hulls[2 * i], hulls[2 * i + 1]);
    return true;
}

bool btt_track_init(btt_track *track, const btt_curve *curve, size_t axes, const btt_frame *frame)
{
    *track = (btt_track){.corners = calloc(curve->count + 1, sizeof *track->corners)};
    if (!track->corners)
        return false;
    track->length = measure(track->corners, curve, axes, frame);
    track->count = link_corners(track->corners, curve->count, track->length);
    return index_corners(track) && wrap_corners(track);
}

void btt_track_release(btt_track *track)
{
    free(track->corners);
    free(track->before);
    free(track->hulls);
}

btt_hull btt_track_hull(const btt_track *track, const btt_place *a, const btt_place *b)
{
    const size_t first = track->leaves + (size_t)(a->corner - track->corners) / STRETCHES_PER_LEAF;
    const size_t last = track->leaves + (size_t)(b->corner - track->corners) / STRETCHES_PER_LEAF;
    size_t low = first < last ? first : last;
    size_t high = first < last ? last : first;
    for (; high - low > 3; high /= 2)
        low /= 2;
    btt_hull hull = track->hulls[low];
    while (low < high)
        hull = btt_hull_union(hull, track->hulls[++low]);
    return hull;
}

bool btt_track_equals(const btt_track *a, const btt_track *b)
{
    if (a->count != b->count)
        return false;
    for (size_t i = 0; i < a->count; i++)
        if (btt_squared_distance(a->corners[i].point, b->corners[i].point) > 0)
            return false;
    return true;
}

const btt_corner *btt_corner_search(const btt_corner *low, const btt_corner *high, double fraction)
{
    while (low < high) {
        const btt_corner *middle = high - (high - low) / 2;
        if (middle->at <= fraction)
            low = middle;
        else
            high = middle - 1;
    }
    return low;
}
