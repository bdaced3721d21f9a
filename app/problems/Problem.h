#ifndef BTT_APP_PROBLEMS_PROBLEM_H
#define BTT_APP_PROBLEMS_PROBLEM_H

#include "app/config/Config.h"
#include "app/problems/Scene.h"

#include <btt/maps.h>

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace btt::app {

class Collider;

/// A state as a row of a .path file.
using State = std::vector<double>;
using Path = std::vector<State>;

/// What a .cfg file asks for. It never changes, so any number of trials may share it.
struct Problem {
    std::string name;
    Scene scene;

    /// One of the two is set, and gives the cost of a state.
    std::shared_ptr<const btt_map> map;
    std::shared_ptr<const Collider> collider;

    std::string costName;  ///< "leash", "separation", "distance", "height" or "clearance"
    bool maximize = false; ///< whether a high cost is good
    bool forbids = false;  ///< whether any state within the bounds may be invalid

    std::vector<double> lower; ///< the bounds of a state's leading coordinates
    std::vector<double> upper;
    std::vector<bool> monotone; ///< for each of those, whether it must never decrease
    State start;
    State goal;
    std::vector<State> otherGoals; ///< at which a path may end as well
    double goalTolerance = 0;
    std::optional<double> ample; ///< a cost beyond which nothing more is gained
    double resolution = 0.01; ///< the default step along a motion, as a share of the space's extent

    Names files;   ///< those that were read besides the ones that the configuration names
    Names notices; ///< what the user should be told of the input, though it was accepted

    /// Optional: what sets the cost of a state, or forbids it, as words that may follow a colon.
    std::function<std::string(const State &)> explain;

    /// The settings that a planner may override: objective, sampler and the space's parameters.
    Section tuning;

    /// Whether cost `a` is better than cost `b`.
    bool isBetter(double a, double b) const { return maximize ? a > b : a < b; }
};

/// The cost of a state: a separation or a clearance is positive. Where a map forbids the state it
/// is the worst infinity, and in collision it is 0.
double stateCost(const Problem &problem, const State &state);

/// Whether a state of this cost is neither forbidden nor in collision.
bool isAllowed(const Problem &problem, double cost);

/// Whether a state is allowed, and an arm does not touch itself there.
bool isValid(const Problem &problem, const State &state);

/// Whether the cost of a whole motion is known exactly. If not, it is a clearance, and how fast it
/// may change is known.
bool hasExactEdges(const Problem &problem);

/// Whether the cost is a distance to be kept.
bool isClearance(const Problem &problem);

/// Whether a share of the cost means anything. A height has no true zero: it goes by a datum.
bool hasTrueZero(const Problem &problem);

} // namespace btt::app

#endif
