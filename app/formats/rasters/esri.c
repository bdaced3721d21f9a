/* ESRI ASCII grids: lines of "key value", then the heights, row by row from the top. */
#include "app/formats/rasters/esri.h"
#include "app/formats/cells.h"
#include "app/formats/number.h"
#include "app/formats/rasters/marker.h"
#include "app/formats/rasters/size.h"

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

static size_t field_of(btt_span key)
{
    size_t f = 0;
    while (f < FIELD_COUNT && !btt_span_among(key, fields[f].keys))
        f++;
    return f;
}

bool btt_is_esri(const btt_text *text)
{
    btt_lines lines = btt_lines_of(text->data, text->size);
    if (!next_row(&lines))
        return false;
    btt_span rest = btt_span_trim(lines.line);
    return field_of(btt_next_word(&rest)) < FIELD_COUNT;
}

/* Reads the header's lines, and stops before the first row of heights. */
static bool read_entries(reader *in)
{
    for (btt_lines ahead = in->lines; next_row(&ahead); in->lines = ahead) {
        btt_span rest = btt_span_trim(ahead.line);
        const btt_span key = btt_next_word(&rest);
        const size_t f = field_of(key);
        if (f == FIELD_COUNT && (btt_resembles_number(key) || btt_is_void(key)))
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

static bool read_side(const reader *in, field f, double *size)
{
    return read_value(in, f, size) &&
           (*size > 0 || BTT_FAIL(in->source, in->header[f].line, "the cell size must be above 0"));
}

static bool read_cell_size(const reader *in, btt_raster *raster)
{
    const entry *width = &in->header[WIDTH];
    const bool has_dy = in->header[HEIGHT].line > 0;
    if (!has_dy && btt_span_among(width->key, "dx"))
        return BTT_FAIL(in->source, width->line, "dx is given without dy");
    return read_side(in, WIDTH, &raster->cell_width) &&
           read_side(in, has_dy ? HEIGHT : WIDTH, &raster->cell_height);
}

/* The centre of the first of `cells` cells along an axis. */
static bool read_origin(const reader *in, field f, size_t cells, double size, double *origin)
{
    if (!read_value(in, f, origin))
        return false;
    if (btt_span_among(in->header[f].key, "xllcorner yllcorner"))
        *origin += size / 2;
    return btt_check_axis(in->source, in->header[f].line, *origin, cells, size);
}

static bool read_no_data(reader *in)
{
    const entry *e = &in->header[NO_DATA];
    in->no_data = -9999; /* the format's default */
    return !e->line || btt_read_marker(in->source, e->line, btt_span_excerpt(e->key).text, e->value,
                                       &in->no_data);
}

static bool read_height(reader *in, btt_span word, double *height)
{
    if (btt_is_void(word) || (btt_is_infinity(word, height) && *height == in->no_data)) {
        *height = NAN;
        return true;
    }
    const bool had_hundreds = in->notation.has_hundreds;
    if (!btt_read_number(in->source, in->lines.number, "a height", word, &in->notation, height))
        return false;
    if (btt_is_marked(*height, in->no_data)) {
        *height = NAN;
        in->notation.has_hundreds = had_hundreds; /* a marker says nothing of the notation */
    }
    return true;
}

/* Rows may wrap over lines. If the first does not, none may, which locates a missing cell. */
static bool read_heights(reader *in, btt_raster *raster)
{
    const size_t claimed = raster->columns * raster->rows;
    raster->heights =
        btt_allocate_cells(in->source, in->header[ROWS].line, raster->columns, raster->rows,
                           btt_span_size(in->lines.rest) / 2 + 1, sizeof *raster->heights);
    if (!raster->heights)
        return false;
    size_t count = 0;
    bool row_per_line = false;
    while (next_row(&in->lines)) {
        const size_t before = count, line = in->lines.number;
        btt_span rest = btt_span_trim(in->lines.line);
        for (btt_span word; !btt_span_empty(word = btt_next_word(&rest)); count++) {
            if (count == claimed)
                return btt_check_cell_count(in->source, line, count + 1, raster->columns,
                                            raster->rows);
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
    return btt_check_cell_count(in->source, in->lines.number, count, raster->columns, raster->rows);
}

bool btt_parse_esri(const btt_source *source, const btt_text *text, btt_raster *raster)
{
    reader in = {.source = source, .lines = btt_lines_of(text->data, text->size)};
    return read_entries(&in) && read_size(&in, COLUMNS, &raster->columns) &&
           read_size(&in, ROWS, &raster->rows) && read_cell_size(&in, raster) &&
           read_origin(&in, X, raster->columns, raster->cell_width, &raster->x0) &&
           read_origin(&in, Y, raster->rows, raster->cell_height, &raster->y0) &&
           read_no_data(&in) && read_heights(&in, raster) &&
           btt_check_commas(source, &in.notation, ' ');
}
