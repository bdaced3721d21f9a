#include "app/formats/rasters/png.h"
#include "app/formats/rasters/size.h"

#include <png.h>
#include <stdlib.h>
#include <string.h>

/* No deflated stream grows by more. */
enum { MOST_INFLATION = 1032 };

typedef struct decoder {
    const btt_source *source;
    btt_bytes rest;
    png_structp png;
    png_infop info;
    png_bytep row;
    size_t channels;
    bool wide;        /* a channel has two bytes */
    unsigned stretch; /* the factor by which libpng has widened a grey of under 8 bits */
} decoder;

static void on_error(png_structp png, png_const_charp message)
{
    const decoder *in = png_get_error_ptr(png);
    btt_report(in->source, 0, "the PNG image is damaged: %s", message);
    png_longjmp(png, 1);
}

static void on_warning(png_structp png, png_const_charp message)
{
    (void)png;
    (void)message;
}

static void on_read(png_structp png, png_bytep to, size_t size)
{
    decoder *in = png_get_io_ptr(png);
    if (size > in->rest.size)
        png_error(png, "it is cut off");
    memcpy(to, in->rest.data, size);
    in->rest.data += size;
    in->rest.size -= size;
}

static bool read_header(decoder *in, btt_image *image)
{
    png_set_read_fn(in->png, in, on_read);
    png_set_user_limits(in->png, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
    png_set_keep_unknown_chunks(in->png, PNG_HANDLE_CHUNK_NEVER, NULL, -1); /* inflates no text */
    png_read_info(in->png, in->info);
    image->columns = png_get_image_width(in->png, in->info);
    image->rows = png_get_image_height(in->png, in->info);
    if (!btt_check_size(in->source, 0, image->columns, image->rows))
        return false;
    if (png_get_rowbytes(in->png, in->info) * image->rows / MOST_INFLATION > in->rest.size)
        return BTT_FAIL(in->source, 0,
                        "the image is cut off: %zu bytes cannot hold %zu by %zu cells",
                        in->rest.size, image->columns, image->rows);

    const bool has_palette = png_get_color_type(in->png, in->info) == PNG_COLOR_TYPE_PALETTE;
    const unsigned bits = has_palette ? 8 : png_get_bit_depth(in->png, in->info);
    image->white = ((size_t)1 << bits) - 1;
    in->wide = bits == 16;
    in->stretch = in->wide ? 1 : 255 / (unsigned)image->white;
    png_set_expand(in->png);
    png_read_update_info(in->png, in->info);
    in->channels = png_get_channels(in->png, in->info);
    return true;
}

static bool allocate(decoder *in, btt_image *image)
{
    const size_t cells = image->columns * image->rows;
    const bool has_alpha = in->channels % 2 == 0;
    in->row = malloc(png_get_rowbytes(in->png, in->info));
    image->shades = calloc(cells, sizeof *image->shades);
    image->transparent = has_alpha ? calloc(cells, sizeof *image->transparent) : NULL;
    return (in->row && image->shades && (image->transparent || !has_alpha)) ||
           BTT_FAIL(in->source, 0, "out of memory");
}

static unsigned sample(const decoder *in, size_t index)
{
    return in->wide ? png_get_uint_16(in->row + 2 * index) : in->row[index];
}

static void store(const decoder *in, size_t pixel, btt_image *image, size_t cell)
{
    const size_t first = pixel * in->channels;
    unsigned shade = sample(in, first);
    if (in->channels >= 3) {
        const unsigned green = sample(in, first + 1), blue = sample(in, first + 2);
        image->coloured |= shade != green || shade != blue;
        shade = (299 * shade + 587 * green + 114 * blue + 500) / 1000; /* Rec. 601 */
    }
    image->shades[cell] = (uint16_t)(in->stretch > 1 ? shade / in->stretch : shade);
    if (image->transparent)
        image->transparent[cell] =
            sample(in, first + in->channels - 1) < image->white * in->stretch;
}

/* An interlaced image comes as seven small ones. Placing them here saves holding every channel. */
static void read_pixels(const decoder *in, btt_image *image)
{
    const bool laced = png_get_interlace_type(in->png, in->info) != PNG_INTERLACE_NONE;
    for (int pass = 0; pass < (laced ? PNG_INTERLACE_ADAM7_PASSES : 1); pass++) {
        const size_t left = laced ? (size_t)PNG_PASS_START_COL(pass) : 0;
        const size_t top = laced ? (size_t)PNG_PASS_START_ROW(pass) : 0;
        const size_t across = laced ? (size_t)PNG_PASS_COL_OFFSET(pass) : 1;
        const size_t down = laced ? (size_t)PNG_PASS_ROW_OFFSET(pass) : 1;
        for (size_t y = top; y < image->rows && left < image->columns; y += down) {
            png_read_row(in->png, in->row, NULL);
            for (size_t x = left, pixel = 0; x < image->columns; x += across)
                store(in, pixel++, image, y * image->columns + x);
        }
    }
}

static bool decode(decoder *in, btt_image *image)
{
    if (setjmp(png_jmpbuf(in->png)))
        return false;
    if (!read_header(in, image) || !allocate(in, image))
        return false;
    read_pixels(in, image);
    png_read_end(in->png, NULL);
    return true;
}

bool btt_parse_png(const btt_source *source, btt_bytes bytes, btt_image *image)
{
    decoder in = {.source = source, .rest = bytes};
    in.png = png_create_read_struct(PNG_LIBPNG_VER_STRING, &in, on_error, on_warning);
    in.info = in.png ? png_create_info_struct(in.png) : NULL;
    const bool ok = in.info ? decode(&in, image) : BTT_FAIL(source, 0, "out of memory");
    png_destroy_read_struct(&in.png, &in.info, NULL);
    free(in.row);
    return ok;
}
