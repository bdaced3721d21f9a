#ifndef BTT_BENCHMARKS_SPEED_FIGURE_H
#define BTT_BENCHMARKS_SPEED_FIGURE_H

#include "app/system/Median.h"

#include <vector>

namespace btt::speed {

/// A measurement, or, if its run was cut short or skipped, a value that it exceeds.
struct Figure {
    double value = 0;
    bool isLowerBound = false;

    /// A bound comes after an equal measurement.
    bool operator<(const Figure &other) const;
};

/// The median of at least one figure. It is a lower bound unless no bound could move it.
Figure median(std::vector<Figure> figures);

/// The least figure that a share of them, above 0, do not exceed. It is a bound as a median is.
Figure percentile(std::vector<Figure> figures, double share);

using app::median;

} // namespace btt::speed

#endif
