#include "app/command/Arguments.h"

#include "app/system/InputError.h"

#include <boost/program_options/options_description.hpp>
#include <boost/program_options/parsers.hpp>

#include <algorithm>

namespace btt::app {
namespace {

namespace po = boost::program_options;

std::vector<po::option> parse(const Names &words, const std::vector<Flag> &flags)
{
    po::options_description description;
    Names known;
    for (const Flag &flag : flags) {
        const std::string spellings = flag.name == "help" ? "help,h" : flag.name;
        description.add_options()(spellings.c_str(), new po::untyped_value(flag.value.empty()));
        known.push_back("--" + flag.name);
    }

    // An abbreviation that works today would break when a flag is added.
    const int style = po::command_line_style::unix_style ^ po::command_line_style::allow_guessing;
    try {
        return po::command_line_parser(words).options(description).style(style).run().options;
    } catch (const po::unknown_option &error) {
        Setting{}.unknown("option", error.get_option_name(), known);
    } catch (const po::error &error) {
        throw InputError(error.what());
    }
}

} // namespace

Arguments::Arguments(const Names &words, const std::vector<Flag> &flags)
{
    for (const po::option &option : parse(words, flags)) {
        const std::string value = option.value.empty() ? "" : option.value.front();
        if (option.string_key.empty())
            operands_.push_back(value);
        else
            given_.push_back({"--" + option.string_key, value, ""});
    }

    for (const Flag &flag : flags) {
        const std::vector<Setting> uses = all(flag.name);
        if (uses.size() > 1 && !flag.repeats && !flag.value.empty())
            throw InputError("--" + flag.name + " may be given only once");

        // Boost would take the next flag for a forgotten value.
        for (const Setting &use : uses)
            if (!flag.value.empty() && (use.value.empty() || use.value.rfind("--", 0) == 0))
                use.expected("followed by " + flag.value);
    }
}

std::vector<Setting> Arguments::all(const std::string &flag) const
{
    std::vector<Setting> uses;
    std::copy_if(given_.begin(), given_.end(), std::back_inserter(uses),
                 [&](const Setting &use) { return use.key == "--" + flag; });
    return uses;
}

std::optional<Setting> Arguments::find(const std::string &flag) const
{
    const std::vector<Setting> uses = all(flag);
    return uses.empty() ? std::nullopt : std::optional(uses.front());
}

} // namespace btt::app
