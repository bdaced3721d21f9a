#include "app/formats/tracks/GeoJson.h"

#include "app/formats/tracks/Foreign.h"
#include "app/system/InputError.h"

#include <nlohmann/json.hpp>

#include <algorithm>

extern "C" {
#include "app/formats/number.h"
}

namespace btt::app::tracks {
namespace {

using Json = nlohmann::json;

void checkJsonSize(const std::string &file, std::string_view text)
{
    std::size_t values = 1, depth = 0, line = 1;
    bool quoted = false;
    for (std::size_t i = 0; i < text.size(); ++i) {
        const char letter = text[i];
        line += letter == '\n' ? 1 : 0;
        quoted = quoted != (letter == '"');
        if (quoted) {
            i += letter == '\\' ? 1 : 0;
            continue;
        }
        const bool opens = letter == '[' || letter == '{';
        if (opens && ++depth > mostNesting)
            refuse(file, line, "nested more than " + std::to_string(mostNesting) + " deep");
        if ((letter == ']' || letter == '}') && depth > 0)
            --depth;
        if ((opens || letter == ',') && ++values > mostNodes)
            refuse(file, line,
                   "the file is over the limit of " + std::to_string(mostNodes) + " values");
    }
}

Json parseJson(const std::string &file, std::string_view text)
{
    try {
        return Json::parse(text);
    } catch (const Json::parse_error &error) {
        // The library's message is "[ID] parse error at PLACE: CAUSE; last read: 'TOKEN'".
        std::string cause = error.what();
        cause.erase(0, cause.find(": ") + 2);
        const std::string_view before = text.substr(0, error.byte - 1);
        refuse(file, 1 + static_cast<std::size_t>(std::count(before.begin(), before.end(), '\n')),
               "not valid JSON: " + cause.substr(0, cause.find("; last read")));
    } catch (const Json::out_of_range &) {
        refuse(file, 0, "has a number that is too large");
    }
}

/// The member whose key is `key` in any case, or null.
const Json &memberOf(const Json &object, const char *key)
{
    static const Json none;
    if (object.is_object())
        for (const auto &[name, value] : object.get_ref<const Json::object_t &>())
            if (spells(name, key))
                return value;
    return none;
}

std::string_view textOf(const Json &value)
{
    return value.is_string() ? std::string_view(value.get_ref<const std::string &>()) : "";
}

/// Short, and on one line.
std::string quote(std::string_view text)
{
    return std::string("'") + btt_span_excerpt({text.data(), text.data() + text.size()}).text + "'";
}

class GeoJsonReader {
public:
    explicit GeoJsonReader(const std::string &file) { survey_.file = file; }

    Survey read(const Json &root)
    {
        if (!memberOf(root, "type").is_string())
            fail(
                "is JSON, but not GeoJSON, as it has no \"type\"; convert a list of points with: " +
                commandOn(
                    survey_.file,
                    "jq -r '(.[0] | objects | keys), (.[] | [.[keys[]]]) | @csv' IN > OUT.csv"));
        addObject(root);
        return std::move(survey_);
    }

private:
    /// JSON is often one line, so a fault's place is given as a JSON Pointer.
    [[noreturn]] void fail(const std::string &cause) const { refuse(place(), 0, cause); }

    std::string place() const { return survey_.file + (pointer_.empty() ? "" : ": " + pointer_); }

    template <typename Visit>
    void within(const std::string &step, const Visit &visit)
    {
        const std::size_t size = pointer_.size();
        pointer_.append("/").append(step);
        visit();
        pointer_.resize(size);
    }

    template <typename Visit>
    void forEachItem(const Json &array, const Visit &visit)
    {
        if (!array.is_array())
            fail("expected an array");
        for (std::size_t i = 0; i < array.size(); ++i)
            within(std::to_string(i), [&] { visit(array[i]); });
    }

    Fix fixOf(const Json &position) const
    {
        if (!position.is_array() || position.size() < 2 || !position[0].is_number() ||
            !position[1].is_number())
            fail("expected two numbers, [longitude, latitude]");
        Fix fix{position[0].get<double>(), position[1].get<double>(), {}};
        if (position.size() > 2 && position[2].is_number())
            fix.elevation = position[2].get<double>();

        btt_io_error error;
        const btt_source nameless{"", &error};
        if (!btt_check_degrees(&nameless, 0, fix.longitude, fix.latitude))
            throw InputError(place() + error.message);
        return fix;
    }

    /// `depth` is how many arrays enclose each line.
    void addLines(const Json &coordinates, int depth)
    {
        if (depth > 0)
            return forEachItem(coordinates, [&](const Json &item) { addLines(item, depth - 1); });
        Trace line;
        forEachItem(coordinates, [&](const Json &position) { line.push_back(fixOf(position)); });
        if (!line.empty())
            survey_.lines.push_back(std::move(line));
    }

    /// Before RFC 7946 a file could be in any system. These are degrees on WGS 84, ETRS89 or NAD83.
    void checkSystem(const Json &crs) const
    {
        const std::string_view name = textOf(memberOf(memberOf(crs, "properties"), "name"));
        const std::string_view code = name.substr(name.find_last_of(":/") + 1);
        if (!crs.is_null() && !spells(code, "crs84 crs84h crs83 4326 4979 4258 4269"))
            fail("its \"crs\", " + quote(name) + ", is not known as longitude and latitude; " +
                 "convert it with: " +
                 commandOn(survey_.file, "ogr2ogr -t_srs EPSG:4326 OUT-wgs84.geojson IN"));
    }

    void addGeometry(std::string_view type, const Json &coordinates)
    {
        const auto addPoint = [&](const Json &point) { survey_.points.push_back(fixOf(point)); };
        if (spells(type, "point"))
            addPoint(coordinates);
        else if (spells(type, "multipoint"))
            forEachItem(coordinates, addPoint);
        else
            addLines(coordinates, spells(type, "linestring")     ? 0
                                  : spells(type, "multipolygon") ? 2
                                                                 : 1);
    }

    void addObject(const Json &object)
    {
        const std::string_view type = textOf(memberOf(object, "type"));
        const auto addAll = [&](const char *key) {
            within(key, [&] {
                forEachItem(memberOf(object, key), [&](const Json &item) { addObject(item); });
            });
        };
        checkSystem(memberOf(object, "crs"));
        if (spells(type, "featurecollection")) {
            addAll("features");
        } else if (spells(type, "geometrycollection")) {
            addAll("geometries");
        } else if (spells(type, "feature")) {
            if (const Json &geometry = memberOf(object, "geometry"); !geometry.is_null())
                within("geometry", [&] { addObject(geometry); });
        } else if (spells(type,
                          "point multipoint linestring multilinestring polygon multipolygon")) {
            within("coordinates", [&] { addGeometry(type, memberOf(object, "coordinates")); });
        } else {
            fail("the \"type\" " + quote(type) + " is not one of GeoJSON's");
        }
    }

    Survey survey_;
    std::string pointer_;
};

} // namespace

bool isJson(std::string_view text)
{
    btt_span rest = btt_span_trim({text.data(), text.data() + text.size()});
    const bool isObject = btt_span_take(&rest, "{");
    if (!isObject && !btt_span_take(&rest, "["))
        return false;
    rest = btt_span_trim(rest);
    return !btt_span_empty(rest) &&
           (rest.end[-1] == (isObject ? '}' : ']') || (isObject && *rest.begin == '"'));
}

Survey parseGeoJson(const std::string &file, std::string_view text)
{
    checkJsonSize(file, text);
    return GeoJsonReader(file).read(parseJson(file, text));
}

} // namespace btt::app::tracks
