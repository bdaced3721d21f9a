/* The Delaunay faces of the corners of a floor's blocked cells, found one at a time.
 *
 * A room is the polygon of the corners on a circle that has none inside. Its sides are doors to
 * other rooms, or walls one cell long. Every decision is made in whole numbers, and so is exact. */
#ifndef BTT_MAPS_RASTER_ROOM_H
#define BTT_MAPS_RASTER_ROOM_H

#include "maps/raster/floor.h"

typedef struct btt_corner {
    int32_t x, y;
} btt_corner;

/* It leads to the left of the line from `a` to `b`. */
typedef struct btt_door {
    btt_corner a, b;
} btt_door;

enum { BTT_MOST_CORNERS = 1024 };

typedef struct btt_room {
    btt_place centre;
    size_t count;
    btt_corner corners[BTT_MOST_CORNERS]; /* clockwise, from the same one through any door */
} btt_room;

/* The door from corner `index` to the next, which leads out of the room. */
static inline btt_door btt_room_door(const btt_room *room, size_t index)
{
    return (btt_door){room->corners[index], room->corners[index + 1 < room->count ? index + 1 : 0]};
}

/* How far beyond the door a place lies, in widths of the door. */
double btt_beyond(btt_door door, btt_place place);

bool btt_is_wall(const btt_floor *floor, btt_door door);

/* Finds the room behind a door. `near` is the centre of an empty circle through the door's ends.
 * Returns false if the proof is abandoned, or if the room has too many corners. */
bool btt_enter(const btt_floor *floor, btt_proof *proof, btt_door door, btt_place near,
               btt_room *room);

/* Moves a free place straight away from its nearest corner, until a second is as near. Returns the
 * door between the two that has the place behind it. */
btt_door btt_retreat(const btt_floor *floor, btt_place *place);

#endif
