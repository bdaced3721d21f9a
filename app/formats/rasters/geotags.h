/* The tags that GeoTIFF and GDAL add to a TIFF image. */
#ifndef BTT_APP_FORMATS_RASTERS_GEOTAGS_H
#define BTT_APP_FORMATS_RASTERS_GEOTAGS_H

#include "app/formats/rasters/grid.h"
#include "app/formats/source.h"

#include <tiffio.h>

/* How stored values become heights. */
typedef struct btt_band {
    bool has_marker;
    double no_data;
    double scale, offset;
    bool south_first; /* the first row is the bottom one */
} btt_band;

/* Places a raster whose size is known. With no such tags, it lies as any other image does. */
bool btt_read_geotags(const btt_source *source, TIFF *tiff, btt_raster *raster, btt_band *band);

#endif
