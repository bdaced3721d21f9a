/* The formats that are not read, and how to convert them. */
#ifndef BTT_APP_FORMATS_RASTERS_FOREIGN_H
#define BTT_APP_FORMATS_RASTERS_FOREIGN_H

#include "app/formats/source.h"

/* If the file's first bytes or its name show such a format, reports that and returns true. The
 * file was wanted for its `heights`, or else as an occupancy map. */
bool btt_report_foreign(const btt_source *source, btt_bytes bytes, bool heights);

#endif
