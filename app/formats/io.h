/* Readers for the files that people save: text, tables of numbers, and rasters.
 *
 * They are private to the command. Each returns false on failure, with a message that gives the
 * file, the line and the cause, and leaves nothing to free. None depends on the locale. */
#ifndef BTT_APP_FORMATS_IO_H
#define BTT_APP_FORMATS_IO_H

#include <stdbool.h>
#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Input beyond these limits is refused. docs/file-formats.md describes the formats. */
enum {
    BTT_IO_MAX_BYTES = 256 << 20,
    BTT_IO_MAX_ROWS = 10000000,
    BTT_IO_MAX_COLUMNS = 1024,
    BTT_IO_MAX_CELLS = 8192 * 8192
};

/* "FILE:LINE: cause", or "FILE: cause" where no line is to blame. */
typedef struct btt_io_error {
    char message[1024];
} btt_io_error;

/* UTF-8 with no byte-order mark, every line end a '\n', and a NUL after the last byte. A byte that
 * is not UTF-8, as from a legacy code page, has become U+FFFD. */
typedef struct btt_text {
    char *data;
    size_t size;
} btt_text;

/* What a header calls the coordinates: nothing known, x and y, east and north, or longitude and
 * latitude. Of a header that has several, the first in this order counts. */
typedef enum btt_naming { BTT_UNNAMED, BTT_XY, BTT_COMPASS, BTT_DEGREES, BTT_NAMINGS } btt_naming;

enum { BTT_IO_MAX_NAMES = 4 };

/* Finite numbers, row by row, and where in the file's rows they stood. */
typedef struct btt_table {
    double *values;
    size_t rows;
    size_t columns;

    btt_naming naming;
    size_t cells;                  /* in a row of the file */
    size_t cell[BTT_IO_MAX_NAMES]; /* that each of the first columns came from */
    char *header;          /* each cell's letters and digits, in lower case, and a '\n'; or NULL */
    bool mentions_degrees; /* it is unnamed, but its titles speak of longitude and latitude */
} btt_table;

bool btt_read_text(const char *file, btt_text *text, btt_io_error *error);

/* Columns x, x y, or x y z. `axes` is 1 to 3, or 0 for 2 unless the file has one column or its
 * header names z. `file` is where the text came from. */
bool btt_parse_curve(const char *file, const btt_text *text, size_t axes, btt_table *curve,
                     btt_io_error *error);

/* Columns x1 y1 x2 y2. There may be no rows. */
bool btt_parse_walls(const char *file, const btt_text *text, btt_table *walls, btt_io_error *error);

/* A .path file: exactly `columns` numbers on each row. */
bool btt_read_path(const char *file, size_t columns, btt_table *path, btt_io_error *error);

void btt_text_free(btt_text *text);
void btt_table_free(btt_table *table);

#ifdef __cplusplus
}
#endif

#endif
