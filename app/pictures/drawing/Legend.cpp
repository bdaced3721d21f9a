#include "app/pictures/drawing/Legend.h"

#include "app/pictures/drawing/Text.h"

namespace btt::app::pictures {
namespace {

constexpr Font legendFont{13};
constexpr double rowHeight = 22;

double swatchWidth(const LegendEntry &entry)
{
    return entry.shape == LegendEntry::Shape::Stroke ? 26 : 14;
}

void drawSwatch(Canvas &canvas, const LegendEntry &entry, const Box &box)
{
    switch (entry.shape) {
    case LegendEntry::Shape::Stroke:
        return canvas.line({{box.x.low, box.y.middle()}, {box.x.high, box.y.middle()}},
                           entry.style);
    case LegendEntry::Shape::Dot:
        return canvas.circle(box.centre(), 5.5, entry.style);
    case LegendEntry::Shape::Patch:
        return canvas.rect(box, entry.style, 2);
    }
}

} // namespace

double drawLegend(Canvas &canvas, const Legend &legend, Range span, double top)
{
    Vec at{span.low, top + rowHeight / 2};
    canvas.group("legend", [&] {
        for (const LegendEntry &entry : legend) {
            const std::string text = shortened(entry.text, legendFont.size, span.size() / 3);
            const double indent = swatchWidth(entry) + 7;
            const double width = indent + textWidth(text, legendFont.size);
            if (at.x + width > span.high)
                at = {span.low, at.y + rowHeight};
            drawSwatch(canvas, entry, {{at.x, at.x + swatchWidth(entry)}, {at.y - 7, at.y + 7}});
            canvas.text({at.x + indent, at.y}, text, legendFont);
            at.x += width + 18;
        }
    });
    return at.y + rowHeight / 2;
}

} // namespace btt::app::pictures
