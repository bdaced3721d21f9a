/* Looks for any path at all, whatever it costs, where rounds find none. */
#ifndef BTT_SEARCH_PROBE_H
#define BTT_SEARCH_PROBE_H

#include "base/path.h"
#include "base/query.h"
#include "search/index.h"

typedef struct btt_twig {
    double cost;
    uint32_t parent; /* a root is its own */
} btt_twig;

/* A tree that grows from the starts, or backwards from the goals. */
typedef struct btt_shoot {
    btt_index index;
    BTT_ARRAY(btt_twig) twigs;
    size_t failures; /* attempts to grow it since the last that did */
    size_t planted;  /* how many of the ends are its roots */
} btt_shoot;

typedef struct btt_probe {
    btt_scanner *scanner;
    btt_shoot shoots[2];
    btt_states target;
    double extent; /* about the mean distance from the start to a random state */
} btt_probe;

/* Forgets both trees. */
void btt_probe_clear(btt_probe *probe);

/* Grows the trees a little. Returns true if they have met, and then writes the path to `lead`,
 * neither measured nor rated. */
bool btt_probe_step(btt_probe *probe, const btt_query *query, btt_path *lead);

void btt_probe_free(btt_probe *probe);

#endif
