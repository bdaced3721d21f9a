/* Which parts of a robot must stay apart. */
#ifndef BTT_MAPS_ARM_SELF_H
#define BTT_MAPS_ARM_SELF_H

#include "maps/arm/model.h"

/* Gives a robot its couples and matches. False if memory runs out. */
bool btt_self_prepare(btt_robot *robot, const btt_robot_parts *parts, btt_ball *scratch);

#endif
