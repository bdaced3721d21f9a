#include "app/problems/Loaders.h"

#include <fmt/core.h>

namespace btt::app {
namespace {

std::vector<bool> readMonotone(const Setting &setting, std::size_t dimension)
{
    std::vector<bool> axes = setting.flags();
    if (axes.size() == 1)
        axes.assign(dimension, bool{axes[0]});
    if (axes.size() != dimension)
        setting.expected(fmt::format("one flag, or one for each of the {} axes", dimension));
    return axes;
}

} // namespace

Problem problemOnMap(const Config &config, btt_map *map, const btt_error &error)
{
    if (!map)
        config.require("costmap").fail(error.message);

    Problem problem;
    problem.map.reset(map, btt_map_destroy);
    problem.maximize = btt_map_is_negated(map);
    const btt_problem box = btt_map_problem(map);
    for (std::size_t i = 0; i < box.dimension; ++i) {
        problem.lower.push_back(box.lower ? box.lower[i] : 0);
        problem.upper.push_back(box.upper ? box.upper[i] : 1);
        problem.monotone.push_back(box.monotone && box.monotone[i]);
    }
    if (const Setting *monotone = config.problem.find("monotone"))
        problem.monotone = readMonotone(*monotone, box.dimension);
    return problem;
}

} // namespace btt::app
