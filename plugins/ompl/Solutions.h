// One query's solutions, as the problem definition sees them.
#ifndef BTT_SHIM_SOLUTIONS_H
#define BTT_SHIM_SOLUTIONS_H

#include "plugins/ompl/common.h"

#include <ompl/base/Planner.h>
#include <ompl/geometric/PathGeometric.h>

#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

namespace btt::shim {

/// A problem definition keeps every solution, sorts them by cost alone, and has no way to replace
/// one. This keeps their number small, and the latest ahead of the earlier ones.
class Solutions {
public:
    using PathPtr = std::shared_ptr<og::PathGeometric>;

    Solutions(const ob::Planner &planner, ob::OptimizationObjectivePtr objective);

    /// Holds a path that a later one will supersede, in place of any that is still held.
    void holdInterim(const PathPtr &path, ob::Cost cost);

    /// Adds the held path if it is due. `now` is any count that grows with the work done.
    void addInterimIfDue(std::uint64_t now)
    {
        if (held_ && now >= due_)
            addInterim(now);
    }
    void addInterim(std::uint64_t now);

    /// Adds the path that a solve ends with, and returns its cost.
    ob::Cost addFinal(const PathPtr &path, bool approximate);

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
    std::uint64_t due_ = 0;
};

} // namespace btt::shim

#endif
