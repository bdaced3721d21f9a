/* What people call the columns that hold coordinates. */
#ifndef BTT_APP_FORMATS_NAMES_H
#define BTT_APP_FORMATS_NAMES_H

#include "app/formats/io.h"
#include "app/formats/span.h"

/* Lists are of lower-case words between spaces. */
typedef struct btt_name {
    const char *label; /* for messages, or NULL past the last name */
    const char *spellings;
    const char *fillers; /* words that may go with it without making it another quantity */
    bool any_unit;       /* if not, a unit in brackets must be made of fillers */
} btt_name;

/* The names of a point's coordinates and of a wall's, in each naming but BTT_UNNAMED. */
extern const btt_name btt_point_names[BTT_NAMINGS][BTT_IO_MAX_NAMES];
extern const btt_name btt_wall_names[BTT_NAMINGS][BTT_IO_MAX_NAMES];

/* Whether the cell spells the name, apart from case, punctuation, fillers and a unit. */
bool btt_has_name(btt_span cell, const btt_name *name);

/* Whether the text has words for both longitude and latitude. */
bool btt_mentions_degrees(btt_span text);

static inline bool btt_opens_unit(btt_span span)
{
    return !btt_span_empty(span) && (*span.begin == '(' || *span.begin == '[');
}

static inline bool btt_is_word_character(char c)
{
    return btt_is_letter(c) || btt_is_digit(c) || (c & 0x80);
}

#endif
