/* Netpbm's greyscale images. On failure, the caller frees the image. */
#ifndef BTT_APP_FORMATS_RASTERS_PGM_H
#define BTT_APP_FORMATS_RASTERS_PGM_H

#include "app/formats/rasters/grid.h"
#include "app/formats/source.h"
#include "app/formats/span.h"

/* `data` starts with "P2" and is decoded text, or with "P5" and is the file's own bytes. */
bool btt_parse_pgm(const btt_source *source, btt_span data, btt_image *image);

#endif
