#include "app/pictures/report/Figures.h"

#include "app/pictures/drawing/Legend.h"
#include "app/pictures/drawing/Plot.h"
#include "app/pictures/drawing/Text.h"
#include "app/pictures/report/Statistics.h"

namespace btt::app::pictures {
namespace {

constexpr int timeSteps = 400;
constexpr double shortestTime = 1e-6;
constexpr std::size_t mostDots = 300; // in a row of final costs

/// On a log scale where the costs differ by orders of magnitude.
Axis costAxis(const Report &report, Range costs)
{
    const bool logarithmic = costs.low > 0 && costs.high > 30 * costs.low;
    // Differences of rounding are not worth magnifying.
    costs = costs.grown(1e-4 * std::min(std::abs(costs.low), std::abs(costs.high)));
    return Axis(report.costName + " (" + preference(report.maximize) + ")", costs,
                logarithmic ? Axis::Scale::Log : Axis::Scale::Linear)
        .padded(0.05);
}

/// From the first path of any run to the end of the last, and a decade at least.
Axis timeAxis(const Report &report)
{
    Range times;
    for (const Report::Planner &planner : report.planners)
        for (const Report::Run &run : planner.runs) {
            times.add(std::max(run.seconds, shortestTime));
            for (const Report::Sample &sample : run.progress)
                if (hasCost(run) && std::isfinite(sample.cost))
                    times.add(std::max(sample.seconds, shortestTime));
        }
    times.low = std::min(times.low, times.high / 10);
    return Axis("seconds (log scale)", times, Axis::Scale::Log).padded(0.04);
}

/// A planner's costs over time, as staircases.
struct Convergence {
    Line median;
    Line lowest;
    Line highest;
};

void addStep(Line &stairs, Vec next)
{
    if (!std::isfinite(next.y))
        return;
    if (!stairs.empty())
        stairs.push_back({next.x, stairs.back().y});
    stairs.push_back(next);
}

Convergence convergenceOf(const Report::Planner &planner, const Axis &time, bool maximize)
{
    Convergence result;
    for (int step = 0; step <= timeSteps; ++step) {
        const double seconds = time.valueAt(static_cast<double>(step) / timeSteps);
        const Spread spread = spreadAt(planner, seconds, maximize);
        addStep(result.median, {seconds, spread.median});
        addStep(result.lowest, {seconds, spread.costs.low});
        addStep(result.highest, {seconds, spread.costs.high});
    }
    return result;
}

Range finalCosts(const Report &report)
{
    Range range;
    for (const Report::Planner &planner : report.planners)
        for (const Report::Run &run : planner.runs)
            if (hasCost(run))
                range.add(run.cost);
    return range;
}

/// The medians and the final costs decide it: one run's wild first path should not flatten all.
Range shownCosts(const Report &report, const std::vector<Convergence> &planners)
{
    Range range = finalCosts(report);
    for (const Convergence &planner : planners)
        for (const Vec point : planner.median)
            range.add(point.y);
    return range;
}

void drawBand(Plot &plot, const Convergence &planner, Colour colour)
{
    Line band = planner.lowest;
    band.insert(band.end(), planner.highest.rbegin(), planner.highest.rend());
    Style style = outlined(colour, blend(colour, colours::paper, 0.55), 0.7, 0.13);
    plot.canvas().group("spread", [&] { plot.line(band, style); });
}

Legend plannerLegend(const Report &report)
{
    Legend legend;
    for (const Report::Planner &planner : report.planners) {
        const Spread spread = finalSpread(planner, report.maximize);
        const char *note = spread.costs.empty()           ? " (never solved)"
                           : std::isfinite(spread.median) ? ""
                                                          : " (no median)";
        legend.push_back({shortened(planner.name, 13, 200) + note, seriesLine(legend.size())});
    }
    return legend;
}

/// Runs of about the same cost spread out above and below the middle of their row.
void drawRuns(Canvas &canvas, const Report::Planner &planner, const Axis &axis, const Box &row,
              Colour colour)
{
    std::vector<double> places;
    for (const Report::Run &run : planner.runs)
        if (hasCost(run))
            places.push_back(row.x.at(axis.share(run.cost)));
    std::sort(places.begin(), places.end());

    const std::size_t dots = std::min(places.size(), mostDots);
    double previous = -infinity;
    int crowd = 0;
    for (std::size_t dot = 0; dot < dots; ++dot) {
        const double x = places[dots == 1 ? 0 : dot * (places.size() - 1) / (dots - 1)];
        crowd = x - previous < 6 ? (crowd + 1) % 7 : 0;
        const int level = crowd % 2 == 0 ? crowd / 2 : -(crowd + 1) / 2;
        canvas.circle({x, row.y.middle() + 3.5 * level}, 4,
                      outlined(colour, colours::paper, 0.6, 0.8));
        previous = x;
    }
}

void drawFinalRow(Canvas &canvas, const Report &report, std::size_t index, const Axis &axis,
                  const Box &row)
{
    const Report::Planner &planner = report.planners[index];
    const Spread spread = finalSpread(planner, report.maximize);
    const Font font{13};
    canvas.text({row.x.low - 12, row.y.middle()},
                shortened(planner.name, font.size, row.x.low - 16), font, Canvas::Align::Right);
    canvas.rect(row, stroked(colours::frame, 0.6));
    if (spread.costs.empty())
        canvas.text(row.centre(), "never solved", {12, colours::muted}, Canvas::Align::Centre);
    canvas.group("runs", [&] { drawRuns(canvas, planner, axis, row, seriesColour(index)); });
    if (std::isfinite(spread.median)) {
        const double x = row.x.at(axis.share(spread.median));
        canvas.line({{x, row.y.low + 4}, {x, row.y.high - 4}}, stroked(colours::ink, 1.6));
    }
}

} // namespace

std::string convergenceFigure(const Report &report)
{
    const Axis time = timeAxis(report);
    std::vector<Convergence> planners;
    planners.reserve(report.planners.size());
    for (const Report::Planner &planner : report.planners)
        planners.push_back(convergenceOf(planner, time, report.maximize));

    Canvas canvas;
    const Box page{{0, figureWidth}, {0, 480}};
    const Range span = Plot::frameOf(page).x;
    const double top = drawLegend(canvas, plannerLegend(report), span, 0) - 24;
    const Box panel{page.x, {top, top + page.y.size()}};
    Plot plot(canvas, Plot::frameOf(panel), "", time,
              costAxis(report, shownCosts(report, planners)));
    for (std::size_t i = 0; i < planners.size(); ++i)
        drawBand(plot, planners[i], seriesColour(i));
    for (std::size_t i = planners.size(); i-- > 0;) // the first planner goes on top
        canvas.group("median", [&] {
            plot.line(planners[i].median, seriesLine(i));
            if (!planners[i].median.empty())
                plot.dot(planners[i].median.front(), 4, outlined(seriesColour(i), colours::paper));
        });
    return canvas.svg(panel.high(), "Cost against time");
}

std::string finalCostFigure(const Report &report)
{
    const double rowHeight = 36;
    double indent = 0;
    for (const Report::Planner &planner : report.planners)
        indent = std::clamp(textWidth(planner.name, 13) + 20, indent, 260.0);
    const Box frame{{indent, figureWidth - 16}, {1, 1 + rowHeight * report.planners.size()}};
    const Axis axis = costAxis(report, finalCosts(report));

    Canvas canvas;
    drawBottomAxis(canvas, frame, axis);
    for (std::size_t i = 0; i < report.planners.size(); ++i) {
        const double top = frame.y.low + i * rowHeight;
        drawFinalRow(canvas, report, i, axis, {frame.x, {top, top + rowHeight}});
    }
    return canvas.svg({figureWidth, frame.y.high + 46}, "Final costs");
}

} // namespace btt::app::pictures
