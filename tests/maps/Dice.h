// Seeded random scenes and states, the same with every standard library.
#pragma once

#include "tests/maps/Scenes.h"

#include <cmath>
#include <random>

namespace btt::test {

class Dice {
public:
    explicit Dice(int seed) : engine_(seed) {}

    double real(double low = 0, double high = 1)
    {
        return low + (high - low) * std::ldexp(static_cast<double>(engine_() >> 11), -53);
    }

    size_t count(size_t least, size_t most) { return least + engine_() % (most - least + 1); }

    bool chance(double probability) { return real() < probability; }

    // Points all over the unit cube. A `grid` rounds them, which brings ties of every sort:
    // repeated points, parallel stretches and curves that overlap.
    Polyline scribble(size_t points, size_t axes = 2, double grid = 0)
    {
        std::vector<double> coordinates(points * axes);
        for (double &x : coordinates)
            x = grid > 0 ? std::round(real() * grid) / grid : real();
        return {coordinates, axes};
    }

    // A smooth curve from x = 0 to 1 about a given y, in uneven steps. It may loop.
    Polyline wave(size_t points, double y = 0.5, size_t axes = 2)
    {
        const double pitch = real(3, 20);
        const double phase = real(0, 6);
        const double size = real(0.02, 0.15);
        const double crowding = real(1, 3);
        std::vector<double> coordinates;
        for (size_t i = 0; i < points; ++i) {
            const double t = std::pow(static_cast<double>(i) / (points - 1), crowding);
            const double swing = size * std::sin(M_PI * t);
            const double point[] = {t + swing * std::cos(pitch * t + phase),
                                    y + swing * std::sin(pitch * t + phase), swing};
            coordinates.insert(coordinates.end(), point, point + axes);
        }
        return {coordinates, axes};
    }

    std::vector<double> walls(size_t number, double size)
    {
        std::vector<double> ends;
        for (size_t i = 0; i < number; ++i) {
            const double x = real();
            const double y = real();
            ends.insert(ends.end(), {x, y, x + real(-size, size), y + real(-size, size)});
        }
        return ends;
    }

    std::vector<double> heights(size_t number, double holes)
    {
        const bool whole = chance(0.3);
        std::vector<double> values(number);
        for (double &height : values)
            height = chance(holes) ? noData : whole ? std::round(real(-2, 2)) : real(-2, 2);
        return values;
    }

    // Some coordinates are on the faces of the box.
    State state(const btt_problem &box)
    {
        State state(box.dimension);
        for (size_t i = 0; i < state.size(); ++i)
            state[i] =
                std::fmin(std::fmax(real(-0.05, 1.05), 0), 1) * (box.upper[i] - box.lower[i]) +
                box.lower[i];
        return state;
    }

    // The far end of a short or a long edge. Some coordinates stay as they are.
    State neighbour(const btt_problem &box, const State &from)
    {
        const double share = std::pow(10, real(-2, 0));
        State to = state(box);
        for (size_t i = 0; i < to.size(); ++i)
            to[i] = chance(0.2) ? from[i] : from[i] + (to[i] - from[i]) * share;
        return to;
    }

private:
    std::mt19937_64 engine_;
};

} // namespace btt::test
