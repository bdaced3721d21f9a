#include "app/pictures/drawing/Axis.h"

#include "app/pictures/drawing/Text.h"

#include <utility>

namespace btt::app::pictures {
namespace {

// Between these, sums, ratios and powers of ten neither overflow nor vanish.
constexpr double hugest = 1e300;
constexpr double tiniest = 1e-300;

constexpr double labelSpacing = 44; // pixels, at the least

/// The least of 1, 2 and 5 times a power of ten that is no less than `least`.
double roundStep(double least)
{
    const double power = std::pow(10, std::floor(std::log10(least)));
    for (const double factor : {1, 2, 5})
        if (factor * power >= least * (1 - 1e-9))
            return factor * power;
    return 10 * power;
}

double magnitude(Range range)
{
    return std::max(std::abs(range.low), std::abs(range.high));
}

} // namespace

Range resolvable(Range range)
{
    if (range.empty())
        return {0, 1};
    range = {std::clamp(range.low, -hugest, hugest), std::clamp(range.high, -hugest, hugest)};
    if (magnitude(range) < tiniest)
        return {-1, 1};
    return range.size() > 1e-12 * magnitude(range) ? range : range.grown(0.05 * magnitude(range));
}

Axis::Axis(std::string title, Range range, Scale scale)
    : title_(std::move(title)), range_(resolvable(range)), scale_(scale)
{
}

Axis Axis::padded(double share) const
{
    return {title_, {valueAt(-share), valueAt(1 + share)}, scale_};
}

double Axis::warped(double value) const
{
    return scale_ == Scale::Log ? std::log(std::max(value, tiniest)) : value;
}

double Axis::share(double value) const
{
    const double low = warped(range_.low);
    return std::clamp((warped(value) - low) / (warped(range_.high) - low), -1e9, 1e9);
}

double Axis::valueAt(double share) const
{
    const double value = mix(warped(range_.low), warped(range_.high), share);
    return scale_ == Scale::Log ? std::max(std::exp(value), tiniest) : value;
}

Axis::Marks Axis::marks(double pixels) const
{
    const double most =
        std::max(pixels / labelSpacing, 4.0); // steps; fewer may show one label only
    const bool spansDecade = scale_ == Scale::Log && range_.high >= 10 * range_.low;
    return spansDecade ? logMarks(most) : linearMarks(most);
}

Axis::Marks Axis::linearMarks(double most) const
{
    const double step = roundStep(range_.size() / most);
    Marks marks{title_, {}};
    double origin = 0;
    if (magnitude(range_) > 1e4 * step) {
        const double unit = std::pow(10, std::ceil(std::log10(range_.size())));
        origin = std::round(range_.low / unit) * unit;
        marks.title += (origin < 0 ? " + " : " − ") + number(std::abs(origin), 15);
    }
    const long first = std::lround(std::ceil((range_.low - origin) / step - 1e-6));
    const long last = std::lround(std::floor((range_.high - origin) / step + 1e-6));
    for (long k = first; k <= last; ++k) {
        const double value = k * step;
        marks.ticks.push_back(
            {origin + value, scale_ == Scale::Percent ? number(100 * value) + "%" : number(value)});
    }
    return marks;
}

Axis::Marks Axis::logMarks(double most) const
{
    const double decades = std::log10(range_.high) - std::log10(range_.low);
    const int stride = static_cast<int>(std::ceil(decades / most));
    const bool roomy = 3 * decades <= most;
    Marks marks{title_, {}};
    for (int power = static_cast<int>(std::floor(std::log10(range_.low)));
         power <= std::log10(range_.high); ++power) {
        if (power % stride != 0)
            continue;
        for (int digit = 1; digit <= (stride == 1 ? 9 : 1); ++digit) {
            const double value = digit * std::pow(10, power);
            const bool labelled = digit == 1 || (roomy && (digit == 2 || digit == 5));
            if (range_.holds(value))
                marks.ticks.push_back({value, labelled ? number(value) : ""});
        }
    }
    return marks;
}

} // namespace btt::app::pictures
