#ifndef BTT_APP_ARMS_FILES_URDF_TEXT_H
#define BTT_APP_ARMS_FILES_URDF_TEXT_H

#include "app/arms/files/Xml.h"

namespace btt::app::arms {

/// The joints and collision shapes of a URDF, as text for urdfdom. Throws InputError.
///
/// urdfdom takes the first of two elements, passes over a misspelt one, and drops a link's shapes
/// if its <visual> or <inertial> is at fault. So it is given only what matters, checked.
std::string essentialsOf(Xml &urdf, Sources &sources);

} // namespace btt::app::arms

#endif
