// Where a path is worst, and what can be proved of it. No planner's code has a part in this.
#ifndef BTT_APP_PROBLEMS_BOTTLENECK_H
#define BTT_APP_PROBLEMS_BOTTLENECK_H

#include "app/problems/Motions.h"

#include <optional>

namespace btt::app {

struct Bottleneck {
    double cost = 0;
    double position = 0;
    std::optional<double> proved{}; ///< no state of the path is worse
};

/// With exact edges, `proved` is the cost. Otherwise it is within `tolerance` of it, as a share,
/// unless the path slides along so near an obstacle that this would take too long.
Bottleneck findBottleneck(const Problem &problem, Motions &motions, double tolerance);

} // namespace btt::app

#endif
