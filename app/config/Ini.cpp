#include "app/config/Ini.h"

#include "app/formats/io.h"
#include "app/system/InputError.h"

#include <boost/algorithm/string/case_conv.hpp>
#include <boost/algorithm/string/predicate.hpp>
#include <fmt/core.h>

#include <memory>

namespace btt::app {
namespace {

constexpr std::size_t maxSettings = 10000;

/// A no-break space, as in text pasted from a web page, counts as a blank.
std::string_view trim(std::string_view text)
{
    for (std::size_t size = 0; size != text.size();) {
        size = text.size();
        for (const std::string_view blank : {" ", "\t", "\u00A0"}) {
            if (boost::starts_with(text, blank))
                text.remove_prefix(blank.size());
            if (boost::ends_with(text, blank))
                text.remove_suffix(blank.size());
        }
    }
    return text;
}

std::string lowerCase(std::string_view text)
{
    return boost::to_lower_copy(std::string(text), std::locale::classic());
}

bool isBetween(std::string_view text, char open, char close)
{
    return text.size() >= 2 && text.front() == open && text.back() == close;
}

std::string_view inside(std::string_view text)
{
    return text.substr(1, text.size() - 2);
}

/// Takes the first line off `text`, and returns it without its comment.
std::string_view takeLine(std::string_view &text)
{
    const std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(line.size() + 1, text.size()));
    return trim(line.substr(0, line.find('#')));
}

} // namespace

Setting parseAssignment(std::string_view text, const std::string &origin)
{
    const std::size_t equals = text.find('=');
    const std::string_view key = trim(text.substr(0, equals));
    if (equals == std::string_view::npos || key.empty())
        Setting{"a setting", std::string(text), origin}.expected("KEY = VALUE");

    const std::string_view value = trim(text.substr(equals + 1));
    return {lowerCase(key), std::string(isBetween(value, '"', '"') ? inside(value) : value),
            origin};
}

std::vector<Setting> readIni(const std::string &file, const Names &sections)
{
    btt_text text{};
    btt_io_error error;
    if (!btt_read_text(file.c_str(), &text, &error))
        throw InputError(error.message);
    const std::unique_ptr<btt_text, void (*)(btt_text *)> owner(&text, btt_text_free);

    std::vector<Setting> settings;
    std::string section;
    std::string_view rest(text.data, text.size);
    for (std::size_t number = 1; !rest.empty(); ++number) {
        const std::string_view line = takeLine(rest);
        if (line.empty())
            continue;

        const Setting place{"", "", fmt::format("{}:{}", file, number)};
        if (isBetween(line, '[', ']')) {
            section = lowerCase(trim(inside(line)));
            if (!contains(sections, section))
                place.unknown("section", section, sections);
            section += '.';
        } else if (settings.size() == maxSettings) {
            place.fail(fmt::format("more than {} settings", maxSettings));
        } else {
            settings.push_back(parseAssignment(line, place.origin));
            settings.back().key.insert(0, section);
        }
    }
    return settings;
}

} // namespace btt::app
