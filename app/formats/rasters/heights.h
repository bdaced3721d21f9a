/* A raster's cells, whatever its format. */
#ifndef BTT_APP_FORMATS_RASTERS_HEIGHTS_H
#define BTT_APP_FORMATS_RASTERS_HEIGHTS_H

#include "app/formats/rasters/raster.h"
#include "app/formats/source.h"

/* Checks the size that a header claims on `line`, and allocates the heights. The file has room for
 * at most `possible` of them, and no more are allocated. */
bool btt_allocate_heights(const btt_source *source, size_t line, size_t possible,
                          btt_raster *raster);

/* Checks that the `count` heights found up to `line` are as many as the header claims. */
bool btt_check_height_count(const btt_source *source, size_t line, size_t count,
                            const btt_raster *raster);

#endif
