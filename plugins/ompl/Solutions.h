// One query's solutions, as the problem definition sees them.
#ifndef BTT_SHIM_SOLUTIONS_H
#define BTT_SHIM_SOLUTIONS_H

#include "plugins/ompl/common.h"

#include <ompl/base/Planner.h>
#include <ompl/geometric/PathGeometric.h>

#include <memory>
#include <optional>
#include <vector>

namespace btt::shim {

/// A problem definition keeps every solution, sorts them by cost alone, and has no way to replace
/// one. This keeps the latest ahead of the earlier ones.
class Solutions {
public:
    using PathPtr = std::shared_ptr<og::PathGeometric>;

    explicit Solutions(const ob::Planner &planner);

    /// Holds a path that a later one will supersede, in place of any that is still held.
    void hold(const PathPtr &path, ob::Cost cost);
    bool isHolding() const { return held_.has_value(); }
    void addHeld();

    /// Adds the path that a solve ends with. One that ends short of the goal has a `shortfall`.
    void addFinal(const PathPtr &path, ob::Cost cost, std::optional<double> shortfall);

    /// Takes out all that were added, and leaves other planners' solutions.
    void withdraw();

private:
    ob::PlannerSolution describe(const PathPtr &path, ob::Cost cost) const;
    bool isOurs(const ob::PlannerSolution &solution) const;
    void add(const ob::PlannerSolution &solution);

    const ob::Planner &planner_;
    ob::ProblemDefinitionPtr pdef_;
    ob::OptimizationObjectivePtr objective_;
    std::vector<std::weak_ptr<ob::Path>> added_;
    std::optional<ob::PlannerSolution> held_;
};

} // namespace btt::shim

#endif
