/* ESRI ASCII grids. On failure, the caller frees the raster. */
#ifndef BTT_APP_FORMATS_RASTERS_ESRI_H
#define BTT_APP_FORMATS_RASTERS_ESRI_H

#include "app/formats/rasters/raster.h"
#include "app/formats/source.h"

bool btt_parse_esri(const btt_source *source, const btt_text *text, btt_raster *raster);

#endif
