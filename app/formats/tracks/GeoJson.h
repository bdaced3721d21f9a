#ifndef BTT_APP_FORMATS_TRACKS_GEO_JSON_H
#define BTT_APP_FORMATS_TRACKS_GEO_JSON_H

#include "app/formats/tracks/Survey.h"

#include <string_view>

namespace btt::app::tracks {

/// Whether the text starts as JSON does, and as no table's title would.
bool isJson(std::string_view text);

/// The lines, rings and points of every geometry, in the file's order. Throws InputError.
Survey parseGeoJson(const std::string &file, std::string_view text);

} // namespace btt::app::tracks

#endif
