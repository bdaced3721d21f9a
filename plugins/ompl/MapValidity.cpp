#include "plugins/ompl/MapValidity.h"

#include <btt/ompl/MonotoneMotionValidator.h>
#include <btt/ompl/useMap.h>
#include <ompl/base/ScopedState.h>

#include <algorithm>

namespace btt::shim {

MapChecker::MapChecker(const ob::SpaceInformationPtr &si, std::shared_ptr<const btt_map> checked)
    : StateValidityChecker(si), map(std::move(checked)), problem_(btt_map_problem(map.get()))
{
    if (problem_.is_clearance)
        specs_.clearanceComputationType = ob::StateValidityCheckerSpecs::EXACT;
}

bool MapChecker::isValid(const ob::State *state) const
{
    return problem_.state_valid ? problem_.state_valid(problem_.user, valuesOf(state))
                                : btt_map_cost(map.get(), valuesOf(state)) < infinity;
}

double MapChecker::clearance(const ob::State *state) const
{
    return problem_.is_clearance ? -btt_map_cost(map.get(), valuesOf(state)) : 0;
}

MapValidator::MapValidator(const ob::SpaceInformationPtr &si,
                           std::shared_ptr<const btt_map> checked)
    : MotionValidator(si), map(std::move(checked)), problem_(btt_map_problem(map.get()))
{
}

bool MapValidator::isFree(const ob::State *from, const ob::State *to) const
{
    return problem_.edge_valid
               ? problem_.edge_valid(problem_.user, valuesOf(from), valuesOf(to))
               : btt_map_edge_cost(map.get(), valuesOf(from), valuesOf(to)) < infinity;
}

bool MapValidator::isExact() const
{
    if (problem_.edge_valid)
        return problem_.edge_valid_is_exact;
    return problem_.edge_cost && !problem_.edge_cost_is_sampled && !problem_.state_valid;
}

bool MapValidator::checkMotion(const ob::State *from, const ob::State *to) const
{
    const bool valid = isFree(from, to);
    ++(valid ? valid_ : invalid_);
    return valid;
}

bool MapValidator::checkMotion(const ob::State *from, const ob::State *to,
                               std::pair<ob::State *, double> &lastValid) const
{
    if (checkMotion(from, to))
        return true;

    const ob::StateSpacePtr &space = si_->getStateSpace();
    ob::ScopedState<> between(space);
    double free = 0;
    double blocked = 1;
    for (unsigned steps = space->validSegmentCount(from, to); steps > 0; steps /= 2) {
        const double middle = (free + blocked) / 2;
        space->interpolate(from, to, middle, between.get());
        (isFree(from, between.get()) ? free : blocked) = middle;
    }
    if (lastValid.first)
        space->interpolate(from, to, free, lastValid.first);
    lastValid.second = free;
    return false;
}

} // namespace btt::shim

namespace ompl::base {

std::shared_ptr<BottleneckObjective> useMap(const SpaceInformationPtr &si,
                                            const std::shared_ptr<const btt_map> &map)
{
    auto objective = std::make_shared<BottleneckObjective>(si, map);
    si->setStateValidityChecker(std::make_shared<btt::shim::MapChecker>(si, map));
    si->setMotionValidator(std::make_shared<btt::shim::MapValidator>(si, map));
    const btt_problem problem = btt_map_problem(map.get());
    if (const bool *axes = problem.monotone;
        axes && std::count(axes, axes + problem.dimension, true))
        si->setMotionValidator(std::make_shared<MonotoneMotionValidator>(
            si, std::vector<bool>(axes, axes + problem.dimension)));
    return objective;
}

} // namespace ompl::base
