#ifndef BTT_APP_PICTURES_PLAN_COST_MAP_H
#define BTT_APP_PICTURES_PLAN_COST_MAP_H

#include "app/pictures/drawing/Legend.h"
#include "app/pictures/drawing/Plot.h"
#include "app/pictures/plan/Plan.h"

#include <functional>

namespace btt::app::pictures {

/// The room that a cost map's colour bar takes, to the right of its frame.
inline constexpr double colourBarWidth = 64;

/// The colour, if any, that hides the cost in a pixel, given its centre and half its width.
using Overlay = std::function<std::optional<Colour>(Vec point, double reach)>;

/// Fills a plot with the cost of a problem of two axes, and sets a colour bar beside it. Blue is no
/// worse than the plan's bottleneck and brown is worse, so one sees what holds the path back. A
/// contour marks the ample level.
void drawCostMap(Plot &plot, const Plan &plan, const Overlay &overlay = {});

/// The keys to that, and to a path over it.
Legend costMapLegend(const Plan &plan);

} // namespace btt::app::pictures

#endif
