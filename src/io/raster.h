/* The raster formats. On failure, the caller frees the raster. */
#ifndef BTT_IO_RASTER_H
#define BTT_IO_RASTER_H

#include "io/source.h"
#include "io/span.h"

bool btt_parse_esri(const btt_source *source, const btt_text *text, btt_raster *raster);

/* `data` starts with "P2" and is decoded text, or with "P5" and is the file's own bytes. */
bool btt_parse_pgm(const btt_source *source, btt_span data, btt_raster *raster);

/* Checks the size that a header claims on `line`, and allocates the heights. The file has room for
 * at most `possible` of them, and no more are allocated. */
bool btt_allocate_heights(const btt_source *source, size_t line, size_t possible,
                          btt_raster *raster);

/* Checks that the `count` heights found up to `line` are as many as the header claims. */
bool btt_check_height_count(const btt_source *source, size_t line, size_t count,
                            const btt_raster *raster);

#endif
