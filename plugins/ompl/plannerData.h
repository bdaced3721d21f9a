#ifndef BTT_SHIM_PLANNER_DATA_H
#define BTT_SHIM_PLANNER_DATA_H

#include "plugins/ompl/Core.h"

#include <ompl/base/PlannerData.h>

namespace btt::shim {

/// Adds the beginning of the latest tree and the best path. `data` owns the states.
void addPlannerData(Core &core, ob::PlannerData &data);

} // namespace btt::shim

#endif
