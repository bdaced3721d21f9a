#include "app/arms/Arm.h"

#include "app/arms/files/Read.h"
#include "app/arms/maps/Geometry.h"
#include "app/system/InputError.h"

#include <fmt/core.h>

namespace btt::app {

struct Arm::Model {
    arms::Cell cell;
    std::unique_ptr<const arms::Geometry> geometry;
};

std::string Encounter::gapWords() const
{
    if (touches())
        return "contact";
    return distance < 0.9995 ? fmt::format("{:.3g} mm", 1000 * distance)
                             : fmt::format("{:.2f} m", distance);
}

std::string Encounter::words() const
{
    if (link.empty())
        return "there is no obstacle";
    if (touches())
        return fmt::format("{} touches {}", link, other);
    return fmt::format("{} is {} from {}", link, gapWords(), other);
}

Encounter Arm::nearest(const double *state) const
{
    btt_gap world;
    btt_gap self;
    model->geometry->findGaps(state, world, self);
    const auto touches = [](const btt_gap &gap) {
        return gap.pair.link != BTT_ARM_NONE && gap.distance <= 0;
    };
    const bool isSelf = touches(self) && !touches(world);
    const auto &[pair, distance, points] = isSelf ? self : world;
    if (pair.link == BTT_ARM_NONE)
        return {};
    const arms::Cell &cell = model->cell;
    return {cell.parts[pair.link].name,
            (isSelf ? cell.parts : cell.obstacles)[pair.other].name,
            isSelf,
            distance,
            {points[0][0], points[0][1], points[0][2]},
            {points[1][0], points[1][1], points[1][2]}};
}

std::vector<Body> Arm::bodies(const double *state) const
{
    const arms::Cell &cell = model->cell;
    const std::vector<btt_pose> poses = model->geometry->posesAt(state);
    std::vector<Body> bodies;
    for (std::size_t i = 0; i < poses.size(); ++i) {
        if (cell.parts[i].solids.empty())
            continue;
        bodies.push_back(
            {cell.parts[i].name, cell.parts[i].solids, cell.moverOf(i) != BTT_ARM_NONE});
        for (Solid &solid : bodies.back().solids)
            solid.placement = arms::placementOf(poses[i]) * solid.placement;
    }
    return bodies;
}

std::vector<Body> Arm::obstacles() const
{
    std::vector<Body> bodies;
    for (const arms::Part &obstacle : model->cell.obstacles)
        bodies.push_back({obstacle.name, obstacle.solids});
    return bodies;
}

Names armKeys()
{
    return {"urdf", "srdf", "scene", "request", "start", "goal", "group", "joints", "packages"};
}

Arm loadArm(const Config &config)
{
    Arm arm = loadArmAnywhere(config);
    if (arm.start.empty() || arm.goal.empty())
        throw InputError(config.file + ": [problem] needs 'request', or 'start' and 'goal'");
    return arm;
}

Arm loadArmAnywhere(const Config &config)
{
    auto [robot, motion, cell, notices, files] = arms::readFiles(config);
    Arm arm;
    arm.robot = robot.name;
    for (const std::size_t index : motion.joints) {
        const arms::Joint &joint = robot.links[index].joint;
        arm.joints.push_back(joint.name);
        arm.slides.push_back(joint.kind == arms::Joint::Kind::Prismatic);
    }
    arm.start = motion.start;
    arm.goals = motion.goals;
    if (!arm.goals.empty())
        arm.goal = arm.goals[0];
    arm.notices = notices;
    arm.files = files;

    const auto model = std::make_shared<Arm::Model>();
    model->cell = std::move(cell);
    model->geometry = arms::sphereGeometry(model->cell);
    if (!model->geometry)
        model->geometry = arms::solidGeometry(model->cell);
    arm.model = model;
    arm.map = {model, model->geometry->map()};

    if (!config.problem.find("srdf") && !arm.start.empty() && arm.nearest(arm.start.data()).isSelf)
        arm.notices.emplace_back("even links that share a joint may not touch, unless an 'srdf' "
                                 "lists them in <disable_collisions>");
    return arm;
}

} // namespace btt::app
