#ifndef BTT_APP_ARMS_FILES_PACKAGES_H
#define BTT_APP_ARMS_FILES_PACKAGES_H

#include "app/config/Setting.h"

#include <map>
#include <string>

namespace btt::app::arms {

/// Finds the files that ROS names by package://, file:// or a plain path.
class Packages {
public:
    /// These folders are searched first, and then those of ROS's environment variables.
    explicit Packages(Names roots);

    /// The file that `address` names in the file `within`. Throws InputError if there is none.
    std::string find(const Setting &address, const std::string &within);

private:
    /// Where a package may be, in order of preference.
    Names placesOf(const std::string &package, const std::string &within) const;

    Names roots_;
    Names prefixes_;
    std::map<std::pair<std::string, std::string>, Names> places_;
};

} // namespace btt::app::arms

#endif
