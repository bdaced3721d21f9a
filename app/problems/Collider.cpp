// FCL builds the trees and measures pairs of triangles. The walk between the two is ours, since it
// can start from the last query's answer and so skip nearly every pair.
#include "app/problems/Collider.h"

#include <fcl/geometry/bvh/BVH_model.h>
#include <fcl/math/bv/OBB.h>
#include <fcl/narrowphase/detail/primitive_shape_algorithm/triangle_distance.h>
#include <fcl/narrowphase/detail/traversal/collision/intersect.h>

#include <algorithm>
#include <set>

namespace btt::app {
namespace {

using Vector = Eigen::Vector3d;
using Corners = std::array<Vector, 3>;

struct Face {
    Corners corners;
    Vector normal; ///< of unit length, or zero
};

struct Box {
    Eigen::Matrix3d axes;
    Vector centre;
    Vector half;

    double area() const { return half.dot(Vector(half.y(), half.z(), half.x())); }
};

struct Node {
    Box box;
    int first; ///< of two children, or a leaf's face
    bool isLeaf;
};

/// A mesh in a tree of boxes.
struct Tree {
    explicit Tree(const std::vector<Triangle> &triangles);

    std::vector<Face> faces;
    std::vector<Node> nodes;
};

Tree::Tree(const std::vector<Triangle> &triangles)
{
    // Exporters often store a face once for each side, which would quadruple the pairs to test.
    std::set<Triangle> seen;
    fcl::BVHModel<fcl::OBBd> model;
    model.beginModel();
    for (Triangle triangle : triangles) {
        std::sort(triangle.begin(), triangle.end());
        if (!seen.insert(triangle).second)
            continue;
        const Vector a(triangle[0].data());
        const Vector b(triangle[1].data());
        const Vector c(triangle[2].data());
        model.addTriangle(a, b, c);
        faces.push_back({{a, b, c}, (b - a).cross(c - a).normalized()});
    }
    if (faces.empty())
        return;
    model.endModel();

    // FCL tilts its boxes even round walls that follow the axes, where upright ones fit better.
    nodes.resize(model.getNumBVs());
    std::vector<Eigen::AlignedBox3d> bounds(nodes.size());
    for (int i = model.getNumBVs(); i-- > 0;) {
        const auto &node = model.getBV(i);
        const int first = node.isLeaf() ? node.primitiveId() : node.leftChild();
        if (node.isLeaf())
            for (const Vector &corner : faces[first].corners)
                bounds[i].extend(corner);
        else
            bounds[i] = bounds[first].merged(bounds[first + 1]);
        const Box upright{Eigen::Matrix3d::Identity(), bounds[i].center(), bounds[i].sizes() / 2};
        const Box tilted{node.bv.axis, node.bv.To, node.bv.extent};
        nodes[i] = {tilted.area() < 0.9 * upright.area() ? tilted : upright, first, node.isLeaf()};

        // So that rounding never parts two flat boxes that touch.
        nodes[i].box.half.array() += 1e-13 * (upright.centre.norm() + upright.half.norm());
    }
}

/// How far apart two triangles lie along a unit vector. Negative if their shadows overlap.
double gapAlong(const Vector &axis, const Corners &a, const Corners &b)
{
    const Vector ofA(axis.dot(a[0]), axis.dot(a[1]), axis.dot(a[2]));
    const Vector ofB(axis.dot(b[0]), axis.dot(b[1]), axis.dot(b[2]));
    return std::max(ofB.minCoeff() - ofA.maxCoeff(), ofA.minCoeff() - ofB.maxCoeff());
}

/// One search for the nearest two faces, among those no farther apart than a limit.
class Search {
public:
    Search(const Tree &world, const Tree &robot, const Pose &pose, double limit)
        : world_(world), robot_(robot),
          turn_(Eigen::Quaterniond(pose.rotation.data()).toRotationMatrix()),
          shift_(pose.position.data())
    {
        setLimit(limit);
    }

    void run()
    {
        // Queries come in runs along a motion, so the last nearest pair prunes most of the search.
        thread_local std::pair<std::size_t, std::size_t> last;
        if (world_.faces.empty())
            return;
        nearest_ = {last.first % world_.faces.size(), last.second % robot_.faces.size()};
        measure(nearest_.first, nearest_.second);
        const Node root = place(robot_.nodes[0]);
        visit(world_.nodes[0], root, squaredGap(world_.nodes[0], root));
        last = nearest_;
    }

    bool touches() const { return touches_; }
    double distance() const { return distance_; }

private:
    /// Neighbouring faces often tie, and only rounding would tell them apart.
    void setLimit(double distance)
    {
        distance_ = distance;
        limit_ = distance * (1 - 1e-12);
    }

    /// A node of the robot, where the pose puts it.
    Node place(const Node &node) const
    {
        const Box &box = node.box;
        return {{turn_ * box.axes, turn_ * box.centre + shift_, box.half}, node.first, node.isLeaf};
    }

    /// At most the square of the distance between two nodes: each box against the other's shadow.
    double squaredGap(const Node &fixed, const Node &moved) const
    {
        const Box &a = fixed.box;
        const Box &b = moved.box;
        const Vector between = b.centre - a.centre;
        const Eigen::Matrix3d spread = (a.axes.transpose() * b.axes).cwiseAbs();
        const Vector inA = (a.axes.transpose() * between).cwiseAbs() - spread * b.half - a.half;
        const Vector inB =
            (b.axes.transpose() * between).cwiseAbs() - spread.transpose() * a.half - b.half;
        return std::max(inA.cwiseMax(0).squaredNorm(), inB.cwiseMax(0).squaredNorm());
    }

    /// Splits the larger box, and takes the nearer half first.
    void visit(const Node &fixed, const Node &moved, double squared)
    {
        if (touches_ || squared > limit_ * limit_)
            return;
        if (fixed.isLeaf && moved.isLeaf)
            return measure(fixed.first, moved.first);

        if (moved.isLeaf ||
            (!fixed.isLeaf && fixed.box.half.squaredNorm() > moved.box.half.squaredNorm())) {
            const Node *halves = &world_.nodes[fixed.first];
            const std::array gaps{squaredGap(halves[0], moved), squaredGap(halves[1], moved)};
            const int near = gaps[1] < gaps[0] ? 1 : 0;
            visit(halves[near], moved, gaps[near]);
            visit(halves[1 - near], moved, gaps[1 - near]);
        } else {
            const std::array halves{place(robot_.nodes[moved.first]),
                                    place(robot_.nodes[moved.first + 1])};
            const std::array gaps{squaredGap(fixed, halves[0]), squaredGap(fixed, halves[1])};
            const int near = gaps[1] < gaps[0] ? 1 : 0;
            visit(fixed, halves[near], gaps[near]);
            visit(fixed, halves[1 - near], gaps[1 - near]);
        }
    }

    void measure(std::size_t inWorld, std::size_t inRobot)
    {
        const Face &fixed = world_.faces[inWorld];
        const Face &moved = robot_.faces[inRobot];
        const Corners &a = fixed.corners;
        const Corners b{turn_ * moved.corners[0] + shift_, turn_ * moved.corners[1] + shift_,
                        turn_ * moved.corners[2] + shift_};
        double gap = 0;
        for (const Vector &axis : {direction_, fixed.normal, Vector(turn_ * moved.normal)}) {
            gap = std::max(gap, gapAlong(axis, a, b));
            if (gap > limit_)
                return;
        }

        // FCL's distance can be above 0 for triangles that cross.
        if (gap == 0 &&
            fcl::detail::Intersectd::intersect_Triangle(a[0], a[1], a[2], b[0], b[1], b[2])) {
            touches_ = true;
            distance_ = 0;
            nearest_ = {inWorld, inRobot};
        } else if (limit_ > 0) {
            Vector onA;
            Vector onB;
            const double distance =
                fcl::detail::TriangleDistanced::triDistance(a.data(), b.data(), onA, onB);
            if (distance < distance_) {
                setLimit(distance);
                direction_ = (onB - onA).normalized();
                nearest_ = {inWorld, inRobot};
            }
        }
    }

    const Tree &world_;
    const Tree &robot_;
    const Eigen::Matrix3d turn_;
    const Vector shift_;

    double distance_ = 0;
    double limit_ = 0;
    bool touches_ = false;
    std::pair<std::size_t, std::size_t> nearest_;
    Vector direction_ = Vector::Zero(); ///< from one of the nearest faces to the other
};

} // namespace

struct Collider::Models {
    Tree robot;
    Tree world;
};

Collider::Collider(const std::vector<Triangle> &robot, const std::vector<Triangle> &world)
    : models_(new Models{Tree(robot), Tree(world)})
{
}

Collider::~Collider() = default;

bool Collider::collides(const Pose &pose) const
{
    Search search(models_->world, models_->robot, pose, 0);
    search.run();
    return search.touches();
}

double Collider::clearance(const Pose &pose, double limit) const
{
    if (models_->world.faces.empty())
        return std::min(limit, emptyClearance);
    Search search(models_->world, models_->robot, pose, limit);
    search.run();

    // One flat face passes through another in an instant, and rounding would keep them apart.
    const Box &robot = models_->robot.nodes[0].box;
    const double size =
        Vector(pose.position.data()).norm() + robot.centre.norm() + robot.half.norm();
    return search.distance() > 1e-13 * size ? search.distance() : 0;
}

} // namespace btt::app
