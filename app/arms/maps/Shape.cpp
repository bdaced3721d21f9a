#include "app/arms/maps/Shape.h"

#include <algorithm>
#include <limits>

namespace btt::app::arms {
namespace {

using Kind = Shape::Node::Kind;

constexpr std::size_t largestHull = 256;

/// No edge of a real mesh lines up with it.
constexpr Point ray{0.4713862094513, 0.6180339887499, 0.7548776662467};

Point cornerOf(const Point &half, const Point &direction)
{
    return {std::copysign(half[0], direction[0]), std::copysign(half[1], direction[1]),
            std::copysign(half[2], direction[2])};
}

Point supportOf(Solid::Kind kind, const Point &half, const Point &direction)
{
    if (kind == Solid::Kind::Sphere)
        return {};
    if (kind == Solid::Kind::Box)
        return cornerOf(half, direction);
    const double across = std::sqrt(direction[0] * direction[0] + direction[1] * direction[1]);
    const double scale = across > 0 ? half[0] / across : 0;
    const Point rim{scale * direction[0], scale * direction[1], -half[2]};
    const Point top =
        kind == Solid::Kind::Cone ? Point{0, 0, half[2]} : Point{rim[0], rim[1], half[2]};
    return dot(top - rim, direction) > 0 ? top : rim;
}

bool rayMeets(const Shape::Node &node, const Point &from)
{
    constexpr double slack = 1e-9;
    double enters = 0;
    double leaves = std::numeric_limits<double>::infinity();
    for (std::size_t k = 0; k < 3; ++k) {
        enters = std::max(enters, (node.centre[k] - node.half[k] - slack - from[k]) / ray[k]);
        leaves = std::min(leaves, (node.centre[k] + node.half[k] + slack - from[k]) / ray[k]);
    }
    return enters <= leaves;
}

/// Of a triangle, as seen from where the ray starts.
bool rayCrosses(const Point &a, const Point &b, const Point &c)
{
    const double volume = dot(a, cross(b, c));
    const auto agrees = [&](const Point &p, const Point &q) {
        return dot(ray, cross(p, q)) * volume > 0;
    };
    return agrees(a, b) && agrees(b, c) && agrees(c, a);
}

} // namespace

Shape::Shape(const std::vector<Solid> &solids) : placement_(solids[0].placement)
{
    for (const Solid &solid : solids) {
        const Placement placement = placement_.inverse() * solid.placement;
        if (solid.kind == Solid::Kind::Mesh)
            mesh_.add(*solid.triangles, placement);
        else
            primitives_.push_back({solid.kind, solid.half, Frame(placement)});
    }
    std::vector<Node> leaves;
    leaves.reserve(mesh_.faces.size() + primitives_.size());
    for (const Shells::Face &face : mesh_.faces)
        leaves.push_back(leafOf(face));
    for (const Primitive &primitive : primitives_) {
        leaves.push_back(leafOf(primitive));
        pieces_.push_back(primitive.frame.origin);
    }
    for (const Shells::Shell &shell : mesh_.shells) {
        pieces_.push_back(mesh_.vertices[shell.vertex]);
        hasClosedMesh_ = hasClosedMesh_ || shell.sense != 0;
    }
    nodes_.reserve(2 * leaves.size());
    nodes_.emplace_back();
    nodes_[0] = build(leaves.data(), leaves.size());
}

Shape::Node Shape::leafOf(const Shells::Face &face)
{
    Node leaf;
    leaf.kind = Kind::Hull;
    leaf.item = &face - mesh_.faces.data();
    leaf.begin = hulls_.size();
    hulls_.insert(hulls_.end(), face.corners.begin(), face.corners.end());
    leaf.end = hulls_.size();
    std::sort(hulls_.begin() + leaf.begin, hulls_.end());
    fitBox(leaf);
    leaf.radius = norm(leaf.half);
    return leaf;
}

Shape::Node Shape::leafOf(const Primitive &primitive) const
{
    Node leaf;
    leaf.kind = Kind::Primitive;
    leaf.item = &primitive - primitives_.data();
    leaf.rounding = primitive.kind == Solid::Kind::Sphere ? primitive.half[0] : 0;
    fitBox(leaf);
    leaf.radius = primitive.kind == Solid::Kind::Sphere ? leaf.rounding : norm(leaf.half);
    return leaf;
}

void Shape::fitBox(Node &leaf) const
{
    for (std::size_t k = 0; k < 3; ++k) {
        Point axis{};
        axis[k] = 1;
        const double high = support(leaf, axis)[k];
        const double low = support(leaf, -1 * axis)[k];
        leaf.centre[k] = (high + low) / 2;
        leaf.half[k] = (high - low) / 2 + leaf.rounding;
    }
}

Shape::Node Shape::build(Node *leaves, std::size_t count)
{
    if (count == 1)
        return leaves[0];

    Node node;
    Point spread{};
    for (std::size_t k = 0; k < 3; ++k) {
        double low = leaves[0].centre[k];
        double high = low;
        double first = low;
        double last = low;
        for (const Node *leaf = leaves; leaf < leaves + count; ++leaf) {
            low = std::min(low, leaf->centre[k] - leaf->half[k]);
            high = std::max(high, leaf->centre[k] + leaf->half[k]);
            first = std::min(first, leaf->centre[k]);
            last = std::max(last, leaf->centre[k]);
        }
        node.centre[k] = (high + low) / 2;
        node.half[k] = (high - low) / 2;
        spread[k] = last - first;
    }
    for (const Node *leaf = leaves; leaf < leaves + count; ++leaf)
        node.radius = std::max(node.radius, norm(leaf->centre - node.centre) + leaf->radius);
    node.radius = std::min(node.radius, norm(node.half));

    const std::size_t axis = std::max_element(spread.begin(), spread.end()) - spread.begin();
    const std::size_t half = count / 2;
    std::nth_element(leaves, leaves + half, leaves + count,
                     [&](const Node &a, const Node &b) { return a.centre[axis] < b.centre[axis]; });
    node.children = nodes_.size();
    nodes_.resize(nodes_.size() + 2);
    const Node a = nodes_[node.children] = build(leaves, half);
    const Node b = nodes_[node.children + 1] = build(leaves + half, count - half);
    if (a.kind != Kind::Hull || b.kind != Kind::Hull)
        return node;

    std::vector<std::uint32_t> hull;
    std::set_union(hulls_.begin() + a.begin, hulls_.begin() + a.end, hulls_.begin() + b.begin,
                   hulls_.begin() + b.end, std::back_inserter(hull));
    if (hull.size() > largestHull)
        return node;
    node.kind = Kind::Hull;
    node.begin = hulls_.size();
    hulls_.insert(hulls_.end(), hull.begin(), hull.end());
    node.end = hulls_.size();
    node.radius = 0;
    for (const std::uint32_t vertex : hull)
        node.radius = std::max(node.radius, norm(mesh_.vertices[vertex] - node.centre));
    return node;
}

Point Shape::support(const Node &node, const Point &direction) const
{
    if (node.kind == Kind::Box)
        return node.centre + cornerOf(node.half, direction);
    if (node.kind == Kind::Primitive) {
        const auto &[kind, half, frame] = primitives_[node.item];
        return frame.pointOut(supportOf(kind, half, frame.directionIn(direction)));
    }
    std::uint32_t farthest = 0;
    double most = -std::numeric_limits<double>::infinity();
    for (std::uint32_t i = node.begin; i < node.end; ++i) {
        const double along = dot(mesh_.vertices[hulls_[i]], direction);
        farthest = along > most ? hulls_[i] : farthest;
        most = std::max(most, along);
    }
    return mesh_.vertices[farthest];
}

void Shape::addCrossings(const Node &node, const Point &from,
                         std::vector<std::uint32_t> &shells) const
{
    if (!rayMeets(node, from))
        return;
    if (!node.isLeaf()) {
        addCrossings(child(node, 0), from, shells);
        addCrossings(child(node, 1), from, shells);
    } else if (node.kind == Kind::Hull) {
        const Shells::Face &face = mesh_.faces[node.item];
        const auto at = [&](std::size_t k) { return mesh_.vertices[face.corners[k]] - from; };
        if (rayCrosses(at(0), at(1), at(2)))
            shells.push_back(face.shell);
    }
}

bool Shape::meshEncloses(const Point &point) const
{
    for (std::size_t k = 0; k < 3; ++k)
        if (std::abs(point[k] - root().centre[k]) > root().half[k])
            return false;

    // A ray from within a shell crosses it an odd number of times. A hollow cancels its solid.
    std::vector<std::uint32_t> crossed;
    addCrossings(root(), point, crossed);
    std::sort(crossed.begin(), crossed.end());
    int depth = 0;
    for (auto at = crossed.begin(); at != crossed.end();) {
        const auto next = std::upper_bound(at, crossed.end(), *at);
        depth += (next - at) % 2 * mesh_.shells[*at].sense;
        at = next;
    }
    return depth != 0;
}

} // namespace btt::app::arms
