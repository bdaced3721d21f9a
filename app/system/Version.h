#ifndef BTT_APP_SYSTEM_VERSION_H
#define BTT_APP_SYSTEM_VERSION_H

#include <fmt/core.h>
#include <ompl/config.h>

#include <string>

namespace btt::app {

/// OMPL_VERSION itself is empty in OMPL 1.5.
inline std::string omplVersion()
{
    return fmt::format("{}.{}.{}", OMPL_MAJOR_VERSION, OMPL_MINOR_VERSION, OMPL_PATCH_VERSION);
}

} // namespace btt::app

#endif
