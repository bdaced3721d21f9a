#ifndef BTT_BENCHMARKS_PROBLEMS_WALLS_H
#define BTT_BENCHMARKS_PROBLEMS_WALLS_H

#include <cstddef>
#include <vector>

namespace btt::problems {

/// A round hole through a wall. In the plane it is a gap, and `radius` is half its width.
struct Hole {
    std::vector<double> centre; ///< on every axis but the first
    double radius;
};

/// An endless slab across the first axis. Its holes do not overlap.
struct Wall {
    double position;
    std::vector<Hole> holes;
    double halfThickness = 0.05;

    /// The distance to a point, which is 0 inside.
    double distance(const double *point) const;

    /// In the plane, the distance to a segment. One that cuts a corner of the wall gets at most
    /// `halfThickness` in place of 0.
    double distance(const double *from, const double *to) const;

    /// Nothing passes the wall at a greater distance from it.
    double widestRadius() const;
};

} // namespace btt::problems

#endif
