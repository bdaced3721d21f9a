#ifndef BTT_APP_PICTURES_DRAWING_IMAGE_H
#define BTT_APP_PICTURES_DRAWING_IMAGE_H

#include "app/pictures/drawing/Style.h"

#include <string>
#include <vector>

namespace btt::app::pictures {

/// A raster, white at first.
struct Image {
    Image(std::size_t width, std::size_t height)
        : columns(width), rows(height), pixels(width * height, colours::paper)
    {
    }

    std::size_t columns;
    std::size_t rows;
    std::vector<Colour> pixels; ///< row by row from the top
};

/// The image as a PNG in a data URI.
std::string dataUri(const Image &image);

} // namespace btt::app::pictures

#endif
