#include "app/problems/Dubins.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>

namespace btt::app {
namespace {

namespace ob = ompl::base;
using Car = ob::SE2StateSpace::StateType;

constexpr double fullTurn = 2 * M_PI;

/// Three pieces, in units of the turning radius.
struct Drive {
    std::array<int, 3> turns{}; ///< 1 is left, 0 straight and -1 right
    std::array<double, 3> lengths{0, std::numeric_limits<double>::infinity(), 0};
    int gear = 1; ///< -1 is backwards

    double length() const { return lengths[0] + lengths[1] + lengths[2]; }
};

/// From 0 up to a full turn. As in OMPL, one that is all but full counts as none.
double arc(double angle)
{
    const double turn = angle - fullTurn * std::floor(angle / fullTurn);
    return fullTurn - turn < 5e-7 ? 0 : turn;
}

/// The shortest way forwards to (x, y), from the origin. The tolerances are OMPL's.
Drive shortestDrive(double x, double y, double yawFrom, double yawTo)
{
    const double apart = std::sqrt(x * x + y * y);
    if (apart < 1e-6 && std::abs(std::remainder(yawTo - yawFrom, fullTurn)) < 1e-6)
        return {{}, {0, apart, 0}};

    Drive best;
    const auto offer = [&](const Drive &drive) {
        if (drive.length() < best.length())
            best = drive;
    };
    const std::array leftFrom{-std::sin(yawFrom), std::cos(yawFrom)};
    const std::array leftTo{-std::sin(yawTo), std::cos(yawTo)};
    for (const auto &[first, last] : {std::pair(1, 1), {-1, -1}, {-1, 1}, {1, -1}}) {
        // From the centre of the first circle to that of the last.
        const double dx = x + last * leftTo[0] - first * leftFrom[0];
        const double dy = y + last * leftTo[1] - first * leftFrom[1];
        const double squared = dx * dx + dy * dy;
        const double bearing = std::atan2(dy, dx);

        if (first == last || squared >= 4 - 1e-7) {
            const double line = std::sqrt(first == last ? squared : std::max(squared - 4, 0.0));
            const double heading = bearing + (first == last ? 0 : first * std::atan2(2, line));
            offer({{first, 0, last},
                   {arc(first * (heading - yawFrom)), line, arc(last * (yawTo - heading))}});
        }
        if (first == last && squared > 0 && squared < 16) {
            const double middle = fullTurn - std::acos(1 - squared / 8);
            const double begin = arc(first * (bearing - yawFrom) + middle / 2);
            offer({{first, -first, first},
                   {begin, middle, arc(first * (yawTo - yawFrom) - begin + middle)}});
        }
    }
    return best;
}

/// Lasts until the thread's next call, which is usually for the same motion.
const Drive &driveBetween(const Car &from, const Car &to, double radius, bool mayReverse)
{
    thread_local std::array<double, 5> asked{std::numeric_limits<double>::quiet_NaN()};
    thread_local Drive drive;
    const double x = (to.getX() - from.getX()) / radius;
    const double y = (to.getY() - from.getY()) / radius;
    const std::array asking{x, y, from.getYaw(), to.getYaw(), mayReverse ? 1.0 : 0.0};
    if (asking == asked)
        return drive;

    asked = asking;
    drive = shortestDrive(x, y, from.getYaw(), to.getYaw());
    if (mayReverse) {
        Drive back = shortestDrive(-x, -y, to.getYaw(), from.getYaw());
        if (back.length() < drive.length()) {
            std::swap(back.turns[0], back.turns[2]);
            std::swap(back.lengths[0], back.lengths[2]);
            drive = {back.turns, back.lengths, -1};
        }
    }
    return drive;
}

} // namespace

double DubinsSpace::distance(const ob::State *from, const ob::State *to) const
{
    return rho_ * driveBetween(*from->as<Car>(), *to->as<Car>(), rho_, isSymmetric_).length();
}

void DubinsSpace::interpolate(const ob::State *from, const ob::State *to, double t,
                              ob::State *out) const
{
    if (t <= 0 || t >= 1) {
        if (const ob::State *end = t <= 0 ? from : to; end != out)
            copyState(out, end);
        return;
    }

    const Car &start = *from->as<Car>();
    const Drive &drive = driveBetween(start, *to->as<Car>(), rho_, isSymmetric_);
    double x = start.getX();
    double y = start.getY();
    double yaw = start.getYaw();
    double remaining = t * drive.length();
    for (std::size_t i = 0; i < drive.turns.size() && remaining > 0; ++i) {
        const double step = drive.gear * std::min(remaining, drive.lengths[i]);
        const double turn = drive.turns[i] * step;
        const double chord = rho_ * (drive.turns[i] == 0 ? step : 2 * std::sin(step / 2));
        x += chord * std::cos(yaw + turn / 2);
        y += chord * std::sin(yaw + turn / 2);
        yaw += turn;
        remaining -= drive.lengths[i];
    }
    Car &car = *out->as<Car>();
    car.setXY(x, y);
    car.setYaw(yaw);
    getSubspace(1)->enforceBounds(car[1]);
}

} // namespace btt::app
