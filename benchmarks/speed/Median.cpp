#include "benchmarks/speed/Median.h"

#include <algorithm>
#include <tuple>

namespace btt::speed {

bool Figure::operator<(const Figure &other) const
{
    return std::tie(value, isLowerBound) < std::tie(other.value, other.isLowerBound);
}

Figure median(std::vector<Figure> figures)
{
    std::sort(figures.begin(), figures.end());
    const auto lower = figures.begin() + (figures.size() - 1) / 2;
    const auto upper = figures.begin() + figures.size() / 2;
    return {(lower->value + upper->value) / 2,
            std::any_of(figures.begin(), upper + 1, [](Figure f) { return f.isLowerBound; })};
}

double median(const std::vector<double> &values)
{
    std::vector<Figure> figures(values.size());
    std::transform(values.begin(), values.end(), figures.begin(),
                   [](double value) { return Figure{value}; });
    return median(figures).value;
}

} // namespace btt::speed
