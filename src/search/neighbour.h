#ifndef BTT_SEARCH_NEIGHBOUR_H
#define BTT_SEARCH_NEIGHBOUR_H

#include <stdint.h>

typedef struct btt_neighbour {
    uint32_t sample;
    float nearness; /* lower is nearer */
} btt_neighbour;

#endif
