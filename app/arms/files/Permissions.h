#ifndef BTT_APP_ARMS_FILES_PERMISSIONS_H
#define BTT_APP_ARMS_FILES_PERMISSIONS_H

#include <algorithm>
#include <map>
#include <string>

namespace btt::app::arms {

/// Which things may touch, by name, as in MoveIt's allowed-collision matrix.
class Permissions {
public:
    void set(const std::string &a, const std::string &b, bool allowed)
    {
        pairs_[std::min(a, b)][std::max(a, b)] = allowed;
    }

    /// For each pair with this name that is not set. If both of a pair have one, both must allow.
    void setDefault(const std::string &name, bool allowed) { defaults_[name] = allowed; }

    bool allow(const std::string &a, const std::string &b) const
    {
        if (const auto row = pairs_.find(std::min(a, b)); row != pairs_.end())
            if (const auto entry = row->second.find(std::max(a, b)); entry != row->second.end())
                return entry->second;
        const auto first = defaults_.find(a);
        const auto second = defaults_.find(b);
        if (first == defaults_.end())
            return second != defaults_.end() && second->second;
        return first->second && (second == defaults_.end() || second->second);
    }

private:
    std::map<std::string, std::map<std::string, bool>> pairs_;
    std::map<std::string, bool> defaults_;
};

} // namespace btt::app::arms

#endif
