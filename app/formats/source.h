/* The file being read: its bytes, its text, and the errors that name it. */
#ifndef BTT_APP_FORMATS_SOURCE_H
#define BTT_APP_FORMATS_SOURCE_H

#include "app/formats/io.h"

typedef struct btt_source {
    const char *file;
    btt_io_error *error;
} btt_source;

typedef struct btt_bytes {
    unsigned char *data;
    size_t size;
} btt_bytes;

/* Writes the error's message. A `line` of 0 blames the whole file. */
void btt_report(const btt_source *source, size_t line, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/* Reports, and is false. A macro, so that compilers and analysers see the value. */
#define BTT_FAIL(...) (btt_report(__VA_ARGS__), false)

/* Reads a regular file that is not empty. The caller frees the data. */
bool btt_load(const btt_source *source, btt_bytes *bytes);

/* Decodes UTF-8, UTF-16 or UTF-32, and refuses what is not text. */
bool btt_decode(const btt_source *source, btt_bytes bytes, btt_text *text);

#endif
