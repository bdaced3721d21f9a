#ifndef BTT_BENCHMARKS_PROBLEMS_CLEARANCE_PROBLEM_H
#define BTT_BENCHMARKS_PROBLEMS_CLEARANCE_PROBLEM_H

#include "benchmarks/problems/Walls.h"

#include <ompl/geometric/SimpleSetup.h>

#include <atomic>
#include <cstdint>
#include <memory>
#include <string>

namespace btt::problems {

/// A robot that must pass through holes in walls, in a box of 2 x 1 x ... x 1. The best path takes
/// the largest holes, and has more room than that everywhere else.
struct ClearanceProblem {
    enum class Robot {
        Point, ///< in a real vector space
        Rod    ///< in SE2: it starts and ends broadside, and fits the gaps only lengthwise
    };

    std::string name;
    Robot robot;
    std::vector<Wall> walls;

    /// The best clearance that a path can have.
    double optimum() const;

    /// The query, with a plain MaximizeMinClearanceObjective and OMPL's default resolution.
    /// `queries`, if given, counts the validity checker's calls.
    std::unique_ptr<ompl::geometric::SimpleSetup>
    makeSetup(std::atomic<std::uint64_t> *queries = nullptr) const;

    /// The least clearance anywhere along a path of that query, too high by at most 1e-5.
    /// It is 0 if the path collides or leaves the box.
    double clearanceOf(const ompl::geometric::PathGeometric &path) const;
};

/// gaps-r2, gaps-r6 and gaps-se2 have two walls with holes of three sizes: the straight line takes
/// the smallest, and the largest lie on opposite sides. slot has one wall, 0.002 thick and so far
/// thinner than the resolution, with a slot 0.01 wide.
std::vector<ClearanceProblem> clearanceProblems();

} // namespace btt::problems

#endif
