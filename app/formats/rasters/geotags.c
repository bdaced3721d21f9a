#include "app/formats/rasters/geotags.h"
#include "app/formats/number.h"
#include "app/formats/rasters/marker.h"
#include "app/formats/rasters/size.h"

#include <math.h>

enum {
    PIXEL_SCALE = 33550,
    TIE_POINTS = 33922,
    TRANSFORMATION = 34264,
    KEY_DIRECTORY = 34735,
    GDAL_METADATA = 42112,
    GDAL_NO_DATA = 42113,
    RASTER_TYPE_KEY = 1025,
    PIXEL_IS_POINT = 2
};

typedef struct tags {
    TIFF *tiff;
    uint32_t unreadable; /* one that is there, but not as the standard has it */
} tags;

/* The values of a tag, and 0 for their count if it is not there. */
static const void *values_of(tags *in, uint32_t tag, TIFFDataType type, size_t least, size_t *count)
{
    const TIFFField *field = TIFFFindField(in->tiff, tag, TIFF_ANY);
    *count = 0;
    if (!field)
        return NULL;
    /* This is how libtiff hands over a tag that it does not know. */
    uint32_t length = 0;
    void *values = NULL;
    if (TIFFFieldDataType(field) == type && TIFFFieldPassCount(field) &&
        TIFFFieldReadCount(field) == TIFF_VARIABLE2 &&
        TIFFGetField(in->tiff, tag, &length, &values) && values && length >= least) {
        *count = length;
        return values;
    }
    in->unreadable = tag;
    return NULL;
}

static btt_span text_of(tags *in, uint32_t tag)
{
    size_t count;
    const char *text = values_of(in, tag, TIFF_ASCII, 1, &count);
    return text ? (btt_span){text, text + count} : (btt_span){NULL, NULL};
}

/* Up to the first byte that can be no part of a number, and so stays out of any message. */
static btt_span leading_word(btt_span text)
{
    text = btt_span_trim(text);
    const char *end = text.begin;
    while (end < text.end && *end >= ' ' && *end <= '~' && *end != '<')
        end++;
    return btt_span_trim((btt_span){text.begin, end});
}

static bool pixel_is_point(tags *in)
{
    size_t count;
    const uint16_t *keys = values_of(in, KEY_DIRECTORY, TIFF_SHORT, 4, &count);
    for (size_t i = 4; i + 4 <= count; i += 4)
        if (keys[i] == RASTER_TYPE_KEY)
            return keys[i + 3] == PIXEL_IS_POINT;
    return false;
}

/* Column i and row j lie at origin + (i, j) * step. */
typedef struct frame {
    double origin[2], step[2];
} frame;

static bool read_frame(const btt_source *source, tags *in, size_t rows, frame *f)
{
    size_t ties, count;
    const double *tie = values_of(in, TIE_POINTS, TIFF_DOUBLE, 6, &ties);
    const double *scale = values_of(in, PIXEL_SCALE, TIFF_DOUBLE, 2, &count);
    const double *matrix = values_of(in, TRANSFORMATION, TIFF_DOUBLE, 16, &count);
    if (tie && scale && scale[0] > 0 && scale[1] > 0)
        *f = (frame){{tie[3] - tie[0] * scale[0], tie[4] + tie[1] * scale[1]},
                     {scale[0], -scale[1]}};
    else if (matrix && matrix[0] > 0 && matrix[1] == 0 && matrix[4] == 0)
        *f = (frame){{matrix[3], matrix[7]}, {matrix[0], matrix[5]}};
    else if (tie || matrix)
        return BTT_FAIL(source, 0,
                        "the grid is turned, mirrored or placed by control points; set it north up "
                        "with: gdalwarp -ot Float32 -dstnodata nan IN OUT.tif");
    else {
        *f = (frame){{0, (double)rows - 1}, {1, -1}};
        return true;
    }
    const double to_centre = pixel_is_point(in) ? 0 : 0.5;
    for (size_t axis = 0; axis < 2; axis++)
        f->origin[axis] += to_centre * f->step[axis];
    return true;
}

/* GDAL writes <Item name="SCALE" sample="0" role="scale">0.1</Item>. */
static bool read_item(const btt_source *source, btt_span metadata, const char *opening,
                      const char *name, double *value)
{
    btt_notation notation = {0};
    for (; !btt_span_empty(metadata); metadata.begin++)
        if (btt_span_take(&metadata, opening))
            return btt_read_number(source, 0, name, leading_word(metadata), &notation, value);
    return true;
}

bool btt_read_geotags(const btt_source *source, TIFF *tiff, btt_raster *raster, btt_band *band)
{
    tags in = {tiff, 0};
    frame f;
    if (!read_frame(source, &in, raster->rows, &f))
        return false;
    const btt_span marker = text_of(&in, GDAL_NO_DATA), metadata = text_of(&in, GDAL_METADATA);
    if (in.unreadable)
        return BTT_FAIL(source, 0, "the TIFF image is damaged: tag %u cannot be read",
                        (unsigned)in.unreadable);

    *band =
        (btt_band){.has_marker = marker.begin != NULL, .scale = 1, .south_first = f.step[1] > 0};
    raster->cell_width = f.step[0];
    raster->cell_height = fabs(f.step[1]);
    raster->x0 = f.origin[0];
    raster->y0 = f.origin[1] + (band->south_first ? 0 : (double)(raster->rows - 1) * f.step[1]);
    return btt_check_axis(source, 0, raster->x0, raster->columns, raster->cell_width) &&
           btt_check_axis(source, 0, raster->y0, raster->rows, raster->cell_height) &&
           (!band->has_marker || btt_read_marker(source, 0, "the no-data value",
                                                 leading_word(marker), &band->no_data)) &&
           read_item(source, metadata, "role=\"scale\">", "the scale", &band->scale) &&
           read_item(source, metadata, "role=\"offset\">", "the offset", &band->offset);
}
