/* The value that marks a cell with no data. */
#ifndef BTT_APP_FORMATS_RASTERS_MARKER_H
#define BTT_APP_FORMATS_RASTERS_MARKER_H

#include "app/formats/source.h"
#include "app/formats/span.h"

/* Whether the word is NaN or null, as some program writes it. Such a cell never has data. */
bool btt_is_void(btt_span word);

/* Whether the word is an infinity, and if so, which. */
bool btt_is_infinity(btt_span word, double *value);

/* Reads a number, an infinity, or a void as NaN. */
bool btt_read_marker(const btt_source *source, size_t line, const char *name, btt_span word,
                     double *marker);

/* Whether the two are the same in single precision, which is how GDAL compares them. */
bool btt_is_marked(double height, double marker);

#endif
