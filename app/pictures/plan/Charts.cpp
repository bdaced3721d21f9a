#include "app/pictures/plan/Charts.h"

#include "app/pictures/drawing/Text.h"
#include "app/pictures/plan/Marks.h"

#include <utility>

namespace btt::app::pictures {
namespace {

const Style guide = stroked(colours::alarm, 1, "4 4");

Plot timePlot(Canvas &canvas, const Box &frame, const std::string &title, Axis y)
{
    return {canvas, frame, title,
            Axis("time, as a share of the plan", {0, 1}, Axis::Scale::Percent), std::move(y)};
}

/// Marks the moment of the bottleneck, and sweeps a cursor in step with the agents.
void drawCursor(Plot &plot, const Plan &plan)
{
    const Box &frame = plot.frame();
    const double worst = frame.x.at(plan.bottleneck.time);
    plot.canvas().line({{worst, frame.y.low}, {worst, frame.y.high}}, guide);
    Line frames;
    for (const Plan::Frame &moment : plan.frames)
        frames.push_back({frame.x.at(moment.time), frame.y.low});
    plot.canvas().move(frames, [&] {
        plot.canvas().rect({{-1, 1}, {0, frame.y.size()}}, filled(colours::ink, 0.2));
    });
}

/// Calls `visit` with the times of each run of forbidden steps. Runs too close to be told apart
/// count as one.
template <typename Visit>
void forEachForbidden(const Plan &plan, double resolution, const Visit &visit)
{
    Range run;
    bool inside = false;
    for (const Moment &step : plan.steps) {
        const bool forbidden = !std::isfinite(step.cost);
        if (forbidden && !inside && !run.empty() && step.time > run.high + resolution)
            visit(std::exchange(run, {}));
        if (forbidden)
            run.add(step.time);
        inside = forbidden;
    }
    if (!run.empty())
        visit(run);
}

void drawForbidden(Plot &plot, const Plan &plan)
{
    const Box &frame = plot.frame();
    forEachForbidden(plan, 2 / frame.x.size(), [&](Range times) {
        const Box band{Range{frame.x.at(times.low), frame.x.at(times.high)}.grown(1), frame.y};
        plot.canvas().group("forbidden",
                            [&] { plot.canvas().rect(band, filled(colours::forbidden, 0.35)); });
    });
}

Axis costAxis(const Plan &plan, double pixels)
{
    Range range;
    for (const Moment &step : plan.steps)
        range.add(step.cost);
    range.add(plan.bound.value_or(infinity));
    range.add(plan.ample.value_or(infinity));
    if (hasTrueZero(plan.problem))
        range.add(0);
    range = resolvable(range);
    const double room = range.size() * 40 / (pixels - 40); // for the bottleneck's label
    return {plan.problem.costName,
            {range.low == 0 ? 0 : range.low - room / 4,
             range.high + (plan.problem.maximize ? room / 4 : room)}};
}

void drawCost(Canvas &canvas, const Box &frame, const Plan &plan)
{
    Plot plot = timePlot(canvas, frame, capitalized(plan.problem.costName) + " along the plan",
                         costAxis(plan, frame.y.size()));
    drawForbidden(plot, plan);
    drawCursor(plot, plan);
    if (plan.bound)
        plot.line({{0, *plan.bound}, {1, *plan.bound}}, boundKey.style);
    if (plan.ample)
        canvas.group("ample", [&] {
            plot.line({{0, *plan.ample}, {1, *plan.ample}}, ampleKey.style);
        });

    Line costs; // an infinite one leaves the frame
    for (const Moment &step : plan.steps)
        costs.push_back({step.time, step.cost});
    canvas.group("cost", [&] { plot.line(costs, stroked(colours::ink, 1.6)); });

    Vec worst{plan.bottleneck.time, plan.bottleneck.cost};
    if (!std::isfinite(worst.y))
        worst.y = plot.pointAt(frame.centre()).y;
    plot.dot(worst, 5.5, bottleneckKey.style);
    plot.label(worst, costText(plan.bottleneck.cost), colours::alarm);
}

bool moveTogether(const Plan &plan, std::size_t a, std::size_t b)
{
    return std::all_of(plan.steps.begin(), plan.steps.end(), [&](const Moment &step) {
        return std::abs(step.state[a] - step.state[b]) < 0.01;
    });
}

void drawProgress(Canvas &canvas, const Box &frame, const Plan &plan)
{
    Plot plot = timePlot(canvas, frame, "Progress of each agent",
                         Axis("share of its curve", {0, 1}, Axis::Scale::Percent));
    drawCursor(plot, plan);
    const std::size_t agents = plan.bottleneck.state.size();
    for (std::size_t agent = 0; agent < agents; ++agent) {
        Line progress;
        for (const Moment &step : plan.steps)
            progress.push_back({step.time, step.state[agent]});
        std::size_t covering = 0;
        for (std::size_t later = agent + 1; later < agents; ++later)
            covering += moveTogether(plan, agent, later) ? 1 : 0;
        canvas.group("progress", [&] {
            plot.line(progress, seriesLine(agent, covering), budgetPerLine(agents));
        });
    }
}

} // namespace

Panel costChart(const Plan &plan)
{
    return [&plan](Canvas &canvas, const Box &frame) { drawCost(canvas, frame, plan); };
}

Panel progressChart(const Plan &plan)
{
    return [&plan](Canvas &canvas, const Box &frame) { drawProgress(canvas, frame, plan); };
}

} // namespace btt::app::pictures
