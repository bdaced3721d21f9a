/* Readers of rasters. They fail as those of io.h do. */
#ifndef BTT_APP_FORMATS_RASTERS_RASTER_H
#define BTT_APP_FORMATS_RASTERS_RASTER_H

#include "app/formats/io.h"

#ifdef __cplusplus
extern "C" {
#endif

/* Heights row by row from the top, NaN for no data. (x0, y0) is the bottom left cell's centre. */
typedef struct btt_raster {
    double *heights;
    size_t columns;
    size_t rows;
    double x0;
    double y0;
    double cell_size;
} btt_raster;

/* An ESRI ASCII grid or a PGM image, told apart by content. */
bool btt_read_raster(const char *file, btt_raster *raster, btt_io_error *error);

void btt_raster_free(btt_raster *raster);

#ifdef __cplusplus
}
#endif

#endif
