// The marks that mean the same in every panel.
#ifndef BTT_APP_PICTURES_PLAN_MARKS_H
#define BTT_APP_PICTURES_PLAN_MARKS_H

#include "app/pictures/drawing/Legend.h"
#include "app/pictures/drawing/Plot.h"
#include "app/pictures/plan/Plan.h"

#include <string>

namespace btt::app::pictures {

inline const LegendEntry routeKey{"path", stroked(colours::ink, 2)};
inline const LegendEntry boundKey{"bound that no plan can beat",
                                  stroked(colours::muted, 1.2, "1 4")};
inline const LegendEntry ampleKey{"ample", stroked(colours::ample, 1.4, "7 5")};
inline const LegendEntry bottleneckKey{"bottleneck", outlined(colours::alarm, colours::paper, 1.5),
                                       LegendEntry::Shape::Dot};

/// "0.34" and "leash 0.34". For a cost that is not finite, both are "forbidden".
std::string costText(double cost);
std::string bottleneckText(const Plan &plan);

/// Draws the path on two coordinates of its states, with its start, its goal and its bottleneck.
void drawRoute(Plot &plot, const Plan &plan, std::size_t x = 0, std::size_t y = 1);
/// Its pixel in each frame of the animation.
Line routeFrames(const Plot &plot, const Plan &plan, std::size_t x = 0, std::size_t y = 1);
/// Animates a dot along it.
void animateRoute(Plot &plot, const Plan &plan, std::size_t x = 0, std::size_t y = 1);

} // namespace btt::app::pictures

#endif
