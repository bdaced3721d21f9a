// The distance between two convex sets, after Gilbert, Johnson and Keerthi.
//
// FCL reports where its iteration stopped, which is at or above the distance. A proof needs a
// bound from below, so this keeps the widest slab that it has seen between the two sets. Poor
// convergence can then only make the answer too small.
#ifndef BTT_APP_ARMS_MAPS_GJK_H
#define BTT_APP_ARMS_MAPS_GJK_H

#include "app/arms/Vectors.h"

#include <algorithm>
#include <limits>

namespace btt::app::arms {

/// A point of each set.
using Witness = std::array<Point, 2>;

/// Up to four points of the sets' difference, and the point between them nearest the origin.
class Simplex {
public:
    /// Adds a point, and keeps only those that the nearest point is made of.
    void add(const Witness &witness);

    const Point &nearest() const { return nearest_; }
    bool enclosesOrigin() const { return size_ == 4; }

    /// The points whose difference is `nearest`.
    Witness blend() const;
    /// Those of the added points that count for most in it.
    const Witness &heaviest() const;

private:
    std::size_t size_ = 0;
    std::array<Witness, 4> witnesses_{};
    std::array<double, 4> weights_{};
    Point nearest_{};
};

struct Separation {
    double least = 0; ///< the sets are at least this far apart
    Simplex simplex;
};

/// `support(d)` gives the first set's point farthest against d, and the second's farthest along it.
/// `direction` is a guess at the way from the second to the first. It stops once the distance is
/// known to be at least `cutoff`, or else once `isClose(least, most)`.
template <typename Support, typename IsClose>
Separation separate(const Support &support, Point direction, double cutoff, const IsClose &isClose)
{
    constexpr int mostSteps = 100;
    constexpr double speck = 1e-12;
    Separation result;
    double length = norm(direction);
    if (length < speck) {
        direction = {1, 0, 0};
        length = 1;
    }
    for (int step = 0; step < mostSteps; ++step) {
        const Witness witness = support(direction);
        result.least = std::max(result.least, dot(witness[0] - witness[1], direction) / length);
        if (result.least >= cutoff || (step > 0 && isClose(result.least, length)))
            break;
        result.simplex.add(witness);
        direction = result.simplex.nearest();
        length = norm(direction);
        if (result.simplex.enclosesOrigin() || length < speck)
            break;
    }
    return result;
}

} // namespace btt::app::arms

#endif
