#ifndef BTT_APP_ARMS_FILES_YAML_H
#define BTT_APP_ARMS_FILES_YAML_H

#include "app/config/Setting.h"

#include <memory>
#include <string>
#include <vector>

namespace btt::app::arms {

/// A value in a YAML file, or the lack of one. Each reading is strict, and throws InputError with
/// the file and the line.
class Yaml {
public:
    struct Node;

    /// No file at all.
    Yaml();
    /// Refuses a key given twice, a second document, and whatever is past the limits.
    Yaml(const std::string &text, const std::string &file);

    /// Whether it is there and not null.
    explicit operator bool() const;
    /// Whether it holds nothing but empty lists and strings.
    bool isEmpty() const;
    bool isMap() const;

    Yaml operator[](const std::string &key) const;
    /// Refuses any other key that has a value, since it may be a misspelling.
    void allowOnly(const Names &keys) const;

    /// Of a list. A missing one has none.
    std::vector<Yaml> items() const;
    /// Of a list that must be as long as `other`.
    std::vector<Yaml> itemsFor(const Yaml &other) const;

    /// A single value, which must be there.
    Setting scalar() const;
    std::string text() const; ///< empty if it is missing
    double number() const;
    bool flag() const; ///< false if it is missing
    /// A list of `keys.size()` numbers, or a map with those keys.
    std::vector<double> numbers(const Names &keys) const;

    const std::string &file() const { return *file_; }
    /// Its key and its place, for messages.
    Setting where() const;
    [[noreturn]] void fail(const std::string &cause) const;

private:
    Yaml child(std::shared_ptr<const Node> node, const std::string &key) const;

    std::shared_ptr<const Node> node_;
    std::shared_ptr<const std::string> file_;
    std::string key_;
    int line_ = 0;
};

} // namespace btt::app::arms

#endif
