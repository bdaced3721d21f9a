/* Finding coordinates by their names in a header. */
#ifndef BTT_APP_FORMATS_HEADER_H
#define BTT_APP_FORMATS_HEADER_H

#include "app/formats/names.h"

#include <stdint.h>

#define BTT_NO_COLUMN SIZE_MAX

/* What a kind of table holds. */
typedef struct btt_schema {
    const btt_name *names; /* NULL where columns go by position alone */
    size_t required;       /* how many of the names make a line a header */
    const char *listing;   /* those names, for messages */
    size_t columns;        /* to read, or 0 for as many as the header names */
    btt_naming naming;
    bool may_be_empty;
} btt_schema;

typedef struct btt_header {
    size_t column[BTT_IO_MAX_NAMES]; /* of each name, or BTT_NO_COLUMN */
    size_t repeat[BTT_IO_MAX_NAMES]; /* a second column of that name, or BTT_NO_COLUMN */
    bool bare[BTT_IO_MAX_NAMES];     /* the column has the name and nothing more */
    size_t count;                    /* of cells, as in btt_cells */
    size_t filled;
    char separator;
} btt_header;

/* Whether the line, split by any of `separators`, holds the schema's required names. */
bool btt_match_header(btt_span line, const char *separators, const btt_schema *schema,
                      btt_header *header);

/* The names on a line, as btt_table keeps them, if any of `separators` finds `count` of them. The
 * caller frees them. Returns false if memory runs out. */
bool btt_list_names(btt_span line, const char *separators, size_t count, char **names);

#endif
