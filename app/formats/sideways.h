/* Curves saved with a row for each coordinate, as NumPy and MATLAB save a 2 × n array. */
#ifndef BTT_APP_FORMATS_SIDEWAYS_H
#define BTT_APP_FORMATS_SIDEWAYS_H

#include "app/formats/source.h"

/* Refuses a table that has no known header if its rows are labelled as coordinates, or if they
 * are few and long. */
bool btt_check_upright(const btt_source *source, const btt_text *text);

#endif
