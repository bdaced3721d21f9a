// The values of `costmap`.
#ifndef BTT_APP_PROBLEMS_MAPS_COST_MAPS_H
#define BTT_APP_PROBLEMS_MAPS_COST_MAPS_H

#include "app/problems/Problem.h"

#include <functional>
#include <utility>

namespace btt::app {

struct CostMapKind {
    std::function<Names(const Config &)> keys; ///< those of [problem] that are its own
    /// Fills in all but the name and what follows from the tuning keys.
    std::function<Problem(const Config &)> load;
};

std::vector<std::pair<std::string, CostMapKind>> costMapKinds();

} // namespace btt::app

#endif
