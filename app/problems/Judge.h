#ifndef BTT_APP_PROBLEMS_JUDGE_H
#define BTT_APP_PROBLEMS_JUDGE_H

#include "app/problems/Problem.h"

#include <optional>
#include <string>

namespace btt::app {

/// What a path is worth, whatever its planner claims.
struct Verdict {
    bool valid = false;    ///< it keeps every rule of the problem, the two below included
    bool monotone = false; ///< it never goes back on a monotone axis
    bool complete = false; ///< it runs from the start to the goal
    std::string fault;     ///< the first rule that it breaks
    bool grazes = false;   ///< its only fault is a collision that the problem's resolution misses

    double cost = 0;     ///< of its worst state, as stateCost() gives it
    double position = 0; ///< of that state: 2.25 is a quarter of the way from waypoint 2 to 3
    State state;         ///< that state
    double length = 0;

    /// No state of the path is worse. Empty if it meets something, or could only be sampled.
    std::optional<double> proved;
    std::optional<double> ample; ///< the one asked for
    std::optional<double>
        exposure; ///< see exposureOf(); empty without `ample`, or if it meets something
};

/// What a path is held to.
struct Standard {
    explicit Standard(const Problem &problem)
        : goalTolerance(problem.goalTolerance), ample(problem.ample)
    {
    }

    double goalTolerance;
    std::optional<double> ample;
    double proofTolerance = 0.01; ///< how far `proved` may be from `cost`, as a share of it
};

/// Judges a path of at least one waypoint, by the problem's own standard or by another.
Verdict judge(const Problem &problem, const Path &path);
Verdict judge(const Problem &problem, const Path &path, const Standard &standard);

/// The state at a position along a path, by the problem's own kind of motion.
State stateAt(const Problem &problem, const Path &path, double position);

} // namespace btt::app

#endif
