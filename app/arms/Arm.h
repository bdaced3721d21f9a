// A robot in its scene, from a URDF and MoveIt's files. docs/arms.md describes them.
#ifndef BTT_APP_ARMS_ARM_H
#define BTT_APP_ARMS_ARM_H

#include "app/arms/Solid.h"
#include "app/config/Config.h"

#include <btt/maps.h>

#include <limits>
#include <memory>
#include <string>
#include <vector>

namespace btt::app {

/// A link, an object that the robot holds, or an obstacle.
struct Body {
    std::string name;
    std::vector<Solid> solids; ///< placed in the world
    bool moves = false;
};

/// Two things, and how near they are.
struct Encounter {
    std::string link;  ///< or an object that the robot holds; empty if there is nothing to meet
    std::string other; ///< an obstacle, or with `isSelf` another part of the robot
    bool isSelf = false;
    double distance = std::numeric_limits<double>::infinity(); ///< 0 or less if they touch
    Point onLink{};                                            ///< the nearest points, in the world
    Point onOther{};

    bool touches() const { return distance <= 0; }
    /// Such as "12.3 mm", or "contact".
    std::string gapWords() const;
    /// Such as "hand is 12.3 mm from shelf", or "hand touches forearm".
    std::string words() const;
};

/// Copies share what does not change, and so may threads. A state has a value for each joint.
struct Arm {
    std::string robot; ///< its name in the URDF
    /// Costs are minus the clearance. Its problem has the box, `state_valid` and `edge_valid`.
    std::shared_ptr<const btt_map> map;
    Names joints;
    std::vector<bool> slides; ///< for each joint: it is in metres, and not in radians
    std::vector<double> start;
    std::vector<double> goal;
    /// `goal` first, then the same pose with continuous joints wound the other way round.
    std::vector<std::vector<double>> goals;
    Names notices; ///< what the user should know, a sentence each
    Names files;   ///< all that were read

    /// Two things that touch, if any do. Otherwise the link and obstacle that set the clearance.
    Encounter nearest(const double *state) const;

    /// The links that have a shape, and what they hold, in the same order for every state.
    std::vector<Body> bodies(const double *state) const;
    std::vector<Body> obstacles() const;

    struct Model;
    std::shared_ptr<const Model> model;
};

/// The keys of [problem] that are read here. A problem is an arm's if it has `urdf`.
Names armKeys();

/// Throws InputError. A start or a goal that collides is no error: ask `nearest` about it.
Arm loadArm(const Config &config);

/// The same, but needs no start or goal, and leaves them empty if none is given. The joints are
/// then those of `joints` or `group`, or else all that can move.
Arm loadArmAnywhere(const Config &config);

} // namespace btt::app

#endif
