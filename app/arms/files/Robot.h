// A robot as its URDF has it. A joint is known by the index of the link that it moves.
#ifndef BTT_APP_ARMS_FILES_ROBOT_H
#define BTT_APP_ARMS_FILES_ROBOT_H

#include "app/arms/Solid.h"
#include "app/config/Setting.h"

#include <cstdint>
#include <map>
#include <string>
#include <vector>

namespace btt::app::arms {

constexpr std::size_t none = SIZE_MAX;

struct Range {
    double lower = 0;
    double upper = 0;
};

struct Joint {
    enum class Kind { Fixed, Revolute, Continuous, Prismatic, Floating /* or planar */ };

    std::string name;
    Kind kind = Kind::Fixed;
    Point axis{0, 0, 1};
    Range limits;
    Range softLimits; ///< within `limits`

    /// Its value is multiplier * the leader's + offset. A joint that mimics none leads itself.
    std::size_t leader = none;
    double multiplier = 1;
    double offset = 0;

    bool hasValue() const { return kind != Kind::Fixed && kind != Kind::Floating; }
};

struct Link {
    std::string name;
    std::size_t parent = none;
    Placement origin;
    Joint joint;
    std::vector<Solid> solids;
};

/// Where some of the joints are.
struct Posture {
    std::map<std::size_t, double> values;
    std::map<std::size_t, Placement> placements; ///< of floating joints, and of the root

    /// This one, with what it leaves out taken from another.
    Posture over(const Posture &other) const;
};

struct Robot {
    std::string name;
    std::vector<Link> links; ///< depth first from the root

    /// Each gives `none` if there is no such name.
    std::size_t findLink(const std::string &wanted) const;
    std::size_t findJoint(const std::string &wanted) const;
    /// Each throws InputError if there is no such name.
    std::size_t link(const Setting &wanted) const;
    std::size_t joint(const Setting &wanted) const;

    /// Whether a joint has one value, which is its own to choose.
    bool isFree(std::size_t joint) const;

    /// A joint that the posture leaves out is at 0, or midway between limits that exclude 0.
    double valueOf(std::size_t joint, const Posture &posture) const;
    /// A link in its parent, with its joint at 0.
    Placement originOf(std::size_t link, const Posture &posture) const;
    /// A link in the world.
    Placement placementOf(std::size_t link, const Posture &posture) const;
};

} // namespace btt::app::arms

#endif
