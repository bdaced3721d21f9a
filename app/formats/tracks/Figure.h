// A curve or a set of walls, from a table, a GPX file or a GeoJSON file.
#ifndef BTT_APP_FORMATS_TRACKS_FIGURE_H
#define BTT_APP_FORMATS_TRACKS_FIGURE_H

#include "app/formats/io.h"

#include <string>
#include <vector>

namespace btt::app {

struct Figure {
    std::string file;
    std::vector<double> values; ///< row by row
    std::size_t columns = 0;    ///< 1 to 3 for a curve, and 4 for walls
    btt_naming naming = BTT_UNNAMED;

    std::vector<std::string> header; ///< of a table, if it has one
    std::vector<std::size_t> cells;  ///< of a table's rows: the one that each column came from

    std::vector<std::string> notices; ///< what the user should know of how it was read
};

} // namespace btt::app

#endif
