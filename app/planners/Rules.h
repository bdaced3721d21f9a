// A problem's validity and objective, as OMPL objects that count the queries made of them.
#ifndef BTT_APP_PLANNERS_RULES_H
#define BTT_APP_PLANNERS_RULES_H

#include "app/problems/Problem.h"

#include <ompl/base/OptimizationObjective.h>
#include <ompl/base/SpaceInformation.h>

#include <atomic>
#include <cstdint>

namespace btt::app {

using Counter = std::atomic<std::uint64_t>;

/// Installs the state checker and the motion validator. The problem and counter must outlive them.
void setValidity(const ompl::base::SpaceInformationPtr &si, const Problem &problem,
                 Counter &counter);

/// Installs the map's own, which count nothing but which BTT goes straight through, unless the
/// problem has other monotone axes than the map.
void preferMapItself(const ompl::base::SpaceInformationPtr &si, const Problem &problem);

/// The map with its exact edges.
ompl::base::OptimizationObjectivePtr exactObjective(const ompl::base::SpaceInformationPtr &si,
                                                    const Problem &problem, Counter &counter);

/// The map as a function of a state and no more.
ompl::base::OptimizationObjectivePtr blackBoxObjective(const ompl::base::SpaceInformationPtr &si,
                                                       const Problem &problem, Counter &counter);

} // namespace btt::app

#endif
