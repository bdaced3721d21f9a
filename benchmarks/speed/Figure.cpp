#include "benchmarks/speed/Figure.h"

#include <algorithm>
#include <cmath>
#include <tuple>

namespace btt::speed {

bool Figure::operator<(const Figure &other) const
{
    return std::tie(value, isLowerBound) < std::tie(other.value, other.isLowerBound);
}

Figure median(std::vector<Figure> figures)
{
    std::sort(figures.begin(), figures.end());
    std::vector<double> values(figures.size());
    std::transform(figures.begin(), figures.end(), values.begin(),
                   [](Figure f) { return f.value; });
    return {median(values), std::any_of(figures.begin(), figures.begin() + figures.size() / 2 + 1,
                                        [](Figure f) { return f.isLowerBound; })};
}

Figure percentile(std::vector<Figure> figures, double share)
{
    std::sort(figures.begin(), figures.end());
    const auto end = figures.begin() + std::lround(std::ceil(share * figures.size()));
    return {end[-1].value,
            std::any_of(figures.begin(), end, [](Figure f) { return f.isLowerBound; })};
}

} // namespace btt::speed
