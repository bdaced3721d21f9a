#include "app/formats/number.h"

#include <math.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

/* Room for the largest double in fixed notation, with many decimals. */
enum { MAX_DIGITS = 512, MAX_EXPONENT = 99999 };

typedef struct decimal {
    bool negative;
    btt_span whole;
    char mark; /* or 0 */
    btt_span fraction;
    int exponent;
} decimal;

/* Takes a sign, and says whether it was a minus. Some locales write U+2212 for that. */
static bool take_sign(btt_span *span)
{
    if (btt_span_empty(*span) || btt_is_digit(*span->begin) || btt_span_take(span, "+"))
        return false;
    return btt_span_take(span, "-") || btt_span_take(span, "\xE2\x88\x92");
}

static btt_span take_digits(btt_span *span)
{
    btt_span digits = {span->begin, span->begin};
    while (digits.end < span->end && btt_is_digit(*digits.end))
        digits.end++;
    span->begin = digits.end;
    return digits;
}

/* Appends digits to `value`. The result is exact up to `most`, and above `most` otherwise. */
static uint64_t accumulate(uint64_t value, btt_span digits, uint64_t most)
{
    for (const char *at = digits.begin; at < digits.end && value <= most; at++)
        value = 10 * value + (uint64_t)(*at - '0');
    return value;
}

static bool scan(btt_span span, decimal *number)
{
    *number = (decimal){.negative = take_sign(&span)};
    number->whole = take_digits(&span);
    if (!btt_span_empty(span) && (*span.begin == '.' || *span.begin == ','))
        number->mark = *span.begin++;
    number->fraction = take_digits(&span);
    const size_t digits = btt_span_size(number->whole) + btt_span_size(number->fraction);
    if (digits == 0 || digits > MAX_DIGITS)
        return false;
    /* In "1, 2" and "1 ,2" the comma is a separator. */
    if (number->mark == ',' && (btt_span_empty(number->whole) || btt_span_empty(number->fraction)))
        return false;
    if (btt_span_empty(span))
        return true;

    if (!btt_span_take(&span, "e"))
        return false;
    const int sign = take_sign(&span) ? -1 : 1;
    const btt_span exponent = take_digits(&span);
    number->exponent = sign * (int)accumulate(0, exponent, MAX_EXPONENT);
    return !btt_span_empty(exponent) && btt_span_empty(span);
}

/* The locale changes only strtod's decimal mark, so it is given the number without one. */
static double convert_with_libc(const decimal *number, int exponent)
{
    char text[MAX_DIGITS + 16];
    const size_t whole = btt_span_size(number->whole), fraction = btt_span_size(number->fraction);
    memcpy(text, number->whole.begin, whole);
    memcpy(text + whole, number->fraction.begin, fraction);
    char *out = text + whole + fraction;
    *out++ = 'e';
    *out++ = exponent < 0 ? '-' : '+';
    for (int place = 10 * (MAX_EXPONENT + 1); place > 0; place /= 10)
        *out++ = (char)('0' + abs(exponent) / place % 10);
    *out = '\0';
    return strtod(text, NULL);
}

/* The nearest double. Where the digits and the power of ten are both exact as doubles, one
 * operation rounds correctly (Clinger's fast path). */
static double magnitude(const decimal *number)
{
    static const double powers[] = {1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                    1e8,  1e9,  1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
                                    1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};
    const uint64_t exact = UINT64_C(1) << 53;
    const uint64_t digits =
        accumulate(accumulate(0, number->whole, exact), number->fraction, exact);
    const int exponent = number->exponent - (int)btt_span_size(number->fraction);
    if (digits > exact || exponent < -22 || exponent > 22)
        return convert_with_libc(number, exponent);
    return exponent < 0 ? (double)digits / powers[-exponent] : (double)digits * powers[exponent];
}

static bool could_be_thousands(const decimal *number)
{
    const size_t whole = btt_span_size(number->whole);
    return whole >= 1 && whole <= 3 && *number->whole.begin != '0' &&
           btt_span_size(number->fraction) == 3 && number->exponent == 0;
}

static bool is_not_finite(btt_span span)
{
    take_sign(&span);
    return btt_span_among(span, "nan inf infinity");
}

bool btt_is_number(btt_span span)
{
    decimal number;
    return scan(span, &number);
}

bool btt_resembles_number(btt_span span)
{
    if (is_not_finite(span) || btt_span_among(span, "na n/a null none nil ? -"))
        return true;
    take_sign(&span);
    btt_span_take(&span, ".");
    return !btt_span_empty(take_digits(&span));
}

bool btt_read_number(const btt_source *source, size_t line, const char *name, btt_span span,
                     btt_notation *notation, double *value)
{
    decimal number;
    if (btt_span_empty(span))
        return BTT_FAIL(source, line, "%s is missing", name);
    if (!scan(span, &number))
        return BTT_FAIL(source, line, "%s is '%s', which is not a %snumber", name,
                        btt_span_excerpt(span).text, is_not_finite(span) ? "finite " : "");
    const double size = magnitude(&number);
    if (!isfinite(size))
        return BTT_FAIL(source, line, "%s is '%s', which is too large", name,
                        btt_span_excerpt(span).text);
    *value = number.negative ? -size : size;

    if (!number.mark) {
        notation->has_hundreds |= size >= 100;
        return true;
    }
    if (!notation->mark) {
        notation->mark = number.mark;
        notation->mark_line = line;
        notation->example = span;
    }
    if (number.mark != notation->mark)
        return BTT_FAIL(source, line,
                        "%s is '%s', but line %zu has '%s'; use one decimal mark throughout, and "
                        "no thousands separators",
                        name, btt_span_excerpt(span).text, notation->mark_line,
                        btt_span_excerpt(notation->example).text);
    notation->mark_certain |= !could_be_thousands(&number);
    return true;
}

/* Semicolons imply decimal commas. So do tabs and spaces, unless numbers such as 950 stand among
 * numbers such as 1,050. In quotes between commas, they need a number such as 0,5 to show it. */
bool btt_check_commas(const btt_source *source, const btt_notation *notation, char separator)
{
    if (notation->mark != ',' || notation->mark_certain || separator == ';' ||
        (separator != ',' && !notation->has_hundreds))
        return true;
    return BTT_FAIL(source, notation->mark_line,
                    "the comma in '%s' could mark decimals or thousands; use decimal points and "
                    "no thousands separators",
                    btt_span_excerpt(notation->example).text);
}

bool btt_check_degrees(const btt_source *source, size_t line, double longitude, double latitude)
{
    const bool bad_latitude = fabs(latitude) > 90;
    if (!bad_latitude && longitude >= -180 && longitude <= 360)
        return true;
    return BTT_FAIL(source, line,
                    "the %s; are longitude and latitude swapped, or not in degrees? Plain "
                    "coordinates go in columns named x and y",
                    bad_latitude ? "latitude is not from -90 to 90"
                                 : "longitude is not from -180 to 360");
}

bool btt_read_count(const btt_source *source, size_t line, const char *name, btt_span span,
                    size_t least, size_t most, size_t *count)
{
    if (btt_span_empty(span))
        return BTT_FAIL(source, line, "%s is missing", name);
    btt_span rest = span;
    const uint64_t value = accumulate(0, take_digits(&rest), most);
    if (!btt_span_empty(rest) || value < least)
        return BTT_FAIL(source, line, "%s is '%s', which is not a whole number from %zu to %zu",
                        name, btt_span_excerpt(span).text, least, most);
    if (value > most)
        return BTT_FAIL(source, line, "%s is %s, which is over the limit of %zu", name,
                        btt_span_excerpt(span).text, most);
    *count = (size_t)value;
    return true;
}
