#include "benchmarks/problems/ClearanceProblem.h"

#include <ompl/base/objectives/MaximizeMinClearanceObjective.h>
#include <ompl/base/spaces/SE2StateSpace.h>

#include <algorithm>
#include <cmath>
#include <limits>

namespace btt::problems {
namespace {

namespace ob = ompl::base;
using Robot = ClearanceProblem::Robot;

constexpr double boxLength = 2;
constexpr double rodHalfLength = 0.12;
constexpr double rodRadius = 0.05; // half a wall, so a rod whose axis cuts a corner collides
constexpr double infinity = std::numeric_limits<double>::infinity();

double clearanceOfPoint(const std::vector<Wall> &walls, const double *point)
{
    double least = infinity;
    for (const Wall &wall : walls)
        least = std::min(least, wall.distance(point));
    return least;
}

double clearanceOfRod(const std::vector<Wall> &walls, const ob::SE2StateSpace::StateType &pose)
{
    const double dx = rodHalfLength * std::cos(pose.getYaw());
    const double dy = rodHalfLength * std::sin(pose.getYaw());
    const double tail[] = {pose.getX() - dx, pose.getY() - dy};
    const double head[] = {pose.getX() + dx, pose.getY() + dy};
    double least = infinity;
    for (const Wall &wall : walls)
        least = std::min(least, wall.distance(tail, head));
    return std::max(least - rodRadius, 0.0);
}

double clearanceAt(const ClearanceProblem &problem, const ob::State *state)
{
    if (problem.robot == Robot::Rod)
        return clearanceOfRod(problem.walls, *state->as<ob::SE2StateSpace::StateType>());
    return clearanceOfPoint(problem.walls,
                            state->as<ob::RealVectorStateSpace::StateType>()->values);
}

class Checker : public ob::StateValidityChecker {
public:
    Checker(const ob::SpaceInformationPtr &si, ClearanceProblem problem,
            std::atomic<std::uint64_t> *queries)
        : StateValidityChecker(si), problem_(std::move(problem)), queries_(queries)
    {
        specs_.clearanceComputationType = ob::StateValidityCheckerSpecs::EXACT;
    }

    bool isValid(const ob::State *state) const override { return clearance(state) > 0; }

    double clearance(const ob::State *state) const override
    {
        if (queries_)
            queries_->fetch_add(1, std::memory_order_relaxed);
        return clearanceAt(problem_, state);
    }

private:
    ClearanceProblem problem_;
    std::atomic<std::uint64_t> *queries_;
};

ob::StateSpacePtr makeSpace(Robot robot, unsigned axes)
{
    ob::RealVectorBounds bounds(axes);
    bounds.setLow(0);
    bounds.setHigh(1);
    bounds.setHigh(0, boxLength);
    if (robot == Robot::Rod) {
        auto space = std::make_shared<ob::SE2StateSpace>();
        space->setBounds(bounds);
        return space;
    }
    auto space = std::make_shared<ob::RealVectorStateSpace>(axes);
    space->setBounds(bounds);
    return space;
}

/// A state on the box's long axis.
ob::ScopedState<> onAxis(const ob::StateSpacePtr &space, Robot robot, double x)
{
    std::vector<double> values(space->getDimension(), 0.5);
    values.front() = x;
    if (robot == Robot::Rod)
        values.back() = M_PI / 2;
    ob::ScopedState<> state(space);
    state = values;
    return state;
}

} // namespace

double ClearanceProblem::optimum() const
{
    double narrowest = infinity;
    for (const Wall &wall : walls)
        narrowest = std::min(narrowest, wall.widestRadius());
    return robot == Robot::Rod ? narrowest - rodRadius : narrowest;
}

std::unique_ptr<ompl::geometric::SimpleSetup>
ClearanceProblem::makeSetup(std::atomic<std::uint64_t> *queries) const
{
    const auto space = makeSpace(robot, 1 + walls.front().holes.front().centre.size());
    auto setup = std::make_unique<ompl::geometric::SimpleSetup>(space);
    const ob::SpaceInformationPtr &si = setup->getSpaceInformation();
    setup->setStateValidityChecker(std::make_shared<Checker>(si, *this, queries));
    setup->setOptimizationObjective(std::make_shared<ob::MaximizeMinClearanceObjective>(si));
    setup->setStartAndGoalStates(onAxis(space, robot, 0.1), onAxis(space, robot, boxLength - 0.1));
    return setup;
}

// No point of the robot moves further than the space's distance, so a state with room to spare
// vouches for the states that follow it.
double ClearanceProblem::clearanceOf(const ompl::geometric::PathGeometric &path) const
{
    constexpr double leastStep = 1e-5;
    const ob::StateSpacePtr &space = path.getSpaceInformation()->getStateSpace();
    double least = infinity;
    for (unsigned i = 0; i < path.getStateCount(); ++i) {
        if (!space->satisfiesBounds(path.getState(i)))
            return 0;
        least = std::min(least, clearanceAt(*this, path.getState(i)));
    }
    ob::ScopedState<> state(space);
    for (unsigned i = 1; i < path.getStateCount(); ++i) {
        const ob::State *from = path.getState(i - 1), *to = path.getState(i);
        const double length = space->distance(from, to);
        for (double along = 0; along < length && least > 0;) {
            space->interpolate(from, to, along / length, state.get());
            const double clearance = clearanceAt(*this, state.get());
            least = std::min(least, clearance);
            along += clearance - least + leastStep;
        }
    }
    return least;
}

// In each gaps scene, the walls' faces are 0.7 apart and 0.45 from the start and the goal.
std::vector<ClearanceProblem> clearanceProblems()
{
    return {
        {"gaps-r2",
         Robot::Point,
         {{0.6, {{{0.5}, 0.03}, {{0.15}, 0.06}, {{0.84}, 0.10}}},
          {1.4, {{{0.5}, 0.04}, {{0.85}, 0.065}, {{0.17}, 0.08}}}}},
        {"gaps-r6",
         Robot::Point,
         {{0.6,
           {{{0.5, 0.5, 0.5, 0.5, 0.5}, 0.12},
            {{0.3, 0.7, 0.3, 0.7, 0.3}, 0.2},
            {{0.7, 0.7, 0.7, 0.3, 0.7}, 0.3}}},
          {1.4,
           {{{0.5, 0.5, 0.5, 0.5, 0.5}, 0.15},
            {{0.7, 0.3, 0.7, 0.7, 0.7}, 0.2},
            {{0.3, 0.3, 0.3, 0.7, 0.3}, 0.25}}}}},
        {"gaps-se2",
         Robot::Rod,
         {{0.6, {{{0.5}, 0.07}, {{0.17}, 0.10}, {{0.82}, 0.15}}},
          {1.4, {{{0.5}, 0.08}, {{0.83}, 0.11}, {{0.19}, 0.13}}}}},
        {"slot", Robot::Point, {{1, {{{0.8}, 0.005}}, 0.001}}},
    };
}

} // namespace btt::problems
