/* GeoTIFF with one band, through libtiff. On failure, the caller frees the raster. */
#ifndef BTT_APP_FORMATS_RASTERS_TIFF_H
#define BTT_APP_FORMATS_RASTERS_TIFF_H

#include "app/formats/rasters/grid.h"
#include "app/formats/source.h"

/* Takes over libtiff's handlers of errors and warnings, which are global. */
bool btt_parse_tiff(const btt_source *source, btt_bytes bytes, btt_raster *raster);

#endif
