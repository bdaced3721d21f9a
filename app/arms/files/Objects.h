#ifndef BTT_APP_ARMS_FILES_OBJECTS_H
#define BTT_APP_ARMS_FILES_OBJECTS_H

#include "app/arms/files/Messages.h"

namespace btt::app::arms {

/// A CollisionObject, in the world or held by a link.
struct Object {
    std::string name;
    std::size_t link = none; ///< that holds it
    Placement pose;          ///< in the world, or in that link
    std::vector<Solid> solids;
    std::vector<Placement> planes;
    Names touchLinks;
};

/// Applies MoveIt's messages about objects, in the order given. Each function throws InputError.
class Objects {
public:
    Objects(const Robot &robot, const Semantics &semantics, Sources &sources)
        : robot_(robot), semantics_(semantics), sources_(sources)
    {
    }

    /// A list of TransformStamped.
    void addFrames(const Yaml &transforms, const Posture &posture);
    /// A list of CollisionObject. Links that they take as frames are where `posture` has them.
    void applyToWorld(const Yaml &messages, const Posture &posture);
    /// A list of AttachedCollisionObject.
    void applyToRobot(const Yaml &messages, const Posture &posture);

    const std::vector<Object> &all() const { return objects_; }

private:
    bool knowsFrame(const std::string &name) const;
    Placement frameOf(const Yaml &id, const Posture &posture) const;
    Object read(const Yaml &message, const Posture &posture);
    void add(Object object, const Yaml &message, bool appends, const Posture &posture);
    void rehang(Object &object, std::size_t link, const Posture &posture) const;
    std::vector<Object>::iterator find(const std::string &name);
    Object &require(const Yaml &id);

    const Robot &robot_;
    const Semantics &semantics_;
    Sources &sources_;
    std::map<std::string, Placement> frames_;
    std::vector<Object> objects_;
};

} // namespace btt::app::arms

#endif
