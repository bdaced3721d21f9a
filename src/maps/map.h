/* What every kind of map begins with. */
#ifndef BTT_MAPS_MAP_H
#define BTT_MAPS_MAP_H

#include "maps/proof.h"

#include <btt/maps.h>

/* Larger numbers are refused, so that differences and lengths stay finite. */
#define BTT_LARGEST_INPUT 1e300

struct btt_map {
    btt_problem problem; /* its `user` is the map */
    bool negated;
    /* Tries to prove a claim whose start and goal are both within its level, which is finite. */
    bool (*prove)(const btt_map *map, btt_proof *proof);
    void (*release)(btt_map *map); /* frees what the map owns, however little of it was built */
};

/* A zeroed map of `size` bytes with a default problem, or NULL. */
void *btt_map_allocate(size_t size, void (*release)(btt_map *map), btt_error *error);

/* Reports that a map does not fit in memory, and returns the code for it. */
btt_code btt_map_out_of_memory(btt_error *error);

/* Ends a constructor: returns the map if `code` is BTT_OK, and otherwise destroys it. */
btt_map *btt_map_finish(btt_map *map, btt_code code);

#endif
