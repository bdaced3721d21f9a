/* Tells the raster formats apart. */
#include "app/formats/rasters/esri.h"
#include "app/formats/rasters/pgm.h"

#include <stdlib.h>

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
