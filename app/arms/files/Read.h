#ifndef BTT_APP_ARMS_FILES_READ_H
#define BTT_APP_ARMS_FILES_READ_H

#include "app/arms/Arm.h"
#include "app/arms/Cell.h"

namespace btt::app::arms {

/// Reads the files that [problem] names. It fills in all of `arm` but its map and its model.
/// Throws InputError.
Cell readCell(const Config &config, Arm &arm);

} // namespace btt::app::arms

#endif
