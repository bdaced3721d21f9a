// The syntax of a .cfg file. It is Boost program_options', whose own parser keeps no line numbers.
#ifndef BTT_APP_CONFIG_INI_H
#define BTT_APP_CONFIG_INI_H

#include "app/config/Setting.h"

#include <string>
#include <string_view>
#include <vector>

namespace btt::app {

/// Every `key = value` of a file in order, each key preceded by its section and a dot.
/// Throws InputError, also on a section that is not one of `sections`.
std::vector<Setting> readIni(const std::string &file, const Names &sections);

/// Splits one `key = value`, and puts the key in lower case. Throws InputError.
Setting parseAssignment(std::string_view text, const std::string &origin);

} // namespace btt::app

#endif
