/* Telling the raster formats apart, and what they share. */
#include "io/raster.h"

#include <stdlib.h>

bool btt_allocate_heights(const btt_source *source, size_t line, size_t possible,
                          btt_raster *raster)
{
    if (raster->columns > BTT_IO_MAX_CELLS / raster->rows)
        return BTT_FAIL(source, line, "%zu columns by %zu rows is over the limit of %d cells",
                        raster->columns, raster->rows, BTT_IO_MAX_CELLS);
    const size_t claimed = raster->columns * raster->rows;
    raster->heights = malloc((possible < claimed ? possible + 1 : claimed) * sizeof(double));
    return raster->heights || BTT_FAIL(source, 0, "out of memory");
}

bool btt_check_height_count(const btt_source *source, size_t line, size_t count,
                            const btt_raster *raster)
{
    const size_t claimed = raster->columns * raster->rows;
    if (count < claimed)
        return BTT_FAIL(
            source, line,
            "the raster is cut off: it has %zu of %zu heights (%zu columns by %zu rows)", count,
            claimed, raster->columns, raster->rows);
    if (count > claimed)
        return BTT_FAIL(source, line,
                        "there is more data than the header's %zu columns by %zu rows",
                        raster->columns, raster->rows);
    return true;
}

/* The digit of a Netpbm magic number, or 0. */
static char netpbm_kind(btt_span data)
{
    const char *at = data.begin;
    if (btt_span_size(data) < 3 || at[0] != 'P' || !btt_is_digit(at[1]) ||
        !(btt_is_blank(at[2]) || at[2] == '#'))
        return 0;
    return at[1];
}

static bool parse(const btt_source *source, btt_bytes bytes, btt_raster *raster)
{
    const btt_span raw = {(const char *)bytes.data, (const char *)bytes.data + bytes.size};
    const char kind = netpbm_kind(raw);
    if (kind == '5')
        return btt_parse_pgm(source, raw, raster);
    if (kind && kind != '2')
        return BTT_FAIL(source, 1, "a P%c image is not a greyscale PGM (P2 or P5)", kind);

    btt_text text;
    if (!btt_decode(source, bytes, &text))
        return false;
    const btt_span decoded = {text.data, text.data + text.size};
    const bool ok = netpbm_kind(decoded) == '2' ? btt_parse_pgm(source, decoded, raster)
                                                : btt_parse_esri(source, &text, raster);
    btt_text_free(&text);
    return ok;
}

bool btt_read_raster(const char *file, btt_raster *raster, btt_io_error *error)
{
    const btt_source source = {file, error};
    *raster = (btt_raster){0};
    btt_bytes bytes;
    const bool ok = btt_load(&source, &bytes) && parse(&source, bytes, raster);
    free(bytes.data);
    if (!ok)
        btt_raster_free(raster);
    return ok;
}

void btt_raster_free(btt_raster *raster)
{
    free(raster->heights);
    *raster = (btt_raster){0};
}
