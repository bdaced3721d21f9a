// The planners that a configuration may name.
#ifndef BTT_APP_PLANNERS_PLANNERS_H
#define BTT_APP_PLANNERS_PLANNERS_H

#include <memory>
#include <string>
#include <vector>

namespace ompl::base {
class Planner;
class SpaceInformation;
} // namespace ompl::base

namespace btt::app {

struct PlannerKind {
    std::string key;
    std::shared_ptr<ompl::base::Planner> (*make)(
        const std::shared_ptr<ompl::base::SpaceInformation> &);
    bool needsBottleneck = false; ///< it takes no other kind of objective
};

const std::vector<PlannerKind> &plannerKinds();

} // namespace btt::app

#endif
