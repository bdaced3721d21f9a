#include "maps/raster/distance.h"

/* Two opposite obstacles blend while they differ by less than this share of the clearance. */
static const double SOFTNESS = 0.1;

static inline bool is_on_floor(const btt_floor *floor, btt_place p)
{
    return p.x > 0 && p.x < floor->columns && p.y > 0 && p.y < floor->rows;
}

static inline double squared(double x, double y)
{
    return x * x + y * y;
}

static inline double headroom(btt_opening gap, double y)
{
    return btt_max(btt_min(y - gap.low, gap.high - y), 0);
}

/* The squared distance, or `least` if that is less. Looks at ever farther columns on both sides,
 * and the blocked ones beyond the floor end the loop. */
static inline double nearest(const btt_floor *floor, btt_place p, double least)
{
    const int32_t column = (int32_t)p.x;
    const btt_opening *here = btt_floor_row(floor, p.y) + column;
    const double across = p.x - column;
    least = btt_min(squared(0, headroom(*here, p.y)), least);
    for (int32_t k = 0; k * k < least; k++) {
        const double left = squared(k + across, headroom(here[-1 - k], p.y));
        const double right = squared(k + (1 - across), headroom(here[1 + k], p.y));
        least = btt_min(btt_min(left, right), least);
    }
    return least;
}

double btt_distance(const btt_floor *floor, btt_place place)
{
    return is_on_floor(floor, place) ? sqrt(nearest(floor, place, INFINITY)) : 0;
}

/* In each column, the segment must lie within one gap. */
static bool meets_obstacle(const btt_floor *floor, btt_place west, btt_place east)
{
    const int32_t last = (int32_t)east.x;
    double in = west.y;
    for (int32_t column = (int32_t)west.x; column <= last; column++) {
        const double out = column < last
                               ? btt_lerp(west.y, east.y, (column + 1 - west.x) / (east.x - west.x))
                               : east.y;
        const btt_opening gap = btt_floor_row(floor, in)[column];
        if (btt_min(in, out) <= gap.low || btt_max(in, out) >= gap.high)
            return true;
        in = out;
    }
    return false;
}

/* A segment that meets no obstacle is nearest to one at its own end, or at the obstacle's corner.
 * On each line between columns, the corners to try are those next to the segment. */
double btt_segment_distance(const btt_floor *floor, btt_place a, btt_place b, double enough)
{
    const btt_place west = a.x <= b.x ? a : b, east = a.x <= b.x ? b : a;
    if (!is_on_floor(floor, a) || !is_on_floor(floor, b) || meets_obstacle(floor, west, east))
        return 0;
    double least = sqrt(nearest(floor, b, nearest(floor, a, INFINITY)));
    const double length = sqrt(squared(east.x - west.x, east.y - west.y));
    if (length == 0)
        return least;
    const btt_place along = {(east.x - west.x) / length, (east.y - west.y) / length};
    const double aside = least * fabs(along.y);
    const int32_t last = btt_last_line(floor, east.x + aside);
    for (int32_t x = btt_first_line(floor, west.x - aside); x <= last && least >= enough; x++) {
        const double dx = x - west.x;
        const double y = x <= west.x   ? west.y
                         : x >= east.x ? east.y
                                       : west.y + dx * along.y / along.x;
        const btt_opening corners = btt_corners_at(btt_floor_row(floor, y), x);
        for (int upper = 0; upper < 2; upper++) {
            const double dy = (upper ? corners.high : corners.low) - west.y;
            const double distance = fabs(dx * along.y - dy * along.x);
            const double passed = dx * along.x + dy * along.y;
            if (distance < least && passed > 0 && passed < length)
                least = distance;
        }
    }
    return least;
}

/* From the nearest point of a column's lower or upper obstacle, to a place. */
static inline btt_place away_from(const btt_opening *row, int32_t column, bool upper, btt_place p)
{
    const btt_opening gap = row[column];
    return (btt_place){p.x - btt_clamp(p.x, column, column + 1),
                       gap.low > gap.high ? 0 : p.y - (upper ? gap.high : gap.low)};
}

/* A quadratic smooth minimum of the nearest obstacle and its strongest rival. The blend is only as
 * wide as the two are opposed, so that a wall is no rival to itself. */
double btt_soft_distance(const btt_floor *floor, btt_place place, double far, btt_place *gradient)
{
    *gradient = (btt_place){0, 0};
    const double horizon = squared(0, (1 + SOFTNESS) * far);
    const double least = is_on_floor(floor, place) ? nearest(floor, place, horizon) : 0;
    const double distance = sqrt(least);
    if (least == 0 || least >= horizon)
        return distance;

    const double width = SOFTNESS * fabs(distance - floor->radius / floor->cell_size);
    const double reach = distance + width;
    const btt_opening *row = btt_floor_row(floor, place.y);
    const int32_t first = btt_first_line(floor, place.x - reach) - 1;
    const int32_t last = btt_first_line(floor, place.x + reach);
    btt_place normal = {0, 0};
    double closest = INFINITY;
    for (int32_t i = 2 * first + 2; i < 2 * last + 4; i++) {
        const btt_place away = away_from(row, i / 2 - 1, i % 2, place);
        if (squared(away.x, away.y) < closest) {
            closest = squared(away.x, away.y);
            normal = (btt_place){away.x / distance, away.y / distance};
        }
    }

    *gradient = normal;
    double dip = 0;
    for (int32_t i = 2 * first + 2; i < 2 * last + 4; i++) {
        const btt_place away = away_from(row, i / 2 - 1, i % 2, place);
        if (squared(away.x, away.y) >= reach * reach)
            continue;
        const double other = sqrt(squared(away.x, away.y));
        const btt_place rival = {away.x / other, away.y / other};
        const double blend = width * (1 - normal.x * rival.x - normal.y * rival.y) / 2;
        const double share = blend > 0 ? btt_clamp(1 - (other - distance) / blend, 0, 1) / 2 : 0;
        if (blend * share * share > dip) {
            dip = blend * share * share;
            *gradient =
                (btt_place){btt_lerp(normal.x, rival.x, share), btt_lerp(normal.y, rival.y, share)};
        }
    }
    return distance - dip;
}
