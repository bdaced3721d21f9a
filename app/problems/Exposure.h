#ifndef BTT_APP_PROBLEMS_EXPOSURE_H
#define BTT_APP_PROBLEMS_EXPOSURE_H

#include "app/problems/Problem.h"

namespace btt::app {

/// A path's length, with more weight where its cost is worse than `ample`. For a clearance the
/// weight is ample / clearance. For other costs it has the same shape, and is 10 at the path's
/// `bottleneck`, which must be allowed. Costs are in the sense of stateCost().
double exposureOf(const Problem &problem, const Path &path, double bottleneck, double ample);

} // namespace btt::app

#endif
