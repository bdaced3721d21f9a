// Plots of a plan against time.
#ifndef BTT_APP_PICTURES_PLAN_CHARTS_H
#define BTT_APP_PICTURES_PLAN_CHARTS_H

#include "app/pictures/plan/Sheet.h"

namespace btt::app::pictures {

/// The cost, with the bottleneck, the bound, the ample level and the stretches that are forbidden.
Panel costChart(const Plan &plan);

/// How far each agent has come along its curve.
Panel progressChart(const Plan &plan);

/// How many points each of some lines may have, if together they are to stay small.
inline std::size_t budgetPerLine(std::size_t lines)
{
    return 40000 / std::max<std::size_t>(lines, 4);
}

} // namespace btt::app::pictures

#endif
