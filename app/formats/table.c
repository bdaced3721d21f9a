/* Curves, walls and paths: the rows of a table whose layout is known. */
#include "app/formats/cells.h"
#include "app/formats/layout.h"
#include "app/formats/number.h"
#include "app/formats/sideways.h"

#include <stdlib.h>
#include <string.h>

typedef struct reader {
    const btt_source *source;
    btt_layout layout;
    btt_notation notation;
    btt_table *table;
    size_t capacity; /* in rows */
} reader;

static bool make_room(reader *in, size_t line)
{
    btt_table *table = in->table;
    if (table->rows == BTT_IO_MAX_ROWS)
        return BTT_FAIL(in->source, line, "the file is over the limit of %d rows", BTT_IO_MAX_ROWS);
    if (table->rows < in->capacity)
        return true;
    const size_t capacity = 2 * in->capacity + 64;
    double *values = capacity <= SIZE_MAX / sizeof(double) / table->columns
                         ? realloc(table->values, capacity * table->columns * sizeof(double))
                         : NULL;
    if (!values)
        return BTT_FAIL(in->source, 0, "out of memory");
    table->values = values;
    in->capacity = capacity;
    return true;
}

static bool check_width(const reader *in, size_t line, const btt_cells *cells)
{
    const btt_layout *layout = &in->layout;
    if (cells->count < layout->least_cells)
        return BTT_FAIL(in->source, line,
                        "a cell is missing: the row has %zu, but line %zu has %zu", cells->count,
                        layout->model_line, layout->least_cells);
    if (cells->filled > layout->most_cells)
        return BTT_FAIL(in->source, line, "the row has %zu cells, but line %zu has %zu%s",
                        cells->filled, layout->model_line, layout->most_cells,
                        layout->separator == ','
                            ? "; for decimal commas, separate the cells with semicolons"
                            : "");
    return true;
}

static bool has_numbers(const btt_layout *layout, const btt_cells *cells)
{
    for (size_t i = 0; i < layout->columns; i++)
        if (!btt_is_number(btt_cell(cells, btt_layout_cell(layout, i))))
            return false;
    return true;
}

/* Two stray quotes, such as ditto marks, would make one label of the rows between them. */
static bool check_joined(const reader *in, const btt_lines *row, bool label_follows)
{
    btt_lines lines = btt_lines_of(row->line.begin, btt_span_size(row->line));
    for (btt_next_line(&lines); btt_next_line(&lines);) {
        btt_cells cells;
        btt_split(lines.line, in->layout.separator, &cells);
        const size_t count = cells.count + (cells.open_quote != NULL);
        const bool is_last = btt_span_empty(lines.rest);
        /* The last line has the row's own numbers, if the label comes before them. */
        if (count >= in->layout.least_cells && has_numbers(&in->layout, &cells) &&
            (label_follows || !is_last))
            return BTT_FAIL(in->source, row->number,
                            "a quote runs on over line %zu, which looks like a row of its own; "
                            "close the quote, or take the line break out of the label",
                            row->number + lines.number - 1);
    }
    return true;
}

static bool read_row(reader *in, btt_lines *lines)
{
    const size_t line = lines->number;
    const btt_name *names = in->layout.schema->names;
    const char separator[] = {in->layout.separator, '\0'};
    btt_table *table = in->table;
    btt_cells cells;
    btt_split(lines->line, *separator, &cells);
    if (cells.open_quote && btt_join_quoted(lines, separator)) {
        if (!check_joined(in, lines, has_numbers(&in->layout, &cells)))
            return false;
        btt_split(lines->line, *separator, &cells);
    }
    if (cells.fault)
        return BTT_FAIL(in->source, line, "%s", cells.fault);
    if (!names && cells.filled != table->columns)
        return BTT_FAIL(in->source, line, "expected %zu numbers, but '%s' has %zu cell%s",
                        table->columns, btt_span_excerpt(lines->line).text, cells.filled,
                        cells.filled == 1 ? "" : "s");
    if (!btt_is_digit(*lines->line.begin) &&
        btt_span_among(btt_cell(&cells, 0), "total totals total: sum average mean"))
        return BTT_FAIL(in->source, line, "'%s' is a summary of the rows; remove it",
                        btt_span_excerpt(lines->line).text);
    if (!make_room(in, line))
        return false;

    double *values = table->values + table->rows * table->columns;
    for (size_t i = 0; i < table->columns; i++)
        if (!btt_read_number(in->source, line, names ? names[i].label : "a coordinate",
                             btt_cell(&cells, btt_layout_cell(&in->layout, i)), &in->notation,
                             &values[i]))
            return false;
    for (size_t i = 0; in->layout.naming == BTT_DEGREES && i + 1 < table->columns; i += 2)
        if (!btt_check_degrees(in->source, line, values[i], values[i + 1]))
            return false;
    table->rows++;
    return check_width(in, line, &cells);
}

/* Where a row starts with a label, such as the colour #ff0000, it can look like a comment. */
static bool check_comment(const reader *in, const btt_lines *lines)
{
    const btt_span text = btt_comment_text(lines->line);
    if (btt_span_empty(text) || btt_is_blank(*text.begin))
        return true;
    btt_cells cells;
    btt_split(text, in->layout.separator, &cells);
    if (cells.filled > in->layout.most_cells || btt_is_number(btt_cell(&cells, 0)) ||
        !has_numbers(&in->layout, &cells))
        return true;
    return BTT_FAIL(in->source, lines->number,
                    "'%s' could be a row or a comment; start a comment with '# ', and a label with "
                    "a letter or a digit",
                    btt_span_excerpt(lines->line).text);
}

static bool read_rows(reader *in, const btt_text *text)
{
    in->table->columns = in->layout.columns;
    for (btt_lines lines = btt_lines_of(text->data, text->size); btt_next_line(&lines);) {
        if (lines.number < in->layout.first_line)
            continue;
        const btt_line_kind kind = btt_classify(lines.line);
        if ((kind == BTT_LINE_ROW && !read_row(in, &lines)) ||
            (kind == BTT_LINE_COMMENT && !check_comment(in, &lines)))
            return false;
    }
    if (in->table->rows == 0 && !in->layout.schema->may_be_empty)
        return BTT_FAIL(in->source, 0, "has no rows of numbers");
    return btt_check_commas(in->source, &in->notation, in->layout.separator);
}

static bool describe(const reader *in)
{
    const btt_layout *layout = &in->layout;
    const char separators[] = {layout->separator, ';', '\t', ',', ' ', '\0'};
    btt_table *table = in->table;
    table->naming = layout->naming;
    table->cells = layout->least_cells;
    memcpy(table->cell, layout->column, sizeof table->cell);
    table->mentions_degrees = btt_mentions_degrees(layout->titles);
    /* Blanks go last, since they also stand within names. */
    return btt_span_empty(layout->names) ||
           btt_list_names(layout->names, separators + (layout->separator == ' '), table->cells,
                          &table->header) ||
           BTT_FAIL(in->source, 0, "out of memory");
}

static bool parse_table(reader *in, const btt_text *text, const btt_schema *schemas, size_t count)
{
    *in->table = (btt_table){0};
    const bool ok = btt_find_layout(in->source, text, schemas, count, &in->layout) &&
                    read_rows(in, text) && describe(in);
    if (!ok)
        btt_table_free(in->table);
    return ok;
}

bool btt_parse_curve(const char *file, const btt_text *text, size_t axes, btt_table *curve,
                     btt_io_error *error)
{
    const btt_source source = {file, error};
    const char *listing = "x and y, east and north, or lon and lat";
    const btt_name only_x[BTT_IO_MAX_NAMES] = {btt_point_names[BTT_XY][0]};
    const btt_schema schemas[] = {
        {btt_point_names[BTT_XY], 2, listing, axes, BTT_XY, false},
        {btt_point_names[BTT_COMPASS], 2, listing, axes, BTT_COMPASS, false},
        {btt_point_names[BTT_DEGREES], 2, listing, axes ? axes : 2, BTT_DEGREES, false},
        {only_x, 1, "x", 1, BTT_XY, false}};
    *curve = (btt_table){0};
    if (axes > 3)
        return BTT_FAIL(&source, 0, "a curve has 1 to 3 coordinates, not %zu", axes);

    reader in = {.source = &source, .table = curve};
    const bool ok = axes == 1 ? parse_table(&in, text, &schemas[3], 1)
                              : parse_table(&in, text, schemas, axes ? 3 : 4);
    /* This is the better cause, whatever else is wrong. */
    if (in.layout.naming == BTT_UNNAMED && !btt_check_upright(&source, text)) {
        btt_table_free(curve);
        return false;
    }
    return ok;
}

bool btt_parse_walls(const char *file, const btt_text *text, btt_table *walls, btt_io_error *error)
{
    const btt_source source = {file, error};
    btt_schema schemas[BTT_NAMINGS - 1];
    for (btt_naming naming = BTT_XY; naming < BTT_NAMINGS; naming++)
        schemas[naming - 1] =
            (btt_schema){btt_wall_names[naming], 4, "x1, y1, x2 and y2", 4, naming, true};
    reader in = {.source = &source, .table = walls};
    return parse_table(&in, text, schemas, BTT_NAMINGS - 1);
}

bool btt_read_path(const char *file, size_t columns, btt_table *path, btt_io_error *error)
{
    const btt_source source = {file, error};
    const btt_schema schema = {.columns = columns};
    *path = (btt_table){0};
    if (columns == 0 || columns > BTT_IO_MAX_COLUMNS)
        return BTT_FAIL(&source, 0, "a path has 1 to %d coordinates, not %zu", BTT_IO_MAX_COLUMNS,
                        columns);
    reader in = {.source = &source, .table = path};
    btt_text text;
    const bool ok = btt_read_text(file, &text, error) && parse_table(&in, &text, &schema, 1);
    btt_text_free(&text);
    return ok;
}

void btt_table_free(btt_table *table)
{
    free(table->values);
    free(table->header);
    *table = (btt_table){0};
}
