// Formats that hold curves but are not read.
#ifndef BTT_APP_FORMATS_TRACKS_FOREIGN_H
#define BTT_APP_FORMATS_TRACKS_FOREIGN_H

#include <string>
#include <string_view>

namespace btt::app::tracks {

/// If the file is in such a format, throws an InputError with its name and a command that converts
/// it. The signs are loose, so call this only once reading has failed.
void refuseIfForeign(const std::string &file);

/// A line for the shell, with the file for IN, and the file without its extension for OUT.
std::string commandOn(const std::string &file, std::string_view pattern);

} // namespace btt::app::tracks

#endif
