#ifndef BTT_APP_COMMAND_ARGUMENTS_H
#define BTT_APP_COMMAND_ARGUMENTS_H

#include "app/config/Setting.h"

#include <optional>
#include <string>
#include <vector>

namespace btt::app {

struct Flag {
    std::string name;
    std::string value; ///< what stands for its value in the help; empty if it takes none
    std::string help;
    bool repeats = false;
};

/// The words after a subcommand.
class Arguments {
public:
    /// Throws InputError on a flag that is unknown, lacks its value or is wrongly repeated.
    Arguments(const Names &words, const std::vector<Flag> &flags);

    const Names &operands() const { return operands_; }

    /// Each use of a flag, in order.
    std::vector<Setting> all(const std::string &flag) const;
    std::optional<Setting> find(const std::string &flag) const;
    bool has(const std::string &flag) const { return find(flag).has_value(); }

private:
    Names operands_;
    std::vector<Setting> given_;
};

} // namespace btt::app

#endif
