/* Moves a group's members from tick to tick, as their waits allow. */
#ifndef BTT_MAPS_CURVES_TRAFFIC_H
#define BTT_MAPS_CURVES_TRAFFIC_H

#include "maps/curves/group.h"

/* Chooses a side of every obstacle so that no members wait for each other in a ring. False if that
 * cannot be done, and then the clauses are refuted, or if the proof is abandoned. */
bool btt_avoid_deadlock(btt_group *g);

/* Once that is done, sets the group's moves and the ticks' times to a plan that keeps away from the
 * obstacles where it can. Returns whether the plan keeps to the level. Stretches that may be why it
 * does not are marked as coarse. */
bool btt_plan_moves(btt_group *g);

/* The fraction at which a member stands while the others move, if `next` is its next tick. */
double btt_standing_place(const btt_ruler *ruler, uint32_t next);

#endif
