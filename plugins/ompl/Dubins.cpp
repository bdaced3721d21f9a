// OMPL rounds an angle just short of a whole turn to zero, and then asserts that the path so
// rounded still reaches its end. It does that for paths that are not the shortest, too.
#include "plugins/ompl/Dubins.h"

#include <ompl/base/spaces/DubinsStateSpace.h>

#include <algorithm>
#include <cmath>

namespace btt::shim {
namespace {

using Pose = ob::SE2StateSpace::StateType;

constexpr double turn = 2 * pi;
constexpr double rounded = 5e-7; // the most that OMPL rounds an angle by
constexpr double allowed = 2e-6; // how many radii it lets a path miss by

struct Revealed : ob::DubinsStateSpace {
    using DubinsStateSpace::rho_;
};

double roundAsOmpl(double angle)
{
    const double wrapped = angle - turn * std::floor(angle / turn);
    return turn - wrapped < rounded ? 0 : wrapped;
}

bool failsAssertion(const Pose &from, const Pose &to, double radius)
{
    const double dx = to.getX() - from.getX();
    const double dy = to.getY() - from.getY();
    const double radii = std::sqrt(dx * dx + dy * dy) / radius;
    const double bearing = std::atan2(dy, dx);
    const double alpha = roundAsOmpl(from.getYaw() - bearing);
    const double change = std::remainder(roundAsOmpl(to.getYaw() - bearing) - alpha, turn);

    // Both arcs are rounded away, and together they are more than the heading may miss by.
    if (std::abs(change) > 0.98 * rounded && std::abs(change) < 2.02 * rounded)
        return true;

    // The first arc is rounded away, and the straight is so long that it misses the last circle.
    // That circle lies to the left or to the right.
    const auto misses = [&](double aside) {
        return std::abs(aside) > 0.85 * allowed && std::abs(aside) < 1.02 * rounded * (radii + 2);
    };
    const double aside = radii * std::sin(alpha);
    const double bend = 1 - std::cos(change);
    return misses(aside + bend) || misses(aside - bend);
}

} // namespace

DubinsGuard::DubinsGuard(const ob::StateSpacePtr &space)
{
    forEachPart(*space, [&](const ob::StateSpace &part, const Place &place, bool /*isLeaf*/) {
        if (const auto *car = dynamic_cast<const ob::DubinsStateSpace *>(&part))
            cars_.push_back({place, car->*&Revealed::rho_, car->getSubspace(0)->getMaximumExtent(),
                             car->hasSymmetricDistance()});
    });
    if (isNeeded())
        nudged_.emplace(space);
}

bool DubinsGuard::wouldAbort(const ob::State *from, const ob::State *to) const
{
    return std::any_of(cars_.begin(), cars_.end(), [&](const Car &car) {
        const Pose &a = *partOf(from, car.place)->as<Pose>();
        const Pose &b = *partOf(to, car.place)->as<Pose>();
        return failsAssertion(a, b, car.radius) ||
               (car.isSymmetric && failsAssertion(b, a, car.radius));
    });
}

// Each try goes another way, by a little more than the width of what is unsafe.
const ob::State *DubinsGuard::nudge(const ob::State *state, int tries) const
{
    if (tries == 0)
        *nudged_ = state;
    for (const Car &car : cars_) {
        Pose &pose = *partOf(nudged_->get(), car.place)->as<Pose>();
        const double step = 4 * rounded * (car.extent + 2 * car.radius) * (tries + 1);
        pose.setXY(pose.getX() + step * std::cos(tries), pose.getY() + step * std::sin(tries));
        pose.setYaw(pose.getYaw() - std::copysign(5 * rounded * (tries + 1), pose.getYaw()));
    }
    return nudged_->get();
}

} // namespace btt::shim
