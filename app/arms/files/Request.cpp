#include "app/arms/files/Request.h"

#include <fmt/core.h>

#include <cmath>

namespace btt::app::arms {
namespace {

/// The first kind of constraint, other than on joints, that a Constraints message has; or null.
const char *poseConstraintIn(const Yaml &constraints)
{
    constraints.allowOnly({"name", "joint_constraints", "position_constraints",
                           "orientation_constraints", "visibility_constraints"});
    for (const char *kind :
         {"position_constraints", "orientation_constraints", "visibility_constraints"})
        if (!constraints[kind].isEmpty())
            return kind;
    return nullptr;
}

/// MoveIt fills in a cube of 2 m about the origin where nobody has asked for a workspace.
bool isChosen(const Yaml &workspace)
{
    const auto isAt = [&](const char *corner, double at) {
        return !workspace[corner] || pointOf(workspace[corner]) == Point{at, at, at};
    };
    return !(isAt("min_corner", 0) && isAt("max_corner", 0)) &&
           !(isAt("min_corner", -1) && isAt("max_corner", 1));
}

} // namespace

Yaml readRequest(const std::string &file, Sources &sources)
{
    Yaml request(sources.text(file), file);
    if (request["world"] || request["robot_state"])
        request.fail("this is a scene, where a MotionPlanRequest is wanted");
    request.allowOnly({"workspace_parameters", "start_state", "goal_constraints",
                       "path_constraints", "trajectory_constraints", "reference_trajectories",
                       "pipeline_id", "planner_id", "group_name", "num_planning_attempts",
                       "allowed_planning_time", "max_velocity_scaling_factor",
                       "max_acceleration_scaling_factor", "cartesian_speed_limited_link",
                       "cartesian_speed_end_effector_link", "max_cartesian_speed",
                       "smoothness_level"});

    const Yaml path = request["path_constraints"];
    if (poseConstraintIn(path) || !path["joint_constraints"].isEmpty())
        path.fail("path_constraints are not supported; remove them to plan without");
    if (const Yaml trajectory = request["trajectory_constraints"]; !trajectory.isEmpty())
        trajectory.fail("trajectory_constraints are not supported; remove them to plan without");
    if (isChosen(request["workspace_parameters"]))
        sources.notice(file + ": workspace_parameters bound only a moving base, as in MoveIt; "
                              "to confine the arm, put walls in the scene");
    return request;
}

bool hasJointGoal(const Yaml &request)
{
    const std::vector<Yaml> goals = request["goal_constraints"].items();
    return !goals.empty() && !poseConstraintIn(goals[0]);
}

std::vector<std::pair<std::size_t, double>> goalOf(const Yaml &request, const Robot &robot,
                                                   Sources &sources)
{
    const std::vector<Yaml> goals = request["goal_constraints"].items();
    if (goals.empty())
        request.fail("the request has no goal_constraints");
    if (const char *kind = poseConstraintIn(goals[0]))
        goals[0][kind].fail(fmt::format(
            "the goal is a pose ({}); solve its inverse kinematics first, and give the joint "
            "values as joint_constraints, or as 'goal' in [problem]",
            kind));
    if (goals.size() > 1)
        sources.notice(fmt::format("{}: only the first of the {} goal_constraints is planned for",
                                   request.file(), goals.size()));

    const std::vector<Yaml> constraints = goals[0]["joint_constraints"].items();
    std::vector<std::pair<std::size_t, double>> goal;
    Posture posture;
    for (const Yaml &entry : constraints) {
        entry.allowOnly({"joint_name", "position", "tolerance_above", "tolerance_below", "weight"});
        const Setting name = entry["joint_name"].scalar();
        const std::size_t joint = robot.joint(name);
        if (!posture.values.emplace(joint, entry["position"].number()).second)
            name.fail(fmt::format("joint '{}' is given twice", name.value));
        if (robot.isFree(joint))
            goal.emplace_back(joint, posture.values[joint]);
    }
    // A goal may list joints that cannot be planned for, if it asks nothing of them.
    for (const Yaml &entry : constraints) {
        const std::size_t index = robot.findJoint(entry["joint_name"].text());
        const Joint &joint = robot.links[index].joint;
        if (joint.kind == Joint::Kind::Fixed)
            sources.notice(fmt::format("{}: the goal's joint '{}' is fixed in the URDF",
                                       request.file(), joint.name));
        else if (!joint.hasValue())
            entry.fail(fmt::format("joint '{}' floats, and cannot be planned for", joint.name));
        else if (!posture.values.count(joint.leader) ||
                 std::abs(robot.valueOf(index, posture) - posture.values[index]) > 1e-3)
            entry.fail(fmt::format("joint '{}' mimics '{}', and cannot have a goal of its own",
                                   joint.name, robot.links[joint.leader].joint.name));
    }
    if (goal.empty())
        goals[0].fail("the goal has no joint_constraints on a joint that moves");
    return goal;
}

} // namespace btt::app::arms
