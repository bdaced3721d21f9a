#include "app/problems/Sweep.h"

#include <Eigen/Geometry>
#include <ompl/base/spaces/SE2StateSpace.h>
#include <ompl/base/spaces/SE3StateSpace.h>

#include <algorithm>
#include <cmath>

namespace btt::app {

namespace ob = ompl::base;

double robotRadius(const MeshScene &scene)
{
    double radius = 0;
    for (const Triangle &triangle : scene.robot)
        for (const Point &p : triangle)
            radius = std::max(
                radius, std::hypot(p[0], p[1], scene.space == MeshScene::Space::SE3 ? p[2] : 0));
    return radius;
}

Sweep::Sweep(const MeshScene &scene, const ob::StateSpace &space)
    : space_(space), kind_(scene.space), radius_(robotRadius(scene))
{
    Eigen::AlignedBox3d box;
    for (const Triangle &triangle : scene.robot)
        for (const Point &p : triangle) {
            box.extend(Eigen::Vector3d(p.data()));

            // A car turns about a point that lies one turning radius to its left or right.
            const double fromPivot = std::hypot(p[0], std::abs(p[1]) + scene.turningRadius);
            outerSpeed_ = std::max(outerSpeed_, fromPivot / scene.turningRadius);
        }
    for (const double x : {box.min().x(), box.max().x()})
        for (const double y : {box.min().y(), box.max().y()})
            for (const double z : {box.min().z(), box.max().z()})
                corners_.push_back({x, y, z});
}

double Sweep::operator()(const ob::State *from, const ob::State *to) const
{
    if (kind_ == MeshScene::Space::SE3)
        return inSpace(from, to);
    if (kind_ != MeshScene::Space::SE2)
        return outerSpeed_ * space_.distance(from, to);

    const auto &a = *from->as<ob::SE2StateSpace::StateType>();
    const auto &b = *to->as<ob::SE2StateSpace::StateType>();
    const double turn = std::abs(b.getYaw() - a.getYaw());
    return Eigen::Vector2d(b.getX() - a.getX(), b.getY() - a.getY()).norm() +
           radius_ * std::min(turn, 2 * M_PI - turn);
}

/// The body turns steadily about one axis. That moves a point by its distance from the axis, and
/// only across it.
double Sweep::inSpace(const ob::State *from, const ob::State *to) const
{
    const auto &a = *from->as<ob::SE3StateSpace::StateType>();
    const auto &b = *to->as<ob::SE3StateSpace::StateType>();
    const auto quaternion = [](const ob::SO3StateSpace::StateType &q) {
        return Eigen::Quaterniond(q.w, q.x, q.y, q.z);
    };
    const Eigen::Quaterniond undo = quaternion(a.rotation()).conjugate();
    const Eigen::AngleAxisd turn(undo * quaternion(b.rotation()));
    const Eigen::Vector3d travel =
        undo * Eigen::Vector3d(b.getX() - a.getX(), b.getY() - a.getY(), b.getZ() - a.getZ());

    double squaredReach = 0;
    for (const Point &corner : corners_)
        squaredReach =
            std::max(squaredReach, turn.axis().cross(Eigen::Vector3d(corner.data())).squaredNorm());
    const double across = turn.axis().cross(travel).norm() +
                          std::min(std::sqrt(squaredReach), radius_) * turn.angle();
    return Eigen::Vector2d(turn.axis().dot(travel), across).norm();
}

} // namespace btt::app
