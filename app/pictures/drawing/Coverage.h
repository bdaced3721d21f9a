#ifndef BTT_APP_PICTURES_DRAWING_COVERAGE_H
#define BTT_APP_PICTURES_DRAWING_COVERAGE_H

#include "app/pictures/drawing/Plot.h"

#include <vector>

namespace btt::app::pictures {

/// A blank image to fill a plot's frame, finer than the page so that it stays sharp.
Image imageFor(const Box &frame);

/// Counts how many shapes cover each pixel of an image that fills a plot. This draws any number of
/// shapes in a file of bounded size. A shape takes time by its outline, not by its area.
class Coverage {
public:
    Coverage(const Plot &plot, const Image &image);

    /// Both take the plot's coordinates. The polygon is convex, and ends at its first point.
    void fill(const Line &polygon);
    void stroke(const Line &line);

    /// Lays on a coat of colour for each shape over a pixel, up to `mostCoats`.
    void paint(Image &image, Colour colour, double opacity = 1, int mostCoats = 1) const;
    /// Paints the border of what is covered.
    void outline(Image &image, Colour colour) const;

private:
    Line inImage(const Line &line) const;
    void addSpan(std::size_t row, Range span);
    std::vector<int> counts() const;

    const Plot &plot_;
    std::size_t columns_;
    std::size_t rows_;
    std::vector<int> changes_; ///< how each pixel's count differs from the pixel's before it
};

} // namespace btt::app::pictures

#endif
