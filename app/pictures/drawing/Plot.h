#ifndef BTT_APP_PICTURES_DRAWING_PLOT_H
#define BTT_APP_PICTURES_DRAWING_PLOT_H

#include "app/pictures/drawing/Axis.h"
#include "app/pictures/drawing/Canvas.h"
#include "app/pictures/drawing/Labels.h"

#include <string>

namespace btt::app::pictures {

/// A frame with two axes, in which one draws in the data's coordinates.
class Plot {
public:
    /// What is left of a panel once its title and its axes have their room.
    static Box frameOf(const Box &panel);
    static constexpr Vec margins{84, 84}; ///< how much smaller that is

    /// Draws the title above the frame, the grid and the axes.
    Plot(Canvas &canvas, const Box &frame, const std::string &title, Axis x, Axis y);

    /// A plot at one scale on both axes, with `region` in its middle.
    static Plot toScale(Canvas &canvas, const Box &frame, const std::string &title, Box region,
                        const std::string &x = "x", const std::string &y = "y");

    Canvas &canvas() const { return canvas_; }
    const Box &frame() const { return frame_; }
    Labels &labels() { return labels_; }

    Vec pixel(Vec point) const;
    Line pixels(Line points) const;
    Vec pointAt(Vec pixel) const;
    double pixelsPerUnit() const { return frame_.x.size() / x_.range().size(); }

    /// Draws about `budget` points at most, however many there are.
    void line(const Line &points, const Style &style, std::size_t budget = 6000);
    /// Draws nothing outside the frame.
    void dot(Vec point, double radius, const Style &style);
    void label(Vec point, const std::string &text, Colour colour);
    /// Fills the frame.
    void image(const Image &image);

private:
    Canvas &canvas_;
    Box frame_;
    Axis x_;
    Axis y_;
    Labels labels_;
};

/// Draws the grid lines, the labels and the title of an axis along the bottom of a frame.
void drawBottomAxis(Canvas &canvas, const Box &frame, const Axis &axis);

/// Draws the labels and the title of an upright axis at `x`, with the labels so aligned to it.
void drawSideAxis(Canvas &canvas, double x, Range span, const Axis &axis, Canvas::Align align);

} // namespace btt::app::pictures

#endif
