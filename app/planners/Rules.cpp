#include "app/planners/Rules.h"

#include "app/problems/Dubins.h"
#include "app/problems/Space.h"

#include <btt/ompl/BottleneckObjective.h>
#include <btt/ompl/MonotoneMotionValidator.h>
#include <ompl/base/DiscreteMotionValidator.h>
#include <ompl/base/spaces/RealVectorStateSpace.h>

#include <algorithm>
#include <cmath>

namespace btt::app {
namespace {

namespace ob = ompl::base;

const double *valuesOf(const ob::State *state)
{
    return state->as<ob::RealVectorStateSpace::StateType>()->values;
}

void count(Counter &counter)
{
    counter.fetch_add(1, std::memory_order_relaxed);
}

class MeshChecker : public ob::StateValidityChecker {
public:
    MeshChecker(const ob::SpaceInformationPtr &si, const Problem &problem, Counter &counter)
        : StateValidityChecker(si), problem_(problem), counter_(counter)
    {
        specs_.clearanceComputationType = ob::StateValidityCheckerSpecs::EXACT;
    }

    bool isValid(const ob::State *state) const override
    {
        count(counter_);
        return si_->satisfiesBounds(state) && !problem_.collider->collides(poseOf(problem_, state));
    }

    double clearance(const ob::State *state) const override
    {
        count(counter_);
        return problem_.collider->clearance(poseOf(problem_, state));
    }

private:
    const Problem &problem_;
    Counter &counter_;
};

/// Passes exactly the motions that a map does not forbid, and asks nothing of one that never does.
class MapValidator : public ob::MotionValidator {
public:
    MapValidator(const ob::SpaceInformationPtr &si, const Problem &problem, Counter &counter)
        : MotionValidator(si), problem_(problem), counter_(counter)
    {
    }

    bool checkMotion(const ob::State *from, const ob::State *to) const override
    {
        const bool valid = isFree(from, to);
        ++(valid ? valid_ : invalid_);
        return valid;
    }

    bool checkMotion(const ob::State *from, const ob::State *to,
                     std::pair<ob::State *, double> &lastValid) const override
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

private:
    bool isFree(const ob::State *from, const ob::State *to) const
    {
        if (!problem_.forbids)
            return true;
        count(counter_);
        return std::isfinite(btt_map_edge_cost(problem_.map.get(), valuesOf(from), valuesOf(to)));
    }

    const Problem &problem_;
    Counter &counter_;
};

class CountingObjective : public ob::BottleneckObjective {
public:
    CountingObjective(const ob::SpaceInformationPtr &si, const Problem &problem, Counter &counter)
        : BottleneckObjective(si, problem.map), counter_(counter)
    {
    }

    ob::Cost stateCost(const ob::State *state) const override
    {
        count(counter_);
        return BottleneckObjective::stateCost(state);
    }

    ob::Cost motionCost(const ob::State *from, const ob::State *to) const override
    {
        count(counter_);
        return BottleneckObjective::motionCost(from, to);
    }

private:
    Counter &counter_;
};

} // namespace

void setValidity(const ob::SpaceInformationPtr &si, const Problem &problem, Counter &counter)
{
    if (dynamic_cast<const DubinsSpace *>(si->getStateSpace().get()))
        si->setMotionValidator(std::make_shared<ob::DiscreteMotionValidator>(si));
    if (problem.collider)
        return si->setStateValidityChecker(std::make_shared<MeshChecker>(si, problem, counter));

    if (problem.forbids) {
        si->setStateValidityChecker([map = problem.map.get(), &counter](const ob::State *state) {
            count(counter);
            return std::isfinite(btt_map_cost(map, valuesOf(state)));
        });
    } else {
        si->setStateValidityChecker(std::make_shared<ob::AllValidStateValidityChecker>(si));
    }

    ob::MotionValidatorPtr validator = std::make_shared<MapValidator>(si, problem, counter);
    if (std::count(problem.monotone.begin(), problem.monotone.end(), true) > 0)
        validator = std::make_shared<ob::MonotoneMotionValidator>(si, problem.monotone, validator);
    si->setMotionValidator(validator);
}

ob::OptimizationObjectivePtr exactObjective(const ob::SpaceInformationPtr &si,
                                            const Problem &problem, Counter &counter)
{
    return std::make_shared<CountingObjective>(si, problem, counter);
}

ob::OptimizationObjectivePtr blackBoxObjective(const ob::SpaceInformationPtr &si,
                                               const Problem &problem, Counter &counter)
{
    const double sign = problem.maximize ? -1 : 1;
    const auto cost = [map = problem.map.get(), sign, &counter](const ob::State *state) {
        count(counter);
        return sign * btt_map_cost(map, valuesOf(state));
    };
    return std::make_shared<ob::BottleneckObjective>(
        si, cost,
        problem.maximize ? ob::BottleneckObjective::MAXIMIZE : ob::BottleneckObjective::MINIMIZE);
}

} // namespace btt::app
