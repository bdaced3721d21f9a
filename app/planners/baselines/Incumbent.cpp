#include "app/planners/baselines/Incumbent.h"

#include <ompl/util/String.h>

#include <utility>
#include <vector>

namespace btt::baselines {

namespace ob = ompl::base;

bool Incumbent::isBeatenBy(ob::Cost cost, const ob::OptimizationObjective &objective) const
{
    return objective.isCostBetterThan(cost, path_ ? ob::Cost(cost_) : objective.infiniteCost());
}

bool Incumbent::satisfies(const ob::OptimizationObjective &objective) const
{
    return path_ && objective.isSatisfied(ob::Cost(cost_));
}

void Incumbent::replace(PathPtr path, ob::Cost cost, const ob::Planner &planner)
{
    path_ = std::move(path);
    cost_ = cost.value();
    publish(planner);
    if (const auto &report = planner.getProblemDefinition()->getIntermediateSolutionCallback()) {
        std::vector<const ob::State *> between;
        for (unsigned i = 1; i + 1 < path_->getStateCount(); ++i)
            between.push_back(path_->getState(i));
        report(&planner, between, cost);
    }
}

void Incumbent::publish(const ob::Planner &planner) const
{
    const auto &problem = planner.getProblemDefinition();
    const auto &objective = problem->getOptimizationObjective();
    // A copy, since the simplifier edits solutions in place.
    ob::PlannerSolution solution(std::make_shared<ompl::geometric::PathGeometric>(*path_));
    solution.setPlannerName(planner.getName());
    solution.setOptimized(objective, ob::Cost(cost_), satisfies(*objective));
    problem->addSolutionPath(solution);
}

void Incumbent::clear()
{
    path_.reset();
    cost_ = std::numeric_limits<double>::quiet_NaN();
}

std::string Incumbent::costText() const
{
    return ompl::toString(cost_.load());
}

} // namespace btt::baselines
