#include "app/problems/maps/Occupancy.h"

#include "app/problems/Loaders.h"
#include "app/problems/maps/MapServer.h"
#include "app/problems/maps/Rasters.h"

#include <fmt/core.h>

#include <cmath>

namespace btt::app {
namespace {

OccupancyScene::Cell readUnknown(const Config &config)
{
    const Setting *setting = config.problem.find("unknown");
    return setting && setting->oneOf({"blocked", "free"}) == "free" ? OccupancyScene::Free
                                                                    : OccupancyScene::Unknown;
}

double readRadius(const Config &config)
{
    const Setting *setting = config.problem.find("radius");
    if (setting && setting->number() < 0)
        setting->expected("0 or more");
    return setting ? setting->number() : 0;
}

std::string whyForbidden(const OccupancyScene &scene, const State &state)
{
    switch (scene.cellAt(state[0], state[1])) {
    case OccupancyScene::Occupied:
        return "the cell there is occupied";
    case OccupancyScene::Unknown:
        return "the cell there is unknown; 'unknown = free' allows such cells";
    case OccupancyScene::Outside:
        return "that is off the map";
    case OccupancyScene::Free:
        break;
    }
    return fmt::format("{} touches a blocked cell or the map's edge",
                       scene.radius > 0 ? fmt::format("a disc of radius {} there", scene.radius)
                                        : "it");
}

} // namespace

Names occupancyKeys(const Config & /*config*/)
{
    return rasterKeys() + Names{"radius", "unknown"};
}

Problem loadOccupancy(const Config &config)
{
    const OccupancyScene::Cell unknown = readUnknown(config);
    OccupancyFile file =
        readNamedFile(config, config.require("map"),
                      [unknown](const std::string &name) { return readOccupancy(name, unknown); });
    OccupancyScene &scene = file.scene;
    scene.radius = readRadius(config);
    btt_error error{};
    btt_map *map = btt_map_clearance(scene.cells->data(), scene.columns, scene.rows, scene.cellSize,
                                     scene.origin.data(), scene.radius, &error);

    Problem problem = problemOnMap(config, map, error);
    problem.scene = scene;
    problem.costName = "clearance";
    problem.forbids = true;
    problem.files = {file.image};
    problem.notices = file.notices;
    problem.explain = [scene](const State &state) { return whyForbidden(scene, state); };
    readEnds(config, problem);
    problem.resolution = 0.5 * scene.cellSize /
                         std::hypot(problem.upper[0] - problem.lower[0],
                                    problem.upper[1] - problem.lower[1]); // half a cell
    return problem;
}

} // namespace btt::app
