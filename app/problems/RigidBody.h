// OMPL.app's problems: a robot mesh among a world mesh.
#ifndef BTT_APP_PROBLEMS_RIGID_BODY_H
#define BTT_APP_PROBLEMS_RIGID_BODY_H

#include "app/problems/Problem.h"

namespace btt::app {

Names rigidBodyKeys();
Problem loadRigidBody(const Config &config);

} // namespace btt::app

#endif
