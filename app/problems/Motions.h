#ifndef BTT_APP_PROBLEMS_MOTIONS_H
#define BTT_APP_PROBLEMS_MOTIONS_H

#include "app/problems/Problem.h"

#include <limits>
#include <memory>

namespace btt::app {

/// The motions of a path. A path of one waypoint has one motion, which stays there. Position 2.25
/// is a quarter of the way along motion 2, from waypoint 2 to 3.
class Motions {
public:
    /// The problem must outlive them.
    Motions(const Problem &problem, const Path &path);
    ~Motions();

    std::size_t count() const;
    double length(std::size_t i) const;

    /// How many steps a planner takes along a motion to check it.
    unsigned steps(std::size_t i) const;

    /// The most that the cost changes along a motion. Only for a problem without exact edges.
    double change(std::size_t i);

    State stateAt(double position);

    /// As stateCost(), but a clearance above `ceiling` may be given as that.
    double costAt(double position, double ceiling = std::numeric_limits<double>::max());

    double distance(double position, const State &state);

    /// The longest distance in the space.
    double extent() const;

private:
    struct States;

    const Problem &problem_;
    std::unique_ptr<States> states_;
};

} // namespace btt::app

#endif
