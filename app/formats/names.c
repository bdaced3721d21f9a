#include "app/formats/names.h"

#include <string.h>

#define PLACE                                                                                      \
    "pos position coord coords coordinate coordinates point pose field ref axis value "            \
    "location center centre local global world map "
#define RECEIVER "gps gnss geo geodetic fix wgs wgs84 84 shape pt stop "

/* "x_m" and "pos.x" are x; "vel_x" and "x_error" are not. */
static const char length[] =
    PLACE "utm m mm cm km um ft in px deg meter meters metre metres feet inch inches pixel pixels";

/* "lat [m]" is a lateral offset, and "lat [rad]" is not in degrees. The last word is what is left
 * of a degree sign in a legacy code page. */
static const char angle[] = PLACE RECEIVER "deg degree degrees decimal dd in n e north east x y "
                                           "\xC2\xB0 \xC2\xBA \xEF\xBF\xBD";
static const char metres[] = PLACE RECEIVER "m meter meters metre metres in msl amsl ellipsoidal";

#define EAST(n) "east" n " easting" n " eastings" n " e" n
#define NORTH(n) "north" n " northing" n " northings" n " n" n
#define LONGITUDE(n) "lon" n " long" n " lng" n " longitude" n " gpslongitude" n
#define LATITUDE(n) "lat" n " latitude" n " gpslatitude" n

const btt_name btt_point_names[BTT_NAMINGS][BTT_IO_MAX_NAMES] = {
    [BTT_XY] = {{"x", "x", length, true}, {"y", "y", length, true}, {"z", "z", length, true}},
    [BTT_COMPASS] = {{"east", EAST(""), length, true},
                     {"north", NORTH(""), length, true},
                     {"up", "z u up down", length, true}},
    [BTT_DEGREES] = {{"longitude", LONGITUDE(""), angle, false},
                     {"latitude", LATITUDE(""), angle, false},
                     {"elevation", "z h ele elev elevation alt altitude height", metres, false}}};

const btt_name btt_wall_names[BTT_NAMINGS][BTT_IO_MAX_NAMES] = {
    [BTT_XY] = {{"x1", "x1", length, true},
                {"y1", "y1", length, true},
                {"x2", "x2", length, true},
                {"y2", "y2", length, true}},
    [BTT_COMPASS] = {{"east1", EAST("1"), length, true},
                     {"north1", NORTH("1"), length, true},
                     {"east2", EAST("2"), length, true},
                     {"north2", NORTH("2"), length, true}},
    [BTT_DEGREES] = {{"lon1", LONGITUDE("1"), angle, false},
                     {"lat1", LATITUDE("1"), angle, false},
                     {"lon2", LONGITUDE("2"), angle, false},
                     {"lat2", LATITUDE("2"), angle, false}}};

/* Punctuation ends a word, as does a capital or a sign such as ° after a small letter. */
static btt_span next_name_word(btt_span *rest, bool stop_at_unit)
{
    while (!btt_span_empty(*rest) && !btt_is_word_character(*rest->begin) &&
           !(stop_at_unit && btt_opens_unit(*rest)))
        rest->begin++;
    btt_span word = {rest->begin, rest->begin};
    while (word.end < rest->end && btt_is_word_character(*word.end)) {
        const char last = *word.end++;
        if (word.end == rest->end)
            break;
        if ((last >= 'a' && last <= 'z' && btt_lower(*word.end) != *word.end) ||
            (last & 0x80) != (*word.end & 0x80))
            break;
    }
    rest->begin = word.end;
    return word;
}

bool btt_has_name(btt_span cell, const btt_name *name)
{
    char letters[16];
    size_t size = 0;
    for (btt_span word; !btt_span_empty(word = next_name_word(&cell, name->any_unit));) {
        if (btt_span_among(word, name->fillers))
            continue;
        if (btt_span_size(word) > sizeof letters - size)
            return false;
        memcpy(letters + size, word.begin, btt_span_size(word));
        size += btt_span_size(word);
    }
    return size > 0 && btt_span_among((btt_span){letters, letters + size}, name->spellings);
}

bool btt_mentions_degrees(btt_span text)
{
    bool longitude = false, latitude = false;
    for (btt_span word; !btt_span_empty(word = next_name_word(&text, false));) {
        longitude |= btt_span_among(word, LONGITUDE("") " " LONGITUDE("0"));
        latitude |= btt_span_among(word, LATITUDE("") " " LATITUDE("0"));
    }
    return longitude && latitude;
}
