#include "app/pictures/drawing/Labels.h"

#include "app/pictures/drawing/Text.h"

namespace btt::app::pictures {
namespace {

constexpr double cellSize = 4;
constexpr Font font{12, colours::ink, true};

std::size_t cellsBefore(double pixels)
{
    return static_cast<std::size_t>(pixels / cellSize);
}

} // namespace

Labels::Labels(const Box &frame)
    : frame_(frame), columns_(cellsBefore(frame.x.size()) + 1),
      inked_(columns_ * (cellsBefore(frame.y.size()) + 1))
{
}

std::size_t Labels::cellAt(Vec point) const
{
    return cellsBefore(point.y - frame_.y.low) * columns_ + cellsBefore(point.x - frame_.x.low);
}

void Labels::avoid(const Line &line)
{
    for (std::size_t i = 1; i < line.size(); ++i) {
        const std::size_t steps = cellsBefore(length(line[i] - line[i - 1])) + 1;
        for (std::size_t k = 0; k <= steps; ++k) {
            const Vec point = mix(line[i - 1], line[i], static_cast<double>(k) / steps);
            if (frame_.holds(point))
                inked_[cellAt(point)] = true;
        }
    }
}

void Labels::avoid(Vec centre, double radius)
{
    const double last = std::min(centre.y + radius, frame_.y.high) - centre.y;
    const double first = std::max(centre.y - radius, frame_.y.low) - centre.y;
    for (int row = 0; first + row * cellSize < last; ++row) {
        const double y = first + row * cellSize;
        const double x = std::sqrt(std::max(0.0, radius * radius - y * y));
        avoid(clipped({centre + Vec{-x, y}, centre + Vec{x, y}}, frame_));
    }
}

/// The inked cells that a box covers; infinite where it may not go.
double Labels::penalty(const Box &box) const
{
    const auto overlaps = [&](const Box &other) { return box.overlaps(other); };
    if (!frame_.holds(box.low()) || !frame_.holds(box.high()) ||
        std::any_of(taken_.begin(), taken_.end(), overlaps))
        return infinity;
    const std::size_t first = cellAt(box.low());
    const std::size_t width = cellAt({box.x.high, box.y.low}) - first + 1;
    double covered = 0;
    for (std::size_t row = first; row <= cellAt(box.high()); row += columns_)
        covered += std::count(inked_.begin() + row, inked_.begin() + row + width, true);
    return covered;
}

std::optional<Box> Labels::findRoom(Vec anchor, Vec size) const
{
    std::optional<Box> best;
    double least = infinity;
    for (const double gap : {10, 18, 30, 46, 66, 90})
        for (const Vec way :
             Line{{0, -1}, {1, 0}, {-1, 0}, {0, 1}, {1, -1}, {-1, -1}, {1, 1}, {-1, 1}}) {
            const Vec shift = way * (gap / length(way)) + Vec{way.x * size.x, way.y * size.y} * 0.5;
            const Box box = Box::around(anchor + shift, size);
            const double score = gap + 4 * penalty(box.grown(2));
            if (score < least) {
                least = score;
                best = box;
            }
        }
    return best;
}

void Labels::place(Canvas &canvas, Vec anchor, const std::string &text, Colour colour)
{
    if (!frame_.grown(1).holds(anchor))
        return;
    const Vec size{std::max(19.0, 1.08 * textWidth(text, font.size) + (text.size() > 2 ? 14 : 6)),
                   19};
    const std::optional<Box> box = findRoom(anchor, size);
    if (!box)
        return;
    const Vec nearest{std::clamp(anchor.x, box->x.low + 4, box->x.high - 4),
                      std::clamp(anchor.y, box->y.low + 4, box->y.high - 4)};
    const Line tie{mix(anchor, nearest, 5 / length(nearest - anchor)), nearest};
    reserve(*box);
    avoid(tie);
    canvas.group("label", [&] {
        canvas.line(tie, stroked(colour));
        canvas.rect(*box, outlined(colours::paper, colour, 1.3), size.y / 2);
        canvas.text(box->centre(), text, font, Canvas::Align::Centre);
    });
}

} // namespace btt::app::pictures
