#include "app/pictures/plan/CostMap.h"

#include "app/pictures/drawing/Coverage.h"
#include "app/pictures/plan/Marks.h"

namespace btt::app::pictures {
namespace {

/// Two ramps that part at the bottleneck. They go in bands, which read as contours.
class Ramp {
public:
    Ramp(const Plan &plan, Range costs)
        : problem_(plan.problem), best_(problem_.maximize ? costs.high : costs.low),
          worst_(problem_.maximize ? costs.low : costs.high),
          pivot_(std::isfinite(plan.bottleneck.cost) ? plan.bottleneck.cost : worst_)
    {
    }

    Colour operator()(double cost) const
    {
        if (!std::isfinite(cost))
            return colours::forbidden;
        const bool worse = problem_.isBetter(pivot_, cost);
        const double reach = (worse ? worst_ : best_) - pivot_;
        const double share = reach == 0 ? 0 : (cost - pivot_) / reach;
        const double band = std::clamp(std::floor(share * bands), 0.0, bands - 1) / (bands - 1);
        return worse ? blend(barelyWorse, farWorse, band) : blend(barelyBetter, farBetter, band);
    }

    static constexpr Colour farBetter = 0x3B8BC4;
    static constexpr Colour barelyBetter = 0xB0D7EE;
    static constexpr Colour barelyWorse = 0xF8ECCF;
    static constexpr Colour farWorse = 0xA2631B;

private:
    static constexpr double bands = 10;

    const Problem &problem_;
    double best_;
    double worst_;
    double pivot_;
};

Vec centreOfPixel(const Plot &plot, const Image &image, std::size_t pixel)
{
    const std::size_t row = pixel / image.columns;
    return plot.pointAt({plot.frame().x.at((pixel % image.columns + 0.5) / image.columns),
                         plot.frame().y.at((row + 0.5) / image.rows)});
}

/// Paints the overlay on an image that fills the plot, and returns the cost at each pixel: NaN
/// under the overlay, and beyond the problem's bounds.
std::vector<double> sampleCosts(const Plot &plot, const Problem &problem, const Overlay &overlay,
                                Image &image)
{
    const Box bounds{{problem.lower[0], problem.upper[0]}, {problem.lower[1], problem.upper[1]}};
    const double reach = plot.frame().x.size() / image.columns / plot.pixelsPerUnit() / 2;
    std::vector<double> costs(image.pixels.size(), std::nan(""));
    State state;
    for (std::size_t i = 0; i < costs.size(); ++i) {
        const Vec point = centreOfPixel(plot, image, i);
        state = {point.x, point.y};
        if (const auto colour = overlay ? overlay(point, reach) : std::nullopt)
            image.pixels[i] = *colour;
        else if (bounds.holds(point))
            costs[i] = stateCost(problem, state);
    }
    return costs;
}

/// Paints both of any two neighbouring pixels whose costs lie either side of the ample one.
void drawAmpleContour(const Plan &plan, const std::vector<double> &costs, Image &image)
{
    const auto mark = [&](std::size_t a, std::size_t b) {
        if (std::isfinite(costs[a] + costs[b]) && plan.problem.isBetter(*plan.ample, costs[a]) !=
                                                      plan.problem.isBetter(*plan.ample, costs[b]))
            image.pixels[a] = image.pixels[b] = colours::ample;
    };
    for (std::size_t i = 0; plan.ample && i < costs.size(); ++i) {
        if (i % image.columns > 0)
            mark(i - 1, i);
        if (i >= image.columns)
            mark(i - image.columns, i);
    }
}

void drawColourBar(const Plot &plot, const Axis &axis, const Ramp &ramp)
{
    const Box bar{{plot.frame().x.high + 12, plot.frame().x.high + 24}, plot.frame().y};
    Image image(1, imageFor(bar).rows);
    for (std::size_t row = 0; row < image.rows; ++row)
        image.pixels[row] = ramp(axis.valueAt(1 - (row + 0.5) / image.rows));
    Canvas &canvas = plot.canvas();
    canvas.image(bar, image);
    canvas.rect(bar, stroked(colours::frame));
    drawSideAxis(canvas, bar.x.high, bar.y, axis, Canvas::Align::Left);
}

} // namespace

void drawCostMap(Plot &plot, const Plan &plan, const Overlay &overlay)
{
    Image image = imageFor(plot.frame());
    const std::vector<double> costs = sampleCosts(plot, plan.problem, overlay, image);
    Range range;
    range.add(plan.bottleneck.cost);
    for (const double cost : costs)
        range.add(cost);
    const Axis axis(plan.problem.costName, range);
    const Ramp ramp(plan, axis.range());
    for (std::size_t i = 0; i < costs.size(); ++i)
        if (!std::isnan(costs[i]))
            image.pixels[i] = ramp(costs[i]);
    drawAmpleContour(plan, costs, image);
    plot.image(image);
    drawColourBar(plot, axis, ramp);
}

Legend costMapLegend(const Plan &plan)
{
    const auto patch = LegendEntry::Shape::Patch;
    Legend legend{routeKey};
    if (std::isfinite(plan.bottleneck.cost)) {
        legend.push_back({"no worse than the bottleneck",
                          filled(blend(Ramp::barelyBetter, Ramp::farBetter, 0.3)), patch});
        legend.push_back({"worse", filled(blend(Ramp::barelyWorse, Ramp::farWorse, 0.3)), patch});
    }
    if (plan.problem.forbids)
        legend.push_back({"forbidden", filled(colours::forbidden), patch});
    return legend;
}

} // namespace btt::app::pictures
