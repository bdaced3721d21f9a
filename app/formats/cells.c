#include "app/formats/cells.h"

#include <string.h>

/* A quote that stays open for longer is a stray one. */
enum { MAX_JOINED_BYTES = 1 << 16 };

/* A spreadsheet writes a failed formula as #N/A, #DIV/0!, #NAME? or the like, in the user's
 * language. Such a line is a broken row, not a comment. `rest` follows the '#'. */
static bool is_formula_error(btt_span rest)
{
    btt_span word = {rest.begin, rest.begin};
    for (; word.end < rest.end && !strchr(BTT_SEPARATORS "\"", *word.end); word.end++)
        if (*word.end >= 'a' && *word.end <= 'z')
            return false;
    if (btt_span_size(word) < 2)
        return false;
    return word.end[-1] == '!' || word.end[-1] == '?' || btt_span_among(word, "n/a n/b n/d nv nd");
}

static bool take_comment_marker(btt_span *line)
{
    *line = btt_span_trim(*line);
    btt_span_take(line, "\""); /* a spreadsheet quotes a comment that holds a separator */
    if (btt_span_take(line, "#"))
        return !is_formula_error(*line);
    return btt_span_take(line, "%") || btt_span_take(line, "//");
}

btt_line_kind btt_classify(btt_span line)
{
    if (!btt_span_empty(line) && btt_is_digit(*line.begin))
        return BTT_LINE_ROW;
    /* A spreadsheet saves a blank row as its separators. */
    btt_span rest = btt_span_trim(line);
    while (!btt_span_empty(rest) && strchr(BTT_SEPARATORS "\"", *rest.begin))
        rest.begin++;
    if (btt_span_empty(rest))
        return BTT_LINE_BLANK;
    return take_comment_marker(&line) ? BTT_LINE_COMMENT : BTT_LINE_ROW;
}

btt_span btt_comment_text(btt_span line)
{
    take_comment_marker(&line);
    while (btt_span_take(&line, "#") || btt_span_take(&line, "%"))
        continue;
    return line;
}

static bool is_separator(char c, char separator)
{
    return separator == ' ' ? btt_is_blank(c) : c == separator;
}

static const char *skip_padding(const char *at, const char *end, char separator)
{
    while (at < end && btt_is_blank(*at) && (separator == ' ' || *at != separator))
        at++;
    return at;
}

/* A '#' between blanks starts a comment. Without them it may be data, such as a colour. */
static bool starts_comment(btt_span line, const char *at)
{
    return *at == '#' && at > line.begin && btt_is_blank(at[-1]) &&
           (at + 1 == line.end || btt_is_blank(at[1]));
}

/* The quote that closes a cell, where a doubled one stands for itself, or `end`. */
static const char *closing_quote(const char *at, const char *end)
{
    for (; at < end; at++)
        if (*at == '"' && (++at == end || *at != '"'))
            return at - 1;
    return end;
}

static btt_span unquote(btt_span cell)
{
    cell = btt_span_trim(cell);
    if (btt_span_size(cell) >= 2 && (*cell.begin == '"' || *cell.begin == '\'') &&
        cell.end[-1] == *cell.begin)
        return btt_span_trim((btt_span){cell.begin + 1, cell.end - 1});
    return cell;
}

void btt_split(btt_span line, char separator, btt_cells *cells)
{
    cells->count = cells->filled = 0;
    cells->fault = cells->open_quote = NULL;
    /* Files aligned by hand mix tabs with spaces. */
    if (separator == '\t' && !btt_span_has(line, '\t'))
        separator = ' ';

    for (const char *at = line.begin;; at++) {
        const char *begin = at = skip_padding(at, line.end, separator);
        if (at < line.end && *at == '"' && (at = closing_quote(at + 1, line.end)) == line.end) {
            cells->fault = "a quote is not closed at the end of its cell";
            cells->open_quote = begin;
            return;
        }
        while (at < line.end && !is_separator(*at, separator) && !starts_comment(line, at))
            at++;

        const btt_span cell = unquote((btt_span){begin, at});
        if (cells->count < BTT_IO_MAX_COLUMNS) {
            if (at > begin || separator != ' ')
                cells->cell[cells->count++] = cell;
            if (!btt_span_empty(cell))
                cells->filled = cells->count;
        } else if (!btt_span_empty(cell)) {
            _Static_assert(BTT_IO_MAX_COLUMNS == 1024, "the message gives the limit");
            cells->fault = "the row is over the limit of 1024 columns";
            return;
        }
        if (at == line.end || !is_separator(*at, separator))
            return;
    }
}

static const char *line_end(const char *at, const char *end)
{
    const char *found = memchr(at, '\n', (size_t)(end - at));
    return found ? found : end;
}

/* The end of the last line of the row that starts with `line`, or NULL if a quote is not closed at
 * the end of a cell before `limit`. */
static const char *row_end(btt_span line, const char *limit, const char *end, char separator)
{
    for (;;) {
        btt_cells cells;
        btt_split(line, separator, &cells);
        if (!cells.open_quote)
            return line.end;
        const char *close = closing_quote(cells.open_quote + 1, limit);
        if (close >= limit)
            return NULL;
        line = (btt_span){close + 1, line_end(close, end)};
        const char *next =
            separator == ' ' ? line.begin : skip_padding(line.begin, line.end, separator);
        if (next < line.end && !is_separator(*next, separator))
            return NULL;
    }
}

bool btt_join_quoted(btt_lines *lines, const char *separators)
{
    const btt_span line = lines->line;
    const char *end = lines->rest.end;
    if (!memchr(line.begin, '"', btt_span_size(line)))
        return false;
    const char *limit = end - line.begin > MAX_JOINED_BYTES ? line.begin + MAX_JOINED_BYTES : end;
    bool is_separated = false; /* by better than blanks, so that a quote after one is only text */
    for (; *separators && line.end < limit && !(is_separated && *separators == ' '); separators++) {
        const bool is_used = btt_span_has(line, *separators);
        is_separated |= is_used;
        if (*separators == '\t' && !is_used)
            continue;
        const char *last = row_end(line, limit, end, *separators);
        if (!last || last == line.end)
            continue;
        for (const char *at = line.end; at < last; at++)
            lines->joined += *at == '\n';
        lines->line.end = last;
        lines->rest.begin = last < end ? last + 1 : end;
        return true;
    }
    return false;
}
