// How things look.
#ifndef BTT_APP_PICTURES_DRAWING_STYLE_H
#define BTT_APP_PICTURES_DRAWING_STYLE_H

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>

namespace btt::app::pictures {

/// 0xRRGGBB. In an image, a byte above those may say how much shows through.
using Colour = std::uint32_t;

namespace colours {
inline constexpr Colour paper = 0xFFFFFF;
inline constexpr Colour grid = 0xE9ECEF;
inline constexpr Colour frame = 0xB4BBC3;
inline constexpr Colour muted = 0x59636E;
inline constexpr Colour ink = 0x1F2328;
inline constexpr Colour route = 0x0072B2;
inline constexpr Colour alarm = 0xC8102E; ///< the bottleneck, and what breaks a rule
inline constexpr Colour ample = 0x009E73;
inline constexpr Colour forbidden = 0x8C939B;
} // namespace colours

Colour blend(Colour from, Colour to, double share);
Colour translucent(Colour colour, double opacity);

struct Style {
    std::optional<Colour> stroke{};
    double width = 1;
    std::string_view dashes{};
    std::optional<Colour> fill{};
    double fillOpacity = 1;
    bool shaded = false; ///< the fill is lit like a ball
};

inline Style stroked(Colour colour, double width = 1, std::string_view dashes = {})
{
    return {colour, width, dashes};
}

inline Style filled(Colour colour, double opacity = 1)
{
    return {{}, 0, {}, colour, opacity};
}

inline Style outlined(Colour fill, Colour stroke, double width = 1, double opacity = 1)
{
    return {stroke, width, {}, fill, opacity};
}

/// For the agent or planner of that index: colours that colour-blind readers can tell apart, and
/// when those run out, dashes too.
Colour seriesColour(std::size_t index);
/// A line that later ones will cover is wider, and shows as a rim round them.
Style seriesLine(std::size_t index, std::size_t covering = 0);

struct Font {
    double size = 12;
    Colour colour = colours::ink;
    bool bold = false;
};

} // namespace btt::app::pictures

#endif
