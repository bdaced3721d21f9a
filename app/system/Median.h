#ifndef BTT_APP_SYSTEM_MEDIAN_H
#define BTT_APP_SYSTEM_MEDIAN_H

#include <algorithm>
#include <vector>

namespace btt::app {

/// Of at least one value, none of them NaN.
inline double median(std::vector<double> values)
{
    std::sort(values.begin(), values.end());
    return values[(values.size() - 1) / 2] / 2 + values[values.size() / 2] / 2;
}

} // namespace btt::app

#endif
