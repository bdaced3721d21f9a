#include "tests/plugins/ompl/Scene.h"

#include <algorithm>
#include <atomic>
#include <cmath>

namespace {

class FieldChecker : public ob::StateValidityChecker {
public:
    FieldChecker(const ob::SpaceInformationPtr &si, Field field)
        : StateValidityChecker(si), field_(std::move(field))
    {
    }
    bool isValid(const ob::State *state) const override { return clearance(state) > 0; }
    double clearance(const ob::State *state) const override
    {
        return valueOf(field_, *si_->getStateSpace(), state);
    }

private:
    Field field_;
};

} // namespace

double ridge(double x, double y)
{
    return std::exp(-100 * (x - 0.5) * (x - 0.5)) * (passHeight + 4 * (y - 0.8) * (y - 0.8));
}

double wall(double x, double y)
{
    const double halfDoor = 0.15;
    const double fromPost = std::max(0.0, halfDoor - std::abs(y - 0.75));
    return std::hypot(x - 0.5, fromPost) - (halfDoor - doorClearance);
}

ob::RealVectorBounds unitBounds(unsigned dimension)
{
    ob::RealVectorBounds bounds(dimension);
    bounds.setHigh(1);
    return bounds;
}

double valueOf(const Field &field, const ob::StateSpace &space, const ob::State *state)
{
    const double *y = space.getValueAddressAtIndex(state, 1);
    return field(*space.getValueAddressAtIndex(state, 0), y ? *y : 0);
}

Reals realsOf(const ob::StateSpace &space, const ob::State *state)
{
    Reals reals;
    while (const double *value = space.getValueAddressAtIndex(state, reals.size()))
        reals.push_back(*value);
    return reals;
}

testing::AssertionResult mentions(const std::string &text, const std::string &part)
{
    return testing::AssertionResult(text.find(part) != std::string::npos) << "'" << text << "'";
}

Log::Log(ompl::msg::LogLevel level)
{
    ompl::msg::useOutputHandler(this);
    ompl::msg::setLogLevel(level);
}

Log::~Log()
{
    ompl::msg::setLogLevel(ompl::msg::LOG_NONE);
    ompl::msg::restorePreviousOutputHandler();
}

void Log::log(const std::string &line, ompl::msg::LogLevel, const char *, int)
{
    lines_.push_back(line);
}

long Log::count(const std::string &part) const
{
    return std::count_if(lines_.begin(), lines_.end(),
                         [&](const std::string &line) { return bool(mentions(line, part)); });
}

ob::PlannerTerminationCondition afterPolls(int count)
{
    return {[left = std::make_shared<std::atomic<int>>(count)] { return (*left)-- <= 0; }};
}

Scene::Scene(const ob::StateSpacePtr &space) : Scene(std::make_shared<ob::SpaceInformation>(space))
{
}

Scene::Scene(ob::SpaceInformationPtr information)
    : si(std::move(information)), pdef(std::make_shared<ob::ProblemDefinition>(si))
{
    ompl::msg::setLogLevel(ompl::msg::LOG_NONE);
    ompl::RNG::setSeed(1);
    planner = std::make_shared<og::BTT>(si);
    planner->setProblemDefinition(pdef);
}

ob::ScopedState<> Scene::state(const Reals &reals) const
{
    ob::ScopedState<> result(si);
    result = reals;
    return result;
}

void Scene::ask(const Reals &start, const Reals &goal) const
{
    pdef->setStartAndGoalStates(state(start), state(goal));
}

ob::OptimizationObjectivePtr Scene::minimise(const Field &cost) const
{
    auto objective = std::make_shared<ob::BottleneckObjective>(
        si, [cost, space = si->getStateSpace().get()](const ob::State *at) {
            return valueOf(cost, *space, at);
        });
    pdef->setOptimizationObjective(objective);
    return objective;
}

void Scene::obstruct(const Field &clearance) const
{
    si->setStateValidityChecker(std::make_shared<FieldChecker>(si, clearance));
}

Status::StatusType Scene::solve(std::uint64_t evaluations) const
{
    planner->setMaxEvaluations(evaluations);
    return planner->solve(ob::plannerNonTerminatingCondition());
}

og::PathGeometric &Scene::path() const
{
    if (!pdef->hasSolution())
        throw std::runtime_error("there is no path: " + planner->getLastError());
    return *pdef->getSolutionPath()->as<og::PathGeometric>();
}

std::vector<Reals> Scene::waypoints() const
{
    std::vector<Reals> result;
    for (const ob::State *waypoint : path().getStates())
        result.push_back(realsOf(*si->getStateSpace(), waypoint));
    return result;
}

double Scene::pathCost() const
{
    return path().cost(pdef->getOptimizationObjective()).value();
}

double Scene::recordedCost() const
{
    return pdef->getSolutions().at(0).cost_.value();
}

double Scene::highest(const Field &field) const
{
    constexpr int steps = 2000;
    const std::vector<ob::State *> &states = path().getStates();
    ob::ScopedState<> between(si);
    double top = -HUGE_VAL;
    for (std::size_t i = 1; i < states.size(); i++) {
        for (int j = 0; j <= steps; j++) {
            si->getStateSpace()->interpolate(states[i - 1], states[i], 1.0 * j / steps,
                                             between.get());
            top = std::max(top, valueOf(field, *si->getStateSpace(), between.get()));
        }
    }
    return top;
}

double Scene::lowest(const Field &field) const
{
    return -highest([&](double x, double y) { return -field(x, y); });
}

testing::AssertionResult Scene::isSound() const
{
    if (!pdef->hasExactSolution())
        return testing::AssertionFailure() << "no exact path: " << planner->getLastError();
    if (!path().check())
        return testing::AssertionFailure() << "the path is not valid";
    if (!pdef->hasStartState(path().getStates().front()))
        return testing::AssertionFailure() << "the path does not begin at a start";
    if (!pdef->getGoal()->isSatisfied(path().getStates().back()))
        return testing::AssertionFailure() << "the path does not end in the goal";
    for (const ob::State *waypoint : path().getStates())
        if (!si->satisfiesBounds(waypoint))
            return testing::AssertionFailure() << "a waypoint is out of bounds";
    if (recordedCost() != pathCost() || planner->bestCost().value() != pathCost())
        return testing::AssertionFailure()
               << "the path costs " << pathCost() << ", but the problem has " << recordedCost()
               << " and the planner " << planner->bestCost().value();
    return testing::AssertionSuccess();
}
