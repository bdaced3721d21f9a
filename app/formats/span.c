#include "app/formats/span.h"

#include <stdio.h>
#include <string.h>

static bool is_no_break_space(const char *at)
{
    return at[0] == '\xC2' && at[1] == '\xA0';
}

btt_span btt_span_trim(btt_span span)
{
    while (!btt_span_empty(span)) {
        if (btt_is_blank(span.begin[0]))
            span.begin++;
        else if (btt_is_blank(span.end[-1]))
            span.end--;
        else if (btt_span_size(span) >= 2 && is_no_break_space(span.begin))
            span.begin += 2;
        else if (btt_span_size(span) >= 2 && is_no_break_space(span.end - 2))
            span.end -= 2;
        else
            break;
    }
    return span;
}

bool btt_span_take(btt_span *span, const char *prefix)
{
    const char *at = span->begin;
    for (; *prefix; prefix++, at++)
        if (at == span->end || btt_lower(*at) != *prefix)
            return false;
    span->begin = at;
    return true;
}

bool btt_span_among(btt_span span, const char *words)
{
    while (*words) {
        const size_t size = strcspn(words, " ");
        size_t same = 0;
        if (size == btt_span_size(span))
            while (same < size && btt_lower(span.begin[same]) == words[same])
                same++;
        if (same == size)
            return true;
        words += size + (words[size] == ' ');
    }
    return false;
}

bool btt_span_has(btt_span span, char character)
{
    for (const char *at = span.begin; at < span.end; at++)
        if (btt_lower(*at) == character)
            return true;
    return false;
}

btt_excerpt btt_span_excerpt(btt_span span)
{
    btt_excerpt excerpt;
    const size_t room = sizeof excerpt.text - sizeof "...";
    const bool cut = btt_span_size(span) > room;
    size_t size = cut ? room : btt_span_size(span);
    while (cut && size > 0 && (span.begin[size] & 0xC0) == 0x80) /* inside a character */
        size--;
    snprintf(excerpt.text, sizeof excerpt.text, "%.*s%s", (int)size, span.begin, cut ? "..." : "");
    for (char *at = excerpt.text; (at = strchr(at, '\n'));)
        *at = ' ';
    return excerpt;
}

btt_span btt_next_word(btt_span *rest)
{
    const char *begin = rest->begin;
    while (begin < rest->end && btt_is_blank(*begin))
        begin++;
    const char *end = begin;
    while (end < rest->end && !btt_is_blank(*end))
        end++;
    rest->begin = end;
    return (btt_span){begin, end};
}

btt_lines btt_lines_of(const char *data, size_t size)
{
    return (btt_lines){.line = {data, data}, .rest = {data, data + size}};
}

bool btt_next_line(btt_lines *lines)
{
    btt_span *rest = &lines->rest;
    if (btt_span_empty(*rest))
        return false;
    const char *end = memchr(rest->begin, '\n', btt_span_size(*rest));
    lines->line = (btt_span){rest->begin, end ? end : rest->end};
    lines->number += 1 + lines->joined;
    lines->joined = 0;
    rest->begin = end ? end + 1 : rest->end;
    return true;
}
