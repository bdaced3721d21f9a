#include "app/problems/maps/Terrain.h"

#include "app/problems/Files.h"
#include "app/problems/Loaders.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace btt::app {
namespace {

State readPlace(const Config &config, const std::string &name, const Problem &problem)
{
    State place;
    for (const char *axis : {".x", ".y"}) {
        const Setting &setting = config.require(name + axis);
        const double lower = problem.lower[place.size()];
        const double upper = problem.upper[place.size()];

        // The map's edge is a sum that may round differently from the number typed for it.
        const double value = std::clamp(setting.number(), lower, upper);
        if (std::abs(value - setting.number()) > 1e-9 * (upper - lower))
            setting.expected(fmt::format("on the map, from {} to {}", lower, upper));
        place.push_back(value);
    }
    return place;
}

} // namespace

Names terrainKeys(const Config & /*config*/)
{
    return {"costmap", "monotone", "map", "start.x", "start.y", "goal.x", "goal.y"};
}

Problem loadTerrain(const Config &config)
{
    TerrainScene scene = readNamedFile(config, config.require("map"), readTerrain);
    btt_error error{};
    btt_map *map = btt_map_terrain(scene.heights.data(), scene.columns, scene.rows, scene.x0,
                                   scene.y0, scene.cellSize, &error);

    Problem problem = problemOnMap(config, map, error);
    problem.costName = "height";
    problem.forbids = std::any_of(scene.heights.begin(), scene.heights.end(),
                                  [](double height) { return std::isnan(height); });
    problem.start = readPlace(config, "start", problem);
    problem.goal = readPlace(config, "goal", problem);
    problem.resolution = 0.5 / std::hypot(scene.columns - 1, scene.rows - 1); // half a cell
    problem.scene = std::move(scene);
    return problem;
}

} // namespace btt::app
