// A route over a terrain or an occupancy map, and a close-up of its bottleneck.
#include "app/pictures/drawing/Text.h"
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

/// What one kind of raster adds to the cost map and the route.
struct RasterLook {
    const char *closeUp;    ///< its title
    double leastDetail = 0; ///< the side of the smallest close-up
    Overlay overlay{};
    std::function<void(Plot &, bool whole)> marks{};
};

Sheet rasterSheet(const Plan &plan, const RasterLook &look)
{
    const auto draw = [&plan, look](Canvas &canvas, const Box &frame, const Box &region,
                                    bool whole) {
        Plot plot = Plot::toScale(canvas, frame, whole ? "The route" : look.closeUp, region);
        drawCostMap(plot, plan, look.overlay);
        if (look.marks)
            canvas.clip(plot.frame(), [&] { look.marks(plot, whole); });
        drawRoute(plot, plan);
        if (whole)
            animateRoute(plot, plan);
    };

    const Problem &problem = plan.problem;
    Box route;
    route.add(plan.route());
    Box map = route;
    map.add({{problem.lower[0], problem.lower[1]}, {problem.upper[0], problem.upper[1]}});

    Sheet sheet{costMapLegend(plan), map, {}, {}};
    sheet.views.emplace_back([draw, map](Canvas &canvas, const Box &frame) {
        draw(canvas, fitted(besideColourBar(frame), map), map, true);
    });

    const State &worst = plan.bottleneck.state;
    const double size =
        std::max(look.leastDetail, std::min(map.extent() / 8, 2.2 * route.extent()));
    const Box detail = Box::around({worst[0], worst[1]}, {size, size});
    if (needsCloseUp(detail, map))
        sheet.views.emplace_back([draw, detail](Canvas &canvas, const Box &frame) {
            draw(canvas, besideColourBar(frame), detail, false);
        });
    return sheet;
}

constexpr Colour occupiedCell = 0x3A4048;
constexpr Colour unknownCell = 0xD3D7DC;

/// A wall that is thinner than a pixel still shows.
std::optional<Colour> colourOfCell(const OccupancyScene &scene, Vec point, double reach)
{
    switch (scene.cellAt(point.x, point.y, 2 * reach > scene.cellSize ? reach : 0)) {
    case OccupancyScene::Occupied:
        return occupiedCell;
    case OccupancyScene::Unknown:
        return unknownCell;
    case OccupancyScene::Outside:
        return colours::paper;
    case OccupancyScene::Free:
        break;
    }
    return std::nullopt;
}

} // namespace

Sheet sheetOf(const Plan &plan, const TerrainScene &scene)
{
    return rasterSheet(
        plan, {"Its highest point, close up", 6 * std::max(scene.cellWidth, scene.cellHeight)});
}

Sheet sheetOf(const Plan &plan, const OccupancyScene &scene)
{
    const Style robot = outlined(colours::paper, colours::ink, 1.2, 0.6);
    const Style room = stroked(colours::alarm, 1.2);
    const bool allowed = std::isfinite(plan.bottleneck.cost);
    const double reach = scene.radius + (allowed ? plan.bottleneck.cost : 0);

    RasterLook look{"Its tightest spot, close up", std::max(12 * scene.cellSize, 3 * reach)};
    look.overlay = [&scene](Vec point, double half) { return colourOfCell(scene, point, half); };
    look.marks = [=, &plan, &scene](Plot &plot, bool whole) {
        Canvas &canvas = plot.canvas();
        const Vec worst = plot.pixel({plan.bottleneck.state[0], plan.bottleneck.state[1]});
        if (allowed)
            canvas.circle(worst, reach * plot.pixelsPerUnit(), room);
        if (scene.radius == 0)
            return;
        const double radius = scene.radius * plot.pixelsPerUnit();
        if (whole)
            canvas.move(routeFrames(plot, plan), [&] { canvas.circle({}, radius, robot); });
        else
            canvas.circle(worst, radius, robot);
    };

    Sheet sheet = rasterSheet(plan, look);
    Legend &legend = sheet.legend;
    const auto patch = LegendEntry::Shape::Patch;
    legend.pop_back(); // "forbidden", which is told apart here
    legend.push_back({"occupied", filled(occupiedCell), patch});
    if (std::count(scene.cells->begin(), scene.cells->end(), OccupancyScene::Unknown) > 0)
        legend.push_back({"unknown", filled(unknownCell), patch});
    if (scene.radius > 0) {
        legend.push_back({"too near for the robot", filled(colours::forbidden), patch});
        legend.push_back({"robot, radius " + number(scene.radius), robot, LegendEntry::Shape::Dot});
    }
    if (allowed)
        legend.push_back({"room at the bottleneck", room, LegendEntry::Shape::Dot});
    return sheet;
}

} // namespace btt::app::pictures
