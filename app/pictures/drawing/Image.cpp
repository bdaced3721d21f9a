#include "app/pictures/drawing/Image.h"

#include <boost/archive/iterators/base64_from_binary.hpp>
#include <boost/archive/iterators/transform_width.hpp>
#include <png.h>

#include <algorithm>
#include <stdexcept>

namespace btt::app::pictures {
namespace {

std::string encodePng(const Image &image)
{
    const bool opaque = std::all_of(image.pixels.begin(), image.pixels.end(),
                                    [](Colour pixel) { return pixel >> 24U == 0; });
    std::vector<png_byte> channels;
    channels.reserve(4 * image.pixels.size());
    for (const Colour pixel : image.pixels) {
        for (const unsigned shift : {16U, 8U, 0U})
            channels.push_back(static_cast<png_byte>(pixel >> shift));
        if (!opaque)
            channels.push_back(static_cast<png_byte>(~pixel >> 24U));
    }

    png_image png{};
    png.version = PNG_IMAGE_VERSION;
    png.width = static_cast<png_uint_32>(image.columns);
    png.height = static_cast<png_uint_32>(image.rows);
    png.format = opaque ? PNG_FORMAT_RGB : PNG_FORMAT_RGBA;
    png_alloc_size_t size = PNG_IMAGE_PNG_SIZE_MAX(png);
    std::string bytes(size, '\0');
    if (png_image_write_to_memory(&png, bytes.data(), &size, 0, channels.data(), 0, nullptr) == 0)
        throw std::runtime_error(std::string("cannot encode an image: ") + png.message);
    bytes.resize(size);
    return bytes;
}

std::string base64(const std::string &bytes)
{
    using namespace boost::archive::iterators;
    using Digits = base64_from_binary<transform_width<const char *, 6, 8>>;
    std::string text(Digits(bytes.data()), Digits(bytes.data() + bytes.size()));
    return text.append((3 - bytes.size() % 3) % 3, '=');
}

} // namespace

std::string dataUri(const Image &image)
{
    return "data:image/png;base64," + base64(encodePng(image));
}

} // namespace btt::app::pictures
