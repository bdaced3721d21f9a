/* The lines "type octile", "height H", "width W" and "map", then a letter for each cell. */
#include "app/formats/rasters/movingai.h"
#include "app/formats/number.h"
#include "app/formats/rasters/size.h"

#include <string.h>

static const char OPEN[] = ".GS";    /* ground, and swamp */
static const char CLOSED[] = "@OTW"; /* out of bounds, trees, and water */

/* Moves to the next line that is not blank, and trims it. */
static bool next_filled(btt_lines *lines)
{
    while (btt_next_line(lines)) {
        lines->line = btt_span_trim(lines->line);
        if (!btt_span_empty(lines->line))
            return true;
    }
    return false;
}

bool btt_is_movingai(const btt_text *text)
{
    btt_lines lines = btt_lines_of(text->data, text->size);
    return next_filled(&lines) && btt_span_among(btt_next_word(&lines.line), "type height width");
}

static bool read_header(const btt_source *source, btt_lines *lines, btt_image *image)
{
    while (next_filled(lines) && !btt_span_among(lines->line, "map")) {
        btt_span rest = lines->line;
        const btt_span key = btt_next_word(&rest);
        if (btt_span_among(key, "type"))
            continue;
        if (!btt_span_among(key, "height width"))
            return BTT_FAIL(source, lines->number,
                            "expected type, height, width or map, but found '%s'",
                            btt_span_excerpt(key).text);
        size_t *size = btt_span_among(key, "height") ? &image->rows : &image->columns;
        if (*size)
            return BTT_FAIL(source, lines->number, "%s is given twice", btt_span_excerpt(key).text);
        if (!btt_read_count(source, lines->number, btt_span_excerpt(key).text, btt_span_trim(rest),
                            1, BTT_IO_MAX_CELLS, size))
            return false;
    }
    return (image->rows && image->columns) ||
           BTT_FAIL(source, lines->number, "the header ends without %s",
                    image->rows ? "width" : "height");
}

static bool read_row(const btt_source *source, const btt_lines *lines, size_t columns,
                     uint16_t *shades)
{
    const size_t size = btt_span_size(lines->line);
    for (size_t i = 0; i < size; i++) {
        const char *at = lines->line.begin + i;
        const bool open = memchr(OPEN, *at, sizeof OPEN - 1);
        if (!open && !memchr(CLOSED, *at, sizeof CLOSED - 1))
            return BTT_FAIL(source, lines->number, "cell %zu is none of %s%s: the row goes on '%s'",
                            i + 1, OPEN, CLOSED,
                            btt_span_excerpt((btt_span){at, lines->line.end}).text);
        if (i < columns)
            shades[i] = open;
    }
    return size == columns || BTT_FAIL(source, lines->number,
                                       "the row has %zu cells, but width is %zu", size, columns);
}

bool btt_parse_movingai(const btt_source *source, const btt_text *text, btt_image *image)
{
    btt_lines lines = btt_lines_of(text->data, text->size);
    if (!read_header(source, &lines, image))
        return false;
    image->white = 1;
    image->shades = btt_allocate_cells(source, lines.number, image->columns, image->rows,
                                       btt_span_size(lines.rest), sizeof *image->shades);
    if (!image->shades)
        return false;
    size_t row = 0;
    for (; row <= image->rows && next_filled(&lines); row++)
        if (row < image->rows &&
            !read_row(source, &lines, image->columns, image->shades + row * image->columns))
            return false;
    return btt_check_cell_count(source, lines.number, row * image->columns, image->columns,
                                image->rows);
}
