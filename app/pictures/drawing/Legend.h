#ifndef BTT_APP_PICTURES_DRAWING_LEGEND_H
#define BTT_APP_PICTURES_DRAWING_LEGEND_H

#include "app/pictures/drawing/Canvas.h"

#include <string>
#include <vector>

namespace btt::app::pictures {

struct LegendEntry {
    enum class Shape { Stroke, Dot, Patch };

    std::string text;
    Style style;
    Shape shape = Shape::Stroke;
};

using Legend = std::vector<LegendEntry>;

/// Sets the entries in rows across `span`, from `top` down. Returns where they end.
double drawLegend(Canvas &canvas, const Legend &legend, Range span, double top);

} // namespace btt::app::pictures

#endif
