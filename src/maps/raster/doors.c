/* No disc passes a door that is narrower than itself, and one that fits through goes on to the
 * centre of the next room. So it is enough to flood the rooms, and the way through their centres,
 * which follows the Voronoi diagram, is a best path. The work grows with the walls' length. */
#include "maps/raster/doors.h"

#include "maps/raster/flood.h"
#include "maps/raster/grow.h"
#include "maps/raster/room.h"
#include "maps/raster/route.h"

/* A short cut may give up this share of the clearance at a centre, so the path stays well away
 * from obstacles and passes each on the same side. */
static const double SLACK = 0.2;

#define NO_ROOM UINT32_MAX

typedef struct visit {
    btt_place centre;
    uint64_t name; /* the room's first door */
    uint32_t parent;
    int side;
} visit;

typedef struct search {
    btt_flood flood;
    const btt_floor *floor;
    visit *visits;
    size_t count, capacity;
    uint32_t *slots; /* a hash table of visits by name, each plus 1 */
    size_t slot_count;
    btt_place retreat[2]; /* where each end meets the Voronoi diagram */
    uint32_t meeting[2];  /* the last visit of each pool */
    btt_room room;        /* the latest */
} search;

static uint64_t pack(btt_door door)
{
    return (uint64_t)door.a.x << 48 | (uint64_t)door.a.y << 32 | (uint64_t)door.b.x << 16 |
           (uint64_t)door.b.y;
}

static btt_door unpack(uint64_t bits)
{
    return (btt_door){{(uint16_t)(bits >> 48), (uint16_t)(bits >> 32)},
                      {(uint16_t)(bits >> 16), (uint16_t)bits}};
}

static uint32_t *slot_of(const search *s, uint64_t name)
{
    size_t i = (size_t)((name ^ name >> 29) * UINT64_C(0x9E3779B97F4A7C15) >> 32);
    while (s->slots[i &= s->slot_count - 1] && s->visits[s->slots[i] - 1].name != name)
        i++;
    return &s->slots[i];
}

static bool reserve_visit(search *s)
{
    visit *visits = btt_grow(s->visits, s->count, &s->capacity, sizeof *visits);
    if (!visits)
        return false;
    s->visits = visits;
    if (2 * s->count < s->slot_count)
        return true;
    free(s->slots);
    s->slot_count = s->count ? 4 * s->count : 256;
    s->slots = calloc(s->slot_count, sizeof *s->slots);
    for (size_t i = 0; s->slots && i < s->count; i++)
        *slot_of(s, visits[i].name) = (uint32_t)i + 1;
    return s->slots != NULL;
}

static double distance(btt_place a, btt_place b)
{
    return sqrt((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y));
}

static double door_cost(const btt_floor *floor, btt_door door)
{
    const double width = distance((btt_place){door.a.x, door.a.y}, (btt_place){door.b.x, door.b.y});
    return btt_floor_cost(floor, width / 2);
}

/* A spill leads through a door, from a visit. The least exposed go first: the effort is the length
 * over the clearance. */
static void add_spills(search *s, int side, btt_door entrance, float effort)
{
    const uint64_t back = pack((btt_door){entrance.b, entrance.a});
    const uint32_t here = (uint32_t)s->count - 1;
    for (size_t i = 0; i < s->room.count; i++) {
        const btt_door door = btt_room_door(&s->room, i);
        const btt_spill spill = {.to = pack(door), .from = here, .effort = effort, .turn = effort};
        const double cost = door_cost(s->floor, door);
        if ((spill.to != back || s->visits[here].parent == NO_ROOM) && cost < -s->floor->rounding &&
            cost <= s->flood.ceiling && !btt_is_wall(s->floor, door))
            btt_flood_add(&s->flood, side, spill, cost);
    }
}

/* Returns whether the room behind the door is a new one. */
static bool enter(search *s, int side, const btt_spill *spill)
{
    const btt_door door = unpack(spill->to);
    const btt_place near = spill->from == NO_ROOM ? s->room.centre : s->visits[spill->from].centre;
    if (!btt_enter(s->floor, s->flood.proof, door, near, &s->room) || !reserve_visit(s)) {
        s->flood.failed = true;
        return false;
    }
    const uint64_t name = pack(btt_room_door(&s->room, 0));
    uint32_t *slot = slot_of(s, name);
    if (*slot && s->visits[*slot - 1].side != side) {
        s->flood.met = true;
        s->meeting[side] = spill->from;
        s->meeting[!side] = *slot - 1;
    }
    if (*slot)
        return false;
    s->visits[s->count++] = (visit){s->room.centre, name, spill->from, side};
    *slot = (uint32_t)s->count;
    const double clearance = btt_max(-door_cost(s->floor, door), -s->flood.level);
    const double length = distance(near, s->room.centre) * s->floor->cell_size;
    add_spills(s, side, door, spill->effort + (float)(length / clearance));
    return true;
}

static void take(btt_flood *flood, int side, const btt_spill *spill)
{
    enter((search *)flood, side, spill);
}

/* A door into the room where an end arrives. Its two nearest corners may lie across that room, and
 * then lead to a part of it, whose other doors are the room's own. */
static btt_door first_door(search *s, int side, const double *end)
{
    s->retreat[side] = btt_floor_place(s->floor, end);
    const btt_door door = btt_retreat(s->floor, &s->retreat[side]);
    if (!btt_enter(s->floor, s->flood.proof, door, s->retreat[side], &s->room)) {
        s->flood.failed = true;
        return door;
    }
    const bool leads_back = pack(btt_room_door(&s->room, 0)) == pack((btt_door){door.b, door.a});
    const btt_door out = btt_room_door(&s->room, leads_back);
    return (btt_door){out.b, out.a};
}

/* A door that a room's centre lies beyond leads to a wider room, however narrow it is itself. So
 * each end first climbs to a room that holds its own centre. */
static void climb(search *s, int side, const double *end)
{
    btt_spill spill = {.to = pack(first_door(s, side, end)), .from = NO_ROOM};
    while (!s->flood.failed && enter(s, side, &spill)) {
        size_t i = 0;
        while (i < s->room.count && btt_beyond(btt_room_door(&s->room, i), s->room.centre) <= 0)
            i++;
        if (i == s->room.count)
            return;
        spill = (btt_spill){.to = pack(btt_room_door(&s->room, i)), .from = (uint32_t)s->count - 1};
    }
}

static void add_stop(btt_route *route, const btt_floor *floor, btt_place place, btt_corner nearest)
{
    double state[2];
    btt_floor_state(floor, place, state);
    const double cost = btt_floor_cost(floor, distance(place, (btt_place){nearest.x, nearest.y}));
    btt_route_add(route, state, -SLACK * cost);
}

static void trace(const search *s, int side, const double *end, btt_route *route)
{
    for (uint32_t i = s->meeting[side]; i != NO_ROOM; i = s->visits[i].parent)
        add_stop(route, s->floor, s->visits[i].centre, unpack(s->visits[i].name).a);
    double state[2];
    btt_floor_state(s->floor, s->retreat[side], state);
    btt_route_add(route, state, -SLACK * btt_map_cost(&s->floor->map, state));
    btt_route_add(route, end, 0);
}

bool btt_doors_prove(const btt_map *floor, btt_proof *proof)
{
    const btt_claim *claim = proof->claim;
    search s = {.flood = {.proof = proof, .take = take}, .floor = (const btt_floor *)floor};
    s.flood.level = btt_max(btt_map_cost(floor, claim->start), btt_map_cost(floor, claim->goal));
    s.flood.ceiling = claim->level + s.floor->rounding;
    climb(&s, BTT_FROM_START, claim->start);
    if (!s.flood.failed)
        climb(&s, BTT_FROM_GOAL, claim->goal);

    const bool proved = btt_flood_runs_dry(&s.flood);
    if (s.flood.met) {
        btt_route route = {0};
        trace(&s, BTT_FROM_START, claim->start, &route);
        btt_route_reverse(&route);
        trace(&s, BTT_FROM_GOAL, claim->goal, &route);
        btt_route_offer(&route, floor, proof, s.flood.level + s.floor->rounding);
    }
    free(s.visits);
    free(s.slots);
    return proved;
}
