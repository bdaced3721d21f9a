/* One line of a table: whether it is blank, a comment or a row, and the cells of a row. */
#ifndef BTT_APP_FORMATS_CELLS_H
#define BTT_APP_FORMATS_CELLS_H

#include "app/formats/io.h"
#include "app/formats/span.h"

/* The separators that are detected, best first. A space stands for any run of blanks. */
#define BTT_SEPARATORS ";\t, "

typedef enum btt_line_kind { BTT_LINE_BLANK, BTT_LINE_COMMENT, BTT_LINE_ROW } btt_line_kind;

typedef struct btt_cells {
    btt_span cell[BTT_IO_MAX_COLUMNS]; /* without quotes or padding */
    size_t count;
    size_t filled;          /* the count without the empty cells at the end */
    const char *fault;      /* why the rest of the line could not be split, or NULL */
    const char *open_quote; /* the quote to blame for that, or NULL */
} btt_cells;

btt_line_kind btt_classify(btt_span line);

/* What a comment says, without its marker. */
btt_span btt_comment_text(btt_span line);

void btt_split(btt_span line, char separator, btt_cells *cells);

/* Where the current line ends within a quoted cell, extends it to the end of that cell's row.
 * Returns whether it did. */
bool btt_join_quoted(btt_lines *lines, const char *separators);

/* The cell, or an empty one beyond the end of the row. */
static inline btt_span btt_cell(const btt_cells *cells, size_t index)
{
    return index < cells->count ? cells->cell[index] : (btt_span){NULL, NULL};
}

#endif
