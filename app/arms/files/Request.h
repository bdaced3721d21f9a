// A moveit_msgs/MotionPlanRequest. Each function throws InputError.
#ifndef BTT_APP_ARMS_FILES_REQUEST_H
#define BTT_APP_ARMS_FILES_REQUEST_H

#include "app/arms/files/Messages.h"

namespace btt::app::arms {

/// Refuses whatever in it would bear on safety and cannot be honoured.
Yaml readRequest(const std::string &file, Sources &sources);

bool hasJointGoal(const Yaml &request);

/// The joints of its goal, in order, each with its value.
std::vector<std::pair<std::size_t, double>> goalOf(const Yaml &request, const Robot &robot,
                                                   Sources &sources);

} // namespace btt::app::arms

#endif
