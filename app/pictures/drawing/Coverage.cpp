#include "app/pictures/drawing/Coverage.h"

#include <numeric>

namespace btt::app::pictures {
namespace {

constexpr double sharpness = 2; // image pixels to one of the page

/// How many of `count` pixels have their centres before a coordinate.
std::size_t pixelsBefore(double coordinate, std::size_t count)
{
    return static_cast<std::size_t>(std::clamp<double>(std::ceil(coordinate - 0.5), 0, count));
}

/// The x at which the line through two points at different heights passes `y`.
double crossing(Vec a, Vec b, double y)
{
    return mix(a.x, b.x, std::clamp((y - a.y) / (b.y - a.y), 0.0, 1.0));
}

} // namespace

Image imageFor(const Box &frame)
{
    return {static_cast<std::size_t>(sharpness * frame.x.size()),
            static_cast<std::size_t>(sharpness * frame.y.size())};
}

Coverage::Coverage(const Plot &plot, const Image &image)
    : plot_(plot), columns_(image.columns), rows_(image.rows), changes_(image.pixels.size() + 1)
{
}

Line Coverage::inImage(const Line &line) const
{
    const Box &frame = plot_.frame();
    Line points = plot_.pixels(line);
    for (Vec &p : points)
        p = {(p.x - frame.x.low) / frame.x.size() * columns_,
             (p.y - frame.y.low) / frame.y.size() * rows_};
    return points;
}

void Coverage::addSpan(std::size_t row, Range span)
{
    ++changes_[row * columns_ + pixelsBefore(span.low, columns_)];
    --changes_[row * columns_ + pixelsBefore(span.high, columns_)];
}

void Coverage::fill(const Line &polygon)
{
    const Line points = inImage(polygon);
    Box box;
    box.add(points);
    const std::size_t end = pixelsBefore(box.y.high, rows_);
    for (std::size_t row = pixelsBefore(box.y.low, rows_); row < end; ++row) {
        const double y = row + 0.5;
        Range span;
        for (std::size_t i = 1; i < points.size(); ++i)
            if ((points[i - 1].y <= y) != (points[i].y <= y))
                span.add(crossing(points[i - 1], points[i], y));
        if (!span.empty())
            addSpan(row, span);
    }
}

void Coverage::stroke(const Line &line)
{
    const double reach = sharpness / 2; // of a square pen, one pixel of the page wide
    const Line points = inImage(line);
    for (std::size_t i = 1; i < points.size(); ++i) {
        const Vec a = points[i - 1];
        const Vec b = points[i];
        const std::size_t end = pixelsBefore(std::max(a.y, b.y) + reach, rows_);
        for (std::size_t row = pixelsBefore(std::min(a.y, b.y) - reach, rows_); row < end; ++row) {
            Range span;
            span.add(a.y == b.y ? a.x : crossing(a, b, row + 0.5 - reach));
            span.add(a.y == b.y ? b.x : crossing(a, b, row + 0.5 + reach));
            addSpan(row, span.grown(reach));
        }
    }
}

std::vector<int> Coverage::counts() const
{
    std::vector<int> counts(changes_.size());
    std::partial_sum(changes_.begin(), changes_.end(), counts.begin());
    return counts;
}

void Coverage::paint(Image &image, Colour colour, double opacity, int mostCoats) const
{
    std::vector<double> shares{0};
    for (int coat = 0; coat < mostCoats; ++coat)
        shares.push_back(mix(shares.back(), 1.0, opacity));
    const std::vector<int> coats = counts();
    for (std::size_t i = 0; i < image.pixels.size(); ++i)
        if (coats[i] > 0)
            image.pixels[i] = blend(image.pixels[i], colour, shares[std::min(coats[i], mostCoats)]);
}

void Coverage::outline(Image &image, Colour colour) const
{
    const std::vector<int> coats = counts();
    const auto reach = static_cast<std::size_t>(sharpness);
    for (std::size_t row = reach; row + reach < rows_; ++row)
        for (std::size_t column = reach; column + reach < columns_; ++column) {
            const std::size_t i = row * columns_ + column;
            if (coats[i] > 0 &&
                std::min({coats[i - reach], coats[i + reach], coats[i - reach * columns_],
                          coats[i + reach * columns_]}) == 0)
                image.pixels[i] = colour;
        }
}

} // namespace btt::app::pictures
