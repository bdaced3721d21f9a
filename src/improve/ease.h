/* Lowers a path's exposure by descent. */
#ifndef BTT_IMPROVE_EASE_H
#define BTT_IMPROVE_EASE_H

#include "improve/descent.h"

/* Takes a new path of a clearance towards the `level` that it should reach, which may be anywhere
 * from just off an obstacle. Returns whether it has changed the path, which is then no higher. */
bool btt_lift(btt_descent *descent, btt_path *path, double level, bool is_rough);

/* Eases what it can of a verified path, without passing `limit`. Returns whether that was all. */
bool btt_ease_pass(btt_descent *descent, btt_path *path, double limit);

#endif
