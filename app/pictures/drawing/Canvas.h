#ifndef BTT_APP_PICTURES_DRAWING_CANVAS_H
#define BTT_APP_PICTURES_DRAWING_CANVAS_H

#include "app/pictures/drawing/Geometry.h"
#include "app/pictures/drawing/Image.h"
#include "app/pictures/drawing/Style.h"

#include <functional>
#include <string>
#include <string_view>

namespace btt::app::pictures {

/// An SVG in the making. Coordinates are pixels, y downwards. Only this class writes SVG, and it
/// escapes all text.
class Canvas {
public:
    using Drawing = std::function<void()>;
    enum class Align { Left, Centre, Right };

    void line(const Line &points, const Style &style);
    void rect(const Box &box, const Style &style, double cornerRadius = 0);
    void circle(Vec centre, double radius, const Style &style);
    void image(const Box &box, const Image &image);

    /// `at` is half way up the letters.
    void text(Vec at, std::string_view text, const Font &font, Align align = Align::Left);
    /// Centred, and read from the bottom up.
    void verticalText(Vec at, std::string_view text, const Font &font);

    /// Gathers what `draw` draws under a class, by which a user may restyle it.
    void group(std::string_view name, const Drawing &draw);
    /// Shows only what `draw` draws inside the box.
    void clip(const Box &box, const Drawing &draw);

    /// Animations loop through evenly timed frames, and rest at the first where they do not play.
    /// move() carries what `draw` draws about the origin; morph() needs lines of equal size.
    /// With a `stride`, only one frame in so many is given.
    void move(const Line &frames, const Drawing &draw, std::size_t stride = 1);
    void morph(const std::vector<Line> &frames, const Style &style, std::size_t stride = 1);
    static constexpr double framesPerSecond = 30;

    /// The whole <svg> element, on an opaque background.
    std::string svg(Vec size, std::string_view title) const;

private:
    /// Writes what a style refers to, if that is not yet there.
    void define(const Style &style);

    std::string body_;
};

} // namespace btt::app::pictures

#endif
