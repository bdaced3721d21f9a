#include "app/problems/RigidBody.h"

#include "app/problems/Collider.h"
#include "app/problems/Loaders.h"
#include "app/problems/Rotation.h"
#include "app/problems/Sweep.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <filesystem>
#include <limits>

namespace btt::app {
namespace {

using Space = MeshScene::Space;

const std::array<std::string, 3> axisNames{"x", "y", "z"};

double numberOr(const Config &config, const std::string &key, double fallback)
{
    const Setting *setting = config.problem.find(key);
    return setting ? setting->number() : fallback;
}

Space readSpace(const Config &config)
{
    bool spatial = false;
    for (const char *end : {"start.", "goal."})
        for (const char *key : {"z", "axis.x", "axis.y", "axis.z"})
            spatial = spatial || config.problem.find(std::string(end) + key);

    const Setting *car = config.problem.find("statespace");
    if (!car)
        return spatial ? Space::SE3 : Space::SE2;
    if (spatial)
        car->fail("statespace is for planar problems, and this start or goal has a z or an axis");
    return car->choice<Space>({{"dubins", Space::Dubins},
                               {"dubinssymmetric", Space::DubinsSymmetric},
                               {"reedsshepp", Space::ReedsShepp}});
}

/// A turn of `theta` about the axis under `prefix`. A zero axis is no turn.
State readQuaternion(const Config &config, const std::string &prefix, double theta)
{
    State turn;
    for (const std::string &axis : axisNames)
        turn.push_back(theta == 0 ? numberOr(config, prefix + axis, 0)
                                  : config.require(prefix + axis).number());
    const double norm = std::hypot(turn[0], turn[1], turn[2]);
    if (!std::isnormal(norm))
        return {0, 0, 0, 1};
    for (double &part : turn)
        part = part / norm * std::sin(theta / 2);
    turn.push_back(std::cos(theta / 2));
    return turn;
}

State readPose(const Config &config, const std::string &prefix, std::size_t axes)
{
    State pose;
    for (std::size_t i = 0; i < axes; ++i)
        pose.push_back(config.require(prefix + axisNames[i]).number());
    const double theta = numberOr(config, prefix + "theta", 0);
    const State turn = axes == 2 ? State{theta} : readQuaternion(config, prefix + "axis.", theta);
    pose.insert(pose.end(), turn.begin(), turn.end());
    normalizeRotation(pose);
    return pose;
}

/// Moves the mean of the stored vertices to the origin, on the first `axes` axes.
std::vector<Triangle> centred(Mesh robot, std::size_t axes)
{
    for (std::size_t i = 0; i < axes; ++i) {
        double sum = 0;
        for (const Point &vertex : robot.vertices)
            sum += vertex[i];
        for (Triangle &triangle : robot.triangles)
            for (Point &corner : triangle)
                corner[i] -= sum / static_cast<double>(robot.vertices.size());
    }
    return std::move(robot.triangles);
}

Mesh meshNamed(const Config &config, const Setting &setting)
{
    const Setting *keep = config.problem.find("keep_z_up");
    const UpAxis up = keep && keep->flag() ? UpAxis::AsWritten : UpAxis::TurnedToY;
    return readNamedFile(config, setting, [&](const std::string &file) {
        std::error_code error;
        if (!std::filesystem::exists(file, error) && !error)
            throw InputError(file + ": No such file, nor in a folder given by --resources DIR");
        return readMesh(file, up);
    });
}

/// Assimp reads in single precision, which far from the origin may move a wall by much.
void warnOfRounding(const Setting &name, const Mesh &mesh, double robotSize, Names &notices)
{
    double farthest = 0;
    for (const Point &vertex : mesh.vertices)
        for (const double value : vertex)
            farthest = std::max(farthest, std::abs(value));
    const double error = farthest * std::numeric_limits<float>::epsilon() / 2;
    if (error > 1e-3 * robotSize)
        notices.push_back(fmt::format(
            "{} reaches {:g} from the origin, where single precision is too coarse: its vertices, "
            "and so the clearance, may be off by {:.2g}. Move it nearer the origin.",
            name.value, farthest, error));
}

/// In place of a world's vertices: room for the robot round its start and its goal.
Mesh roomFor(const Problem &problem, double robotSize)
{
    Mesh room;
    for (const State &end : {problem.start, problem.goal})
        for (const double margin : {-robotSize, robotSize})
            room.vertices.push_back({end[0] + margin, end[1] + margin, end[2] + margin});
    return room;
}

/// The volume, or else the world's bounding box, grown to hold the start and the goal.
void addBounds(const Config &config, const Mesh &world, std::size_t axis, Problem &problem)
{
    const auto [least, most] =
        std::minmax_element(world.vertices.begin(), world.vertices.end(),
                            [&](const Point &a, const Point &b) { return a[axis] < b[axis]; });
    const std::string minKey = "volume.min." + axisNames[axis];
    const std::string maxKey = "volume.max." + axisNames[axis];
    const double lower = numberOr(config, minKey, (*least)[axis]);
    const double upper = numberOr(config, maxKey, (*most)[axis]);
    if (lower > upper)
        config.require(config.problem.find(minKey) ? minKey : maxKey)
            .fail(minKey + " is above " + maxKey);

    problem.lower.push_back(std::min({lower, problem.start[axis], problem.goal[axis]}));
    problem.upper.push_back(std::max({upper, problem.start[axis], problem.goal[axis]}));
    problem.monotone.push_back(false);
}

} // namespace

Names rigidBodyKeys()
{
    Names keys{"robot",           "world",       "statespace", "turningradius",
               "solution_length", "start.theta", "goal.theta", "keep_z_up"};
    for (const char *prefix :
         {"start.", "goal.", "start.axis.", "goal.axis.", "volume.min.", "volume.max."})
        for (const std::string &axis : axisNames)
            keys.push_back(prefix + axis);
    return keys;
}

Problem loadRigidBody(const Config &config)
{
    MeshScene scene;
    scene.space = readSpace(config);
    if (const Setting *radius = config.problem.find("turningradius"))
        scene.turningRadius = radius->positive();
    const std::size_t axes = scene.space == Space::SE3 ? 3 : 2;

    Problem problem;
    problem.costName = "clearance";
    problem.maximize = true;
    problem.forbids = true;
    problem.start = readPose(config, "start.", axes);
    problem.goal = readPose(config, "goal.", axes);
    problem.goalTolerance = 1e-6;

    const Mesh robot = meshNamed(config, config.require("robot"));
    scene.robot = centred(robot, axes);
    const double size = robotRadius(scene);
    warnOfRounding(config.require("robot"), robot, size, problem.notices);

    const Setting *worldName = config.problem.find("world");
    Mesh world = worldName ? meshNamed(config, *worldName) : roomFor(problem, size);
    if (worldName)
        warnOfRounding(*worldName, world, size, problem.notices);
    else
        problem.notices.push_back(
            fmt::format("[problem] has no 'world', so every clearance counts as {:g}",
                        Collider::emptyClearance));
    for (std::size_t axis = 0; axis < axes; ++axis)
        addBounds(config, world, axis, problem);
    scene.world = std::move(world.triangles);

    problem.collider = std::make_shared<Collider>(scene.robot, scene.world);
    problem.scene = std::move(scene);
    return problem;
}

} // namespace btt::app
