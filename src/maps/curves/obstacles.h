/* Finds the obstacles of every pair in a group, as far as the ticks show them. */
#ifndef BTT_MAPS_CURVES_OBSTACLES_H
#define BTT_MAPS_CURVES_OBSTACLES_H

#include "maps/curves/group.h"

/* Replaces the group's variables and waits. Each variable starts on the side that the ticks' times
 * favour. An obstacle that no path can pass refutes the clauses. */
void btt_find_obstacles(btt_group *g);

#endif
