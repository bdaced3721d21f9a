// Curves and walls in any format, which is told by the content. Each throws InputError.
#ifndef BTT_APP_FORMATS_TRACKS_READ_H
#define BTT_APP_FORMATS_TRACKS_READ_H

#include "app/formats/tracks/Figure.h"

namespace btt::app {

/// `coordinates` is 1 to 3, or 0 for as many as the file shows.
Figure readCurve(const std::string &file, std::size_t coordinates);
Figure readWalls(const std::string &file);

} // namespace btt::app

#endif
