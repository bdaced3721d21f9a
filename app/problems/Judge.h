#ifndef BTT_APP_PROBLEMS_JUDGE_H
#define BTT_APP_PROBLEMS_JUDGE_H

#include "app/problems/Problem.h"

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
};

/// Judges a path of at least one waypoint. Motions on a cost map get their exact cost. Motions
/// among meshes are sampled, ends included, ten times as finely as the problem's resolution.
Verdict judge(const Problem &problem, const Path &path);

/// The same, with another tolerance at the goal than the problem's.
Verdict judge(const Problem &problem, const Path &path, double goalTolerance);

/// The state at a position along a path, by the problem's own kind of motion.
State stateAt(const Problem &problem, const Path &path, double position);

} // namespace btt::app

#endif
