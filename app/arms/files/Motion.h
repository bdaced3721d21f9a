#ifndef BTT_APP_ARMS_FILES_MOTION_H
#define BTT_APP_ARMS_FILES_MOTION_H

#include "app/arms/files/Messages.h"
#include "app/config/Config.h"

namespace btt::app::arms {

/// Which joints move, within what box, from where and to where.
struct Motion {
    std::vector<std::size_t> joints;
    std::vector<Range> box;
    std::vector<double> start;
    std::vector<std::vector<double>> goals; ///< all one pose, the nearest first
    Posture posture;                        ///< of the whole robot at the start
};

/// From the keys of [problem], and where they are silent the request, and then the scene's
/// posture. Throws InputError.
Motion motionOf(const Config &config, const Yaml &request, const Posture &inScene,
                const Robot &robot, const Semantics &semantics, Sources &sources);

} // namespace btt::app::arms

#endif
