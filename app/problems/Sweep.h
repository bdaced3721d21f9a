#ifndef BTT_APP_PROBLEMS_SWEEP_H
#define BTT_APP_PROBLEMS_SWEEP_H

#include "app/problems/Scene.h"

#include <vector>

namespace ompl::base {
class State;
class StateSpace;
} // namespace ompl::base

namespace btt::app {

/// How far any point of a rigid body travels in a motion, which is the most that its clearance
/// changes. Over a fraction of the motion, it travels at most that fraction of this.
class Sweep {
public:
    /// The space, which is the scene's, must outlive it.
    Sweep(const MeshScene &scene, const ompl::base::StateSpace &space);

    double operator()(const ompl::base::State *from, const ompl::base::State *to) const;

private:
    double inSpace(const ompl::base::State *from, const ompl::base::State *to) const;

    const ompl::base::StateSpace &space_;
    MeshScene::Space kind_;
    double radius_;
    double outerSpeed_ = 1;      ///< of a turning car's fastest point, as a multiple of its own
    std::vector<Point> corners_; ///< of the box round the robot
};

/// How far the robot reaches from its centre.
double robotRadius(const MeshScene &scene);

} // namespace btt::app

#endif
