// What the report says of a planner's runs.
#ifndef BTT_APP_PICTURES_REPORT_STATISTICS_H
#define BTT_APP_PICTURES_REPORT_STATISTICS_H

#include "app/pictures/Pictures.h"
#include "app/pictures/drawing/Geometry.h"
#include "app/system/Median.h"

#include <vector>

namespace btt::app::pictures {

/// Whether the run is solved, and at a cost that can be drawn.
bool hasCost(const Report::Run &run);

/// The costs of a planner's runs at one time.
struct Spread {
    Range costs; ///< of the runs that have a path
    /// Of all runs, with those that have no path as worst. Infinite if that is half or more.
    double median;
};

/// A run has the cost that it last claimed and, once it has ended, the judged one. The claims of a
/// run that was not solved count for nothing.
Spread spreadAt(const Report::Planner &planner, double seconds, bool maximize);

inline Spread finalSpread(const Report::Planner &planner, bool maximize)
{
    return spreadAt(planner, infinity, maximize);
}

} // namespace btt::app::pictures

#endif
