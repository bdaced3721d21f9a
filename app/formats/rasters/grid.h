/* What the readers of rasters return. Cells run row by row from the top. */
#ifndef BTT_APP_FORMATS_RASTERS_GRID_H
#define BTT_APP_FORMATS_RASTERS_GRID_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Heights are finite, or NaN for no data. (x0, y0) is the bottom left cell's centre. */
typedef struct btt_raster {
    double *heights;
    size_t columns;
    size_t rows;
    double x0;
    double y0;
    double cell_width;
    double cell_height;
    bool like_occupancy; /* it is an image in the shades that ROS saves its maps in */
} btt_raster;

/* Shades of grey, from black at 0 to `white`. */
typedef struct btt_image {
    uint16_t *shades;
    bool *transparent; /* whether anything shows through each pixel; may be NULL */
    size_t columns;
    size_t rows;
    size_t white;
    bool coloured; /* some shade is the luma of a colour */
} btt_image;

#endif
