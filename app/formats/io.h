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

/* Finite numbers, row by row. */
typedef struct btt_table {
    double *values;
    size_t rows;
    size_t columns;
} btt_table;

bool btt_read_text(const char *file, btt_text *text, btt_io_error *error);

/* Columns x y, or x y z. `axes` is 2 or 3, or 0 for 3 only if the header names z. */
bool btt_read_curve(const char *file, size_t axes, btt_table *curve, btt_io_error *error);

/* Columns x1 y1 x2 y2. There may be no rows. */
bool btt_read_walls(const char *file, btt_table *walls, btt_io_error *error);

/* A .path file: exactly `columns` numbers on each row. */
bool btt_read_path(const char *file, size_t columns, btt_table *path, btt_io_error *error);

void btt_text_free(btt_text *text);
void btt_table_free(btt_table *table);

#ifdef __cplusplus
}
#endif

#endif
