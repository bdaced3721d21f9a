#include "app/arms/files/Read.h"

#include "app/arms/Vectors.h"
#include "app/arms/files/Limits.h"
#include "app/arms/files/Objects.h"
#include "app/arms/files/PlanningScene.h"
#include "app/arms/files/Request.h"
#include "app/arms/files/Urdf.h"
#include "app/system/InputError.h"

#include <fmt/core.h>

#include <filesystem>
#include <sstream>

namespace btt::app::arms {
namespace {

Names packageRoots(const Config &config)
{
    Names roots;
    const Setting *setting = config.problem.find("packages");
    std::istringstream list(setting ? setting->value : "");
    for (std::string folder; setting && std::getline(list >> std::ws, folder, ':');) {
        roots.push_back(config.resolve({setting->key, folder, setting->origin}));
        if (std::error_code ignored; !std::filesystem::is_directory(roots.back(), ignored))
            setting->fail(fmt::format("there is no folder '{}'", roots.back()));
    }
    return roots;
}

void addLinks(Cell &cell, const Robot &robot, const Motion &motion,
              const std::vector<double> &padding)
{
    for (std::size_t i = 0; i < robot.links.size(); ++i) {
        const Link &given = robot.links[i];
        const Joint &joint = given.joint;
        btt_link link = btt_default_link();
        link.parent = given.parent;
        link.origin = poseOf(robot.originOf(i, motion.posture));
        if (joint.hasValue()) {
            const bool slides = joint.kind == Joint::Kind::Prismatic;
            link.joint = slides ? BTT_JOINT_PRISMATIC : BTT_JOINT_REVOLUTE;
            std::copy(joint.axis.begin(), joint.axis.end(), link.axis);
            link.offset = robot.valueOf(i, motion.posture);
            const auto axis = std::find(motion.joints.begin(), motion.joints.end(), joint.leader);
            if (axis != motion.joints.end()) {
                link.variable = axis - motion.joints.begin();
                link.multiplier = joint.multiplier;
                link.offset = joint.offset;
            }
        }
        cell.links.push_back(link);
        cell.parts.push_back({given.name, given.solids, padding[i]});
    }
    for (const Range &range : motion.box) {
        cell.lower.push_back(range.lower);
        cell.upper.push_back(range.upper);
    }
}

void addHeld(Cell &cell, const Object &object)
{
    if (cell.links.size() == most::links)
        throw InputError(fmt::format("with '{}', there are more than {} links and held objects",
                                     object.name, most::links));
    btt_link link = btt_default_link();
    link.parent = object.link;
    link.origin = poseOf(object.pose);
    cell.links.push_back(link);
    cell.parts.push_back({object.name, object.solids, cell.parts[object.link].padding});
}

/// No point of the robot is ever farther than this from its root.
double reachOf(const Cell &cell)
{
    std::vector<double> toLink(cell.links.size());
    double reach = 0;
    for (std::size_t i = 0; i < cell.links.size(); ++i) {
        const btt_link &link = cell.links[i];
        if (i > 0)
            toLink[i] = toLink[link.parent] + norm(placementOf(link.origin).position);
        if (link.joint == BTT_JOINT_PRISMATIC)
            toLink[i] += std::abs(link.offset);
        if (link.joint == BTT_JOINT_PRISMATIC && link.variable != BTT_ARM_NONE)
            toLink[i] += std::abs(link.multiplier) *
                         std::max(-cell.lower[link.variable], cell.upper[link.variable]);
        for (const Solid &solid : cell.parts[i].solids) {
            const double toSolid = toLink[i] + norm(solid.placement.position);
            reach = std::max(reach, toSolid + norm(solid.half));
            for (std::size_t k = 0; solid.triangles && k < 3 * solid.triangles->size(); ++k)
                reach = std::max(reach, toSolid + norm((*solid.triangles)[k / 3][k % 3]));
        }
    }
    return reach;
}

void addObstacle(Cell &cell, const Object &object)
{
    Part part{object.name, object.solids};
    for (Solid &solid : part.solids)
        solid.placement = object.pose * solid.placement;

    // A plane is as near as the square of it that the robot can be over.
    const double reach = object.planes.empty() ? 0 : reachOf(cell);
    for (const Placement &plane : object.planes) {
        const Placement placed = object.pose * plane;
        const Point root = placed.inverse() * placementOf(cell.links[0].origin).position;
        part.solids.push_back(
            {Solid::Kind::Box, {reach, reach, 0}, {}, placed * Placement{{root[0], root[1], 0}}});
    }
    cell.obstacles.push_back(std::move(part));
}

void addPermissions(Cell &cell, const Permissions &ofRobot, const Permissions &ofScene,
                    const std::vector<Object> &objects, Sources &sources)
{
    Permissions ofGrasp;
    for (const Object &object : objects)
        for (const std::string &link : object.touchLinks)
            ofGrasp.set(object.name, link, true);

    Names passed;
    for (std::size_t i = 0; i < cell.parts.size(); ++i) {
        if (cell.parts[i].solids.empty())
            continue;
        const std::string &name = cell.parts[i].name;
        for (std::size_t j = i + 1; j < cell.parts.size(); ++j) {
            const std::string &other = cell.parts[j].name;
            if (ofRobot.allow(name, other) || ofScene.allow(name, other) ||
                ofGrasp.allow(name, other))
                cell.mayTouch.push_back({i, j});
        }
        for (std::size_t j = 0; j < cell.obstacles.size() && cell.moverOf(i) != none; ++j) {
            const std::string &other = cell.obstacles[j].name;
            if (name == other || !ofScene.allow(name, other))
                continue;
            cell.ignored.push_back({i, j});
            if (passed.size() < 5 && !contains(passed, other))
                passed.push_back(other);
        }
    }
    if (!passed.empty())
        sources.notice(fmt::format("allowed_collision_matrix lets the robot touch {}; pairs that "
                                   "may touch do not count in the clearance",
                                   listOf(passed)));
}

} // namespace

Reading readFiles(const Config &config)
{
    const auto has = [&](const char *key) { return config.problem.find(key) != nullptr; };
    const auto file = [&](const char *key) { return config.resolve(config.require(key)); };
    Sources sources(packageRoots(config));
    const Robot robot = readUrdf(file("urdf"), sources);
    const Semantics semantics = has("srdf") ? readSrdf(file("srdf"), sources) : Semantics{};
    const Yaml scene = has("scene") ? readPlanningScene(file("scene"), robot, sources) : Yaml{};
    const Yaml request = has("request") ? readRequest(file("request"), sources) : Yaml{};

    const Posture inScene = postureOf(scene["robot_state"], robot, semantics, sources);
    const Motion motion = motionOf(config, request, inScene, robot, semantics, sources);

    // What a message places by a link, it places with the robot as that message has it.
    Objects objects(robot, semantics, sources);
    const Posture asSaved = inScene.over(motion.posture);
    objects.addFrames(scene["fixed_frame_transforms"], asSaved);
    objects.applyToWorld(scene["world"]["collision_objects"], asSaved);
    objects.applyToRobot(scene["robot_state"]["attached_collision_objects"], asSaved);
    objects.applyToRobot(request["start_state"]["attached_collision_objects"], motion.posture);

    Cell cell;
    addLinks(cell, robot, motion, paddingOf(scene, robot, sources));
    for (const Object &object : objects.all())
        if (object.link != none)
            addHeld(cell, object);
    for (const Object &object : objects.all())
        if (object.link == none)
            addObstacle(cell, object);
    addPermissions(cell, semantics.permissions, permissionsOf(scene), objects.all(), sources);

    bool movesShape = false;
    for (std::size_t i = 0; i < cell.parts.size(); ++i)
        movesShape = movesShape || (!cell.parts[i].solids.empty() && cell.moverOf(i) != none);
    if (!movesShape)
        throw InputError(file("urdf") + ": no link that moves has a <collision>, so nothing would "
                                        "be kept clear");
    return {robot, motion, std::move(cell), sources.notices, sources.files};
}

} // namespace btt::app::arms
