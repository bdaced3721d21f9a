/* Decimal numbers, read the same in every locale. */
#ifndef BTT_APP_FORMATS_NUMBER_H
#define BTT_APP_FORMATS_NUMBER_H

#include "app/formats/source.h"
#include "app/formats/span.h"

/* What the numbers of one file have shown so far. Start from zeros. */
typedef struct btt_notation {
    char mark;         /* the decimal mark, '.' or ',' */
    size_t mark_line;  /* where it was first seen */
    btt_span example;  /* and in which number */
    bool mark_certain; /* it has stood where no thousands separator could */
    bool has_hundreds; /* a number of 100 or more has had no mark */
} btt_notation;

/* Whether the whole span is a number, with either decimal mark. */
bool btt_is_number(btt_span span);

/* Whether the span was probably meant as a number: "1.2x", "NaN" and "n/a" were. */
bool btt_resembles_number(btt_span span);

/* Reads a finite number whose decimal mark agrees with the rest of the file. `name` says in a
 * message what the number is for. */
bool btt_read_number(const btt_source *source, size_t line, const char *name, btt_span span,
                     btt_notation *notation, double *value);

/* Checks, after the last number, that the commas read as decimal marks cannot mark thousands. */
bool btt_check_commas(const btt_source *source, const btt_notation *notation, char separator);

/* Checks that a longitude is from -180 to 360, and a latitude from -90 to 90. */
bool btt_check_degrees(const btt_source *source, size_t line, double longitude, double latitude);

/* Reads a whole number from `least` to `most`, written in digits alone. */
bool btt_read_count(const btt_source *source, size_t line, const char *name, btt_span span,
                    size_t least, size_t most, size_t *count);

#endif
