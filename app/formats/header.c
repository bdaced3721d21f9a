#include "app/formats/header.h"

#include "app/formats/cells.h"

/* Words that may go with a coordinate's name without making it another quantity. "x_m" and
 * "pos.x" are x; "vel_x" and "x_error" are not. */
static const char fillers[] =
    "m mm cm km um ft in px deg meter meters metre metres feet inch inches pixel pixels "
    "pos position coord coords coordinate coordinates point pose field ref axis value "
    "location center centre local global world map utm";

static bool opens_unit(char c)
{
    return c == '(' || c == '[';
}

static bool is_word_character(char c)
{
    return btt_is_letter(c) || btt_is_digit(c) || (c & 0x80);
}

/* The next word of a name. Punctuation ends one, as does a capital after a small letter. */
static btt_span next_name_word(btt_span *rest)
{
    const char *at = rest->begin;
    while (at < rest->end && !is_word_character(*at) && !opens_unit(*at))
        at++;
    btt_span word = {at, at};
    while (word.end < rest->end && is_word_character(*word.end)) {
        const char last = *word.end++;
        if (last >= 'a' && last <= 'z' && word.end < rest->end && btt_lower(*word.end) != *word.end)
            break;
    }
    rest->begin = word.end;
    return word;
}

bool btt_has_name(btt_span cell, const char *name)
{
    for (btt_span word; !btt_span_empty(word = next_name_word(&cell));) {
        if (btt_span_among(word, fillers))
            continue;
        for (const char *at = word.begin; at < word.end; at++, name++)
            if (btt_lower(*at) != *name)
                return false;
    }
    return *name == '\0';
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
    btt_split(line, separator, &cells);
    *header = (btt_header){.separator = separator};
    for (size_t n = 0; n < BTT_MAX_NAMES; n++)
        header->column[n] = header->repeat[n] = BTT_NO_COLUMN;

    for (size_t i = 0; i < cells.count; i++) {
        const btt_span cell = cells.cell[i];
        const bool empty = btt_span_empty(cell);
        if (separator == ' ' && btt_span_among(cell, "and & then vs vs. versus against of"))
            return false; /* a sentence about x and y */
        if (separator == ' ' && header->column[1] != BTT_NO_COLUMN && btt_span_among(cell, "in"))
            break; /* "x y in metres" */
        if (separator == ' ' && !empty && opens_unit(*cell.begin))
            continue; /* "x [m]" is one column */
        for (size_t n = 0; n < BTT_MAX_NAMES && schema->names[n]; n++)
            if (btt_has_name(cell, schema->names[n]))
                claim(header, n, btt_span_among(cell, schema->names[n]));
        header->count++;
        if (!empty)
            header->filled = header->count;
    }
    for (size_t n = 0; n < schema->required; n++)
        if (header->column[n] == BTT_NO_COLUMN)
            return false;
    return true;
}

bool btt_match_header(btt_span line, const char *separators, const btt_schema *schema,
                      btt_header *header)
{
    if (schema->required == 0 || !btt_span_has(line, schema->names[0][0]))
        return false;
    for (; *separators; separators++) {
        btt_header trial;
        if (*separators == '\t' && !btt_span_has(line, '\t'))
            continue;
        if (match(line, *separators, schema, &trial)) {
            *header = trial;
            return true;
        }
    }
    return false;
}
