/* Finding coordinates by their names in a header. */
#ifndef BTT_APP_FORMATS_HEADER_H
#define BTT_APP_FORMATS_HEADER_H

#include "app/formats/span.h"

#include <stdint.h>

enum { BTT_MAX_NAMES = 4 };
#define BTT_NO_COLUMN SIZE_MAX

/* What a kind of table holds. */
typedef struct btt_schema {
    const char *names[BTT_MAX_NAMES]; /* none where columns go by position alone */
    size_t required;                  /* how many of the names make a line a header */
    const char *listing;              /* those names, for messages */
    size_t columns;                   /* to read, or 0 for as many as the header names */
    bool may_be_empty;
} btt_schema;

typedef struct btt_header {
    size_t column[BTT_MAX_NAMES]; /* of each name, or BTT_NO_COLUMN */
    size_t repeat[BTT_MAX_NAMES]; /* a second column of that name, or BTT_NO_COLUMN */
    bool bare[BTT_MAX_NAMES];     /* the column has the name and nothing more */
    size_t count;                 /* of cells, as in btt_cells */
    size_t filled;
    char separator;
} btt_header;

/* Whether the cell spells `name`, apart from case, punctuation, filler words and a unit. */
bool btt_has_name(btt_span cell, const char *name);

/* Whether the line, split by any of `separators`, holds the schema's required names. */
bool btt_match_header(btt_span line, const char *separators, const btt_schema *schema,
                      btt_header *header);

#endif
