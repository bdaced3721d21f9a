// Takes a point past a pillar in a room, as far from the pillar and the walls as can be.
// The wider side leaves a clearance of 0.2.
#include <btt/ompl/BTT.h>
#include <btt/ompl/BottleneckObjective.h>
#include <ompl/base/spaces/RealVectorStateSpace.h>
#include <ompl/geometric/SimpleSetup.h>

#include <algorithm>
#include <cmath>
#include <cstdio>

namespace ob = ompl::base;
namespace og = ompl::geometric;

static double clearance(const ob::State *state)
{
    const double *p = state->as<ob::RealVectorStateSpace::StateType>()->values;
    return std::min({std::hypot(p[0] - 0.5, p[1] - 0.4) - 0.2, p[1], 1 - p[1]});
}

int main()
try {
    auto space = std::make_shared<ob::RealVectorStateSpace>(2);
    space->setBounds(0, 1);
    og::SimpleSetup setup(space);
    setup.setStateValidityChecker([](const ob::State *state) { return clearance(state) > 0; });
    ob::ScopedState<> start(space);
    ob::ScopedState<> goal(space);
    start = {0, 0.3};
    goal = {1, 0.3};
    setup.setStartAndGoalStates(start, goal);

    const auto &si = setup.getSpaceInformation();
    auto objective =
        std::make_shared<ob::BottleneckObjective>(si, clearance, ob::BottleneckObjective::MAXIMIZE);
    setup.setOptimizationObjective(objective);
    setup.setPlanner(std::make_shared<og::BTT>(si));
    const ob::PlannerStatus status = setup.solve(1.0); // do not simplify: the path is finished

    if (status != ob::PlannerStatus::EXACT_SOLUTION)
        return 1;
    std::printf("least clearance %.2f\n", setup.getSolutionPath().cost(objective).value());
    return 0;
} catch (const std::exception &error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
}
