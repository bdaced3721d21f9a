// A route over a terrain, and a close-up of its highest point.
#include "app/pictures/plan/CostMap.h"
#include "app/pictures/plan/Marks.h"
#include "app/pictures/plan/Sheet.h"

namespace btt::app::pictures {
namespace {

/// The frame, less the colour bar and cut down to the shape of the region, but not to a sliver.
Box fitted(Box frame, const Box &region)
{
    const double least = 140;
    frame.x.high -= colourBarWidth;
    const double scale =
        std::min(frame.x.size() / region.x.size(), frame.y.size() / region.y.size());
    frame.x.high = frame.x.low + std::max(least, scale * region.x.size());
    frame.y.high = frame.y.low + std::max(least, scale * region.y.size());
    return frame;
}

Plot drawMap(Canvas &canvas, const Box &frame, const Plan &plan, const char *title,
             const Box &region)
{
    Plot plot = Plot::toScale(canvas, fitted(frame, region), title, region);
    drawCostMap(plot, plan);
    drawRoute(plot, plan);
    return plot;
}

/// A window of some size about a value, moved to lie within wider bounds.
Range windowIn(Range bounds, double centre, double size)
{
    size = std::min(size, bounds.size());
    const double low = std::max(bounds.low, std::min(centre - size / 2, bounds.high - size));
    return {low, low + size};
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
        Plot plot = drawMap(canvas, frame, plan, "The route", map);
        animateRoute(plot, plan);
    });

    const State &top = plan.bottleneck.state;
    const double size =
        std::max(6 * scene.cellSize, std::min(map.extent() / 6, 2.2 * route.extent()));
    const Box detail{windowIn(map.x, top[0], size), windowIn(map.y, top[1], size)};
    if (needsCloseUp(detail, map))
        sheet.views.emplace_back([&plan, detail](Canvas &canvas, const Box &frame) {
            drawMap(canvas, frame, plan, "Its highest point, close up", detail);
        });
    return sheet;
}

} // namespace btt::app::pictures
