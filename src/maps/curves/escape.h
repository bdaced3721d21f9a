/* Looks for a place that an agent must pass, and that is out of reach of all who watch it. */
#ifndef BTT_MAPS_CURVES_ESCAPE_H
#define BTT_MAPS_CURVES_ESCAPE_H

#include "maps/curves/fleet.h"
#include "maps/curves/walls.h"
#include "maps/proof.h"

/* Whether `runner` passes a place that no point open to the agents from `first` to `last` sees from
 * within the claim's level. That holds whatever the timing, so no axis need be monotone. */
bool btt_runner_escapes(const btt_fleet *fleet, const btt_walls *walls, size_t runner, size_t first,
                        size_t last, btt_proof *proof);

#endif
