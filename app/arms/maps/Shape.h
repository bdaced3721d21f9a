#ifndef BTT_APP_ARMS_MAPS_SHAPE_H
#define BTT_APP_ARMS_MAPS_SHAPE_H

#include "app/arms/maps/Frame.h"
#include "app/arms/maps/Shells.h"

namespace btt::app::arms {

/// The solids of one rigid thing, as a tree of convex sets. A leaf is a triangle or a primitive.
/// Above it stands the convex hull of what is below, which hugs a link far closer than a box would.
class Shape {
public:
    struct Node {
        enum class Kind : std::uint8_t {
            Hull, ///< of some of the vertices
            Box,  ///< its bounds, where a hull would have too many
            Primitive
        };

        Point centre{}; ///< of its bounds: a box, and a sphere
        Point half{};
        double radius = 0;
        double rounding = 0; ///< a sphere is its centre, grown by this
        Kind kind = Kind::Box;
        std::uint32_t children = 0; ///< the first of two, or 0 for a leaf
        std::uint32_t item = 0;     ///< a leaf's face or primitive
        std::uint32_t begin = 0;    ///< a hull's vertices
        std::uint32_t end = 0;

        bool isLeaf() const { return children == 0; }
    };

    /// There must be a solid.
    explicit Shape(const std::vector<Solid> &solids);

    /// The frame that all else here is in. It is the first solid's, so that its bounds fit it.
    const Placement &placement() const { return placement_; }

    const Node &root() const { return nodes_[0]; }
    const Node &child(const Node &node, std::size_t which) const
    {
        return nodes_[node.children + which];
    }

    /// A node's farthest point in a direction, without its rounding.
    Point support(const Node &node, const Point &direction) const;

    /// A point of each connected piece.
    const std::vector<Point> &pieces() const { return pieces_; }
    bool hasClosedMesh() const { return hasClosedMesh_; }
    bool meshEncloses(const Point &point) const;

private:
    struct Primitive {
        Solid::Kind kind;
        Point half;
        Frame frame;
    };

    Node leafOf(const Shells::Face &face);
    Node leafOf(const Primitive &primitive) const;
    void fitBox(Node &leaf) const;
    Node build(Node *leaves, std::size_t count);
    void addCrossings(const Node &node, const Point &from,
                      std::vector<std::uint32_t> &shells) const;

    Placement placement_;
    Shells mesh_;
    std::vector<Primitive> primitives_;
    std::vector<Node> nodes_;
    std::vector<std::uint32_t> hulls_;
    std::vector<Point> pieces_;
    bool hasClosedMesh_ = false;
};

} // namespace btt::app::arms

#endif
