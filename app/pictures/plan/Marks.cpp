#include "app/pictures/plan/Marks.h"

#include "app/pictures/drawing/Text.h"

namespace btt::app::pictures {

std::string costText(double cost)
{
    return std::isfinite(cost) ? number(cost) : "forbidden";
}

std::string bottleneckText(const Plan &plan)
{
    const double cost = plan.bottleneck.cost;
    return (std::isfinite(cost) ? plan.problem.costName + " " : "") + costText(cost);
}

void drawRoute(Plot &plot, const Plan &plan, std::size_t x, std::size_t y)
{
    const auto project = [&](const State &state) { return Vec{state[x], state[y]}; };
    const Vec start = project(plan.problem.start);
    const Vec goal = project(plan.problem.goal);
    const Vec worst = project(plan.bottleneck.state);
    const Line route = plan.route(x, y);

    plot.line(route, stroked(colours::paper, 4));
    plot.canvas().group("path", [&] { plot.line(route, routeKey.style); });
    plot.dot(start, 4.5, outlined(colours::paper, colours::ink, 2));
    plot.dot(goal, 5.5, outlined(colours::ink, colours::paper, 1.5));
    plot.canvas().group("bottleneck", [&] { plot.dot(worst, 6, bottleneckKey.style); });
    plot.label(worst, bottleneckText(plan), colours::alarm);
    plot.label(start, "start", colours::muted);
    plot.label(goal, "goal", colours::muted);
}

Line routeFrames(const Plot &plot, const Plan &plan, std::size_t x, std::size_t y)
{
    Line frames;
    for (const Plan::Frame &frame : plan.frames)
        frames.push_back(plot.pixel({frame.state[x], frame.state[y]}));
    return frames;
}

void animateRoute(Plot &plot, const Plan &plan, std::size_t x, std::size_t y)
{
    Canvas &canvas = plot.canvas();
    canvas.move(routeFrames(plot, plan, x, y),
                [&] { canvas.circle({}, 7, stroked(colours::ink, 1.5)); });
}

} // namespace btt::app::pictures
