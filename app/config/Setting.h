#ifndef BTT_APP_CONFIG_SETTING_H
#define BTT_APP_CONFIG_SETTING_H

#include <algorithm>
#include <cstdint>
#include <string>
#include <utility>
#include <vector>

namespace btt::app {

using Names = std::vector<std::string>;

/// One `key = value`, and where the user wrote it. Each reading of the value is strict, is the same
/// in every locale, and throws InputError with the origin.
struct Setting {
    std::string key;
    std::string value;
    std::string origin; ///< "FILE:LINE", or the flag

    double number() const; ///< finite
    double numberOrInfinity() const;
    double positive() const;
    std::uint64_t count(std::uint64_t most = UINT64_MAX) const;
    bool flag() const;
    std::vector<bool> flags() const; ///< between commas or spaces
    std::string oneOf(const Names &choices) const;

    /// What the value stands for in a table of words.
    template <typename T>
    T choice(const std::vector<std::pair<std::string, T>> &table) const
    {
        Names words;
        for (const auto &row : table)
            words.push_back(row.first);
        return table[std::find(words.begin(), words.end(), oneOf(words)) - words.begin()].second;
    }

    /// Throws "ORIGIN: cause".
    [[noreturn]] void fail(const std::string &cause) const;
    /// Throws "ORIGIN: KEY must be `wanted`, not 'VALUE'".
    [[noreturn]] void expected(const std::string &wanted) const;
    /// Throws "ORIGIN: unknown `what` 'name'", with the nearest of the known names.
    [[noreturn]] void unknown(const std::string &what, const std::string &name,
                              const Names &known) const;
};

/// Settings with distinct keys, in the order written.
class Section {
public:
    /// Replaces any setting of the same key.
    void set(const Setting &setting);

    /// Null if the key is not set.
    const Setting *find(const std::string &key) const;

    /// Throws InputError at the first key that is not known. `what` is, say, "[benchmark] key".
    void allowOnly(const Names &known, const std::string &what) const;

    auto begin() const { return settings_.begin(); }
    auto end() const { return settings_.end(); }

private:
    std::vector<Setting> settings_;
};

Names operator+(Names a, const Names &b);
bool contains(const Names &names, const std::string &name);

} // namespace btt::app

#endif
