/* Refuses robots, scenes and states that make no sense. */
#ifndef BTT_MAPS_ARM_CHECK_H
#define BTT_MAPS_ARM_CHECK_H

#include <btt/arm.h>

btt_code btt_check_robot(const btt_robot_parts *parts, btt_error *error);
btt_code btt_check_scene(const btt_scene *scene, size_t links, btt_error *error);
btt_code btt_check_joint_values(const double *state, size_t dimension, btt_error *error);

#endif
