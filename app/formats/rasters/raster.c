#include "app/formats/rasters/raster.h"
#include "app/formats/rasters/esri.h"
#include "app/formats/rasters/foreign.h"
#include "app/formats/rasters/movingai.h"
#include "app/formats/rasters/pgm.h"
#include "app/formats/rasters/png.h"
#include "app/formats/rasters/tiff.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

typedef enum format { RAW_PGM, PLAIN_PGM, PNG, TIFF, ESRI, MOVING_AI } format;

typedef struct content {
    btt_source source;
    btt_bytes bytes;
    btt_text text; /* if the format is one of text */
    format format;
} content;

static btt_span span_of(const void *data, size_t size)
{
    return (btt_span){data, (const char *)data + size};
}

static bool is_pgm(btt_span data, char kind)
{
    const char *at = data.begin;
    return btt_span_size(data) >= 3 && at[0] == 'P' && at[1] == kind &&
           (btt_is_blank(at[2]) || at[2] == '#');
}

static bool opens_with(btt_bytes bytes, const char magic[4])
{
    return bytes.size >= 4 && memcmp(bytes.data, magic, 4) == 0;
}

static bool is_tiff(btt_bytes bytes)
{
    return opens_with(bytes, "II*\0") || opens_with(bytes, "MM\0*") || opens_with(bytes, "II+\0") ||
           opens_with(bytes, "MM\0+");
}

/* Loads a file and finds its format. It is wanted for its `heights`, or else as an image. */
static bool identify(content *in, bool heights)
{
    if (!btt_load(&in->source, &in->bytes))
        return false;
    if (is_pgm(span_of(in->bytes.data, in->bytes.size), '5'))
        in->format = RAW_PGM;
    else if (opens_with(in->bytes, "\x89PNG"))
        in->format = PNG;
    else if (is_tiff(in->bytes))
        in->format = TIFF;
    else if (!btt_decode(&in->source, in->bytes, &in->text)) {
        in->text = (btt_text){0};
        btt_report_foreign(&in->source, in->bytes, heights);
        return false;
    } else if (is_pgm(span_of(in->text.data, in->text.size), '2'))
        in->format = PLAIN_PGM;
    else if (btt_is_esri(&in->text))
        in->format = ESRI;
    else if (btt_is_movingai(&in->text))
        in->format = MOVING_AI;
    else
        return !btt_report_foreign(&in->source, in->bytes, heights) &&
               BTT_FAIL(&in->source, 1, "is none of these: %s",
                        heights ? "a GeoTIFF, an ESRI ASCII grid, which opens with a key such as "
                                  "ncols, or a PGM or PNG image"
                                : "a PGM or PNG image, a MovingAI map, or map_server's YAML, whose "
                                  "name must end in .yaml");
    return true;
}

static bool parse_image(const content *in, btt_image *image)
{
    switch (in->format) {
    case RAW_PGM:
        return btt_parse_pgm(&in->source, span_of(in->bytes.data, in->bytes.size), image);
    case PLAIN_PGM:
        return btt_parse_pgm(&in->source, span_of(in->text.data, in->text.size), image);
    case PNG:
        return btt_parse_png(&in->source, in->bytes, image);
    case MOVING_AI:
        return btt_parse_movingai(&in->source, &in->text, image);
    case TIFF:
        return BTT_FAIL(&in->source, 0,
                        "is a TIFF image, which is read only for costmap = terrain; convert an "
                        "occupancy map with: convert IN OUT.png");
    default:
        return BTT_FAIL(&in->source, 0, "is an ESRI ASCII grid, which is for costmap = terrain");
    }
}

/* ROS saves black, 205 and 254. An editor adds white, and some other shades at a brush's rim. */
static bool is_like_occupancy(const btt_image *image)
{
    if (image->white != UINT8_MAX)
        return false;
    const size_t cells = image->columns * image->rows;
    size_t counts[UINT8_MAX + 1] = {0};
    for (size_t i = 0; i < cells; i++)
        counts[image->shades[i]]++;
    const size_t open = counts[254] + counts[255];
    return counts[0] > 0 && open > 0 && counts[0] + counts[205] + open >= cells - cells / 10;
}

static bool take_heights(const btt_source *source, const btt_image *image, btt_raster *raster)
{
    if (image->coloured)
        return BTT_FAIL(source, 0,
                        "is in colour, so its heights are not known; an occupancy map needs "
                        "costmap = clearance, and one channel is taken with: gdal_translate -b 1 "
                        "IN OUT.tif");
    const size_t cells = image->columns * image->rows;
    *raster = (btt_raster){.heights = malloc(cells * sizeof *raster->heights),
                           .columns = image->columns,
                           .rows = image->rows,
                           .cell_width = 1,
                           .cell_height = 1,
                           .like_occupancy = is_like_occupancy(image)};
    if (!raster->heights)
        return BTT_FAIL(source, 0, "out of memory");
    for (size_t i = 0; i < cells; i++)
        raster->heights[i] =
            image->transparent && image->transparent[i] ? (double)NAN : image->shades[i];
    return true;
}

static bool parse_raster(const content *in, btt_raster *raster)
{
    if (in->format == TIFF)
        return btt_parse_tiff(&in->source, in->bytes, raster);
    if (in->format == ESRI)
        return btt_parse_esri(&in->source, &in->text, raster);
    if (in->format == MOVING_AI)
        return BTT_FAIL(&in->source, 0, "is a MovingAI map, which is for costmap = clearance");
    btt_image image = {0};
    const bool ok = parse_image(in, &image) && take_heights(&in->source, &image, raster);
    btt_image_free(&image);
    return ok;
}

static void release(content *in)
{
    free(in->bytes.data);
    btt_text_free(&in->text);
}

bool btt_read_raster(const char *file, btt_raster *raster, btt_io_error *error)
{
    content in = {.source = {file, error}};
    *raster = (btt_raster){0};
    const bool ok = identify(&in, true) && parse_raster(&in, raster);
    release(&in);
    if (!ok)
        btt_raster_free(raster);
    return ok;
}

bool btt_read_image(const char *file, btt_image *image, btt_io_error *error)
{
    content in = {.source = {file, error}};
    *image = (btt_image){0};
    const bool ok = identify(&in, false) && parse_image(&in, image);
    release(&in);
    if (!ok)
        btt_image_free(image);
    return ok;
}

void btt_raster_free(btt_raster *raster)
{
    free(raster->heights);
    *raster = (btt_raster){0};
}

void btt_image_free(btt_image *image)
{
    free(image->shades);
    free(image->transparent);
    *image = (btt_image){0};
}
