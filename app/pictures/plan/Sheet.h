// What the picture of each kind of scene holds. A sheet refers to its plan and its scene.
#ifndef BTT_APP_PICTURES_PLAN_SHEET_H
#define BTT_APP_PICTURES_PLAN_SHEET_H

#include "app/pictures/drawing/Legend.h"
#include "app/pictures/plan/Plan.h"

#include <functional>
#include <vector>

namespace btt::app::pictures {

/// Draws a plot, given its frame. Its title and axes go outside that.
using Panel = std::function<void(Canvas &, const Box &frame)>;

struct Sheet {
    Legend legend;
    Box region;                ///< what the first view shows, which decides the layout
    std::vector<Panel> views;  ///< to scale; at least one
    std::vector<Panel> charts; ///< against time; the cost's is added to them
};

Sheet sheetOf(const Plan &plan, const CurveScene &scene);
Sheet sheetOf(const Plan &plan, const TerrainScene &scene);
Sheet sheetOf(const Plan &plan, const OccupancyScene &scene);
Sheet sheetOf(const Plan &plan, const MeshScene &scene);
Sheet sheetOf(const Plan &plan, const Arm &arm);

/// Whether a detail is too small to make out in a view of the whole.
inline bool needsCloseUp(const Box &detail, const Box &whole)
{
    return detail.extent() > 0 && 3 * detail.extent() < whole.extent();
}

} // namespace btt::app::pictures

#endif
