/* Decides exactly whether water at some level joins two places on a terrain. */
#ifndef BTT_MAPS_FLOOD_H
#define BTT_MAPS_FLOOD_H

#include <btt/btt.h>

/* A terrain's `rules_out`. */
bool btt_flood_rules_out(void *terrain, const btt_claim *claim);

#endif
