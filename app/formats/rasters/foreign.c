#include "app/formats/rasters/foreign.h"
#include "app/formats/span.h"

#include <string.h>

/* With none of its own, a format is converted by GDAL to a terrain, or by ImageMagick to an image.
 */
typedef struct format {
    const char *name;
    const char *magic;      /* its first bytes, or NULL */
    const char *extensions; /* in lower case, or NULL */
    const char *command;
} format;

static const char BY_GDAL[] = "gdal_translate IN OUT.tif";
static const char BY_MAGICK[] = "convert IN OUT.png";

static const format formats[] = {
    {"a JPEG image", "\xFF\xD8\xFF", NULL, NULL},
    {"a JPEG 2000 image", "\xFF\x4F\xFF\x51", "jp2", NULL},
    {"a BMP image", "BM", NULL, NULL},
    {"a GIF image", "GIF8", NULL, NULL},
    {"a WebP image", NULL, "webp", NULL},
    {"a PBM image", "P1", NULL, BY_MAGICK},
    {"a PBM image", "P4", NULL, BY_MAGICK},
    {"a PPM image", "P3", NULL, BY_MAGICK},
    {"a PPM image", "P6", NULL, BY_MAGICK},
    {"a PAM image", "P7", NULL, BY_MAGICK},
    {"a netCDF file", "CDF", NULL, BY_GDAL},
    {"an HDF5 or netCDF file", "\x89HDF", NULL, BY_GDAL},
    {"a GeoPackage", "SQLite format 3", NULL, BY_GDAL},
    {"an Erdas Imagine file", "EHFA_HEADER_TAG", NULL, BY_GDAL},
    {"a DTED file", "UHL1", "dt0 dt1 dt2", BY_GDAL},
    {"a Surfer grid", "DSAA", NULL, BY_GDAL},
    {"a Surfer grid", "DSBB", NULL, BY_GDAL},
    {"a Surfer grid", "DSRB", NULL, BY_GDAL},
    {"a GRASS ASCII grid", "north:", NULL, BY_GDAL},
    {"a GDAL virtual raster", "<VRTDataset", "vrt", BY_GDAL},
    {"an SRTM tile", NULL, "hgt", BY_GDAL},
    {"an ESRI binary grid", NULL, "adf bil flt", BY_GDAL},
    {"a USGS DEM", NULL, "dem", BY_GDAL},
    {"a list of x y z", NULL, "xyz", BY_GDAL},
    {"a LAS point cloud", "LASF", NULL,
     "pdal translate IN OUT.tif --writers.gdal.resolution=1 --writers.gdal.output_type=mean"},
    {"a NumPy array", "\x93NUMPY", NULL,
     "python3 -c \"import numpy, tifffile; tifffile.imwrite('OUT.tif', numpy.load('IN'))\""},
    {"compressed with gzip", "\x1F\x8B", NULL, "gunzip -k IN"},
    {"compressed with bzip2", "BZh", NULL, "bunzip2 -k IN"},
    {"compressed with xz",
     "\xFD"
     "7zXZ",
     NULL, "unxz -k IN"},
    {"a ZIP archive", "PK\3\4", NULL, "unzip IN"},
};

static bool has_magic(const format *f, btt_bytes bytes)
{
    return f->magic && bytes.size >= strlen(f->magic) &&
           memcmp(bytes.data, f->magic, strlen(f->magic)) == 0;
}

static bool has_extension(const format *f, const char *file)
{
    const char *dot = strrchr(file, '.');
    return f->extensions && dot &&
           btt_span_among((btt_span){dot + 1, dot + strlen(dot)}, f->extensions);
}

bool btt_report_foreign(const btt_source *source, btt_bytes bytes, bool heights)
{
    for (const format *f = formats; f < formats + sizeof formats / sizeof *formats; f++)
        if (has_magic(f, bytes) || has_extension(f, source->file)) {
            btt_report(source, 0, "is %s, which is not read; convert it with: %s", f->name,
                       f->command ? f->command
                       : heights  ? BY_GDAL
                                  : BY_MAGICK);
            return true;
        }
    return false;
}
