/* ESRI ASCII grids: lines of "key value", then the heights, row by row from the top. */
#include "app/formats/rasters/esri.h"
#include "app/formats/cells.h"
#include "app/formats/number.h"
#include "app/formats/rasters/heights.h"

#include <math.h>

typedef enum field { COLUMNS, ROWS, X, Y, WIDTH, HEIGHT, NO_DATA, FIELD_COUNT } field;

/* GDAL writes dx and dy in place of cellsize when they differ, if only by rounding. */
static const struct {
    const char *name;
    const char *keys;
} fields[FIELD_COUNT] = {
    [COLUMNS] = {"ncols", "ncols"},
    [ROWS] = {"nrows", "nrows"},
    [X] = {"xllcorner or xllcenter", "xllcorner xllcenter xllcentre"},
    [Y] = {"yllcorner or yllcenter", "yllcorner yllcenter yllcentre"},
    [WIDTH] = {"cellsize", "cellsize dx"},
    [HEIGHT] = {"dy", "dy"},
    [NO_DATA] = {"nodata_value", "nodata_value nodata"},
};

typedef struct entry {
    btt_span key;
    btt_span value;
    size_t line; /* 0 if the header has no such entry */
} entry;

typedef struct reader {
    const btt_source *source;
    btt_lines lines;
    entry header[FIELD_COUNT];
    btt_notation notation;
    double no_data;
} reader;

static bool next_row(btt_lines *lines)
{
    while (btt_next_line(lines))
        if (btt_classify(lines->line) == BTT_LINE_ROW)
            return true;
    return false;
}

static bool is_nan(btt_span word)
{
    return btt_span_among(word, "nan -nan");
}

/* Reads the header's lines, and stops before the first row of heights. */
static bool read_entries(reader *in)
{
    for (btt_lines ahead = in->lines; next_row(&ahead); in->lines = ahead) {
        btt_span rest = btt_span_trim(ahead.line);
        const btt_span key = btt_next_word(&rest);
        size_t f = 0;
        while (f < FIELD_COUNT && !btt_span_among(key, fields[f].keys))
            f++;
        if (f == FIELD_COUNT && !in->lines.number)
            return BTT_FAIL(in->source, ahead.number,
                            "neither a PGM image nor an ESRI ASCII grid: expected a key such as "
                            "ncols, but found '%s'",
                            btt_span_excerpt(key).text);
        if (f == FIELD_COUNT && btt_resembles_number(key))
            break;
        if (f == FIELD_COUNT)
            return BTT_FAIL(in->source, ahead.number,
                            "'%s' is neither a number nor a key of an ESRI ASCII grid",
                            btt_span_excerpt(key).text);
        if (in->header[f].line)
            return BTT_FAIL(in->source, ahead.number, "%s is already given on line %zu",
                            fields[f].name, in->header[f].line);
        in->header[f] = (entry){key, btt_span_trim(rest), ahead.number};
    }
    for (size_t f = 0; f <= WIDTH; f++)
        if (!in->header[f].line)
            return BTT_FAIL(in->source, in->lines.number, "the header ends without %s",
                            fields[f].name);
    return true;
}

static bool read_size(const reader *in, field f, size_t *size)
{
    const entry *e = &in->header[f];
    return btt_read_count(in->source, e->line, fields[f].name, e->value, 1, BTT_IO_MAX_CELLS, size);
}

/* Each value has its own notation: some programs localise the heights but not the header. */
static bool read_value(const reader *in, field f, double *value)
{
    const entry *e = &in->header[f];
    btt_notation notation = {0};
    return btt_read_number(in->source, e->line, btt_span_excerpt(e->key).text, e->value, &notation,
                           value);
}

static bool read_cell_size(const reader *in, double *size)
{
    const entry *width = &in->header[WIDTH], *height = &in->header[HEIGHT];
    if (!read_value(in, WIDTH, size))
        return false;
    if (*size <= 0)
        return BTT_FAIL(in->source, width->line, "the cell size must be above 0");
    if (!height->line)
        return !btt_span_among(width->key, "dx") ||
               BTT_FAIL(in->source, width->line, "dx is given without dy");
    double dy;
    return read_value(in, HEIGHT, &dy) &&
           (fabs(dy - *size) <= 1e-9 * *size ||
            BTT_FAIL(in->source, height->line, "the cells are not square; resample the grid"));
}

/* The centre of the first of `cells` cells along an axis. */
static bool read_origin(const reader *in, field f, size_t cells, double size, double *origin)
{
    if (!read_value(in, f, origin))
        return false;
    if (btt_span_among(in->header[f].key, "xllcorner yllcorner"))
        *origin += size / 2;
    const double end = *origin + (double)cells * size;
    if (!isfinite(end) || *origin + size == *origin || end - size == end)
        return BTT_FAIL(in->source, in->header[f].line,
                        "the origin and the cell size give coordinates beyond double precision");
    return true;
}

static bool read_no_data(reader *in)
{
    const entry *e = &in->header[NO_DATA];
    in->no_data = e->line ? (double)NAN : -9999; /* the format's default */
    return !e->line || is_nan(e->value) || read_value(in, NO_DATA, &in->no_data);
}

static bool read_height(reader *in, btt_span word, double *height)
{
    if (isnan(in->no_data) && is_nan(word)) {
        *height = NAN;
        return true;
    }
    const bool had_hundreds = in->notation.has_hundreds;
    if (!btt_read_number(in->source, in->lines.number, "a height", word, &in->notation, height))
        return false;
    /* The lowest float is a common marker, and is often rounded differently in the header. */
    const double tolerance = fabs(in->no_data) > 1e30 ? 1e-5 * fabs(in->no_data) : 0;
    if (fabs(*height - in->no_data) <= tolerance) {
        *height = NAN;
        in->notation.has_hundreds = had_hundreds; /* a marker says nothing of the notation */
    }
    return true;
}

/* Rows may wrap over lines. If the first does not, none may, which locates a missing cell. */
static bool read_heights(reader *in, btt_raster *raster)
{
    const size_t claimed = raster->columns * raster->rows;
    size_t count = 0;
    bool row_per_line = false;
    while (next_row(&in->lines)) {
        const size_t before = count, line = in->lines.number;
        btt_span rest = btt_span_trim(in->lines.line);
        for (btt_span word; !btt_span_empty(word = btt_next_word(&rest)); count++) {
            if (count == claimed)
                return btt_check_height_count(in->source, line, count + 1, raster);
            if (!read_height(in, word, &raster->heights[count]))
                return false;
        }
        if (before == 0)
            row_per_line = count == raster->columns;
        if (row_per_line && count - before != raster->columns)
            return BTT_FAIL(in->source, line, "the row %s: it has %zu heights, but ncols is %zu",
                            count - before < raster->columns ? "is cut off or misses a cell"
                                                             : "is too long",
                            count - before, raster->columns);
    }
    return btt_check_height_count(in->source, in->lines.number, count, raster);
}

bool btt_parse_esri(const btt_source *source, const btt_text *text, btt_raster *raster)
{
    reader in = {.source = source, .lines = btt_lines_of(text->data, text->size)};
    return read_entries(&in) && read_size(&in, COLUMNS, &raster->columns) &&
           read_size(&in, ROWS, &raster->rows) && read_cell_size(&in, &raster->cell_size) &&
           read_origin(&in, X, raster->columns, raster->cell_size, &raster->x0) &&
           read_origin(&in, Y, raster->rows, raster->cell_size, &raster->y0) && read_no_data(&in) &&
           btt_allocate_heights(source, in.header[ROWS].line, btt_span_size(in.lines.rest) / 2 + 1,
                                raster) &&
           read_heights(&in, raster) && btt_check_commas(source, &in.notation, ' ');
}
