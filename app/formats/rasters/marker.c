#include "app/formats/rasters/marker.h"
#include "app/formats/number.h"

#include <math.h>

bool btt_is_void(btt_span word)
{
    btt_span_take(&word, "-");
    if (btt_span_take(&word, "1.#")) /* Microsoft's, which pads with zeros */
        return btt_span_take(&word, "qnan") || btt_span_take(&word, "ind");
    return !btt_span_empty(word) && !btt_is_digit(*word.begin) &&
           btt_span_among(word, "nan nan(ind) null *");
}

bool btt_is_infinity(btt_span word, double *value)
{
    const bool negative = btt_span_take(&word, "-");
    if (btt_span_empty(word) || btt_is_digit(*word.begin) || !btt_span_among(word, "inf infinity"))
        return false;
    *value = negative ? -HUGE_VAL : HUGE_VAL;
    return true;
}

bool btt_read_marker(const btt_source *source, size_t line, const char *name, btt_span word,
                     double *marker)
{
    btt_notation notation = {0};
    *marker = NAN;
    return btt_is_void(word) || btt_is_infinity(word, marker) ||
           btt_read_number(source, line, name, word, &notation, marker);
}

bool btt_is_marked(double height, double marker)
{
    /* The lowest float is a common marker, and is often rounded differently in the header. */
    if (fabs(marker) > 1e30 || fabs(height) > 1e30)
        return fabs(height / marker - 1) <= 1e-5 || height == marker;
    return (float)height == (float)marker;
}
