#include "app/arms/files/Urdf.h"

#include "app/arms/Vectors.h"
#include "app/arms/files/UrdfText.h"
#include "app/system/InputError.h"

#include <console_bridge/console.h>
#include <fmt/core.h>
#include <urdf_parser/urdf_parser.h>

#include <mutex>

namespace btt::app::arms {
namespace {

/// While it lasts, urdfdom's errors come here, and nothing is printed.
class Complaints : public console_bridge::OutputHandler {
public:
    Complaints()
    {
        console_bridge::useOutputHandler(this);
        console_bridge::setLogLevel(console_bridge::CONSOLE_BRIDGE_LOG_ERROR);
    }
    ~Complaints() override
    {
        // Twice, since console_bridge also remembers the handler before the last.
        console_bridge::useOutputHandler(handler_);
        console_bridge::useOutputHandler(handler_);
        console_bridge::setLogLevel(level_);
    }
    void log(const std::string &text, console_bridge::LogLevel, const char *, int) override
    {
        if (first.empty())
            first = text;
    }

    std::string first;

private:
    console_bridge::OutputHandler *handler_ = console_bridge::getOutputHandler();
    console_bridge::LogLevel level_ = console_bridge::getLogLevel();
};

urdf::ModelInterfaceSharedPtr parse(const std::string &text, const std::string &file)
{
    static std::mutex handlerIsGlobal;
    const std::lock_guard lock(handlerIsGlobal);
    const Complaints complaints;
    urdf::ModelInterfaceSharedPtr model = urdf::parseURDF(text);
    if (!model || !complaints.first.empty())
        throw InputError(file + ": " + complaints.first);
    return model;
}

/// urdfdom lets a link have two parents, and joints close a loop.
void checkTree(Xml &xml)
{
    std::map<std::string, std::string> parents;
    for (Element *joint : childrenOf(xml.root(), "joint")) {
        const Setting child = xml.attribute(*joint->FirstChildElement("child"), "link");
        std::string above = xml.attribute(*joint->FirstChildElement("parent"), "link").value;
        if (!parents.emplace(child.value, above).second)
            child.fail(fmt::format("link '{}' is the child of two joints", child.value));
        while (above != child.value && parents.count(above))
            above = parents[above];
        if (above == child.value)
            child.fail(fmt::format("the joints close a loop at link '{}'", child.value));
    }
}

Point pointOf(const urdf::Vector3 &vector)
{
    return {vector.x, vector.y, vector.z};
}

Placement placementOf(const urdf::Pose &pose)
{
    const urdf::Rotation &turn = pose.rotation;
    return {pointOf(pose.position), {turn.x, turn.y, turn.z, turn.w}};
}

Joint::Kind kindOf(const urdf::Joint &joint)
{
    switch (joint.type) {
    case urdf::Joint::FIXED:
        return Joint::Kind::Fixed;
    case urdf::Joint::REVOLUTE:
        return Joint::Kind::Revolute;
    case urdf::Joint::CONTINUOUS:
        return Joint::Kind::Continuous;
    case urdf::Joint::PRISMATIC:
        return Joint::Kind::Prismatic;
    default:
        return Joint::Kind::Floating;
    }
}

Joint jointOf(const urdf::Joint &given, const Setting &where)
{
    Joint joint;
    joint.name = given.name;
    joint.kind = kindOf(given);
    if (!joint.hasValue())
        return joint;
    const double length = norm(pointOf(given.axis));
    if (length < 1e-9)
        where.fail(fmt::format("joint '{}' has an axis of no length", joint.name));
    joint.axis = (1 / length) * pointOf(given.axis);
    if (joint.kind == Joint::Kind::Continuous)
        return joint;

    joint.limits = joint.softLimits = {given.limits->lower, given.limits->upper};
    if (joint.limits.lower > joint.limits.upper)
        where.fail(fmt::format("joint '{}' has its lower limit above its upper", joint.name));
    if (given.safety) {
        const Range soft{std::max(given.safety->soft_lower_limit, joint.limits.lower),
                         std::min(given.safety->soft_upper_limit, joint.limits.upper)};
        if (soft.lower < soft.upper) // both are 0 if neither is given
            joint.softLimits = soft;
    }
    return joint;
}

class UrdfReader {
public:
    UrdfReader(const std::string &file, Sources &sources) : xml_(file, sources), sources_(sources)
    {
    }

    Robot read()
    {
        const std::string text = essentialsOf(xml_, sources_);
        for (Element *link : childrenOf(xml_.root(), "link"))
            linkElements_[link->Attribute("name")] = link;
        for (Element *joint : childrenOf(xml_.root(), "joint"))
            jointElements_[joint->Attribute("name")] = joint;
        checkTree(xml_);

        const auto model = parse(text, xml_.file());
        robot_.name = model->getName();
        add(*model->getRoot(), none);
        for (std::size_t i = 0; i < robot_.links.size(); ++i)
            followMimics(i, *model);
        if (!unseen_.empty())
            sources_.notice(fmt::format("{}: with a <visual> but no <collision>, nothing is kept "
                                        "clear of {}",
                                        xml_.file(), listOf(unseen_)));
        return std::move(robot_);
    }

private:
    void add(const urdf::Link &given, std::size_t parent)
    {
        Link link;
        link.name = given.name;
        link.parent = parent;
        if (const auto &joint = given.parent_joint) {
            link.origin = placementOf(joint->parent_to_joint_origin_transform);
            link.joint = jointOf(*joint, xml_.where(*jointElements_.at(joint->name)));
        }
        Element &element = *linkElements_.at(link.name);
        const auto collisions = childrenOf(element, "collision");
        for (std::size_t i = 0; i < collisions.size(); ++i) {
            const urdf::Collision &collision = *given.collision_array.at(i);
            link.solids.push_back(solidOf(*collision.geometry, xml_.where(*collisions[i])));
            link.solids.back().placement = placementOf(collision.origin);
        }
        if (collisions.empty() && element.FirstChildElement("visual"))
            unseen_.push_back(link.name);

        const std::size_t index = robot_.links.size();
        robot_.links.push_back(std::move(link));
        for (const auto &child : given.child_links)
            add(*child, index);
    }

    Solid solidOf(const urdf::Geometry &geometry, Setting where)
    {
        if (const auto *box = dynamic_cast<const urdf::Box *>(&geometry))
            return sources_.primitive(Solid::Kind::Box, pointOf(box->dim), where);
        if (const auto *ball = dynamic_cast<const urdf::Sphere *>(&geometry))
            return sources_.primitive(Solid::Kind::Sphere, ball->radius * Point{2, 2, 2}, where);
        if (const auto *can = dynamic_cast<const urdf::Cylinder *>(&geometry))
            return sources_.primitive(Solid::Kind::Cylinder,
                                      {2 * can->radius, 2 * can->radius, can->length}, where);
        const auto &mesh = dynamic_cast<const urdf::Mesh &>(geometry);
        where.value = mesh.filename;
        return sources_.mesh(where, xml_.file(), pointOf(mesh.scale));
    }

    void followMimics(std::size_t index, const urdf::ModelInterface &model)
    {
        Joint &joint = robot_.links[index].joint;
        joint.leader = index;
        for (std::size_t steps = 0; robot_.links[joint.leader].joint.hasValue(); ++steps) {
            const std::string &follower = robot_.links[joint.leader].joint.name;
            const auto &mimic = model.getJoint(follower)->mimic;
            if (!mimic)
                return;
            Setting where = xml_.where(*jointElements_.at(follower));
            if (steps == robot_.links.size())
                where.fail(fmt::format("joint '{}' mimics itself, in a circle", follower));
            where.value = mimic->joint_name;
            joint.leader = robot_.joint(where);
            joint.offset += joint.multiplier * mimic->offset;
            joint.multiplier *= mimic->multiplier;
        }
    }

    Xml xml_;
    Sources &sources_;
    std::map<std::string, Element *> linkElements_;
    std::map<std::string, Element *> jointElements_;
    Robot robot_;
    Names unseen_;
};

} // namespace

Robot readUrdf(const std::string &file, Sources &sources)
{
    return UrdfReader(file, sources).read();
}

} // namespace btt::app::arms
