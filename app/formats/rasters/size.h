/* The size and the place that a raster's header claims, whatever its format. */
#ifndef BTT_APP_FORMATS_RASTERS_SIZE_H
#define BTT_APP_FORMATS_RASTERS_SIZE_H

#include "app/formats/source.h"

/* Checks the size that a header claims on `line`. */
bool btt_check_size(const btt_source *source, size_t line, size_t columns, size_t rows);

/* Checks that size, and allocates cells of so many bytes, all zero. The file has room for at most
 * `possible` of them, and no more are allocated. Returns NULL on failure. */
void *btt_allocate_cells(const btt_source *source, size_t line, size_t columns, size_t rows,
                         size_t possible, size_t bytes);

/* Checks that the `count` cells found up to `line` are as many as the header claims. */
bool btt_check_cell_count(const btt_source *source, size_t line, size_t count, size_t columns,
                          size_t rows);

/* Checks that the cells along an axis have distinct, finite coordinates. */
bool btt_check_axis(const btt_source *source, size_t line, double first, size_t cells, double size);

#endif
