/* What the top of a table says about the rest: where the data starts, and how to read a row. */
#ifndef BTT_APP_FORMATS_LAYOUT_H
#define BTT_APP_FORMATS_LAYOUT_H

#include "app/formats/header.h"
#include "app/formats/source.h"

typedef struct btt_layout {
    size_t first_line; /* below the titles and the header */
    char separator;
    size_t columns;               /* to read */
    size_t column[BTT_MAX_NAMES]; /* where the named ones are */

    /* The header, or else the first row, sets how many cells a row has. */
    size_t model_line;
    size_t least_cells;
    size_t most_cells;
} btt_layout;

bool btt_find_layout(const btt_source *source, const btt_text *text, const btt_schema *schema,
                     btt_layout *layout);

/* Which cell of a row holds the table's column `index`. */
static inline size_t btt_layout_cell(const btt_layout *layout, size_t index)
{
    return index < BTT_MAX_NAMES ? layout->column[index] : index;
}

#endif
