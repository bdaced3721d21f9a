#include "app/problems/Collider.h"

#include <fcl/geometry/bvh/BVH_model.h>
#include <fcl/math/bv/OBBRSS.h>
#include <fcl/narrowphase/collision.h>
#include <fcl/narrowphase/distance.h>

#include <algorithm>
#include <set>

namespace btt::app {
namespace {

using Model = fcl::BVHModel<fcl::OBBRSSd>;

/// Exporters often store a face once for each side, which would quadruple the pairs to test.
void build(Model &model, const std::vector<Triangle> &triangles)
{
    std::set<Triangle> seen;
    model.beginModel();
    for (const Triangle &triangle : triangles) {
        Triangle corners = triangle;
        std::sort(corners.begin(), corners.end());
        if (seen.insert(corners).second)
            model.addTriangle(fcl::Vector3d(triangle[0].data()), fcl::Vector3d(triangle[1].data()),
                              fcl::Vector3d(triangle[2].data()));
    }
    model.endModel();
    model.computeLocalAABB();
}

fcl::Transform3d transformOf(const Pose &pose)
{
    fcl::Transform3d transform = fcl::Transform3d::Identity();
    transform.linear() = fcl::Quaterniond(pose.rotation.data()).toRotationMatrix();
    transform.translation() = fcl::Vector3d(pose.position.data());
    return transform;
}

} // namespace

struct Collider::Models {
    Model robot;
    Model world;

    /// The distance between one triangle of each. Any indices will do.
    double distance(int inWorld, int inRobot, const fcl::Transform3d &transform) const
    {
        const fcl::Triangle &a = world.tri_indices[inWorld % world.num_tris];
        const fcl::Triangle &b = robot.tri_indices[inRobot % robot.num_tris];
        fcl::Vector3d onWorld;
        fcl::Vector3d onRobot;
        return fcl::detail::TriangleDistanced::triDistance(
            world.vertices[a[0]], world.vertices[a[1]], world.vertices[a[2]], robot.vertices[b[0]],
            robot.vertices[b[1]], robot.vertices[b[2]], transform, onWorld, onRobot);
    }
};

Collider::Collider(const std::vector<Triangle> &robot, const std::vector<Triangle> &world)
{
    auto models = std::make_unique<Models>();
    build(models->robot, robot);
    build(models->world, world);
    models_ = std::move(models);
}

Collider::~Collider() = default;

bool Collider::collides(const Pose &pose) const
{
    thread_local fcl::CollisionResultd result; // keeps its storage between queries
    result.clear();
    return fcl::collide(&models_->world, fcl::Transform3d::Identity(), &models_->robot,
                        transformOf(pose), fcl::CollisionRequestd(), result) > 0;
}

double Collider::clearance(const Pose &pose, double limit) const
{
    // FCL's distance can be above 0 for triangles that cross.
    if (collides(pose))
        return 0;

    // Queries come in runs along a motion, so the last nearest pair prunes most of the search.
    thread_local int inWorld = 0;
    thread_local int inRobot = 0;
    const fcl::Transform3d transform = transformOf(pose);
    fcl::DistanceResultd result(std::min(limit, models_->distance(inWorld, inRobot, transform)));
    fcl::distance(&models_->world, fcl::Transform3d::Identity(), &models_->robot, transform,
                  fcl::DistanceRequestd(), result);
    if (result.b1 != fcl::DistanceResultd::NONE) {
        inWorld = static_cast<int>(result.b1);
        inRobot = static_cast<int>(result.b2);
    }
    return result.min_distance;
}

} // namespace btt::app
