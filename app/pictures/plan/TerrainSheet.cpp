// A route over a terrain, and a close-up of its highest point.
#include "app/pictures/plan/CostMap.h"
#include "app/pictures/plan/Marks.h"
#include "app/pictures/plan/Sheet.h"

namespace btt::app::pictures {
namespace {

Box besideColourBar(Box frame)
{
    frame.x.high -= colourBarWidth;
    return frame;
}

/// The frame cut down to the shape of the region, but not to a sliver.
Box fitted(Box frame, const Box &region)
{
    const double least = 180;
    const double scale =
        std::min(frame.x.size() / region.x.size(), frame.y.size() / region.y.size());
    frame.x.high = frame.x.low + std::max(least, scale * region.x.size());
    frame.y.high = frame.y.low + std::max(least, scale * region.y.size());
    return frame;
}

Plot drawMap(Canvas &canvas, const Box &frame, const Plan &plan, const char *title,
             const Box &region)
{
    Plot plot = Plot::toScale(canvas, frame, title, region);
    drawCostMap(plot, plan);
    drawRoute(plot, plan);
    return plot;
}

} // namespace

Sheet sheetOf(const Plan &plan, const TerrainScene &scene)
{
    Box route;
    route.add(plan.route());
    Box map = route;
    map.add({{scene.x0, scene.y0},
             {scene.x0 + (scene.columns - 1) * scene.cellSize,
              scene.y0 + (scene.rows - 1) * scene.cellSize}});

    Sheet sheet{costMapLegend(plan), map, {}, {}};
    sheet.views.emplace_back([&plan, map](Canvas &canvas, const Box &frame) {
        Plot plot = drawMap(canvas, fitted(besideColourBar(frame), map), plan, "The route", map);
        animateRoute(plot, plan);
    });

    const State &top = plan.bottleneck.state;
    const double size =
        std::max(6 * scene.cellSize, std::min(map.extent() / 8, 2.2 * route.extent()));
    const Box detail = Box::around({top[0], top[1]}, {size, size});
    if (needsCloseUp(detail, map))
        sheet.views.emplace_back([&plan, detail](Canvas &canvas, const Box &frame) {
            drawMap(canvas, besideColourBar(frame), plan, "Its highest point, close up", detail);
        });
    return sheet;
}

} // namespace btt::app::pictures
