// The figures of a report, as <svg> elements. Each needs a run that has a cost.
#ifndef BTT_APP_PICTURES_REPORT_FIGURES_H
#define BTT_APP_PICTURES_REPORT_FIGURES_H

#include "app/pictures/Pictures.h"

#include <string>

namespace btt::app::pictures {

inline constexpr double figureWidth = 960;

/// Each planner's median cost against time on a log axis, with the spread over its runs.
std::string convergenceFigure(const Report &report);

/// The final cost of every run, a row for each planner.
std::string finalCostFigure(const Report &report);

} // namespace btt::app::pictures

#endif
