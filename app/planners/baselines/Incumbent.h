#ifndef BTT_APP_PLANNERS_BASELINES_INCUMBENT_H
#define BTT_APP_PLANNERS_BASELINES_INCUMBENT_H

#include <ompl/base/OptimizationObjective.h>
#include <ompl/base/Planner.h>
#include <ompl/geometric/PathGeometric.h>

#include <atomic>
#include <limits>
#include <memory>
#include <string>

namespace btt::baselines {

/** The best exact path that a planner has found, and the telling of it to the planner's user. */
class Incumbent {
public:
    using PathPtr = std::shared_ptr<ompl::geometric::PathGeometric>;

    /** Whether a path of this cost would be the best so far. */
    bool isBeatenBy(ompl::base::Cost cost,
                    const ompl::base::OptimizationObjective &objective) const;

    /** Whether there is a path that meets the objective's threshold. */
    bool satisfies(const ompl::base::OptimizationObjective &objective) const;

    /** Keeps the path, adds it to the planner's problem, and calls the intermediate-solution
        callback with the waypoints between its ends. */
    void replace(PathPtr path, ompl::base::Cost cost, const ompl::base::Planner &planner);

    /** Adds the path to the planner's problem again, which may have been emptied since. */
    void publish(const ompl::base::Planner &planner) const;

    void clear();

    /** Null if there is none. */
    const PathPtr &path() const { return path_; }

    /** The value of the progress property `best cost REAL`. Any thread may ask. */
    std::string costText() const;

private:
    PathPtr path_;
    std::atomic<double> cost_{std::numeric_limits<double>::quiet_NaN()};
};

} // namespace btt::baselines

#endif
