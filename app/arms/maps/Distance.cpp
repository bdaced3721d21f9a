#include "app/arms/maps/Distance.h"

namespace btt::app::arms {
namespace {

using Node = Shape::Node;

/// Each gap that is found counts as this much narrower, so that its equals need no visit.
constexpr double precision = 1e-9;
/// Above the leaves, a distance only orders the search.
constexpr double roughShare = 1e-3;

double boxDistance(const Node &box, const Point &point)
{
    Point excess{};
    for (std::size_t k = 0; k < 3; ++k)
        excess[k] = std::max(std::abs(point[k] - box.centre[k]) - box.half[k], 0.0);
    return norm(excess);
}

/// Branch and bound, down both trees.
class Search {
public:
    /// It ends at the first gap that is no wider than `enough`.
    Search(const Placed &a, const Placed &b, double limit, double enough)
        : placed_{&a, &b}, enough_(enough), gap_{limit, {}}
    {
    }

    std::optional<Gap> run()
    {
        const Placed &a = *placed_[0];
        const Placed &b = *placed_[1];
        const double limit = gap_.distance;
        const Visit roots = measure({&a.shape->root(), &b.shape->root()}, a.centre - b.centre);
        descend(roots);
        // Where no surfaces meet, a piece is wholly inside the other shape or wholly outside.
        if (roots.least <= 0 && gap_.distance > 0) {
            findSwallowed(a, b);
            findSwallowed(b, a);
        }
        return gap_.distance < limit ? std::optional(gap_) : std::nullopt;
    }

private:
    using Nodes = std::array<const Node *, 2>;

    struct Visit {
        Nodes nodes;
        double least;
        Point direction;
    };

    Point support(const Nodes &nodes, std::size_t side, const Point &direction) const
    {
        const auto &[shape, frame, centre] = *placed_[side];
        return frame.pointOut(shape->support(*nodes[side], frame.directionIn(direction)));
    }

    /// Bounds the distance between two nodes, and notes any gap that it comes across.
    Visit measure(const Nodes &nodes, const Point &guess)
    {
        const double rounding = nodes[0]->rounding + nodes[1]->rounding;
        const double cutoff = gap_.distance + rounding;
        const bool areLeaves = nodes[0]->isLeaf() && nodes[1]->isLeaf();
        const auto supports = [&](const Point &d) {
            return Witness{support(nodes, 0, -1 * d), support(nodes, 1, d)};
        };
        const auto isClose = [&](double least, double most) {
            return most - least <= (areLeaves || most >= cutoff ? precision : roughShare * most);
        };
        const auto [least, simplex] = separate(supports, guess, cutoff, isClose);
        if (least >= cutoff)
            return {nodes, gap_.distance, guess};

        // All of a leaf belongs to the shape, but of a hull only its vertices are sure to.
        if (nodes[0]->kind != Node::Kind::Box && nodes[1]->kind != Node::Kind::Box) {
            Witness points = simplex.blend();
            for (std::size_t side = 0; side < 2; ++side)
                if (!nodes[side]->isLeaf())
                    points[side] = simplex.heaviest()[side];
            note(nodes, points, areLeaves ? least : norm(points[0] - points[1]));
        }
        return {nodes, least - rounding, simplex.nearest()};
    }

    void note(const Nodes &nodes, const Witness &points, double apart)
    {
        const double distance = apart - nodes[0]->rounding - nodes[1]->rounding - precision;
        if (distance >= gap_.distance)
            return;
        const Point way = points[0] - points[1];
        const double scale = distance > 0 ? 1 / norm(way) : 0;
        gap_ = {std::max(distance, 0.0),
                {points[0] - scale * nodes[0]->rounding * way,
                 points[1] + scale * nodes[1]->rounding * way}};
    }

    void descend(const Visit &visit)
    {
        const auto &[a, b] = visit.nodes;
        if (visit.least >= gap_.distance || isOver() || (a->isLeaf() && b->isLeaf()))
            return;
        const std::size_t side = b->isLeaf() || (!a->isLeaf() && a->radius > b->radius) ? 0 : 1;
        std::array<Visit, 2> next{};
        for (std::size_t which = 0; which < 2; ++which) {
            Nodes nodes = visit.nodes;
            nodes[side] = &placed_[side]->shape->child(*nodes[side], which);
            next[which] = measure(nodes, visit.direction);
        }
        const std::size_t nearer = next[1].least < next[0].least ? 1 : 0;
        descend(next[nearer]);
        descend(next[1 - nearer]);
    }

    bool isOver() const { return gap_.distance <= enough_; }

    void findSwallowed(const Placed &outer, const Placed &inner)
    {
        if (!outer.shape->hasClosedMesh())
            return;
        for (const Point &piece : inner.shape->pieces()) {
            const Point point = inner.frame.pointOut(piece);
            if (!isOver() && outer.shape->meshEncloses(outer.frame.pointIn(point)))
                gap_ = {0, {point, point}};
        }
    }

    std::array<const Placed *, 2> placed_;
    double enough_;
    Gap gap_;
};

} // namespace

double roughDistance(const Placed &a, const Placed &b)
{
    const Node &first = a.shape->root();
    const Node &second = b.shape->root();
    return std::max({boxDistance(second, b.frame.pointIn(a.centre)) - first.radius,
                     boxDistance(first, a.frame.pointIn(b.centre)) - second.radius, 0.0});
}

std::optional<Gap> gapWithin(const Placed &a, const Placed &b, double limit)
{
    return roughDistance(a, b) < limit ? Search(a, b, limit, 0).run() : std::nullopt;
}

bool areWithin(const Placed &a, const Placed &b, double limit)
{
    return roughDistance(a, b) < limit && Search(a, b, limit, limit - precision / 2).run();
}

} // namespace btt::app::arms
