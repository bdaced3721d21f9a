#ifndef BTT_APP_PROBLEMS_DUBINS_H
#define BTT_APP_PROBLEMS_DUBINS_H

#include <ompl/base/spaces/DubinsStateSpace.h>

namespace btt::app {

/// OMPL's Dubins space, with the same motions worked out here. Where its assertions are on, as in
/// Debian, OMPL aborts on some that are nearly straight, and any path or planner may hold one.
/// OMPL's DubinsMotionValidator would go round this class: use a DiscreteMotionValidator.
class DubinsSpace : public ompl::base::DubinsStateSpace {
public:
    using DubinsStateSpace::DubinsStateSpace;
    using DubinsStateSpace::interpolate;

    double distance(const ompl::base::State *from, const ompl::base::State *to) const override;
    void interpolate(const ompl::base::State *from, const ompl::base::State *to, double t,
                     ompl::base::State *out) const override;
};

} // namespace btt::app

#endif
