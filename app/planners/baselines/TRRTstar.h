#ifndef BTT_APP_PLANNERS_BASELINES_TRRTSTAR_H
#define BTT_APP_PLANNERS_BASELINES_TRRTSTAR_H

#include <ompl/base/Planner.h>

namespace btt::baselines {

/** OMPL's TRRTstar from version 2.0 on, and TRRTstarFromPaper before. Its name says which. */
ompl::base::PlannerPtr makeTRRTstar(const ompl::base::SpaceInformationPtr &si);

} // namespace btt::baselines

#endif
