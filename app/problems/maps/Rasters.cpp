#include "app/problems/maps/Rasters.h"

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
            setting.expected(fmt::format("on the map, from {:.15g} to {:.15g}", lower, upper));
        place.push_back(value);
    }
    return place;
}

} // namespace

Names rasterKeys()
{
    return {"costmap", "monotone", "map", "start.x", "start.y", "goal.x", "goal.y"};
}

void readEnds(const Config &config, Problem &problem)
{
    problem.start = readPlace(config, "start", problem);
    problem.goal = readPlace(config, "goal", problem);
}

bool isNamedYaml(const std::string &file)
{
    return contains({"yaml", "yml", "YAML", "YML"}, file.substr(file.rfind('.') + 1));
}

} // namespace btt::app
