/* Curves, walls and paths: the rows of a table whose layout is known. */
#include "app/formats/cells.h"
#include "app/formats/layout.h"
#include "app/formats/number.h"

#include <stdlib.h>

typedef struct reader {
    const btt_source *source;
    const btt_schema *schema;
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

static bool read_row(reader *in, const btt_lines *lines)
{
    const size_t line = lines->number;
    const bool named = in->schema->required > 0;
    btt_table *table = in->table;
    btt_cells cells;
    btt_split(lines->line, in->layout.separator, &cells);
    if (cells.fault)
        return BTT_FAIL(in->source, line, "%s", cells.fault);
    if (!named && cells.filled != table->columns)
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
        if (!btt_read_number(in->source, line, named ? in->schema->names[i] : "a coordinate",
                             btt_cell(&cells, btt_layout_cell(&in->layout, i)), &in->notation,
                             &values[i]))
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
    if (cells.filled > in->layout.most_cells || btt_is_number(btt_cell(&cells, 0)))
        return true;
    for (size_t i = 0; i < in->layout.columns; i++)
        if (!btt_is_number(btt_cell(&cells, btt_layout_cell(&in->layout, i))))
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
    if (in->table->rows == 0 && !in->schema->may_be_empty)
        return BTT_FAIL(in->source, 0, "has no rows of numbers");
    return btt_check_commas(in->source, &in->notation, in->layout.separator);
}

static bool read_table(const btt_source *source, const btt_schema *schema, btt_table *table)
{
    reader in = {.source = source, .schema = schema, .table = table};
    btt_text text;
    const bool ok = btt_read_text(source->file, &text, source->error) &&
                    btt_find_layout(source, &text, schema, &in.layout) && read_rows(&in, &text);
    btt_text_free(&text);
    if (!ok)
        btt_table_free(table);
    return ok;
}

bool btt_read_curve(const char *file, size_t axes, btt_table *curve, btt_io_error *error)
{
    const btt_source source = {file, error};
    const btt_schema schema = {
        .names = {"x", "y", "z"}, .required = 2, .listing = "x and y", .columns = axes};
    *curve = (btt_table){0};
    if (axes == 1 || axes > 3)
        return BTT_FAIL(&source, 0, "a curve has 2 or 3 coordinates, not %zu", axes);
    return read_table(&source, &schema, curve);
}

bool btt_read_walls(const char *file, btt_table *walls, btt_io_error *error)
{
    const btt_source source = {file, error};
    const btt_schema schema = {.names = {"x1", "y1", "x2", "y2"},
                               .required = 4,
                               .listing = "x1, y1, x2 and y2",
                               .columns = 4,
                               .may_be_empty = true};
    *walls = (btt_table){0};
    return read_table(&source, &schema, walls);
}

bool btt_read_path(const char *file, size_t columns, btt_table *path, btt_io_error *error)
{
    const btt_source source = {file, error};
    const btt_schema schema = {.columns = columns};
    *path = (btt_table){0};
    if (columns == 0 || columns > BTT_IO_MAX_COLUMNS)
        return BTT_FAIL(&source, 0, "a path has 1 to %d coordinates, not %zu", BTT_IO_MAX_COLUMNS,
                        columns);
    return read_table(&source, &schema, path);
}

void btt_table_free(btt_table *table)
{
    free(table->values);
    *table = (btt_table){0};
}
