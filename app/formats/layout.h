/* What the top of a table says about the rest: where the data starts, and how to read a row. */
#ifndef BTT_APP_FORMATS_LAYOUT_H
#define BTT_APP_FORMATS_LAYOUT_H

#include "app/formats/header.h"
#include "app/formats/source.h"

typedef struct btt_layout {
    const btt_schema *schema;
    btt_naming naming; /* the schema's, if a header has its names */
    btt_span names;    /* the header, or else the last title or comment; may be empty */
    btt_span titles;   /* if there is no header, all that stands above the data */

    size_t first_line; /* below the titles and the header */
    char separator;
    size_t columns;                  /* to read */
    size_t column[BTT_IO_MAX_NAMES]; /* where the named ones are */

    /* The header, or else the first row, sets how many cells a row has. */
    size_t model_line;
    size_t least_cells;
    size_t most_cells;
} btt_layout;

/* Takes the first of the schemas whose names a header has, and else the first of all. One with a
 * single name stands for tables of a single column of numbers, unless it is the only one. */
bool btt_find_layout(const btt_source *source, const btt_text *text, const btt_schema *schemas,
                     size_t count, btt_layout *layout);

/* Which cell of a row holds the table's column `index`. */
static inline size_t btt_layout_cell(const btt_layout *layout, size_t index)
{
    return index < BTT_IO_MAX_NAMES ? layout->column[index] : index;
}

#endif
