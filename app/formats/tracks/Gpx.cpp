#include "app/formats/tracks/Gpx.h"

#include "app/system/InputError.h"

#include <tinyxml2.h>

#include <cstring>
#include <utility>

extern "C" {
#include "app/formats/number.h"
}

namespace btt::app::tracks {
namespace {

using tinyxml2::XMLElement;

/// TinyXML-2 compares each attribute of a tag with all those before it.
constexpr std::size_t mostAttributes = 256;

btt_span trimmed(std::string_view text)
{
    return btt_span_trim({text.data(), text.data() + text.size()});
}

/// A namespace's prefix is ignored.
bool isCalled(const XMLElement &element, const char *name)
{
    const char *colon = std::strchr(element.Name(), ':');
    return spells(colon ? colon + 1 : element.Name(), name);
}

template <typename Visit>
void forEachChild(const XMLElement &parent, const Visit &visit)
{
    for (const XMLElement *at = parent.FirstChildElement(); at; at = at->NextSiblingElement())
        visit(*at);
}

void checkXmlSize(const std::string &file, std::string_view text)
{
    std::size_t nodes = 0, attributes = 0, line = 1;
    char previous = 0; // that is not a blank
    for (const char letter : text) {
        const bool opensValue = previous == '=' && (letter == '"' || letter == '\'');
        if ((letter == '<' || opensValue) && ++nodes > mostNodes)
            refuse(file, line,
                   "the file is over the limit of " + std::to_string(mostNodes) +
                       " tags and attributes");
        attributes = letter == '<' ? 0 : attributes + (opensValue ? 1 : 0);
        if (attributes > mostAttributes)
            refuse(file, line,
                   "a tag is over the limit of " + std::to_string(mostAttributes) + " attributes");
        line += letter == '\n' ? 1 : 0;
        previous = btt_is_blank(letter) ? previous : letter;
    }
}

class GpxReader {
public:
    explicit GpxReader(const std::string &file) { survey_.file = file; }

    Survey read(std::string_view text)
    {
        tinyxml2::XMLDocument document;
        document.Parse(text.data(), text.size());
        const XMLElement *root = document.RootElement();
        if (document.ErrorID() == tinyxml2::XML_ELEMENT_DEPTH_EXCEEDED)
            failTooDeep(document.ErrorLineNum());
        if (document.Error() || !root)
            fail(document.ErrorLineNum(),
                 std::string("not well-formed XML, or cut off (") +
                     (document.Error() ? document.ErrorName() : "no element") + ")");
        if (!isCalled(*root, "gpx"))
            fail(root->GetLineNum(), "is XML, but not GPX: it starts with " + tagOf(*root));
        if (const XMLElement *second = root->NextSiblingElement())
            fail(second->GetLineNum(), tagOf(*second) + " stands outside <gpx>");
        walk(*root, 1);

        if (survey_.lines.empty())
            survey_.lines = std::move(routes_);
        else if (!routes_.empty())
            survey_.notices.push_back(survey_.file + " has tracks, so its routes are left out");
        return std::move(survey_);
    }

private:
    static std::string tagOf(const XMLElement &element)
    {
        return std::string("<") + btt_span_excerpt(trimmed(element.Name())).text + ">";
    }

    [[noreturn]] void fail(int line, const std::string &cause) const
    {
        refuse(survey_.file, static_cast<std::size_t>(line), cause);
    }

    [[noreturn]] void failTooDeep(int line) const
    {
        fail(line, "nested more than " + std::to_string(mostNesting) + " deep");
    }

    Fix fixOf(const XMLElement &point) const
    {
        btt_io_error error;
        const btt_source source{survey_.file.c_str(), &error};
        const auto line = static_cast<std::size_t>(point.GetLineNum());
        const auto number = [&](const char *name, const char *text) {
            btt_notation notation{};
            double value = 0;
            if (!btt_read_number(&source, line, name, trimmed(text), &notation, &value))
                throw InputError(error.message);
            return value;
        };
        const auto attribute = [&](const char *name) {
            const tinyxml2::XMLAttribute *at = point.FirstAttribute();
            while (at && !spells(at->Name(), name))
                at = at->Next();
            return number(name, at ? at->Value() : "");
        };

        Fix fix{attribute("lon"), attribute("lat"), {}};
        if (!btt_check_degrees(&source, line, fix.longitude, fix.latitude))
            throw InputError(error.message);
        // Receivers write NaN or nothing while they have no height, which matters only if it is
        // used.
        forEachChild(point, [&](const XMLElement &child) {
            if (isCalled(child, "ele") && child.GetText() &&
                btt_is_number(trimmed(child.GetText())))
                fix.elevation = number("ele", child.GetText());
        });
        return fix;
    }

    /// Points are taken from whatever holds them, as some programs leave <trkseg> out.
    void walk(const XMLElement &element, std::size_t depth)
    {
        if (depth > mostNesting)
            failTooDeep(element.GetLineNum());
        Trace track, route;
        const auto finish = [&] {
            if (!track.empty())
                survey_.lines.push_back(std::exchange(track, {}));
            if (!route.empty())
                routes_.push_back(std::exchange(route, {}));
        };
        const bool isExtension = isCalled(element, "extensions");
        extensions_ += isExtension ? 1 : 0;
        forEachChild(element, [&](const XMLElement &child) {
            if (extensions_ > 0)
                return walk(child, depth + 1);
            if (isCalled(child, "trkpt"))
                track.push_back(fixOf(child));
            else if (isCalled(child, "rtept"))
                route.push_back(fixOf(child));
            else if (isCalled(child, "wpt"))
                survey_.points.push_back(fixOf(child));
            else if (isCalled(child, "trkseg"))
                finish();
            walk(child, depth + 1);
        });
        extensions_ -= isExtension ? 1 : 0;
        finish();
    }

    Survey survey_;
    std::vector<Trace> routes_;
    std::size_t extensions_ = 0; ///< how many enclose the element being walked
};

} // namespace

bool isXml(std::string_view text)
{
    btt_span start = trimmed(text);
    return btt_span_take(&start, "<?xml") || btt_span_take(&start, "<gpx") ||
           (btt_span_take(&start, "<") && start.end[-1] == '>');
}

Survey parseGpx(const std::string &file, std::string_view text)
{
    checkXmlSize(file, text);
    return GpxReader(file).read(text);
}

} // namespace btt::app::tracks
