#include "app/formats/rasters/tiff.h"
#include "app/formats/rasters/geotags.h"
#include "app/formats/rasters/marker.h"
#include "app/formats/rasters/size.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    MOST_IMAGES = 64,        /* looked at: overviews and masks follow the first */
    USUAL_TILE = 2048 * 2048 /* cells; a larger tile must be in scale with its image */
};

typedef struct reader {
    const btt_source *source;
    btt_bytes bytes;
    toff_t position;
    char complaint[200]; /* libtiff's first */
    TIFF *tiff;
    uint16_t format, bits;
    uint32_t block[2]; /* the columns and rows of a tile or a strip */
    btt_band band;
} reader;

/* ---- The file's bytes, as libtiff asks for them ---- */

static tmsize_t on_read(thandle_t handle, void *to, tmsize_t size)
{
    reader *in = handle;
    if (in->position >= in->bytes.size)
        return 0;
    const size_t left = in->bytes.size - (size_t)in->position;
    const size_t count = (size_t)size < left ? (size_t)size : left;
    memcpy(to, in->bytes.data + in->position, count);
    in->position += count;
    return (tmsize_t)count;
}

static toff_t on_size(thandle_t handle)
{
    return ((const reader *)handle)->bytes.size;
}

static toff_t on_seek(thandle_t handle, toff_t offset, int whence)
{
    reader *in = handle;
    in->position = offset + (whence == SEEK_CUR   ? in->position
                             : whence == SEEK_END ? on_size(in)
                                                  : 0);
    return in->position;
}

static int on_close(thandle_t handle)
{
    (void)handle;
    return 0;
}

static int on_map(thandle_t handle, void **base, toff_t *size)
{
    *base = ((reader *)handle)->bytes.data;
    *size = on_size(handle);
    return 1;
}

static void on_unmap(thandle_t handle, void *base, toff_t size)
{
    (void)handle;
    (void)base;
    (void)size;
}

__attribute__((format(printf, 3, 0))) static void on_error(thandle_t handle, const char *module,
                                                           const char *format, va_list arguments)
{
    (void)module;
    reader *in = handle;
    if (!in || in->complaint[0])
        return;
    vsnprintf(in->complaint, sizeof in->complaint, format, arguments);
    for (char *at = in->complaint; *at; at++)
        if (*at < ' ' || *at > '~')
            *at = ' ';
}

static bool fail_as_damaged(const reader *in)
{
    return BTT_FAIL(in->source, 0, "the TIFF image is damaged or cut off%s%s",
                    in->complaint[0] ? ": " : "", in->complaint);
}

/* ---- What kind of image it is ---- */

static uint16_t short_field(const reader *in, uint32_t tag)
{
    uint16_t value = 0;
    TIFFGetFieldDefaulted(in->tiff, tag, &value);
    return value;
}

static uint32_t long_field(const reader *in, uint32_t tag)
{
    uint32_t value = 0;
    TIFFGetFieldDefaulted(in->tiff, tag, &value);
    return value;
}

static bool read_kind(reader *in)
{
    const unsigned bands = short_field(in, TIFFTAG_SAMPLESPERPIXEL);
    if (bands != 1)
        return BTT_FAIL(in->source, 0,
                        "the TIFF image has %u bands; take the one with the heights with: "
                        "gdal_translate -b 1 IN OUT.tif",
                        bands);
    if (short_field(in, TIFFTAG_PHOTOMETRIC) == PHOTOMETRIC_PALETTE)
        return BTT_FAIL(in->source, 0,
                        "the TIFF image has a palette of colours; if their numbers are heights, "
                        "convert it with: gdal_translate -ot Float32 IN OUT.tif");
    if (!TIFFIsCODECConfigured(short_field(in, TIFFTAG_COMPRESSION)))
        return BTT_FAIL(in->source, 0,
                        "this libtiff lacks compression %u; convert the image with: gdal_translate "
                        "-co COMPRESS=DEFLATE IN OUT.tif",
                        (unsigned)short_field(in, TIFFTAG_COMPRESSION));

    in->format = short_field(in, TIFFTAG_SAMPLEFORMAT);
    in->bits = short_field(in, TIFFTAG_BITSPERSAMPLE);
    const bool whole = in->format == SAMPLEFORMAT_UINT || in->format == SAMPLEFORMAT_INT;
    const bool narrow = in->bits == 8 || in->bits == 16, wide = in->bits == 32 || in->bits == 64;
    if (whole ? narrow || wide : in->format == SAMPLEFORMAT_IEEEFP && wide)
        return true;
    return BTT_FAIL(in->source, 0,
                    "TIFF samples of %u bits in format %u are not read; convert the image with: "
                    "gdal_translate -ot Float64 IN OUT.tif",
                    (unsigned)in->bits, (unsigned)in->format);
}

/* Tiles may reach past the image, and all that they hold is inflated. */
static bool read_size(reader *in, btt_raster *raster)
{
    const uint32_t columns = long_field(in, TIFFTAG_IMAGEWIDTH);
    const uint32_t rows = long_field(in, TIFFTAG_IMAGELENGTH);
    raster->columns = columns;
    raster->rows = rows;
    if (!btt_check_size(in->source, 0, columns, rows))
        return false;
    const bool tiled = TIFFIsTiled(in->tiff);
    const uint32_t strip = long_field(in, TIFFTAG_ROWSPERSTRIP);
    in->block[0] = tiled ? long_field(in, TIFFTAG_TILEWIDTH) : columns;
    in->block[1] = tiled ? long_field(in, TIFFTAG_TILELENGTH) : strip < rows ? strip : rows;
    const double cells = (double)in->block[0] * in->block[1];
    if (cells == 0)
        return fail_as_damaged(in);
    const double blocks = ceil((double)columns / in->block[0]) * ceil((double)rows / in->block[1]);
    if (cells > fmax(USUAL_TILE, 4.0 * columns * rows) || blocks * cells > 2.0 * BTT_IO_MAX_CELLS)
        return BTT_FAIL(
            in->source, 0, "tiles of %u by %u cells are over the limit for an image of %u by %u",
            (unsigned)in->block[0], (unsigned)in->block[1], (unsigned)columns, (unsigned)rows);
    return true;
}

/* Moves on from the first image. */
static bool check_no_mask(const reader *in)
{
    for (int image = 1; image < MOST_IMAGES && !TIFFLastDirectory(in->tiff); image++) {
        if (!TIFFReadDirectory(in->tiff))
            return fail_as_damaged(in);
        if (long_field(in, TIFFTAG_SUBFILETYPE) & FILETYPE_MASK)
            return BTT_FAIL(in->source, 0,
                            "the TIFF image marks no data with a mask; convert it with: gdalwarp "
                            "-ot Float32 -dstnodata nan IN OUT.tif");
    }
    return true;
}

/* ---- The heights ---- */

static double sample(const reader *in, const void *block, size_t i)
{
    if (in->format == SAMPLEFORMAT_IEEEFP)
        return in->bits == 32 ? ((const float *)block)[i] : ((const double *)block)[i];
    const bool is_signed = in->format == SAMPLEFORMAT_INT;
    switch (in->bits) {
    case 8:
        return is_signed ? (double)((const int8_t *)block)[i] : ((const uint8_t *)block)[i];
    case 16:
        return is_signed ? (double)((const int16_t *)block)[i] : ((const uint16_t *)block)[i];
    case 32:
        return is_signed ? (double)((const int32_t *)block)[i] : ((const uint32_t *)block)[i];
    default:
        return is_signed ? (double)((const int64_t *)block)[i]
                         : (double)((const uint64_t *)block)[i];
    }
}

/* A sparse file leaves out the blocks with no data, or with zeros if it has no marker. */
static double height_at(const reader *in, const void *block, size_t i)
{
    const btt_band *band = &in->band;
    const double value = block ? sample(in, block, i) : band->has_marker ? NAN : 0;
    if (band->has_marker && btt_is_marked(value, band->no_data))
        return NAN;
    return value * band->scale + band->offset;
}

static bool read_block(reader *in, uint32_t left, uint32_t top, void *block, btt_raster *raster)
{
    const size_t columns =
        raster->columns - left < in->block[0] ? raster->columns - left : in->block[0];
    const size_t rows = raster->rows - top < in->block[1] ? raster->rows - top : in->block[1];
    const bool tiled = TIFFIsTiled(in->tiff);
    const uint32_t index = tiled ? TIFFComputeTile(in->tiff, left, top, 0, 0) : top / in->block[1];
    const tmsize_t size =
        (tmsize_t)((tiled ? in->block[1] : rows) * in->block[0] * (in->bits / 8U));
    int failed = 0;
    if (TIFFGetStrileByteCountWithErr(in->tiff, index, &failed) == 0 && !failed)
        block = NULL;
    else if ((tiled ? TIFFReadEncodedTile : TIFFReadEncodedStrip)(in->tiff, index, block, size) !=
             size)
        return fail_as_damaged(in);

    for (size_t y = 0; y < rows; y++) {
        const size_t row = in->band.south_first ? raster->rows - 1 - (top + y) : top + y;
        for (size_t x = 0; x < columns; x++) {
            const double height = height_at(in, block, y * in->block[0] + x);
            if (isinf(height))
                return BTT_FAIL(in->source, 0, "the height in row %zu, column %zu is infinite",
                                top + y + 1, left + x + 1);
            raster->heights[row * raster->columns + left + x] = height;
        }
    }
    return true;
}

static bool read_heights(reader *in, btt_raster *raster)
{
    raster->heights = calloc(raster->columns * raster->rows, sizeof *raster->heights);
    void *block = calloc((size_t)in->block[0] * in->block[1], in->bits / 8U);
    bool ok = (raster->heights && block) || BTT_FAIL(in->source, 0, "out of memory");
    for (uint32_t top = 0; ok && top < raster->rows; top += in->block[1])
        for (uint32_t left = 0; ok && left < raster->columns; left += in->block[0])
            ok = read_block(in, left, top, block, raster);
    free(block);
    return ok;
}

bool btt_parse_tiff(const btt_source *source, btt_bytes bytes, btt_raster *raster)
{
    TIFFSetWarningHandler(NULL);
    TIFFSetErrorHandler(NULL);
    const TIFFErrorHandlerExt before = TIFFSetErrorHandlerExt(on_error);
    reader in = {.source = source, .bytes = bytes};
    in.tiff = TIFFClientOpen("image", "rO", &in, on_read, on_read, on_seek, on_close, on_size,
                             on_map, on_unmap);
    const bool ok = in.tiff ? read_kind(&in) && read_size(&in, raster) &&
                                  btt_read_geotags(source, in.tiff, raster, &in.band) &&
                                  read_heights(&in, raster) && check_no_mask(&in)
                            : fail_as_damaged(&in);
    if (in.tiff)
        TIFFClose(in.tiff);
    TIFFSetErrorHandlerExt(before);
    return ok;
}
