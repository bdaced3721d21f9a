/* Netpbm's greyscale images: plain (P2) and raw (P5). */
#include "app/formats/rasters/pgm.h"
#include "app/formats/number.h"
#include "app/formats/rasters/size.h"

typedef struct scanner {
    const btt_source *source;
    btt_span rest;
    size_t line; /* of the last token */
} scanner;

static void skip_comment(btt_span *rest)
{
    if (btt_span_take(rest, "#"))
        while (!btt_span_empty(*rest) && *rest->begin != '\n' && *rest->begin != '\r')
            rest->begin++;
}

static btt_span next_token(scanner *in)
{
    btt_span *rest = &in->rest;
    size_t line = in->line;
    for (skip_comment(rest); !btt_span_empty(*rest) && btt_is_blank(*rest->begin);
         skip_comment(rest))
        line += *rest->begin++ == '\n';
    const char *begin = rest->begin;
    while (!btt_span_empty(*rest) && !btt_is_blank(*rest->begin) && *rest->begin != '#')
        rest->begin++;
    if (rest->begin > begin)
        in->line = line;
    return (btt_span){begin, rest->begin};
}

static bool read_field(scanner *in, const char *name, size_t most, size_t *value)
{
    const btt_span token = next_token(in);
    /* A raw image has not been checked as text, and its bytes must stay out of the message. */
    for (const char *at = token.begin; at < token.end; at++)
        if (*at < ' ' || *at > '~')
            return BTT_FAIL(in->source, in->line, "%s is not a whole number", name);
    return btt_read_count(in->source, in->line, name, token, 1, most, value);
}

static bool read_plain(scanner *in, btt_image *image)
{
    const size_t claimed = image->columns * image->rows;
    size_t count = 0;
    for (btt_span token; count <= claimed && !btt_span_empty(token = next_token(in)); count++) {
        size_t value;
        if (!btt_read_count(in->source, in->line, "a pixel", token, 0, image->white, &value))
            return false;
        if (count < claimed)
            image->shades[count] = (uint16_t)value;
    }
    return btt_check_cell_count(in->source, in->line, count, image->columns, image->rows);
}

static bool read_raw(scanner *in, btt_image *image)
{
    const size_t claimed = image->columns * image->rows;
    const size_t width = image->white < 256 ? 1 : 2;

    /* One blank ends the header. After a CR, an LF may be the first pixel, but not if the header
     * has other LFs or the file has a byte to spare. */
    btt_span *rest = &in->rest;
    skip_comment(rest);
    const bool may_be_crlf = in->line > 1 || btt_span_size(*rest) >= claimed * width + 2;
    if (!(may_be_crlf && btt_span_take(rest, "\r\n")))
        rest->begin += !btt_span_empty(*rest);

    size_t count = btt_span_size(*rest) / width;
    if (count >= claimed) {
        const btt_span after = {rest->begin + claimed * width, rest->end};
        count = claimed + !(btt_span_empty(after) || btt_span_among(after, "\n \r\n"));
    }
    if (!btt_check_cell_count(in->source, 0, count, image->columns, image->rows))
        return false;

    const unsigned char *at = (const unsigned char *)rest->begin;
    for (size_t i = 0; i < claimed; i++, at += width) {
        const size_t value = width == 1 ? at[0] : (size_t)at[0] << 8 | at[1];
        if (value > image->white)
            return BTT_FAIL(in->source, 0,
                            "the pixel in row %zu, column %zu is %zu, above the maximum of %zu",
                            i / image->columns + 1, i % image->columns + 1, value, image->white);
        image->shades[i] = (uint16_t)value;
    }
    return true;
}

bool btt_parse_pgm(const btt_source *source, btt_span data, btt_image *image)
{
    scanner in = {source, data, 1};
    const bool plain = next_token(&in).begin[1] == '2';
    if (!read_field(&in, "the width", BTT_IO_MAX_CELLS, &image->columns) ||
        !read_field(&in, "the height", BTT_IO_MAX_CELLS, &image->rows))
        return false;
    image->shades = btt_allocate_cells(source, in.line, image->columns, image->rows,
                                       btt_span_size(in.rest), sizeof *image->shades);
    return image->shades && read_field(&in, "the maximum value", UINT16_MAX, &image->white) &&
           (plain ? read_plain : read_raw)(&in, image);
}
