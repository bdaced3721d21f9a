// An OMPL program written for release 1.0. It exits with 1 if a class lets it down.
#include <btt/ompl/BTT.h>
#include <btt/ompl/BottleneckObjective.h>
#include <btt/ompl/MonotoneMotionValidator.h>
#include <ompl/base/spaces/RealVectorStateSpace.h>
#include <ompl/geometric/SimpleSetup.h>

#include <cmath>
#include <iostream>

static_assert(BTT_VERSION_MINOR == 0, "this is to be compiled with the frozen headers");

namespace ob = ompl::base;
namespace og = ompl::geometric;

namespace {

void expect(bool fact, const char *what)
{
    if (!fact)
        throw ompl::Exception(std::string("not as in 1.0: ") + what);
}

// Its member would be overwritten if the base class had grown.
struct Subclass : og::BTT {
    using BTT::BTT;
    int mark = 12345;
};

// A ridge at x = 0.5, whose pass at y = 0.8 has a height of 1.
double ridge(const ob::State *state)
{
    const double *s = state->as<ob::RealVectorStateSpace::StateType>()->values;
    return (1 + std::abs(s[1] - 0.8)) * (1 - 2 * std::abs(s[0] - 0.5));
}

void plan()
{
    ompl::RNG::setSeed(1);
    const auto space = std::make_shared<ob::RealVectorStateSpace>(2);
    space->setBounds(0, 1);
    og::SimpleSetup setup(space);
    const ob::SpaceInformationPtr si = setup.getSpaceInformation();
    setup.setStateValidityChecker([](const ob::State *) { return true; });
    si->setMotionValidator(
        std::make_shared<ob::MonotoneMotionValidator>(si, std::vector<bool>{true, false}));
    ob::ScopedState<> start(space);
    ob::ScopedState<> goal(space);
    start = std::vector<double>{0, 0};
    goal = std::vector<double>{1, 0};
    setup.setStartAndGoalStates(start, goal);
    const auto objective = std::make_shared<ob::BottleneckObjective>(si, ridge);
    setup.setOptimizationObjective(objective);

    const auto planner = std::make_shared<Subclass>(si);
    planner->setMaxEvaluations(100000);
    expect(planner->params().setParam("tolerance", "0.001") && planner->getTolerance() == 0.001,
           "a parameter");
    setup.setPlanner(planner);
    expect(setup.solve(ob::plannerNonTerminatingCondition()) == ob::PlannerStatus::EXACT_SOLUTION,
           "the status");
    og::PathGeometric &path = setup.getSolutionPath();
    const double cost = planner->bestCost().value();
    expect(std::abs(cost - 1) < 0.01 && cost == path.cost(objective).value(), "the cost");
    expect(path.check() && planner->getLastError().empty() && planner->mark == 12345, "the path");
    for (const char *name : {"best cost REAL", "cost bound REAL", "evaluations INTEGER",
                             "rounds INTEGER", "samples INTEGER"})
        expect(planner->getPlannerProgressProperties().count(name) == 1, name);

    path.subdivide();
    expect(og::shortenBottleneckPath(path, objective), "shortening");
}

} // namespace

int main()
{
    try {
        plan();
        return 0;
    } catch (const std::exception &error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}
