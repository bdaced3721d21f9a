#ifndef BTT_APP_PLANNERS_RUN_H
#define BTT_APP_PLANNERS_RUN_H

#include "app/planners/Trial.h"

#include <ompl/base/PlannerStatus.h>

#include <functional>
#include <string>

namespace btt::app {

struct Limits {
    double seconds = 0;
    double megabytes = 0; ///< by which the process may grow
};

struct Outcome {
    ompl::base::PlannerStatus status;
    double seconds = 0;  ///< of planning, which leaves out the planner's set-up
    std::string error;   ///< why the planner failed or was cut short, if it was
    std::string warning; ///< what the planner found amiss with the problem
};

/// Told the time so far, and ends the run by returning false. Calls come from within the planner,
/// one at a time: every 50 µs at first, and thinning out to every 50 ms.
using Observer = std::function<bool(double seconds)>;

/// Sets the trial's planner up and runs it. What the planner throws becomes the outcome's error.
Outcome runPlanner(const Trial &trial, const Limits &limits, const Observer &observer);

} // namespace btt::app

#endif
