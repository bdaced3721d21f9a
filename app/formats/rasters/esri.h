/* ESRI ASCII grids. On failure, the caller frees the raster. */
#ifndef BTT_APP_FORMATS_RASTERS_ESRI_H
#define BTT_APP_FORMATS_RASTERS_ESRI_H

#include "app/formats/rasters/grid.h"
#include "app/formats/source.h"

/* Whether the text opens with one of the format's keys. */
bool btt_is_esri(const btt_text *text);

bool btt_parse_esri(const btt_source *source, const btt_text *text, btt_raster *raster);

#endif
