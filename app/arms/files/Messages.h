// Small messages that MoveIt's larger ones are made of. Each function throws InputError.
#ifndef BTT_APP_ARMS_FILES_MESSAGES_H
#define BTT_APP_ARMS_FILES_MESSAGES_H

#include "app/arms/files/Sources.h"
#include "app/arms/files/Srdf.h"
#include "app/arms/files/Yaml.h"

namespace btt::app::arms {

Point pointOf(const Yaml &point);

/// A Pose or a Transform. A missing one moves nothing.
Placement placementOf(const Yaml &pose);

/// A name of a frame, without the slash that ROS 1 may put before it.
std::string frameName(const std::string &name);

/// Whether a frame is the one that everything is placed in.
bool isWorld(const std::string &frame, const Robot &robot, const Semantics &semantics);

/// The joints of a RobotState.
Posture postureOf(const Yaml &state, const Robot &robot, const Semantics &semantics,
                  Sources &sources);

/// A SolidPrimitive, and a Mesh.
Solid primitiveOf(const Yaml &shape, Sources &sources);
Solid meshOf(const Yaml &mesh, Sources &sources);

/// A Plane, as the placement of the plane z = 0.
Placement planeOf(const Yaml &plane);

/// The index in `names` of an enumerated value, given by its name or its number.
std::size_t choiceOf(const Yaml &value, const Names &names);

} // namespace btt::app::arms

#endif
