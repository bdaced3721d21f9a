#include "app/arms/files/Robot.h"

#include "app/arms/Vectors.h"

namespace btt::app::arms {
namespace {

const std::string &linkName(const Link &link)
{
    return link.name;
}

const std::string &jointName(const Link &link)
{
    return link.joint.name;
}

using Naming = const std::string &(*)(const Link &);

std::size_t find(const Robot &robot, Naming nameOf, const std::string &wanted)
{
    for (std::size_t i = 0; i < robot.links.size() && !wanted.empty(); ++i)
        if (nameOf(robot.links[i]) == wanted)
            return i;
    return none;
}

std::size_t require(const Robot &robot, Naming nameOf, const Setting &wanted, const char *what)
{
    const std::size_t index = find(robot, nameOf, wanted.value);
    if (index != none)
        return index;
    Names known;
    for (const Link &link : robot.links)
        if (!nameOf(link).empty())
            known.push_back(nameOf(link));
    wanted.unknown(what, wanted.value, known);
}

} // namespace

Posture Posture::over(const Posture &other) const
{
    Posture both = *this;
    both.values.insert(other.values.begin(), other.values.end());
    both.placements.insert(other.placements.begin(), other.placements.end());
    return both;
}

std::size_t Robot::findLink(const std::string &wanted) const
{
    return find(*this, linkName, wanted);
}

std::size_t Robot::findJoint(const std::string &wanted) const
{
    return find(*this, jointName, wanted);
}

std::size_t Robot::link(const Setting &wanted) const
{
    return require(*this, linkName, wanted, "link");
}

std::size_t Robot::joint(const Setting &wanted) const
{
    return require(*this, jointName, wanted, "joint");
}

bool Robot::isFree(std::size_t joint) const
{
    return links[joint].joint.hasValue() && links[joint].joint.leader == joint;
}

double Robot::valueOf(std::size_t joint, const Posture &posture) const
{
    const Joint &own = links[joint].joint;
    if (!own.hasValue())
        return 0;
    if (own.leader != joint)
        return own.multiplier * valueOf(own.leader, posture) + own.offset;
    if (const auto given = posture.values.find(joint); given != posture.values.end())
        return given->second;
    const auto [lower, upper] = own.softLimits;
    return lower <= 0 && upper >= 0 ? 0 : (lower + upper) / 2;
}

Placement Robot::originOf(std::size_t link, const Posture &posture) const
{
    const auto given = posture.placements.find(link);
    return links[link].origin * (given == posture.placements.end() ? Placement{} : given->second);
}

Placement Robot::placementOf(std::size_t link, const Posture &posture) const
{
    if (link == none)
        return {};
    const Joint &own = links[link].joint;
    const double value = valueOf(link, posture);
    const Point turn = std::sin(value / 2) * own.axis;
    const Placement motion = own.kind == Joint::Kind::Prismatic
                                 ? Placement{value * own.axis}
                                 : Placement{{}, {turn[0], turn[1], turn[2], std::cos(value / 2)}};
    return placementOf(links[link].parent, posture) * originOf(link, posture) * motion;
}

} // namespace btt::app::arms
