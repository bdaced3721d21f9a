#include "app/config/Setting.h"

#include "app/system/InputError.h"

#include <boost/algorithm/string.hpp>
#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <charconv>
#include <cmath>
#include <numeric>
#include <optional>
#include <string_view>

namespace btt::app {
namespace {

template <typename Number>
std::optional<Number> parse(std::string_view text)
{
    if (text.size() > 1 && text[0] == '+' && text[1] != '-')
        text.remove_prefix(1);
    Number number{};
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
    if (error != std::errc{} || end != text.data() + text.size())
        return std::nullopt;
    return number;
}

std::size_t editDistance(const std::string &a, const std::string &b)
{
    std::vector<std::size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const char letter : a) {
        std::size_t diagonal = row[0]++;
        for (std::size_t j = 1; j < row.size(); ++j) {
            const std::size_t replace = diagonal + (letter == b[j - 1] ? 0 : 1);
            diagonal = row[j];
            row[j] = std::min({replace, row[j] + 1, row[j - 1] + 1});
        }
    }
    return row.back();
}

/// What the user wrote, cut to a length that suits a message.
std::string excerpt(const std::string &text)
{
    constexpr std::size_t most = 80;
    return text.size() <= most ? text : text.substr(0, most) + "...";
}

} // namespace

double Setting::number() const
{
    const auto parsed = parse<double>(value);
    if (!parsed || !std::isfinite(*parsed))
        expected("a finite number, such as 1.5");
    return *parsed;
}

double Setting::numberOrInfinity() const
{
    const auto parsed = parse<double>(value);
    if (!parsed || std::isnan(*parsed))
        expected("a number, such as 1.5");
    return *parsed;
}

double Setting::positive() const
{
    const double parsed = number();
    if (parsed <= 0)
        expected("above 0");
    return parsed;
}

std::uint64_t Setting::count(std::uint64_t most) const
{
    auto parsed = parse<std::uint64_t>(value);

    // Also 1e6 and 10.0, as far as a double holds every whole number.
    const double real = parse<double>(value).value_or(-1);
    if (!parsed && real >= 0 && real < 0x1p53 && real == std::floor(real))
        parsed = static_cast<std::uint64_t>(real);

    if (!parsed || *parsed > most)
        expected(fmt::format("a whole number from 0 to {}", most));
    return *parsed;
}

bool Setting::flag() const
{
    const std::string word = boost::to_lower_copy(value);
    if (contains({"1", "true", "yes", "on"}, word))
        return true;
    if (!contains({"0", "false", "no", "off"}, word))
        expected("0 or 1");
    return false;
}

std::vector<bool> Setting::flags() const
{
    Names words;
    const auto separates = [](char letter) { return letter == ',' || std::isblank(letter & 0xFF); };
    boost::split(words, value, separates, boost::token_compress_on);
    std::vector<bool> result;
    for (const std::string &word : words)
        result.push_back(Setting{key, word, origin}.flag());
    return result;
}

std::string Setting::oneOf(const Names &choices) const
{
    std::string word = boost::to_lower_copy(value);
    if (!contains(choices, word))
        expected(fmt::format("one of {}", fmt::join(choices, ", ")));
    return word;
}

void Setting::fail(const std::string &cause) const
{
    throw InputError(origin.empty() ? cause : origin + ": " + cause);
}

void Setting::expected(const std::string &wanted) const
{
    fail(fmt::format("{} must be {}, not '{}'", key, wanted, excerpt(value)));
}

void Setting::unknown(const std::string &what, const std::string &name, const Names &known) const
{
    const std::string shown = excerpt(name);
    if (known.empty())
        fail(fmt::format("unknown {} '{}'; there are none", what, shown));

    const std::string word = boost::to_lower_copy(shown);
    const auto nearest = std::min_element(known.begin(), known.end(), [&](auto &a, auto &b) {
        return editDistance(word, a) < editDistance(word, b);
    });
    fail(fmt::format("unknown {} '{}'; the nearest known is '{}'", what, shown, *nearest));
}

void Section::set(const Setting &setting)
{
    for (Setting &present : settings_) {
        if (present.key == setting.key) {
            present = setting;
            return;
        }
    }
    settings_.push_back(setting);
}

const Setting *Section::find(const std::string &key) const
{
    const auto found =
        std::find_if(begin(), end(), [&](const Setting &setting) { return setting.key == key; });
    return found == end() ? nullptr : &*found;
}

void Section::allowOnly(const Names &known, const std::string &what) const
{
    for (const Setting &setting : settings_)
        if (!contains(known, setting.key))
            setting.unknown(what, setting.key, known);
}

Names operator+(Names a, const Names &b)
{
    a.insert(a.end(), b.begin(), b.end());
    return a;
}

bool contains(const Names &names, const std::string &name)
{
    return std::find(names.begin(), names.end(), name) != names.end();
}

} // namespace btt::app
