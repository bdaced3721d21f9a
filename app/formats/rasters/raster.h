/* Readers of rasters, which tell formats apart by content. They fail as those of io.h do. */
#ifndef BTT_APP_FORMATS_RASTERS_RASTER_H
#define BTT_APP_FORMATS_RASTERS_RASTER_H

#include "app/formats/io.h"
#include "app/formats/rasters/grid.h"

#ifdef __cplusplus
extern "C" {
#endif

/* A terrain: a GeoTIFF, an ESRI ASCII grid, or a grey PGM or PNG image. */
bool btt_read_raster(const char *file, btt_raster *raster, btt_io_error *error);

/* An occupancy map: a PGM or PNG image, or a MovingAI map. */
bool btt_read_image(const char *file, btt_image *image, btt_io_error *error);

void btt_raster_free(btt_raster *raster);
void btt_image_free(btt_image *image);

#ifdef __cplusplus
}
#endif

#endif
