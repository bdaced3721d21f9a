#include "plugins/ompl/Solutions.h"

#include "plugins/ompl/Costs.h"

#include <algorithm>
#include <cmath>
#include <mutex>

namespace btt::shim {
namespace {

// The first paths are added at once. After them the work must grow by an eighth between two.
constexpr std::size_t promptPaths = 32;
constexpr std::uint64_t spacing = 8;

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

Solutions::Solutions(const ob::Planner &planner, ob::OptimizationObjectivePtr objective)
    : planner_(planner), pdef_(planner.getProblemDefinition()), objective_(std::move(objective))
{
}

void Solutions::holdInterim(const PathPtr &path, ob::Cost cost)
{
    // One unit in the last place worse, so that the shortened path of the same cost sorts first.
    held_ = describe(path, cost);
    held_->cost_ = ob::Cost(std::nextafter(cost.value(), signOf(*objective_) * infinity));
}

void Solutions::addInterim(std::uint64_t now)
{
    if (held_)
        add(*held_);
    held_.reset();
    due_ = added_.size() < promptPaths ? now : now + now / spacing + 1;
}

ob::Cost Solutions::addFinal(const PathPtr &path, bool approximate)
{
    ob::PlannerSolution latest = describe(path, path->cost(objective_));
    if (approximate) {
        double distance = infinity;
        pdef_->getGoal()->isSatisfied(path->getStates().back(), &distance);
        latest.setApproximate(distance);
    }
    held_.reset();

    // An earlier solve may have left one that ties. If that is this very path, and has not been
    // simplified since, there is nothing to add.
    for (const ob::PlannerSolution &earlier : pdef_->getSolutions()) {
        if (!isOurs(earlier) || latest < earlier)
            continue;
        if (!(earlier < latest) && haveSameStates(*earlier.path_->as<og::PathGeometric>(), *path))
            return latest.cost_;
        withdraw();
        break;
    }
    add(latest);
    return latest.cost_;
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
