/* The grids of the Moving AI Lab's benchmarks. On failure, the caller frees the image. */
#ifndef BTT_APP_FORMATS_RASTERS_MOVINGAI_H
#define BTT_APP_FORMATS_RASTERS_MOVINGAI_H

#include "app/formats/rasters/grid.h"
#include "app/formats/source.h"

/* Whether the text opens with one of the format's keys. */
bool btt_is_movingai(const btt_text *text);

/* What can be walked on is white, and the rest is black. */
bool btt_parse_movingai(const btt_source *source, const btt_text *text, btt_image *image);

#endif
