/* Decides exactly whether two agents alone can keep to a level without going back. */
#ifndef BTT_MAPS_CURVES_FREE_SPACE_H
#define BTT_MAPS_CURVES_FREE_SPACE_H

#include "maps/curves/fleet.h"
#include "maps/proof.h"

/* Whether it is proved that `a` and `b` cannot. Both must advance: see btt_claim_advances.
 * Curves of many thousand corners are not tried. */
bool btt_pair_is_stuck(const btt_fleet *fleet, size_t a, size_t b, btt_proof *proof);

#endif
