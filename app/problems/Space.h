// A problem's states, as OMPL holds them.
#ifndef BTT_APP_PROBLEMS_SPACE_H
#define BTT_APP_PROBLEMS_SPACE_H

#include "app/problems/Collider.h"
#include "app/problems/Problem.h"

#include <ompl/base/ScopedState.h>
#include <ompl/base/StateSpace.h>

namespace btt::app {

/// A new space with the problem's bounds and resolution, set up.
ompl::base::StateSpacePtr makeSpace(const Problem &problem);

ompl::base::ScopedState<> toOmpl(const ompl::base::StateSpacePtr &space, const State &state);

/// Where a state of a problem among meshes puts the robot.
Pose poseOf(const Problem &problem, const ompl::base::State *state);

} // namespace btt::app

#endif
