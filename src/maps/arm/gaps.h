/* What is nearest in one state, in double precision. Each function replaces `gap` if it finds a
 * narrower one. Frames and points are in the frame of body 0. */
#ifndef BTT_MAPS_ARM_GAPS_H
#define BTT_MAPS_ARM_GAPS_H

#include "maps/arm/scene.h"

void btt_narrow_world(const btt_robot *robot, const btt_rigid *frames, const btt_solids *world,
                      btt_gap *gap);

/* It may stop at a gap of `enough` or less. */
void btt_narrow_match(const btt_robot *robot, const btt_rigid *frames, const btt_couple *couple,
                      const btt_match *match, double enough, btt_gap *gap);

#endif
