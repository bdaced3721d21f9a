#include "app/pictures/drawing/Text.h"

#include <boost/locale/utf.hpp>
#include <fmt/core.h>

#include <cmath>
#include <iterator>

namespace btt::app::pictures {
namespace {

using Utf8 = boost::locale::utf::utf_traits<char>;

bool isPrintable(char32_t c)
{
    return (c >= 0x20 && c < 0x7F) || (c >= 0xA0 && c < 0xFFFE) || (c >= 0x10000 && c <= 0x10FFFF);
}

/// Takes one character off the front. A bad byte goes alone, and spares those that follow it.
char32_t takeCharacter(std::string_view &text)
{
    auto next = text.begin();
    const char32_t c = Utf8::decode(next, text.end());
    text.remove_prefix(Utf8::width(c) == next - text.begin() && c <= 0x10FFFF ? Utf8::width(c) : 1);
    if (c == '\t' || c == '\n' || c == '\r')
        return ' ';
    return isPrintable(c) ? c : U'\uFFFD';
}

/// As a share of the font's size.
double characterWidth(char32_t c)
{
    const auto isOneOf = [c](std::u32string_view set) { return set.find(c) != set.npos; };
    if (c >= 0x2E80 || isOneOf(U"mwMW@%"))
        return 1;
    if (isOneOf(U" .,:;'()*·fijlrtI"))
        return 0.37;
    return c >= 'A' && c <= 'Z' ? 0.72 : 0.63;
}

} // namespace

std::string escaped(std::string_view text)
{
    std::string result;
    while (!text.empty()) {
        const char32_t c = takeCharacter(text);
        if (c == '<' || c == '>' || c == '&' || c == '"' || c == '\'')
            result += fmt::format("&#{};", static_cast<int>(c));
        else
            Utf8::encode(c, std::back_inserter(result));
    }
    return result;
}

double textWidth(std::string_view text, double fontSize)
{
    double width = 0;
    while (!text.empty())
        width += characterWidth(takeCharacter(text)) * fontSize;
    return width;
}

std::string shortened(std::string_view text, double fontSize, double width)
{
    if (textWidth(text, fontSize) <= width)
        return std::string(text);
    std::string_view rest = text;
    for (double used = 0; used + 2 * fontSize < width && !rest.empty();)
        used += characterWidth(takeCharacter(rest)) * fontSize;
    return std::string(text.substr(0, text.size() - rest.size())) + "…";
}

std::string capitalized(std::string text)
{
    if (!text.empty() && text[0] >= 'a' && text[0] <= 'z')
        text[0] = static_cast<char>(text[0] - 'a' + 'A');
    return text;
}

std::string number(double value, int digits)
{
    if (std::isnan(value))
        return "unknown";
    const double size = std::abs(value);
    return (value < 0 ? "−" : "") + (std::isinf(size) ? "∞" : fmt::format("{:.{}g}", size, digits));
}

std::string counted(std::size_t count, std::string_view noun)
{
    return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

const char *preference(bool maximize)
{
    return maximize ? "higher is better" : "lower is better";
}

} // namespace btt::app::pictures
