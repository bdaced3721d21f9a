#include "app/problems/Problem.h"

#include "app/problems/Collider.h"
#include "app/problems/Loaders.h"
#include "app/problems/Tuning.h"

#include <fmt/core.h>

#include <cmath>
#include <filesystem>
#include <optional>

namespace btt::app {
namespace {

Names operator+(Names a, const Names &b)
{
    a.insert(a.end(), b.begin(), b.end());
    return a;
}

void allowKeys(const Config &config, const Names &own)
{
    config.problem.allowOnly(Names{"name"} + own + tuningKeys(), "[problem] key");
}

Problem loadKind(const Config &config)
{
    if (const Setting *control = config.problem.find("control"))
        control->fail("problems with controls are not supported: btt plans geometric paths only");

    if (const Setting *costmap = config.problem.find("costmap")) {
        using Cost = CurveScene::Cost;
        const auto cost = costmap->choice<std::optional<Cost>>({{"frechet", Cost::Frechet},
                                                                {"separation", Cost::Separation},
                                                                {"leader", Cost::Leader},
                                                                {"terrain", std::nullopt}});
        allowKeys(config, cost ? curveKeys(config) : terrainKeys());
        return cost ? loadCurves(config, *cost) : loadTerrain(config);
    }
    if (config.problem.find("robot") || config.problem.find("world")) {
        allowKeys(config, rigidBodyKeys());
        return loadRigidBody(config);
    }
    allowKeys(config, curveKeys(config) + terrainKeys() + rigidBodyKeys());
    throw InputError(config.file + ": [problem] needs 'costmap', or 'robot' and 'world'");
}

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

Problem loadProblem(const Config &config)
{
    Problem problem = loadKind(config);
    const Setting *name = config.problem.find("name");
    problem.name = name && !name->value.empty()
                       ? name->value
                       : std::filesystem::path(config.file).stem().string();

    for (const Setting &setting : config.problem)
        if (contains(tuningKeys(), setting.key))
            problem.tuning.set(setting);
    problem.goalTolerance = goalToleranceOf(problem.tuning, problem);
    problem.resolution = resolutionOf(problem.tuning, problem);
    return problem;
}

bool isAllowed(const Problem &problem, double cost)
{
    return problem.map ? std::isfinite(cost) : cost > 0;
}

double stateCost(const Problem &problem, const State &state)
{
    if (problem.map) {
        const double cost = btt_map_cost(problem.map.get(), state.data());
        return problem.maximize ? 0 - cost : cost;
    }
    if (state.size() == 3)
        return problem.collider->clearance(Pose::planar(state[0], state[1], state[2]));
    return problem.collider->clearance(
        {{state[0], state[1], state[2]}, {state[3], state[4], state[5], state[6]}});
}

} // namespace btt::app
