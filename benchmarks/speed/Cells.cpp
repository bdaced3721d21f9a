#include "benchmarks/speed/Cells.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace btt::speed {
namespace {

/// Three significant digits, with commas between thousands.
std::string rounded(double value)
{
    const int power = value > 0 ? static_cast<int>(std::floor(std::log10(value))) : 2;
    if (power < 2)
        return fmt::format("{:.{}f}", value, 2 - power);
    const double unit = std::pow(10.0, power - 2);
    std::string digits = fmt::format("{:.0f}", std::round(value / unit) * unit);
    for (std::size_t end = digits.size(); end > 3; end -= 3)
        digits.insert(end - 3, ",");
    return digits;
}

std::string qualified(Figure figure, const std::string &text)
{
    return figure.isLowerBound ? "more than " + text : text;
}

} // namespace

std::string formatSeconds(Figure seconds)
{
    const double value = seconds.value;
    return qualified(seconds, value < 1 ? rounded(1000 * value) + " ms" : rounded(value) + " s");
}

std::string formatCount(Figure count)
{
    return qualified(count,
                     count.value < 100 ? fmt::format("{:.0f}", count.value) : rounded(count.value));
}

std::string formatBytes(double bytes)
{
    return rounded(bytes / 1e6) + " MB";
}

std::string formatPercent(double share)
{
    if (!std::isfinite(share))
        return "no path";
    return fmt::format("{:.{}f}%", 100 * share, std::abs(share) < 0.01 ? 3 : 1);
}

std::string formatCost(double cost)
{
    return std::isfinite(cost) ? fmt::format("{:#.6g}", cost) : "no path";
}

std::string formatRatio(Figure figure, Figure base)
{
    if (base.isLowerBound || base.value <= 0)
        return "";
    return qualified(figure, rounded(figure.value / base.value) + "×");
}

} // namespace btt::speed
