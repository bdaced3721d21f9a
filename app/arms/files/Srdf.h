#ifndef BTT_APP_ARMS_FILES_SRDF_H
#define BTT_APP_ARMS_FILES_SRDF_H

#include "app/arms/files/Permissions.h"
#include "app/arms/files/Robot.h"
#include "app/arms/files/Sources.h"

#include <map>
#include <set>

namespace btt::app::arms {

/// What an SRDF adds to a robot. Names are looked up when they are used, since an SRDF often serves
/// several variants of a robot. Each function throws InputError.
struct Semantics {
    struct Group {
        std::vector<Setting> joints;
        std::vector<Setting> links;
        std::vector<std::pair<Setting, Setting>> chains; ///< base and tip
        std::vector<Setting> groups;
    };
    struct NamedState {
        std::string name;
        std::vector<Setting> values; ///< each key is a joint
    };

    std::map<std::string, Group> groups;
    std::vector<NamedState> states;
    Names passiveJoints;
    Permissions permissions;
    std::string virtualJoint; ///< what holds the root in the world
    std::string worldFrame;

    /// The joints of a group, in the robot's order.
    std::set<std::size_t> jointsOf(const Setting &group, const Robot &robot) const;
};

Semantics readSrdf(const std::string &file, Sources &sources);

} // namespace btt::app::arms

#endif
