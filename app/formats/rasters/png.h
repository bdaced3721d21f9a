/* PNG images, through libpng. On failure, the caller frees the image. */
#ifndef BTT_APP_FORMATS_RASTERS_PNG_H
#define BTT_APP_FORMATS_RASTERS_PNG_H

#include "app/formats/rasters/grid.h"
#include "app/formats/source.h"

/* The shades are as stored: no gamma or colour profile applies. */
bool btt_parse_png(const btt_source *source, btt_bytes bytes, btt_image *image);

#endif
