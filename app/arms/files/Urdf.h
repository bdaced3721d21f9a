#ifndef BTT_APP_ARMS_FILES_URDF_H
#define BTT_APP_ARMS_FILES_URDF_H

#include "app/arms/files/Robot.h"
#include "app/arms/files/Sources.h"

namespace btt::app::arms {

/// Throws InputError.
Robot readUrdf(const std::string &file, Sources &sources);

} // namespace btt::app::arms

#endif
