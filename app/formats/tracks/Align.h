// Makes the files of one problem agree on what their coordinates mean.
#ifndef BTT_APP_FORMATS_TRACKS_ALIGN_H
#define BTT_APP_FORMATS_TRACKS_ALIGN_H

#include "app/formats/tracks/Projection.h"

#include <optional>

namespace btt::app {

/// Takes curves with equally many coordinates, and then any walls. Puts their columns in one order,
/// and projects them if they are in degrees. Throws InputError if they cannot agree.
std::optional<Projection> align(std::vector<Figure> &figures);

} // namespace btt::app

#endif
