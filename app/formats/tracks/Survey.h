// What GPX and GeoJSON have in common: lines and points on the Earth.
#ifndef BTT_APP_FORMATS_TRACKS_SURVEY_H
#define BTT_APP_FORMATS_TRACKS_SURVEY_H

#include "app/formats/tracks/Figure.h"

#include <optional>
#include <string_view>

namespace btt::app::tracks {

/// A document is checked against these before its tree is built, or as it is walked.
constexpr std::size_t mostNesting = 32;
constexpr std::size_t mostNodes = 10'000'000; ///< tags and attributes, or JSON's values

struct Fix {
    double longitude;
    double latitude;
    std::optional<double> elevation;
};

using Trace = std::vector<Fix>;

struct Survey {
    std::string file;
    std::vector<Trace> lines; ///< none is empty
    Trace points;             ///< that are on no line
    std::vector<std::string> notices;
};

/// The lines end to end, or else the points. `coordinates` is as for readCurve.
Figure curveOf(const Survey &survey, std::size_t coordinates);

/// Each step of each line.
Figure wallsOf(const Survey &survey);

/// Throws InputError with "FILE:LINE: cause", or with "FILE: cause" if `line` is 0.
[[noreturn]] void refuse(const std::string &file, std::size_t line, const std::string &cause);

/// Whether the text is, in any case, one of the space-separated lower-case `words`.
bool spells(std::string_view text, const char *words);

} // namespace btt::app::tracks

#endif
