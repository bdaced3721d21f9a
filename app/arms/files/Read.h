#ifndef BTT_APP_ARMS_FILES_READ_H
#define BTT_APP_ARMS_FILES_READ_H

#include "app/arms/Cell.h"
#include "app/arms/files/Motion.h"

namespace btt::app::arms {

/// All that the files of a problem say.
struct Reading {
    Robot robot;
    Motion motion;
    Cell cell;
    Names notices;
    Names files;
};

/// Throws InputError.
Reading readFiles(const Config &config);

} // namespace btt::app::arms

#endif
