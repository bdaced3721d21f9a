#include "plugins/ompl/Solutions.h"

#include "plugins/ompl/Costs.h"

#include <algorithm>
#include <cmath>
#include <mutex>

namespace btt::shim {
namespace {

// Withdrawing empties and refills the problem definition, and another BTT must not add meanwhile.
std::mutex refilling;

bool haveSameStates(const og::PathGeometric &a, const og::PathGeometric &b)
{
    if (a.getStateCount() != b.getStateCount())
        return false;
    for (unsigned i = 0; i < a.getStateCount(); i++)
        if (!a.getSpaceInformation()->equalStates(a.getState(i), b.getState(i)))
            return false;
    return true;
}

} // namespace

Solutions::Solutions(const ob::Planner &planner)
    : planner_(planner), pdef_(planner.getProblemDefinition()),
      objective_(pdef_->getOptimizationObjective())
{
}

void Solutions::hold(const PathPtr &path, ob::Cost cost)
{
    // One unit in the last place worse, so that the shortened path of the same cost sorts first.
    held_ = describe(path, cost);
    held_->cost_ = ob::Cost(std::nextafter(cost.value(), signOf(*objective_) * infinity));
}

void Solutions::addHeld()
{
    if (held_)
        add(*held_);
    held_.reset();
}

void Solutions::addFinal(const PathPtr &path, ob::Cost cost, std::optional<double> shortfall)
{
    ob::PlannerSolution latest = describe(path, cost);
    if (shortfall)
        latest.setApproximate(*shortfall);
    held_.reset();

    // An earlier solve may have left one that ties. If that is this very path, and has not been
    // simplified since, there is nothing to add.
    for (const ob::PlannerSolution &earlier : pdef_->getSolutions()) {
        if (!isOurs(earlier) || latest < earlier)
            continue;
        if (!(earlier < latest) && haveSameStates(*earlier.path_->as<og::PathGeometric>(), *path))
            return;
        withdraw();
        break;
    }
    add(latest);
}

void Solutions::withdraw()
{
    const std::lock_guard lock(refilling);
    const std::vector<ob::PlannerSolution> all = pdef_->getSolutions();
    if (std::none_of(all.begin(), all.end(), [this](const auto &one) { return isOurs(one); }))
        return;
    pdef_->clearSolutionPaths();
    for (const ob::PlannerSolution &solution : all)
        if (!isOurs(solution))
            pdef_->addSolutionPath(solution);
}

ob::PlannerSolution Solutions::describe(const PathPtr &path, ob::Cost cost) const
{
    ob::PlannerSolution solution(path);
    solution.setPlannerName(planner_.getName());
    solution.setOptimized(objective_, cost, objective_->isSatisfied(cost));
    return solution;
}

bool Solutions::isOurs(const ob::PlannerSolution &solution) const
{
    return std::any_of(added_.begin(), added_.end(),
                       [&](const auto &path) { return path.lock() == solution.path_; });
}

void Solutions::add(const ob::PlannerSolution &solution)
{
    const auto isGone = [](const auto &path) { return path.expired(); };
    added_.erase(std::remove_if(added_.begin(), added_.end(), isGone), added_.end());
    added_.emplace_back(solution.path_);
    const std::lock_guard lock(refilling);
    pdef_->addSolutionPath(solution);
}

} // namespace btt::shim
