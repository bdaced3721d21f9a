// The parts of a moveit_msgs/PlanningScene other than its objects. Each function throws InputError.
#ifndef BTT_APP_ARMS_FILES_PLANNING_SCENE_H
#define BTT_APP_ARMS_FILES_PLANNING_SCENE_H

#include "app/arms/files/Messages.h"

namespace btt::app::arms {

/// Refuses whatever in it would bear on safety and cannot be honoured.
Yaml readPlanningScene(const std::string &file, const Robot &robot, Sources &sources);

Permissions permissionsOf(const Yaml &scene);

/// For each link.
std::vector<double> paddingOf(const Yaml &scene, const Robot &robot, Sources &sources);

} // namespace btt::app::arms

#endif
