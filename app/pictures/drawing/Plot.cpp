#include "app/pictures/drawing/Plot.h"

#include "app/pictures/drawing/Text.h"

#include <utility>

namespace btt::app::pictures {
namespace {

constexpr Vec leadingMargins{68, 34};
constexpr Font tickFont{11, colours::muted};
constexpr Font titleFont{12, colours::muted};

double widestLabel(const Axis::Marks &marks)
{
    double widest = 0;
    for (const Axis::Tick &tick : marks.ticks)
        widest = std::max(widest, textWidth(tick.label, tickFont.size));
    return widest;
}

Style gridLine(const Axis::Tick &tick)
{
    return stroked(colours::grid, tick.label.empty() ? 0.5 : 1);
}

/// Marks for the bottom of a frame, where labels that are long need more room.
Axis::Marks bottomMarks(const Axis &axis, double width)
{
    Axis::Marks marks = axis.marks(width);
    const auto labels = std::count_if(marks.ticks.begin(), marks.ticks.end(),
                                      [](const Axis::Tick &tick) { return !tick.label.empty(); });
    const bool crowded = (widestLabel(marks) + 10) * labels > width;
    return crowded ? axis.marks(width / 2) : marks;
}

} // namespace

void drawSideAxis(Canvas &canvas, double x, Range span, const Axis &axis, Canvas::Align align)
{
    const double outwards = align == Canvas::Align::Left ? 1 : -1;
    const Axis::Marks marks = axis.marks(span.size());
    for (const Axis::Tick &tick : marks.ticks) {
        if (tick.label.empty())
            continue;
        const double y = span.at(1 - axis.share(tick.value));
        canvas.line({{x, y}, {x + 4 * outwards, y}}, stroked(colours::frame));
        canvas.text({x + 7 * outwards, y}, tick.label, tickFont, align);
    }
    canvas.verticalText({x + (std::max(widestLabel(marks), 14.0) + 18) * outwards, span.middle()},
                        marks.title, titleFont);
}

void drawBottomAxis(Canvas &canvas, const Box &frame, const Axis &axis)
{
    const Axis::Marks marks = bottomMarks(axis, frame.x.size());
    for (const Axis::Tick &tick : marks.ticks) {
        const double x = frame.x.at(axis.share(tick.value));
        canvas.line({{x, frame.y.low}, {x, frame.y.high}}, gridLine(tick));
        if (tick.label.empty())
            continue;
        canvas.line({{x, frame.y.high}, {x, frame.y.high + 4}}, stroked(colours::frame));
        canvas.text({x, frame.y.high + 14}, tick.label, tickFont, Canvas::Align::Centre);
    }
    canvas.text({frame.x.middle(), frame.y.high + 33}, marks.title, titleFont,
                Canvas::Align::Centre);
}

Box Plot::frameOf(const Box &panel)
{
    const Vec low = panel.low() + leadingMargins;
    const Vec high = low + panel.size() - margins;
    return {{low.x, high.x}, {low.y, high.y}};
}

Plot::Plot(Canvas &canvas, const Box &frame, const std::string &title, Axis x, Axis y)
    : canvas_(canvas), frame_(frame), x_(std::move(x)), y_(std::move(y)), labels_(frame)
{
    canvas.text({frame.x.low, frame.y.low - 16}, title, {14, colours::ink, true});
    canvas.group("axes", [&] {
        drawBottomAxis(canvas, frame, x_);
        for (const Axis::Tick &tick : y_.marks(frame.y.size()).ticks) {
            const double level = frame.y.at(1 - y_.share(tick.value));
            canvas.line({{frame.x.low, level}, {frame.x.high, level}}, gridLine(tick));
        }
        drawSideAxis(canvas, frame.x.low, frame.y, y_, Canvas::Align::Right);
        canvas.rect(frame, stroked(colours::frame));
    });
}

Plot Plot::toScale(Canvas &canvas, const Box &frame, const std::string &title, Box region,
                   const std::string &x, const std::string &y)
{
    // Doubles must resolve both axes, and a region that is one point still needs a size.
    const double offset = length(region.centre());
    const double least = region.extent() > 0 ? 1e-10 * offset : std::max(1.0, 1e-6 * offset);
    const double unitsPerPixel = std::max(std::max(region.x.size(), least) / frame.x.size(),
                                          std::max(region.y.size(), least) / frame.y.size());
    region = Box::around(region.centre(), frame.size() * unitsPerPixel);
    return {canvas, frame, title, Axis(x, region.x), Axis(y, region.y)};
}

Vec Plot::pixel(Vec point) const
{
    return {frame_.x.at(x_.share(point.x)), frame_.y.at(1 - y_.share(point.y))};
}

Line Plot::pixels(Line points) const
{
    for (Vec &point : points)
        point = pixel(point);
    return points;
}

Vec Plot::pointAt(Vec pixel) const
{
    return {x_.valueAt((pixel.x - frame_.x.low) / frame_.x.size()),
            y_.valueAt((frame_.y.high - pixel.y) / frame_.y.size())};
}

void Plot::line(const Line &points, const Style &style, std::size_t budget)
{
    // What leaves the frame runs on just outside it, where the clip hides it.
    const Line shown = thinned(clipped(pixels(points), frame_.grown(10)), budget);
    const Box visible = frame_.grown(style.width / 2);
    const auto draw = [&] { canvas_.line(shown, style); };
    if (std::all_of(shown.begin(), shown.end(), [&](Vec p) { return visible.holds(p); }))
        draw();
    else
        canvas_.clip(frame_, draw);
    labels_.avoid(shown);
}

void Plot::dot(Vec point, double radius, const Style &style)
{
    const Vec centre = pixel(point);
    if (!frame_.grown(1).holds(centre))
        return;
    canvas_.circle(centre, radius, style);
    labels_.reserve(Box::around(centre, Vec{2, 2} * radius));
}

void Plot::label(Vec point, const std::string &text, Colour colour)
{
    labels_.place(canvas_, pixel(point), text, colour);
}

void Plot::image(const Image &image)
{
    canvas_.image(frame_, image);
    canvas_.rect(frame_, stroked(colours::frame));
}

} // namespace btt::app::pictures
