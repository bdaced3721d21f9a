// Names and numbers as they appear in SVG and HTML.
#ifndef BTT_APP_PICTURES_DRAWING_TEXT_H
#define BTT_APP_PICTURES_DRAWING_TEXT_H

#include <string>
#include <string_view>

namespace btt::app::pictures {

/// Any bytes as character data or an attribute's value. What is not UTF-8, and what XML forbids,
/// becomes U+FFFD.
std::string escaped(std::string_view text);

/// A generous guess at the width of text, since the reader's font is not known.
double textWidth(std::string_view text, double fontSize);

/// The text, cut short with an ellipsis if it is wider than `width`.
std::string shortened(std::string_view text, double fontSize, double width);

std::string capitalized(std::string text);

/// A number for reading, rounded to some significant digits.
std::string number(double value, int digits = 6);

/// "1 run", "2 runs".
std::string counted(std::size_t count, std::string_view noun);

/// "higher is better" or "lower is better".
const char *preference(bool maximize);

} // namespace btt::app::pictures

#endif
