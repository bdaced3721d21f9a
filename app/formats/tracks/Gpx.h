#ifndef BTT_APP_FORMATS_TRACKS_GPX_H
#define BTT_APP_FORMATS_TRACKS_GPX_H

#include "app/formats/tracks/Survey.h"

#include <string_view>

namespace btt::app::tracks {

/// Whether the text starts as XML does, and as no table's title would.
bool isXml(std::string_view text);

/// The segments of the tracks, or else the routes; and the waypoints. Throws InputError.
Survey parseGpx(const std::string &file, std::string_view text);

} // namespace btt::app::tracks

#endif
