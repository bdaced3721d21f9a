#ifndef BTT_BENCHMARKS_SPEED_RUN_H
#define BTT_BENCHMARKS_SPEED_RUN_H

#include "benchmarks/speed/Scene.h"

#include <cmath>
#include <stdexcept>

namespace btt::speed {

/// A time limit for runs that end by themselves.
constexpr double untimed = 24 * 60 * 60;

/// A planner on a scene, and what ends its runs.
struct Task {
    const Scene &scene;
    app::PlannerEntry planner;
    app::CostAccess access;
    double seconds;              ///< of processor time
    std::optional<double> gap{}; ///< a path that is truly this near the optimum ends the run
};

struct Outcome {
    bool reached = false; ///< whether the gap was met in time
    double seconds = 0;
    std::uint64_t evaluations = 0;
    double cost = 0;  ///< the true cost of the path that met the gap, or else of the final one
    double bytes = 0; ///< the most memory that the run added to its process, if it had its own
    double loadingSeconds = 0; ///< if the run loaded its scene

    bool isOptimal = false; ///< as BTT says, of a valid path
    /// From the cost that BTT has proved of its path to the optimum, or, if that is not known, to
    /// BTT's bound. Infinite without a proof, or if the judge finds the path worse.
    double provedGap = HUGE_VAL;
};

/// The planner refused the scene, or broke down.
class PlannerFailure : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// Times the planner's solve(). Setting up and judging are off the clock.
Outcome run(const Task &task, unsigned seed);

} // namespace btt::speed

#endif
