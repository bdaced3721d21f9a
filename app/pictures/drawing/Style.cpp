#include "app/pictures/drawing/Style.h"

#include <algorithm>
#include <array>

namespace btt::app::pictures {
namespace {

// From the palettes of Okabe and Ito, and of Tol, without those too pale for a thin line.
constexpr std::array<Colour, 8> palette{0x0072B2, 0xE69F00, 0x009E73, 0xCC79A7,
                                        0x332288, 0x56B4E9, 0xD55E00, 0x666666};
constexpr std::array<std::string_view, 4> dashPatterns{"", "7 5", "0.5 4.5", "9 5 0.5 5"};

} // namespace

Colour blend(Colour from, Colour to, double share)
{
    const auto weight = static_cast<unsigned>(share * 256);
    Colour result = 0;
    for (const unsigned shift : {0U, 8U, 16U}) {
        const unsigned sum =
            (from >> shift & 0xFFU) * (256 - weight) + (to >> shift & 0xFFU) * weight;
        result |= sum / 256 << shift;
    }
    return result;
}

Colour translucent(Colour colour, double opacity)
{
    return colour | static_cast<Colour>(255 * (1 - opacity)) << 24U;
}

Colour seriesColour(std::size_t index)
{
    return palette[index % palette.size()];
}

Style seriesLine(std::size_t index, std::size_t covering)
{
    return stroked(seriesColour(index), 2 + 3 * std::min<double>(covering, 3),
                   dashPatterns[index / palette.size() % dashPatterns.size()]);
}

} // namespace btt::app::pictures
