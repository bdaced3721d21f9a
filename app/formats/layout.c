/* Everything above a header is a title, and everything below it is data. Without a header, the data
 * starts at the first row of numbers, and each line before that must be plainly a title: otherwise
 * a broken first row would be lost in silence. */
#include "app/formats/layout.h"

#include "app/formats/cells.h"
#include "app/formats/number.h"

#include <string.h>

/* The search for a header or numbers gives up after this many other lines. */
enum { MAX_TITLES = 1000 };

/* The lines down to the first row of numbers. A line number of 0 means that there is none. */
typedef struct preamble {
    char separators[sizeof BTT_SEPARATORS]; /* those that the file may use */
    btt_lines top;                          /* before the first line, or on a "sep=" line */
    btt_header header;
    btt_lines header_row;
    bool commented;      /* the header is a comment */
    btt_lines first_row; /* the first line that is not blank or a comment, below any header */
    btt_lines numbers;   /* the first row of numbers */
} preamble;

/* Excel's "sep=;" on the first line names the separator. */
static void take_separator_line(preamble *top)
{
    btt_lines lines = top->top;
    btt_next_line(&lines);
    btt_span rest = lines.line;
    btt_span_take(&rest, "\"");
    if (!btt_span_take(&rest, "sep=") || btt_span_empty(rest) || (*rest.begin & 0x80))
        return;
    top->separators[0] = *rest.begin;
    top->separators[1] = '\0';
    top->top = lines;
}

/* The most numbers that any separator finds among the first `limit` cells. */
static size_t count_numbers(btt_span line, const char *separators, size_t limit)
{
    size_t most = 0;
    for (; *separators; separators++) {
        btt_cells cells;
        btt_split(line, *separators, &cells);
        size_t count = 0;
        for (size_t i = 0; i < cells.count && i < limit; i++)
            count += btt_is_number(cells.cell[i]);
        most = count > most ? count : most;
    }
    return most;
}

static bool is_row_of_numbers(const preamble *top, const btt_schema *schema, btt_span line)
{
    /* Below a header, labels may come before the coordinates. */
    if (top->header_row.number)
        return count_numbers(line, top->separators, SIZE_MAX) >=
               (top->commented && schema->required > 1 ? 2 : 1);
    const size_t leading = schema->columns == 1 ? 1 : 2;
    return count_numbers(line, top->separators, leading) == leading;
}

/* A commented header may have a label, as in "# columns: t x y". */
static btt_span names_on(btt_span line)
{
    if (btt_classify(line) != BTT_LINE_COMMENT)
        return line;
    const btt_span text = btt_span_trim(btt_comment_text(line));
    const char *colon = memchr(text.begin, ':', btt_span_size(text));
    if (colon && btt_span_among(btt_span_trim((btt_span){text.begin, colon}),
                                "columns fields format header"))
        return btt_span_trim((btt_span){colon + 1, text.end});
    return text;
}

static void scan_preamble(const btt_schema *schema, preamble *top)
{
    btt_lines lines = top->top;
    for (size_t titles = 0; titles < MAX_TITLES && btt_next_line(&lines);) {
        const btt_line_kind kind = btt_classify(lines.line);
        const bool comment = kind == BTT_LINE_COMMENT;
        if (kind == BTT_LINE_BLANK || (comment && top->header_row.number && !top->commented))
            continue;
        if (!comment)
            btt_join_quoted(&lines, top->separators);
        const btt_span names = names_on(lines.line);
        const bool numbers = !comment && is_row_of_numbers(top, schema, lines.line);
        if (!numbers && btt_match_header(names, top->separators, schema, &top->header)) {
            top->header_row = lines;
            top->commented = comment;
            top->first_row.number = 0;
        } else if (!comment) {
            if (!top->first_row.number)
                top->first_row = lines;
            if (numbers) {
                top->numbers = lines;
                return;
            }
            titles++;
        }
    }
}

/* The separator under which most of the wanted cells of the first row are numbers. */
static char choose_separator(const preamble *top, const btt_layout *layout, btt_span line)
{
    if (layout->schema->required == 1 && layout->most_cells == 1)
        return ' '; /* so a comma is a decimal mark */
    char chosen = ' ';
    size_t best = 0;
    for (const char *separator = top->separators; *separator; separator++) {
        btt_cells row;
        btt_split(line, *separator, &row);
        /* Tabs count as plain blanks unless they may have to mark an empty cell or a label. */
        if (*separator == '\t' && (!btt_span_has(line, '\t') || row.count == layout->columns))
            continue;
        size_t numbers = 0;
        for (size_t i = 0; i < layout->columns; i++)
            numbers += btt_is_number(btt_cell(&row, btt_layout_cell(layout, i)));
        const bool as_header = top->header_row.number && *separator == top->header.separator;
        /* Among equals, prefer one that splits the row at all, and then the header's. */
        const size_t score = 1 + 4 * numbers + (row.count > 1 ? 2u + as_header : 0u);
        if (score > best) {
            best = score;
            chosen = *separator;
        }
    }
    return chosen;
}

/* A line that may be prose, such as a comment that mentions x and y or the title "North East
 * Road", is a header only if it has the shape of the data. */
static bool has_header(const preamble *top, const btt_schema *schema)
{
    const bool spaced = top->header.separator == ' ';
    const bool may_be_prose =
        top->commented ? spaced || schema->naming != BTT_XY
                       : spaced && (schema->naming == BTT_COMPASS || schema->required == 1);
    if (!top->header_row.number || !may_be_prose || !top->numbers.number)
        return top->header_row.number != 0;
    for (const char *separator = top->separators; *separator; separator++) {
        btt_cells row;
        btt_split(top->numbers.line, *separator, &row);
        if (row.filled <= top->header.filled && top->header.filled <= row.count &&
            (btt_is_number(btt_cell(&row, top->header.column[0])) ||
             btt_is_number(btt_cell(&row, top->header.column[1]))))
            return true;
    }
    return false;
}

static bool apply_header(const btt_source *source, const btt_schema *schema, const preamble *top,
                         btt_layout *layout)
{
    const btt_header *header = &top->header;
    if (schema->columns == 0 && header->column[layout->columns] != BTT_NO_COLUMN)
        layout->columns++;
    size_t next = 0;
    for (size_t n = 0; n < layout->columns; n++) {
        if (header->repeat[n] != BTT_NO_COLUMN)
            return BTT_FAIL(source, top->header_row.number, "columns %zu and %zu are both named %s",
                            header->column[n] + 1, header->repeat[n] + 1, schema->names[n].label);
        /* A length that is asked for but not named follows the others. */
        layout->column[n] = header->column[n] == BTT_NO_COLUMN ? next : header->column[n];
        if (layout->column[n] >= header->filled ||
            (header->column[n] == BTT_NO_COLUMN && schema->naming == BTT_DEGREES))
            return BTT_FAIL(source, top->header_row.number, "the header has no column for %s",
                            schema->names[n].label);
        if (layout->column[n] >= next)
            next = layout->column[n] + 1;
    }
    layout->naming = schema->naming;
    layout->names = names_on(top->header_row.line);
    layout->first_line = top->header_row.number + top->header_row.joined + 1;
    layout->model_line = top->header_row.number;
    layout->least_cells = header->filled;
    layout->most_cells = header->count;
    return true;
}

static bool resembles_data(const btt_cells *cells, const btt_layout *layout)
{
    for (size_t i = 0; i < layout->columns; i++)
        if (btt_resembles_number(btt_cell(cells, btt_layout_cell(layout, i))))
            return true;
    return false;
}

/* Whether the name is that of an x in the place of a y, or the reverse. */
static bool is_misplaced(btt_span name, size_t index, const btt_schema *schema, char separator)
{
    for (size_t n = 1 - index % 2; n < schema->required; n += 2)
        if (btt_has_name(name, &schema->names[n]))
            return true;
    /* Between spaces, a word with an x in it is more likely part of a title. */
    return separator != ' ' && index % 2 && btt_span_has(name, 'x') && !btt_span_has(name, 'y');
}

/* Names that are not known, such as "u,v", leave the columns in their order. That is a
 * guess if there are columns to spare, or if a name is misplaced. */
static bool leaves_doubt(const btt_cells *names, const btt_schema *schema, const btt_layout *layout)
{
    if (schema->required == 0 || names->filled > layout->least_cells)
        return false;
    for (size_t i = 0; i < names->filled; i++)
        if (is_misplaced(names->cell[i], i, schema, layout->separator))
            return true;
    return names->filled == layout->least_cells && names->filled > layout->columns;
}

/* Checks the lines that will be skipped although no header stands below them. */
static bool check_titles(const btt_source *source, const btt_schema *schema, const preamble *top,
                         btt_layout *layout)
{
    btt_cells cells;
    size_t last = 0;
    for (btt_lines lines = top->top; btt_next_line(&lines) && lines.number < layout->first_line;) {
        const btt_line_kind kind = btt_classify(lines.line);
        if (kind == BTT_LINE_COMMENT && !last)
            layout->names = names_on(lines.line);
        if (kind != BTT_LINE_ROW)
            continue;
        btt_join_quoted(&lines, top->separators);
        layout->names = lines.line;
        btt_split(lines.line, layout->separator, &cells);
        if (cells.fault || resembles_data(&cells, layout) ||
            *btt_span_trim(lines.line).begin == '#')
            return BTT_FAIL(
                source, lines.number,
                "'%s' is not a row of %zu number%s; if it is a title, start it with '# '",
                btt_span_excerpt(lines.line).text, layout->columns,
                layout->columns == 1 ? "" : "s");
        last = lines.number;
    }
    if (last && leaves_doubt(&cells, schema, layout))
        return BTT_FAIL(source, last,
                        "the header does not name the columns %s; rename them, or if this is a "
                        "title, start it with '# '",
                        schema->listing);
    return true;
}

/* With no row of numbers, the first line that looks like data is the one to complain about. */
static btt_lines first_broken_row(const preamble *top)
{
    btt_lines lines = top->first_row;
    for (size_t i = 0; lines.number && i < MAX_TITLES; i++) {
        if (btt_classify(lines.line) == BTT_LINE_ROW &&
            count_numbers(lines.line, top->separators, SIZE_MAX) > 0)
            return lines;
        if (!btt_next_line(&lines))
            break;
    }
    return top->first_row;
}

typedef struct width {
    size_t count;
    size_t filled;
} width;

/* The most cells that any separator finds. */
static width width_of(const preamble *top, btt_span line)
{
    width most = {0, 0};
    for (const char *separator = top->separators; *separator; separator++) {
        btt_cells cells;
        btt_split(line, *separator, &cells);
        most.count = cells.count > most.count ? cells.count : most.count;
        most.filled = cells.filled > most.filled ? cells.filled : most.filled;
    }
    return most;
}

static bool apply_first_row(const btt_source *source, const btt_schema *schema, const preamble *top,
                            btt_layout *layout)
{
    const btt_lines first = top->numbers.number ? top->numbers : first_broken_row(top);
    if (!first.number)
        return true;
    if (schema->required == 1) {
        if (width_of(top, first.line).filled > 1)
            return BTT_FAIL(source, first.number,
                            "'%s' may be several columns; name the one to read x in a header",
                            btt_span_excerpt(first.line).text);
        layout->most_cells = width_of(top, first.line).count;
    }
    layout->titles = (btt_span){top->top.rest.begin, first.line.begin};
    layout->separator = choose_separator(top, layout, first.line);
    btt_cells row;
    btt_split(first.line, layout->separator, &row);
    layout->first_line = layout->model_line = first.number;
    layout->least_cells = row.filled;
    layout->most_cells = row.count;
    return check_titles(source, schema, top, layout);
}

static preamble read_preamble(const btt_text *text, const btt_schema *schema)
{
    preamble top = {.separators = BTT_SEPARATORS, .top = btt_lines_of(text->data, text->size)};
    take_separator_line(&top);
    scan_preamble(schema, &top);
    if (!has_header(&top, schema))
        top.header_row.number = 0;
    return top;
}

/* Whether another schema suits a table better than the first, whose names it does not have. */
static bool suits(const btt_schema *schema, const preamble *top, const preamble *first)
{
    if (schema->required > 1)
        return top->header_row.number != 0;
    if (top->header_row.number && top->header.filled == 1)
        return true;
    if (first->numbers.number || !top->numbers.number)
        return false;
    return top->header_row.number ? count_numbers(top->numbers.line, top->separators, SIZE_MAX) == 1
                                  : width_of(top, top->numbers.line).filled == 1;
}

bool btt_find_layout(const btt_source *source, const btt_text *text, const btt_schema *schemas,
                     size_t count, btt_layout *layout)
{
    const btt_schema *schema = schemas;
    preamble top = read_preamble(text, schema);
    for (size_t i = 1; i < count && !top.header_row.number; i++) {
        const preamble other = read_preamble(text, &schemas[i]);
        if (suits(&schemas[i], &other, &top)) {
            top = other;
            schema = &schemas[i];
        }
    }
    *layout = (btt_layout){.schema = schema,
                           .first_line = top.top.number + 1,
                           .separator = ' ',
                           .columns = schema->columns ? schema->columns : schema->required,
                           .column = {0, 1, 2, 3}};
    if (!top.header_row.number)
        return apply_first_row(source, schema, &top, layout);
    if (!apply_header(source, schema, &top, layout))
        return false;
    layout->separator = top.header.separator;
    if (top.first_row.number)
        layout->separator = choose_separator(&top, layout, top.first_row.line);
    return true;
}
