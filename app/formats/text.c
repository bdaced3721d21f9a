/* From the bytes of a file to UTF-8 with plain line ends. */
#include "app/formats/source.h"
#include "app/formats/span.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

enum {
    DOS_END_OF_FILE = 0x1A,
    NEXT_LINE = 0x85,
    LINE_SEPARATOR = 0x2028,
    PARAGRAPH_SEPARATOR = 0x2029,
    BYTE_ORDER_MARK = 0xFEFF,
    REPLACEMENT = 0xFFFD,
    LAST_CHARACTER = 0x10FFFF
};

typedef struct decoder {
    const unsigned char *at;
    const unsigned char *end;
    size_t width; /* of a code unit, in bytes */
    bool big_endian;
} decoder;

static bool starts_with(btt_bytes bytes, const char *prefix, size_t size)
{
    return bytes.size >= size && memcmp(bytes.data, prefix, size) == 0;
}

/* Names the binary formats that are most often given in place of text. */
static const char *binary_format(btt_bytes bytes)
{
    static const struct {
        const char *magic;
        size_t size;
        const char *name;
    } formats[] = {
        {"PK\3\4", 4, "a spreadsheet or a ZIP archive"},
        {"\xD0\xCF\x11\xE0", 4, "an Office document"},
        {"\x1F\x8B", 2, "compressed with gzip"},
        {"\x89PNG", 4, "a PNG image"},
        {"\xFF\xD8\xFF", 3, "a JPEG image"},
        {"II*\0", 4, "a TIFF image"},
        {"MM\0*", 4, "a TIFF image"},
    };
    for (size_t i = 0; i < sizeof formats / sizeof *formats; i++)
        if (starts_with(bytes, formats[i].magic, formats[i].size))
            return formats[i].name;
    return NULL;
}

static decoder detect_encoding(btt_bytes bytes)
{
    const unsigned char *begin = bytes.data, *end = bytes.data + bytes.size;
    if (starts_with(bytes, "\xFF\xFE\0\0", 4) || starts_with(bytes, "\0\0\xFE\xFF", 4))
        return (decoder){begin, end, 4, begin[0] == 0};
    if (starts_with(bytes, "\xFF\xFE", 2) || starts_with(bytes, "\xFE\xFF", 2))
        return (decoder){begin, end, 2, begin[0] == 0xFE};

    /* With no mark, UTF-16 shows in the zero half of each digit, separator and line end. */
    const size_t sample = bytes.size < 4096 ? bytes.size : 4096;
    size_t zeros[2] = {0, 0};
    for (size_t i = 0; i < sample; i++)
        zeros[i % 2] += begin[i] == 0;
    const bool big_endian = zeros[0] > zeros[1];
    const size_t excess = big_endian ? zeros[0] - zeros[1] : zeros[1] - zeros[0];
    return (decoder){begin, end, excess > sample / 8 ? 2 : 1, big_endian};
}

static bool is_surrogate(uint32_t code)
{
    return code >= 0xD800 && code <= 0xDFFF;
}

static uint32_t next_utf8(decoder *in)
{
    static const uint32_t least[] = {0, 0x80, 0x800, 0x10000};
    const uint32_t lead = *in->at++;
    if (lead < 0x80)
        return lead;
    const size_t tail = lead >= 0xF0 ? 3 : lead >= 0xE0 ? 2 : 1;
    if (lead < 0xC0 || lead > 0xF4 || (size_t)(in->end - in->at) < tail)
        return REPLACEMENT;
    uint32_t code = lead & (0x3Fu >> tail);
    for (size_t i = 0; i < tail; i++) {
        if ((in->at[i] & 0xC0) != 0x80)
            return REPLACEMENT;
        code = code << 6 | (in->at[i] & 0x3Fu);
    }
    if (code < least[tail] || code > LAST_CHARACTER || is_surrogate(code))
        return REPLACEMENT;
    in->at += tail;
    return code;
}

static uint32_t next_unit(decoder *in)
{
    uint32_t unit = 0;
    for (size_t i = 0; i < in->width; i++)
        unit = unit << 8 | in->at[in->big_endian ? i : in->width - 1 - i];
    in->at += in->width;
    return unit;
}

static uint32_t next_wide(decoder *in)
{
    const uint32_t unit = next_unit(in);
    if (in->width == 2 && unit >> 10 == 0xD800 >> 10 && in->at < in->end) {
        const uint32_t low = next_unit(in);
        if (low >> 10 == 0xDC00 >> 10)
            return 0x10000 + ((unit & 0x3FF) << 10 | (low & 0x3FF));
        in->at -= in->width;
    }
    return unit > LAST_CHARACTER || is_surrogate(unit) ? REPLACEMENT : unit;
}

static char *put_utf8(char *out, uint32_t code)
{
    static const uint32_t leads[] = {0, 0xC0, 0xE0, 0xF0};
    int tail = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
    *out++ = (char)(leads[tail] | code >> 6 * tail);
    while (tail-- > 0)
        *out++ = (char)(0x80 | (code >> 6 * tail & 0x3F));
    return out;
}

static bool is_line_end(uint32_t code)
{
    return code == '\n' || code == '\r' || code == NEXT_LINE || code == LINE_SEPARATOR ||
           code == PARAGRAPH_SEPARATOR;
}

static bool transcode(const btt_source *source, decoder in, btt_text *text)
{
    char *out = text->data;
    size_t line = 1;
    for (uint32_t code = 0; in.at < in.end;) {
        const uint32_t previous = code;
        code = in.width == 1 ? next_utf8(&in) : next_wide(&in);
        if (code >= ' ' && code < 0x7F) {
            *out++ = (char)code;
        } else if (is_line_end(code)) {
            if (code == '\n' && previous == '\r')
                continue;
            *out++ = '\n';
            line++;
        } else if (code == BYTE_ORDER_MARK || (code == DOS_END_OF_FILE && in.at == in.end)) {
            continue;
        } else if (code < ' ' && !btt_is_blank((char)code)) {
            return BTT_FAIL(source, line, "binary data, not text (control character 0x%02X)",
                            (unsigned)code);
        } else {
            out = put_utf8(out, code);
        }
    }
    *out = '\0';
    text->size = (size_t)(out - text->data);
    if (btt_span_empty(btt_span_trim((btt_span){text->data, out})))
        return BTT_FAIL(source, 0, "is empty");
    return true;
}

bool btt_decode(const btt_source *source, btt_bytes bytes, btt_text *text)
{
    *text = (btt_text){0};
    const char *format = binary_format(bytes);
    if (format)
        return BTT_FAIL(source, 0, "is %s, not text", format);
    const decoder in = detect_encoding(bytes);
    if (bytes.size % in.width != 0)
        return BTT_FAIL(source, 0, "is binary, or UTF-%zu text that is cut off", 8 * in.width);

    /* At worst, each byte becomes the three of U+FFFD. */
    text->data = malloc(3 * bytes.size + 1);
    if (!text->data)
        return BTT_FAIL(source, 0, "out of memory");
    if (!transcode(source, in, text)) {
        btt_text_free(text);
        return false;
    }
    char *fitted = realloc(text->data, text->size + 1);
    if (fitted)
        text->data = fitted;
    return true;
}

bool btt_read_text(const char *file, btt_text *text, btt_io_error *error)
{
    const btt_source source = {file, error};
    *text = (btt_text){0};
    btt_bytes bytes;
    const bool ok = btt_load(&source, &bytes) && btt_decode(&source, bytes, text);
    free(bytes.data);
    return ok;
}

void btt_text_free(btt_text *text)
{
    free(text->data);
    *text = (btt_text){0};
}
