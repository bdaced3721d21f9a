#include "app/arms/files/Srdf.h"

#include "app/arms/files/Xml.h"

#include <fmt/core.h>

namespace btt::app::arms {
namespace {

Semantics::Group groupOf(const Xml &xml, Element &element)
{
    Semantics::Group group;
    for (const Element *joint : childrenOf(element, "joint"))
        group.joints.push_back(xml.attribute(*joint, "name"));
    for (const Element *link : childrenOf(element, "link"))
        group.links.push_back(xml.attribute(*link, "name"));
    for (const Element *chain : childrenOf(element, "chain"))
        group.chains.emplace_back(xml.attribute(*chain, "base_link"),
                                  xml.attribute(*chain, "tip_link"));
    for (const Element *inner : childrenOf(element, "group"))
        group.groups.push_back(xml.attribute(*inner, "name"));
    return group;
}

Semantics::NamedState stateOf(const Xml &xml, Element &element)
{
    Semantics::NamedState state{xml.attribute(element, "name").value, {}};
    for (const Element *joint : childrenOf(element, "joint")) {
        state.values.push_back(xml.attribute(*joint, "value"));
        state.values.back().key = xml.attribute(*joint, "name").value;
    }
    return state;
}

void addChain(std::set<std::size_t> &joints, const Setting &base, const Setting &tip,
              const Robot &robot)
{
    const std::size_t top = robot.link(base);
    for (std::size_t at = robot.link(tip); at != top; at = robot.links[at].parent) {
        if (at == none)
            tip.fail(fmt::format("no chain leads from '{}' out to '{}'", base.value, tip.value));
        joints.insert(at);
    }
}

} // namespace

std::set<std::size_t> Semantics::jointsOf(const Setting &group, const Robot &robot) const
{
    std::set<std::size_t> joints;
    std::set<std::string> seen;
    for (std::vector<Setting> waiting{group}; !waiting.empty();) {
        const Setting name = waiting.back();
        waiting.pop_back();
        if (!groups.count(name.value)) {
            Names known;
            for (const auto &entry : groups)
                known.push_back(entry.first);
            name.unknown("group", name.value, known);
        }
        if (!seen.insert(name.value).second)
            continue;
        const Group &members = groups.at(name.value);
        for (const Setting &joint : members.joints)
            if (joint.value != virtualJoint)
                joints.insert(robot.joint(joint));
        for (const Setting &link : members.links)
            joints.insert(robot.link(link));
        for (const auto &[base, tip] : members.chains)
            addChain(joints, base, tip, robot);
        waiting.insert(waiting.end(), members.groups.begin(), members.groups.end());
    }
    return joints;
}

Semantics readSrdf(const std::string &file, Sources &sources)
{
    Xml xml(file, sources);
    Element &root = xml.root();
    if (const Element *link = root.FirstChildElement("link"))
        xml.where(*link).fail("this is a URDF, where an SRDF is wanted");
    const auto text = [&](const Element *element, const char *name) {
        return xml.attribute(*element, name).value;
    };

    Semantics semantics;
    for (Element *group : childrenOf(root, "group"))
        semantics.groups[text(group, "name")] = groupOf(xml, *group);
    for (Element *state : childrenOf(root, "group_state"))
        semantics.states.push_back(stateOf(xml, *state));
    for (const Element *joint : childrenOf(root, "passive_joint"))
        semantics.passiveJoints.push_back(text(joint, "name"));
    if (const Element *joint = root.FirstChildElement("virtual_joint")) {
        semantics.virtualJoint = text(joint, "name");
        semantics.worldFrame = text(joint, "parent_frame");
    }
    // In MoveIt's order, where the later overrules the earlier.
    for (const Element *link : childrenOf(root, "disable_default_collisions"))
        semantics.permissions.setDefault(text(link, "link"), true);
    for (const Element *pair : childrenOf(root, "enable_collisions"))
        semantics.permissions.set(text(pair, "link1"), text(pair, "link2"), false);
    for (const Element *pair : childrenOf(root, "disable_collisions"))
        semantics.permissions.set(text(pair, "link1"), text(pair, "link2"), true);
    return semantics;
}

} // namespace btt::app::arms
