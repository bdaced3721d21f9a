#include "maps/raster/room.h"

#include <stdlib.h>

double btt_beyond(btt_door door, btt_place place)
{
    const double x = door.b.x - door.a.x, y = door.b.y - door.a.y;
    return (x * (place.y - door.a.y) - y * (place.x - door.a.x)) / (x * x + y * y);
}

bool btt_is_wall(const btt_floor *floor, btt_door door)
{
    const int32_t x = door.b.x - door.a.x, y = door.b.y - door.a.y;
    if (abs(x) + abs(y) != 1)
        return false;
    const double middle = door.a.y + (y + x) / 2.0; /* of the cell behind the door */
    const btt_opening gap = btt_floor_row(floor, middle)[door.a.x + (x - y - 1) / 2];
    return middle < gap.low || middle > gap.high;
}

/* A circle through a door's ends. Its centre is power / (2 side) beyond the door. */
typedef struct circle {
    int64_t power, side;
} circle;

static inline int64_t cross(btt_corner from, btt_corner a, btt_corner b)
{
    return (int64_t)(a.x - from.x) * (b.y - from.y) - (int64_t)(a.y - from.y) * (b.x - from.x);
}

static inline circle circle_through(btt_door door, btt_corner c)
{
    return (circle){(int64_t)(c.x - door.a.x) * (c.x - door.b.x) +
                        (int64_t)(c.y - door.a.y) * (c.y - door.b.y),
                    cross(door.a, door.b, c)};
}

static btt_place centre_at(btt_door door, double beyond)
{
    return (btt_place){(door.a.x + door.b.x) / 2.0 - beyond * (door.b.y - door.a.y),
                       (door.a.y + door.b.y) / 2.0 + beyond * (door.b.x - door.a.x)};
}

static inline double squared_distance(btt_place place, btt_corner corner)
{
    return (place.x - corner.x) * (place.x - corner.x) +
           (place.y - corner.y) * (place.y - corner.y);
}

/* The search for the first circle to meet a corner, as it swells through a door. */
typedef struct swell {
    btt_door door;
    circle first; /* its `side` is 0 until there is one */
    btt_room *room;
    bool spoilt; /* the room is not what its corners say */
} swell;

static void try_corner(swell *s, btt_corner corner)
{
    const circle c = circle_through(s->door, corner);
    const int64_t outside = c.power * s->first.side - s->first.power * c.side;
    if (c.side > 0 && (s->first.side == 0 || outside < 0)) {
        s->first = c;
        s->room->corners[0] = corner;
        s->room->count = 1;
        s->spoilt = false;
    } else if (c.side > 0 && outside == 0) {
        s->spoilt |= s->room->count == BTT_MOST_CORNERS - 2;
        if (!s->spoilt)
            s->room->corners[s->room->count++] = corner;
    }
}

/* Tries the corners in a circle that are nearest to its centre's row. Returns the work. */
static uint64_t try_circle(const btt_floor *floor, swell *s, btt_place centre)
{
    const double reach = squared_distance(centre, s->door.a) * (1 + 1e-12) + 1e-6;
    const btt_opening *row = btt_floor_row(floor, centre.y);
    const int32_t first = btt_first_line(floor, centre.x - sqrt(reach));
    const int32_t last = btt_first_line(floor, centre.x + sqrt(reach));
    s->room->count = 0;
    for (int32_t x = first; x <= last; x++) {
        const btt_opening gap = btt_corners_at(row, x);
        if (squared_distance(centre, (btt_corner){x, gap.low}) <= reach)
            try_corner(s, (btt_corner){x, gap.low});
        if (squared_distance(centre, (btt_corner){x, gap.high}) <= reach)
            try_corner(s, (btt_corner){x, gap.high});
    }
    return BTT_STATE_STEPS + (uint64_t)(last - first) / 2;
}

/* Puts the lowest corner first, and the rest clockwise. */
static void sort_corners(btt_room *room)
{
    btt_corner *corners = room->corners;
    for (size_t i = 1; i < room->count; i++) {
        const btt_corner c = corners[i];
        if (c.y < corners[0].y || (c.y == corners[0].y && c.x < corners[0].x)) {
            corners[i] = corners[0];
            corners[0] = c;
        }
    }
    for (size_t i = 2; i < room->count; i++) {
        const btt_corner c = corners[i];
        size_t hole = i;
        for (; hole > 1 && cross(corners[0], corners[hole - 1], c) > 0; hole--)
            corners[hole] = corners[hole - 1];
        corners[hole] = c;
    }
}

bool btt_enter(const btt_floor *floor, btt_proof *proof, btt_door door, btt_place near,
               btt_room *room)
{
    swell s = {.door = door, .room = room};
    double step = 1.5 / sqrt(squared_distance((btt_place){door.b.x, door.b.y}, door.a));
    double beyond = btt_beyond(door, near) + step;
    for (bool settled = false; !settled;) {
        const double tried = beyond;
        const btt_place centre = centre_at(door, tried);
        if (!btt_proof_spend(proof, try_circle(floor, &s, centre)))
            return false;
        step *= 2;
        beyond = s.first.side ? (double)s.first.power / (double)(2 * s.first.side) : tried + step;
        room->centre = centre_at(door, beyond);
        /* A smaller circle about the same row would have tried no other corner. */
        settled = beyond <= tried &&
                  btt_floor_row(floor, room->centre.y) == btt_floor_row(floor, centre.y);
    }
    room->corners[room->count++] = door.a;
    room->corners[room->count++] = door.b;
    sort_corners(room);
    return !s.spoilt;
}

static btt_corner nearest_corner(const btt_floor *floor, btt_place place)
{
    const btt_opening *row = btt_floor_row(floor, place.y);
    btt_corner nearest = {0, 0};
    for (int32_t x = 0; x <= floor->columns; x++) {
        const btt_opening gap = btt_corners_at(row, x);
        const btt_corner c = {x, fabs(place.y - gap.low) < fabs(place.y - gap.high) ? gap.low
                                                                                    : gap.high};
        if (squared_distance(place, c) < squared_distance(place, nearest))
            nearest = c;
    }
    return nearest;
}

/* A circle that touches the nearest corner starts too large, and shrinks until it is empty. */
btt_door btt_retreat(const btt_floor *floor, btt_place *place)
{
    const btt_corner a = nearest_corner(floor, *place);
    const double length = sqrt(squared_distance(*place, a));
    const btt_place away = {(place->x - a.x) / length, (place->y - a.y) / length};
    btt_corner b = a;
    for (double radius = 2.0 * (floor->columns + floor->rows);;) {
        *place = (btt_place){a.x + radius * away.x, a.y + radius * away.y};
        const btt_corner c = nearest_corner(floor, *place);
        const double x = c.x - a.x, y = c.y - a.y, ahead = x * away.x + y * away.y;
        if (!(ahead > 0 && (x * x + y * y) / (2 * ahead) < radius))
            break;
        radius = (x * x + y * y) / (2 * ahead);
        b = c;
    }
    return btt_beyond((btt_door){a, b}, *place) >= 0 ? (btt_door){a, b} : (btt_door){b, a};
}
