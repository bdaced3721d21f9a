#include "app/arms/files/Objects.h"

#include "app/arms/files/Limits.h"

#include <fmt/core.h>

namespace btt::app::arms {
namespace {

enum class Operation { Add, Remove, Append, Move };

Operation operationOf(const Yaml &message)
{
    message.allowOnly({"header", "pose", "id", "type", "primitives", "primitive_poses", "meshes",
                       "mesh_poses", "planes", "plane_poses", "subframe_names", "subframe_poses",
                       "operation", "color"});
    const Yaml operation = message["operation"];
    return operation.isEmpty()
               ? Operation::Add
               : static_cast<Operation>(choiceOf(operation, {"add", "remove", "append", "move"}));
}

/// Each shape of one kind, with its pose. An object with a `pose` of its own may leave them out.
std::vector<std::pair<Yaml, Placement>> shapesOf(const Yaml &message, const char *shapeKey,
                                                 const char *poseKey)
{
    const std::vector<Yaml> shapes = message[shapeKey].items();
    const std::vector<Yaml> poses = message[poseKey].isEmpty() && message["pose"]
                                        ? std::vector<Yaml>(shapes.size())
                                        : message[poseKey].itemsFor(message[shapeKey]);
    std::vector<std::pair<Yaml, Placement>> placed;
    placed.reserve(shapes.size());
    for (std::size_t i = 0; i < shapes.size(); ++i)
        placed.emplace_back(shapes[i], placementOf(poses[i]));
    return placed;
}

std::vector<Yaml> limited(const Yaml &list)
{
    std::vector<Yaml> items = list.items();
    if (items.size() > most::objects)
        list.fail(fmt::format("more than {} entries in {}", most::objects, list.where().key));
    return items;
}

bool hasShape(const Object &object)
{
    return !object.solids.empty() || !object.planes.empty();
}

} // namespace

void Objects::addFrames(const Yaml &transforms, const Posture &posture)
{
    for (const Yaml &entry : limited(transforms)) {
        entry.allowOnly({"header", "child_frame_id", "transform"});
        // MoveIt names the new frame in the header, and tf as the child. The transform is the same.
        Yaml known = entry["child_frame_id"];
        Yaml added = entry["header"]["frame_id"];
        if (!knowsFrame(frameName(known.text())))
            std::swap(known, added);
        if (!knowsFrame(frameName(added.text())))
            frames_[frameName(added.text())] =
                frameOf(known, posture) * placementOf(entry["transform"]);
    }
}

bool Objects::knowsFrame(const std::string &name) const
{
    return isWorld(name, robot_, semantics_) || robot_.findLink(name) != none ||
           frames_.count(name);
}

Placement Objects::frameOf(const Yaml &id, const Posture &posture) const
{
    const std::string name = frameName(id.text());
    if (const std::size_t link = robot_.findLink(name); link != none)
        return robot_.placementOf(link, posture);
    if (isWorld(name, robot_, semantics_))
        return {};
    if (frames_.count(name))
        return frames_.at(name);
    for (const Object &object : objects_)
        if (object.name == name)
            return robot_.placementOf(object.link, posture) * object.pose;
    id.fail(fmt::format("the frame '{}' is not the world, a link, an earlier object or one of "
                        "fixed_frame_transforms",
                        name));
}

Object Objects::read(const Yaml &message, const Posture &posture)
{
    Object object;
    object.name = message["id"].text();
    if (object.name.empty())
        object.name = fmt::format("object {}", objects_.size() + 1);
    message["header"].allowOnly({"seq", "stamp", "frame_id"});
    object.pose = frameOf(message["header"]["frame_id"], posture) * placementOf(message["pose"]);

    const auto place = [&](Solid solid, const Placement &placement) {
        solid.placement = placement;
        object.solids.push_back(std::move(solid));
    };
    if (operationOf(message) == Operation::Move) {
        for (const char *key : {"primitive_poses", "mesh_poses", "plane_poses"})
            if (!message[key].isEmpty())
                message[key].fail(fmt::format("a MOVE by {} is not supported; give its pose", key));
        return object;
    }
    for (const auto &[shape, placement] : shapesOf(message, "primitives", "primitive_poses"))
        place(primitiveOf(shape, sources_), placement);
    for (const auto &[shape, placement] : shapesOf(message, "meshes", "mesh_poses"))
        place(meshOf(shape, sources_), placement);
    for (const auto &[shape, placement] : shapesOf(message, "planes", "plane_poses"))
        object.planes.push_back(placement * planeOf(shape));
    return object;
}

std::vector<Object>::iterator Objects::find(const std::string &name)
{
    return std::find_if(objects_.begin(), objects_.end(),
                        [&](const Object &object) { return object.name == name; });
}

Object &Objects::require(const Yaml &id)
{
    const auto object = find(id.text());
    if (object == objects_.end())
        id.fail(fmt::format("object '{}' has no shape, here or earlier", id.text()));
    return *object;
}

void Objects::rehang(Object &object, std::size_t link, const Posture &posture) const
{
    object.pose = robot_.placementOf(link, posture).inverse() *
                  robot_.placementOf(object.link, posture) * object.pose;
    object.link = link;
}

void Objects::add(Object object, const Yaml &message, bool appends, const Posture &posture)
{
    const auto earlier = find(object.name);
    if (earlier == objects_.end()) {
        objects_.push_back(std::move(object));
    } else if (appends) {
        rehang(*earlier, object.link, posture);
        const Placement shift = earlier->pose.inverse() * object.pose;
        for (Solid &solid : object.solids) {
            solid.placement = shift * solid.placement;
            earlier->solids.push_back(solid);
        }
        for (const Placement &plane : object.planes)
            earlier->planes.push_back(shift * plane);
    } else {
        // A request often repeats what the scene's robot holds.
        if (earlier->link == none || object.link == none)
            sources_.notice(fmt::format("{}: object '{}' replaces the earlier one of that id",
                                        message.where().origin, object.name));
        *earlier = std::move(object);
    }
}

void Objects::applyToWorld(const Yaml &messages, const Posture &posture)
{
    for (const Yaml &message : limited(messages)) {
        const Operation operation = operationOf(message);
        const Yaml id = message["id"];
        if (operation == Operation::Remove) {
            const auto goes = [&](const Object &object) {
                return id.isEmpty() || object.name == id.text();
            };
            objects_.erase(std::remove_if(objects_.begin(), objects_.end(), goes), objects_.end());
            sources_.notice(
                fmt::format("{}: {} is removed", message.where().origin,
                            id.isEmpty() ? "every earlier object" : listOf({id.text()})));
            continue;
        }
        Object object = read(message, posture);
        if (operation == Operation::Move)
            require(id).pose = object.pose;
        else if (hasShape(object))
            add(std::move(object), message, operation == Operation::Append, posture);
        else
            message.fail(fmt::format("object '{}' has no shape", object.name));
    }
}

void Objects::applyToRobot(const Yaml &messages, const Posture &posture)
{
    for (const Yaml &attached : limited(messages)) {
        attached.allowOnly({"link_name", "object", "touch_links", "detach_posture", "weight"});
        const Yaml message = attached["object"];
        const Operation operation = operationOf(message);
        if (operation == Operation::Move)
            message["operation"].fail("a held object cannot take a MOVE; ADD it where it is");
        if (operation == Operation::Remove) { // it is let go, and stays where it is
            rehang(require(message["id"]), none, posture);
            continue;
        }

        const std::size_t link = robot_.link(attached["link_name"].scalar());
        Object object = read(message, posture);
        const std::string name = object.name;
        if (!hasShape(object)) { // it is picked up from where it is
            rehang(require(message["id"]), link, posture);
        } else {
            if (message["header"]["frame_id"].isEmpty())
                object.link = link;
            rehang(object, link, posture);
            add(std::move(object), message, operation == Operation::Append, posture);
        }
        Object &held = *find(name);
        if (!held.planes.empty())
            message.fail(fmt::format("the held object '{}' has a plane, which has no end", name));
        for (const Yaml &touched : attached["touch_links"].items())
            held.touchLinks.push_back(touched.text());
    }
}

} // namespace btt::app::arms
