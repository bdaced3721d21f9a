#include "app/formats/sideways.h"

#include "app/formats/cells.h"
#include "app/formats/names.h"
#include "app/formats/number.h"

/* Rows of up to four numbers may well be points with a time or a width. */
enum { MAX_COORDINATES = 3, MIN_POINTS = 5, MAX_LINES = 16 };

typedef struct series {
    btt_span label; /* may be empty */
    size_t numbers; /* 0 if anything else follows the label */
} series;

static series series_of(btt_span line)
{
    series best = {0};
    for (const char *separator = BTT_SEPARATORS; *separator; separator++) {
        btt_cells cells;
        btt_split(line, *separator, &cells);
        const size_t first = btt_is_number(btt_cell(&cells, 0)) ? 0 : 1;
        size_t end = first;
        while (end < cells.filled && btt_is_number(cells.cell[end]))
            end++;
        if (end == cells.filled && end - first > best.numbers)
            best = (series){first ? cells.cell[0] : (btt_span){0}, end - first};
    }
    return best;
}

static bool is_labelled(series row, size_t coordinate)
{
    for (size_t naming = BTT_XY; naming < BTT_NAMINGS; naming++)
        if (row.numbers > 0 && btt_has_name(row.label, &btt_point_names[naming][coordinate]))
            return true;
    return false;
}

bool btt_check_upright(const btt_source *source, const btt_text *text)
{
    size_t seen = 0, long_rows = 0, other_rows = 0;
    bool has_x = false, has_y = false;
    btt_lines lines = btt_lines_of(text->data, text->size);
    while (seen < MAX_LINES && btt_next_line(&lines)) {
        if (btt_classify(lines.line) != BTT_LINE_ROW)
            continue;
        seen++;
        const series row = series_of(lines.line);
        has_x |= is_labelled(row, 0);
        has_y |= is_labelled(row, 1);
        if (row.numbers >= MIN_POINTS)
            long_rows++;
        else if (long_rows > 0) /* those above are titles */
            other_rows++;
    }
    const bool few_and_long =
        long_rows > 0 && long_rows <= MAX_COORDINATES && other_rows == 0 && seen < MAX_LINES;
    if (!few_and_long && !(has_x && has_y))
        return true;
    return BTT_FAIL(source, 0,
                    "seems to have a row for each coordinate, but a curve has a row for each "
                    "point; transpose it, as with 'datamash transpose' (add '-t,' for commas, '-W' "
                    "for blanks), or if the rows are points, name the columns x and y in a header");
}
