#ifndef BTT_BENCHMARKS_PROBLEMS_DICE_H
#define BTT_BENCHMARKS_PROBLEMS_DICE_H

#include <cmath>
#include <complex>
#include <cstdint>
#include <random>

namespace btt::problems {

/// Draws the same numbers with every standard library, which its distributions do not.
class Dice {
public:
    explicit Dice(std::uint64_t seed) : engine_(seed) {}

    double uniform() { return static_cast<double>(engine_() >> 11) * 0x1p-53; }
    std::size_t below(std::size_t count) { return engine_() % count; }
    std::complex<double> onCircle(double radius)
    {
        return std::polar(radius, 2 * M_PI * uniform());
    }

    /// Two independent normal numbers.
    std::complex<double> noise(double deviation)
    {
        return onCircle(deviation * std::sqrt(-2 * std::log(1 - uniform())));
    }

private:
    std::mt19937_64 engine_;
};

} // namespace btt::problems

#endif
