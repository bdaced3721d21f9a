#include "tests/maps/arm/Rig.h"

#include <algorithm>

namespace btt::test {
namespace {

using Quaternion = std::array<double, 4>;

Quaternion product(const Quaternion &p, const Quaternion &q)
{
    return {p[3] * q[0] + p[0] * q[3] + p[1] * q[2] - p[2] * q[1],
            p[3] * q[1] + p[1] * q[3] + p[2] * q[0] - p[0] * q[2],
            p[3] * q[2] + p[2] * q[3] + p[0] * q[1] - p[1] * q[0],
            p[3] * q[3] - p[0] * q[0] - p[1] * q[1] - p[2] * q[2]};
}

Quaternion rotationOf(const btt_pose &pose, double sense = 1)
{
    const double *q = pose.rotation;
    const double length = std::sqrt(q[0] * q[0] + q[1] * q[1] + q[2] * q[2] + q[3] * q[3]);
    return {q[0] / length, q[1] / length, q[2] / length, sense * q[3] / length};
}

Xyz rotated(const Quaternion &q, const double *v)
{
    const Quaternion r = product(product(q, {v[0], v[1], v[2], 0}), {-q[0], -q[1], -q[2], q[3]});
    return {r[0], r[1], r[2]};
}

btt_pose chained(const btt_pose &outer, const btt_pose &inner)
{
    const Xyz p = placed(outer, inner.position);
    const Quaternion q = product(rotationOf(outer), rotationOf(inner));
    return {{p[0], p[1], p[2]}, {q[0], q[1], q[2], q[3]}};
}

btt_pose randomPose(Dice &dice, double spread)
{
    btt_pose pose{};
    for (double &x : pose.position)
        x = dice.real(-spread, spread);
    for (double &x : pose.rotation)
        x = dice.real(-1, 1);
    return pose;
}

btt_link randomLink(Dice &dice, size_t index, size_t dimension)
{
    btt_link link = btt_default_link();
    if (index > 0)
        link.parent = dice.chance(0.7) ? index - 1 : dice.count(0, index - 1);
    link.origin = randomPose(dice, 0.3);
    if (index != 1 && dice.chance(0.3))
        return link;
    link.joint = dice.chance(0.75) ? BTT_JOINT_REVOLUTE : BTT_JOINT_PRISMATIC;
    for (double &x : link.axis)
        x = dice.real(-2, 2);
    if (index == 1 || dice.chance(0.85))
        link.variable = dice.count(0, dimension - 1);
    link.multiplier = dice.real(-1.5, 1.5) / (link.joint == BTT_JOINT_PRISMATIC ? 10 : 1);
    link.offset = dice.real(-0.3, 0.3);
    return link;
}

btt_obstacle randomObstacle(Dice &dice, double size)
{
    btt_obstacle obstacle = btt_default_obstacle();
    obstacle.shape = static_cast<btt_shape>(dice.count(0, 3));
    obstacle.pose = randomPose(dice, 0.9);
    for (double &side : obstacle.sides)
        side = dice.chance(0.1) ? 0 : dice.real(0, size);
    obstacle.radius = dice.real(0, size / 3);
    obstacle.length = dice.real(0, size);
    obstacle.padding = dice.chance(0.3) ? dice.real(0, size / 20) : 0;
    return obstacle;
}

bool lists(const std::vector<btt_pair> &pairs, size_t link, size_t other)
{
    return std::any_of(pairs.begin(), pairs.end(),
                       [&](btt_pair pair) { return pair.link == link && pair.other == other; });
}

constexpr btt_gap noGap{{BTT_ARM_NONE, BTT_ARM_NONE}, BTT_ARM_MAX_CLEARANCE, {}};

} // namespace

Xyz placed(const btt_pose &pose, const double *point)
{
    const Xyz v = rotated(rotationOf(pose), point);
    return {v[0] + pose.position[0], v[1] + pose.position[1], v[2] + pose.position[2]};
}

double apart(const Xyz &a, const Xyz &b)
{
    return std::hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]);
}

double distanceTo(const btt_obstacle &o, const Xyz &point)
{
    const double *at = o.pose.position;
    const Xyz offset{point[0] - at[0], point[1] - at[1], point[2] - at[2]};
    const Xyz p = rotated(rotationOf(o.pose, -1), offset.data());
    const double height = std::clamp(p[2], -o.length / 2, o.length / 2);
    if (o.shape == BTT_SHAPE_SPHERE || o.shape == BTT_SHAPE_CAPSULE)
        return apart(p, {0, 0, o.shape == BTT_SHAPE_SPHERE ? 0 : height}) - o.radius - o.padding;
    Xyz nearest{};
    double depth = INFINITY;
    if (o.shape == BTT_SHAPE_BOX) {
        for (size_t k = 0; k < 3; ++k) {
            nearest[k] = std::clamp(p[k], -o.sides[k] / 2, o.sides[k] / 2);
            depth = std::min(depth, o.sides[k] / 2 - std::abs(p[k]));
        }
    } else {
        const double radial = std::hypot(p[0], p[1]), share = std::min(1.0, o.radius / radial);
        nearest = {p[0] * share, p[1] * share, height};
        depth = std::min(o.radius - radial, o.length / 2 - std::abs(p[2]));
    }
    return (depth > 0 ? -depth : apart(p, nearest)) - o.padding;
}

Rig Rig::random(Dice &dice, size_t spheresOnALink, size_t obstacleCount)
{
    Rig rig;
    for (size_t k = dice.count(1, 7); k > 0; --k) {
        rig.lower.push_back(dice.real(-5, 0.5));
        rig.upper.push_back(rig.lower.back() + dice.real(1, 8));
    }
    const size_t links = dice.count(2, 10);
    const double thickness = 0.1 / std::sqrt(spheresOnALink);
    for (size_t i = 0; i < links; ++i) {
        rig.links.push_back(randomLink(dice, i, rig.lower.size()));
        for (size_t n = dice.count(i == 1, spheresOnALink); n > 0; --n)
            rig.spheres.push_back(
                {i,
                 {dice.real(-0.12, 0.12), dice.real(-0.06, 0.06), dice.real(-0.06, 0.06)},
                 dice.chance(0.05) ? 0 : dice.real(0, thickness)});
        for (size_t j = 0; j < i; ++j)
            if (dice.chance(j == rig.links[i].parent ? 0.7 : 0.2))
                rig.mayTouch.push_back(dice.chance(0.5) ? btt_pair{i, j} : btt_pair{j, i});
    }
    for (size_t i = 0; i < obstacleCount; ++i) {
        rig.obstacles.push_back(randomObstacle(dice, 1.4 / std::sqrt(obstacleCount)));
        if (dice.chance(0.2))
            rig.ignored.push_back({dice.count(0, links - 1), i});
    }
    if (dice.chance(0.25)) {
        const btt_pose far = randomPose(dice, 1e4);
        rig.links[0].origin = chained(far, rig.links[0].origin);
        for (btt_obstacle &obstacle : rig.obstacles)
            obstacle.pose = chained(far, obstacle.pose);
    }
    return rig;
}

Rig Rig::pointer(double radius)
{
    Rig rig;
    rig.lower = {-4};
    rig.upper = {4};
    rig.links = {btt_default_link()};
    rig.links[0].joint = BTT_JOINT_REVOLUTE;
    rig.links[0].variable = 0;
    rig.spheres = {{0, {1, 0, 0}, radius}};
    return rig;
}

void Rig::addBall(const Xyz &centre, double radius)
{
    btt_obstacle &ball = obstacles.emplace_back(btt_default_obstacle());
    ball.shape = BTT_SHAPE_SPHERE;
    ball.radius = radius;
    std::copy(centre.begin(), centre.end(), ball.pose.position);
}

btt_robot_parts Rig::parts() const
{
    return {lower.size(),   lower.data(),   upper.data(),    links.data(),    links.size(),
            spheres.data(), spheres.size(), mayTouch.data(), mayTouch.size(), {}};
}

btt_scene Rig::scene() const
{
    return {obstacles.data(), obstacles.size(), ignored.data(), ignored.size(), {}};
}

ArmMap Rig::map(btt_error *error) const
{
    const btt_robot_parts robotParts = parts();
    const btt_scene solids = scene();
    btt_robot *robot = btt_robot_create(&robotParts, error);
    ArmMap map(robot ? btt_map_arm(robot, &solids, error) : nullptr, btt_map_destroy);
    btt_robot_destroy(robot);
    return map;
}

std::vector<btt_pose> Rig::poses(const State &state) const
{
    std::vector<btt_pose> poses;
    for (const btt_link &link : links) {
        const double value =
            link.offset +
            (link.variable == BTT_ARM_NONE ? 0 : link.multiplier * state[link.variable]);
        const double length = std::hypot(link.axis[0], link.axis[1], link.axis[2]);
        btt_pose joint{{}, {0, 0, 0, 1}};
        for (size_t k = 0; k < 3; ++k) {
            if (link.joint == BTT_JOINT_PRISMATIC)
                joint.position[k] = value * link.axis[k] / length;
            if (link.joint == BTT_JOINT_REVOLUTE) {
                joint.rotation[k] = std::sin(value / 2) * link.axis[k] / length;
                joint.rotation[3] = std::cos(value / 2);
            }
        }
        const btt_pose own = chained(link.origin, joint);
        poses.push_back(link.parent == BTT_ARM_NONE ? own : chained(poses[link.parent], own));
    }
    return poses;
}

std::vector<Xyz> Rig::centres(const State &state) const
{
    const std::vector<btt_pose> frames = poses(state);
    std::vector<Xyz> centres;
    centres.reserve(spheres.size());
    for (const btt_sphere &sphere : spheres)
        centres.push_back(placed(frames[sphere.link], sphere.centre));
    return centres;
}

size_t Rig::movedBy(size_t link) const
{
    while (link != BTT_ARM_NONE && links[link].variable == BTT_ARM_NONE)
        link = links[link].parent;
    return link;
}

btt_gap Rig::world(const State &state) const
{
    const std::vector<Xyz> at = centres(state);
    btt_gap gap = noGap;
    for (size_t i = 0; i < spheres.size(); ++i) {
        const size_t link = spheres[i].link;
        for (size_t j = 0; j < obstacles.size() && movedBy(link) != BTT_ARM_NONE; ++j) {
            const double distance = distanceTo(obstacles[j], at[i]) - spheres[i].radius;
            if (distance < gap.distance && !lists(ignored, link, j))
                gap = {{link, j}, distance, {}};
        }
    }
    return gap;
}

btt_gap Rig::self(const State &state) const
{
    const std::vector<Xyz> at = centres(state);
    btt_gap gap = noGap;
    for (size_t i = 0; i < spheres.size(); ++i) {
        for (size_t j = 0; j < i; ++j) {
            const size_t a = spheres[i].link, b = spheres[j].link;
            const double distance = apart(at[i], at[j]) - spheres[i].radius - spheres[j].radius;
            if (distance < gap.distance && movedBy(a) != movedBy(b) && !lists(mayTouch, a, b) &&
                !lists(mayTouch, b, a))
                gap = {{a, b}, distance, {}};
        }
    }
    return gap;
}

double Rig::room(const State &state) const
{
    return std::min(world(state).distance, self(state).distance);
}

} // namespace btt::test
