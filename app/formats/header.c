#include "app/formats/header.h"

#include "app/formats/cells.h"

#include <stdlib.h>

/* A word that makes a line a sentence, such as one about x and y. */
static bool is_prose(btt_span word, char separator)
{
    return separator == ' ' && btt_span_among(word, "and & then vs vs. versus against of");
}

static void split_names(btt_span line, char separator, btt_cells *names)
{
    btt_split(line, separator, names);
    if (separator != ' ')
        return;
    const size_t words = names->count;
    names->count = names->filled = 0;
    for (size_t i = 0; i < words; i++) {
        const btt_span word = names->cell[i];
        if (!btt_opens_unit(word))
            names->cell[names->count++] = word;
        else if (names->count > 0) /* "x [m]" is one column */
            names->cell[names->count - 1].end = word.end;
        if (!btt_span_empty(word))
            names->filled = names->count;
    }
}

/* Of two cells with one name, a bare "x" beats "x_ref". Equals are a repeat. */
static void claim(btt_header *header, size_t n, bool bare)
{
    if (header->column[n] == BTT_NO_COLUMN || bare > header->bare[n]) {
        header->column[n] = header->count;
        header->repeat[n] = BTT_NO_COLUMN;
        header->bare[n] = bare;
    } else if (bare == header->bare[n]) {
        header->repeat[n] = header->count;
    }
}

static bool match(btt_span line, char separator, const btt_schema *schema, btt_header *header)
{
    btt_cells cells;
    split_names(line, separator, &cells);
    *header = (btt_header){.separator = separator};
    for (size_t n = 0; n < BTT_IO_MAX_NAMES; n++)
        header->column[n] = header->repeat[n] = BTT_NO_COLUMN;

    for (size_t i = 0; i < cells.count; i++) {
        const btt_span cell = cells.cell[i];
        if (is_prose(cell, separator))
            return false;
        if (separator == ' ' && header->column[schema->required > 1] != BTT_NO_COLUMN &&
            btt_span_among(cell, "in"))
            break; /* "x y in metres" */
        btt_span rest = cell;
        const btt_span word = separator == ' ' ? btt_next_word(&rest) : cell;
        for (size_t n = 0; n < BTT_IO_MAX_NAMES && schema->names[n].label; n++)
            if (btt_has_name(cell, &schema->names[n]))
                claim(header, n, btt_span_among(word, schema->names[n].spellings));
        header->count++;
        if (!btt_span_empty(cell))
            header->filled = header->count;
    }
    for (size_t n = 0; n < schema->required; n++)
        if (header->column[n] == BTT_NO_COLUMN)
            return false;
    return true;
}

static bool is_worth_trying(btt_span line, const char *separator)
{
    return separator[1] == '\0' || btt_span_has(line, *separator);
}

bool btt_match_header(btt_span line, const char *separators, const btt_schema *schema,
                      btt_header *header)
{
    for (; schema->names && *separators; separators++) {
        btt_header trial;
        if (is_worth_trying(line, separators) && match(line, *separators, schema, &trial)) {
            *header = trial;
            return true;
        }
    }
    return false;
}

static bool lists_names(btt_span line, char separator, size_t count, btt_cells *cells)
{
    split_names(line, separator, cells);
    for (size_t i = 0; i < cells->count; i++)
        if (is_prose(cells->cell[i], separator) || btt_span_among(cells->cell[i], "to - -> -->"))
            return false; /* such as "A to B", which "B to A" must not be matched with */
    return cells->filled == count;
}

bool btt_list_names(btt_span line, const char *separators, size_t count, char **names)
{
    btt_cells cells;
    *names = NULL;
    while (*separators &&
           !(is_worth_trying(line, separators) && lists_names(line, *separators, count, &cells)))
        separators++;
    if (!*separators)
        return true;
    char *out = *names = malloc(btt_span_size(line) + count + 1);
    if (!out)
        return false;
    for (size_t i = 0; i < count; i++) {
        for (const char *at = cells.cell[i].begin; at < cells.cell[i].end; at++)
            if (btt_is_word_character(*at))
                *out++ = btt_lower(*at);
        *out++ = '\n';
    }
    *out = '\0';
    return true;
}
