// Swings an arm of three joints past a post, first with BTT and then with RRT-Connect.
// Both run on the arm's ready-made map, and only BTT keeps its distance.
#include <btt/arm.h>
#include <btt/ompl/BTT.h>
#include <btt/ompl/useMap.h>
#include <ompl/base/spaces/RealVectorStateSpace.h>
#include <ompl/geometric/SimpleSetup.h>
#include <ompl/geometric/planners/rrt/RRTConnect.h>

#include <cstdio>
#include <stdexcept>
#include <vector>

namespace ob = ompl::base;
namespace og = ompl::geometric;

constexpr std::size_t joints = 3;
constexpr double limit = 2.5; // radians

// A waist that turns about z, and two links of 0.4 m that pitch about y. At zero they point up.
static std::shared_ptr<btt_robot> makeRobot()
{
    std::vector<btt_link> links(joints, btt_default_link());
    std::vector<btt_sphere> spheres;
    for (std::size_t i = 0; i < joints; i++) {
        links[i].joint = BTT_JOINT_REVOLUTE;
        links[i].variable = i;
        if (i == 0)
            continue;
        links[i].parent = i - 1;
        links[i].origin.position[2] = 0.4;
        links[i].axis[1] = 1;
        links[i].axis[2] = 0;
        for (int step = 1; step <= 8; step++)
            spheres.push_back({i, {0, 0, 0.05 * step}, 0.04});
    }
    const std::vector<double> lower(joints, -limit);
    const std::vector<double> upper(joints, limit);
    const btt_pair elbow{1, 2}; // these two links may touch

    btt_robot_parts parts = btt_default_robot_parts();
    parts.dimension = parts.link_count = joints;
    parts.lower = lower.data();
    parts.upper = upper.data();
    parts.links = links.data();
    parts.spheres = spheres.data();
    parts.sphere_count = spheres.size();
    parts.allowed = &elbow;
    parts.allowed_count = 1;
    btt_error error;
    btt_robot *robot = btt_robot_create(&parts, &error);
    if (!robot)
        throw std::runtime_error(error.message);
    return {robot, btt_robot_destroy};
}

// A table whose top is at 0, and a post on it.
static std::shared_ptr<const btt_map> makeMap(const btt_robot *robot)
{
    std::vector<btt_obstacle> obstacles(2, btt_default_obstacle());
    btt_obstacle &table = obstacles[0];
    table.sides[0] = table.sides[1] = 2;
    table.sides[2] = 0.1;
    table.pose.position[2] = -0.05;
    btt_obstacle &post = obstacles[1];
    post.shape = BTT_SHAPE_CYLINDER;
    post.radius = 0.05;
    post.length = 1;
    post.pose.position[0] = post.pose.position[2] = 0.5;

    btt_scene scene = btt_default_scene();
    scene.obstacles = obstacles.data();
    scene.obstacle_count = obstacles.size();
    btt_error error;
    btt_map *map = btt_map_arm(robot, &scene, &error);
    if (!map)
        throw std::runtime_error(error.message);
    return {map, btt_map_destroy};
}

int main()
try {
    ompl::msg::setLogLevel(ompl::msg::LOG_WARN);
    auto space = std::make_shared<ob::RealVectorStateSpace>(joints);
    space->setBounds(-limit, limit);
    og::SimpleSetup setup(space);
    const auto &si = setup.getSpaceInformation();

    // This sets the validity checker and the motion validator too.
    const auto objective = ob::useMap(si, makeMap(makeRobot().get()));
    setup.setOptimizationObjective(objective);
    ob::ScopedState<> start(space);
    ob::ScopedState<> goal(space);
    start = {-1, 1.2, 1.2};
    goal = {1, 1.2, 1.2};
    setup.setStartAndGoalStates(start, goal);

    const auto planner = std::make_shared<og::BTT>(si);
    setup.setPlanner(planner);
    if (setup.solve(1.0) != ob::PlannerStatus::EXACT_SOLUTION)
        return 1;
    std::printf("BTT: least clearance %.2f m, of which %.3f m is proved\n",
                planner->bestCost().value(), planner->provedCost().value());

    setup.clear();
    setup.setPlanner(std::make_shared<og::RRTConnect>(si));
    if (setup.solve(1.0) != ob::PlannerStatus::EXACT_SOLUTION)
        return 1;
    setup.simplifySolution();
    std::printf("RRT-Connect: least clearance %.2f m\n",
                setup.getSolutionPath().cost(objective).value());
    return 0;
} catch (const std::exception &error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
}
