/* Pieces of text, and walking over them by line and by word. */
#ifndef BTT_APP_FORMATS_SPAN_H
#define BTT_APP_FORMATS_SPAN_H

#include <stdbool.h>
#include <stddef.h>

typedef struct btt_span {
    const char *begin;
    const char *end;
} btt_span;

typedef struct btt_lines {
    btt_span line; /* the current line, without its end */
    size_t number; /* of the current line, from 1 */
    btt_span rest;
    size_t joined; /* how many further lines have been made part of the current one */
} btt_lines;

/* A span cut to a length that suits a message. */
typedef struct btt_excerpt {
    char text[48];
} btt_excerpt;

/* These stand in for <ctype.h>, which follows the locale. */
static inline bool btt_is_digit(char c)
{
    return c >= '0' && c <= '9';
}

static inline bool btt_is_blank(char c)
{
    return c == ' ' || (c >= '\t' && c <= '\r');
}

static inline char btt_lower(char c)
{
    return (char)(c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c);
}

static inline bool btt_is_letter(char c)
{
    return btt_lower(c) >= 'a' && btt_lower(c) <= 'z';
}

static inline size_t btt_span_size(btt_span span)
{
    return (size_t)(span.end - span.begin);
}

static inline bool btt_span_empty(btt_span span)
{
    return span.begin == span.end;
}

/* Removes blanks, no-break spaces included, from both ends. */
btt_span btt_span_trim(btt_span span);

/* Removes `prefix`, which is in lower case, if the span starts with it in any case. */
bool btt_span_take(btt_span *span, const char *prefix);

/* Whether the span is, in any case, one of the space-separated lower-case `words`. */
bool btt_span_among(btt_span span, const char *words);

/* Whether the span holds, in any case, the lower-case `character`. */
bool btt_span_has(btt_span span, char character);

btt_excerpt btt_span_excerpt(btt_span span);

/* Takes the next run of non-blanks off `rest`. It is empty if there is none. */
btt_span btt_next_word(btt_span *rest);

/* A position before the first line. */
btt_lines btt_lines_of(const char *data, size_t size);
bool btt_next_line(btt_lines *lines);

#endif
