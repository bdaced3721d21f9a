#include "app/arms/files/PlanningScene.h"

#include <fmt/core.h>

namespace btt::app::arms {

Yaml readPlanningScene(const std::string &file, const Robot &robot, Sources &sources)
{
    Yaml scene(sources.text(file), file);
    if (scene["goal_constraints"])
        scene.fail("this is a request, where a PlanningScene is wanted");
    scene.allowOnly({"name", "robot_state", "robot_model_name", "fixed_frame_transforms",
                     "allowed_collision_matrix", "link_padding", "link_scale", "object_colors",
                     "world", "is_diff"});
    if (scene["is_diff"].flag())
        scene["is_diff"].fail("is_diff says that this only changes another scene, whose obstacles "
                              "would be missed; save the whole scene, with is_diff: false");

    const Yaml world = scene["world"];
    world.allowOnly({"collision_objects", "octomap"});
    const Yaml octomap = world["octomap"];
    if (!octomap["octomap"]["data"].isEmpty() || !octomap["data"].isEmpty())
        octomap.fail("an octomap is not supported; give what it holds as boxes or a mesh");
    octomap.allowOnly({"header", "origin", "octomap"});
    octomap["octomap"].allowOnly({"header", "binary", "id", "resolution", "data"});

    for (const Yaml &entry : scene["link_scale"].items())
        if (entry["scale"].number() != 1)
            entry.fail(fmt::format("link_scale is not supported, and is {} for '{}'; use "
                                   "link_padding, or scale the link in the URDF",
                                   entry["scale"].number(), entry["link_name"].text()));

    const std::string model = scene["robot_model_name"].text();
    if (!model.empty() && model != robot.name)
        sources.notice(fmt::format("{}: the scene is for the robot '{}', but the URDF is of '{}'",
                                   file, model, robot.name));
    return scene;
}

Permissions permissionsOf(const Yaml &scene)
{
    const Yaml matrix = scene["allowed_collision_matrix"];
    matrix.allowOnly(
        {"entry_names", "entry_values", "default_entry_names", "default_entry_values"});
    Names names;
    for (const Yaml &name : matrix["entry_names"].items())
        names.push_back(name.scalar().value);

    Permissions permissions;
    const std::vector<Yaml> rows = matrix["entry_values"].itemsFor(matrix["entry_names"]);
    for (std::size_t i = 0; i < rows.size(); ++i) {
        const Yaml row = rows[i].isMap() ? rows[i]["enabled"] : rows[i];
        const std::vector<Yaml> entries = row.itemsFor(matrix["entry_names"]);
        for (std::size_t j = 0; j < entries.size(); ++j) {
            const bool allowed = entries[j].flag();
            if (j < i && allowed != permissions.allow(names[i], names[j]))
                row.fail(fmt::format("allowed_collision_matrix both allows and forbids '{}' to "
                                     "touch '{}'",
                                     names[i], names[j]));
            permissions.set(names[i], names[j], allowed);
        }
    }
    const Yaml defaultNames = matrix["default_entry_names"];
    const std::vector<Yaml> defaults = matrix["default_entry_values"].itemsFor(defaultNames);
    std::size_t next = 0;
    for (const Yaml &name : defaultNames.items())
        permissions.setDefault(name.scalar().value, defaults[next++].flag());
    return permissions;
}

std::vector<double> paddingOf(const Yaml &scene, const Robot &robot, Sources &sources)
{
    std::vector<double> padding(robot.links.size());
    for (const Yaml &entry : scene["link_padding"].items()) {
        const double metres = entry["padding"].number();
        if (metres < 0)
            entry.fail("link_padding must not be negative");
        if (metres == 0)
            continue;
        padding[robot.link(entry["link_name"].scalar())] = metres;
        sources.notice(scene.file() + ": clearances are what is left beyond link_padding");
    }
    return padding;
}

} // namespace btt::app::arms
