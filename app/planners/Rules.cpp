#include "app/planners/Rules.h"

#include "app/problems/Dubins.h"
#include "app/problems/Space.h"

#include <btt/ompl/BottleneckObjective.h>
#include <btt/ompl/useMap.h>
#include <ompl/base/DiscreteMotionValidator.h>
#include <ompl/base/spaces/RealVectorStateSpace.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <new>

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

/// A problem's rules as a map of their own, which counts its queries, has the problem's monotone
/// axes, and asks nothing about an edge where nothing is forbidden.
class CountingMap {
public:
    CountingMap(const Problem &problem, Counter &counter)
        : problem_(problem), inner_(btt_map_problem(problem.map.get())), counter_(counter)
    {
        std::array<bool, BTT_MAX_DIMENSION> monotone{};
        std::copy(problem.monotone.begin(), problem.monotone.end(), monotone.begin());
        btt_problem outer = btt_default_problem();
        outer.dimension = inner_.dimension;
        outer.lower = inner_.lower;
        outer.upper = inner_.upper;
        outer.monotone = monotone.data();
        outer.is_clearance = inner_.is_clearance;
        // The maps that have no edge_valid have exact costs of edges.
        outer.edge_valid_is_exact = !inner_.edge_valid || inner_.edge_valid_is_exact;
        outer.user = this;
        outer.cost = cost;
        outer.edge_cost = edgeCost;
        outer.state_valid = stateValid;
        outer.edge_valid = edgeValid;
        map_.reset(btt_map_custom(&outer, nullptr));
        if (!map_)
            throw std::bad_alloc();
    }

    const btt_map *get() const { return map_.get(); }

private:
    static const CountingMap &counted(void *user)
    {
        const auto &self = *static_cast<const CountingMap *>(user);
        count(self.counter_);
        return self;
    }

    static double cost(void *user, const double *state)
    {
        return btt_map_cost(counted(user).problem_.map.get(), state);
    }

    static double edgeCost(void *user, const double *from, const double *to, double /*limit*/)
    {
        return btt_map_edge_cost(counted(user).problem_.map.get(), from, to);
    }

    static bool stateValid(void *user, const double *state)
    {
        const auto &self = *static_cast<const CountingMap *>(user);
        if (self.inner_.state_valid)
            return self.inner_.state_valid(counted(user).inner_.user, state);
        return std::isfinite(cost(user, state));
    }

    static bool edgeValid(void *user, const double *from, const double *to)
    {
        const auto &self = *static_cast<const CountingMap *>(user);
        if (self.inner_.edge_valid)
            return self.inner_.edge_valid(counted(user).inner_.user, from, to);
        return !self.problem_.forbids || std::isfinite(edgeCost(user, from, to, 0));
    }

    const Problem &problem_;
    const btt_problem inner_;
    Counter &counter_;
    std::unique_ptr<btt_map, void (*)(btt_map *)> map_{nullptr, btt_map_destroy};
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

    const auto counting = std::make_shared<CountingMap>(problem, counter);
    ob::useMap(si, {counting, counting->get()});
    if (!problem.forbids)
        si->setStateValidityChecker(std::make_shared<ob::AllValidStateValidityChecker>(si));
}

void preferMapItself(const ob::SpaceInformationPtr &si, const Problem &problem)
{
    const bool *own = btt_map_problem(problem.map.get()).monotone;
    for (std::size_t axis = 0; axis < problem.monotone.size(); ++axis)
        if (problem.monotone[axis] != (own && own[axis]))
            return;
    ob::useMap(si, problem.map);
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
