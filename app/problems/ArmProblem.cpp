#include "app/problems/ArmProblem.h"

namespace btt::app {

Problem loadArmProblem(const Config &config)
{
    const Arm arm = loadArm(config);
    const btt_problem box = btt_map_problem(arm.map.get());

    Problem problem;
    problem.scene = arm;
    problem.map = arm.map;
    problem.costName = "clearance";
    problem.maximize = true;
    problem.forbids = true;
    problem.lower.assign(box.lower, box.lower + box.dimension);
    problem.upper.assign(box.upper, box.upper + box.dimension);
    problem.monotone.assign(box.dimension, false);
    problem.start = arm.start;
    problem.goal = arm.goal;
    problem.otherGoals.assign(arm.goals.begin() + 1, arm.goals.end());
    problem.files = arm.files;
    problem.notices = arm.notices;
    problem.explain = [arm](const State &state) { return arm.nearest(state.data()).words(); };
    return problem;
}

} // namespace btt::app
