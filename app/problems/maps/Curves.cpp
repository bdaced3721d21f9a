#include "app/problems/maps/Curves.h"

#include "app/formats/tracks/Align.h"
#include "app/formats/tracks/Read.h"
#include "app/problems/Loaders.h"

#include <fmt/core.h>

namespace btt::app {
namespace {

using Cost = CurveScene::Cost;

constexpr std::size_t maxPoints = std::size_t{2} * BTT_IO_MAX_ROWS;

std::string curveKey(std::size_t index)
{
    return fmt::format("curve.{}", index + 1);
}

/// The settings curve.1, curve.2 and so on, which must leave no gap.
std::vector<Setting> curveSettings(const Config &config)
{
    std::vector<Setting> settings;
    while (const Setting *setting = config.problem.find(curveKey(settings.size()))) {
        if (settings.size() == BTT_MAX_DIMENSION)
            setting->fail(fmt::format("more than {} curves", BTT_MAX_DIMENSION));
        settings.push_back(*setting);
    }
    return settings;
}

/// The curves, and then the walls if there are any.
std::vector<Figure> readFigures(const Config &config, Cost cost)
{
    const Setting *asked = config.problem.find("coordinates");
    const std::size_t coordinates =
        asked ? asked->choice<std::size_t>({{"1", 1}, {"2", 2}, {"3", 3}}) : 0;

    config.require(curveKey(0));
    config.require(curveKey(1));
    std::vector<Figure> figures;
    std::size_t points = 0;
    for (const Setting &setting : curveSettings(config)) {
        const Figure &curve =
            figures.emplace_back(readNamedFile(config, setting, [&](const std::string &file) {
                return readCurve(file, coordinates);
            }));
        if (cost == Cost::Leader && curve.columns != 2)
            setting.fail(curve.columns == 3
                             ? "a leader's map is 2-D; set coordinates = 2 to leave z out"
                             : "a leader's map is 2-D, but this curve has one coordinate");
        if (curve.columns != figures.front().columns)
            setting.fail(
                fmt::format("{} has {} coordinate{} and curve.1 has {}; set coordinates to "
                            "choose how many are read",
                            setting.key, curve.columns, curve.columns == 1 ? "" : "s",
                            figures.front().columns));
        points += curve.values.size() / curve.columns;
        if (points > maxPoints)
            setting.fail(fmt::format("the curves have more than {} points in all", maxPoints));
    }
    if (const Setting *walls = config.problem.find("walls")) {
        if (cost != Cost::Leader)
            walls->fail("only costmap = leader has walls");
        figures.push_back(readNamedFile(config, *walls, readWalls));
    }
    return figures;
}

CurveScene readScene(const Config &config, Cost cost, Names &notices)
{
    std::vector<Figure> figures = readFigures(config, cost);
    CurveScene scene;
    scene.cost = cost;
    scene.coordinates = figures.front().columns;
    if (const auto projection = align(figures))
        scene.toDegrees = *projection;
    for (Figure &figure : figures) {
        for (const std::string &notice : figure.notices)
            if (!contains(notices, notice))
                notices.push_back(notice);
        (figure.columns == 4 ? scene.walls : scene.curves.emplace_back()) =
            std::move(figure.values);
    }
    return scene;
}

btt_map *makeMap(const CurveScene &scene, btt_error &error)
{
    std::vector<btt_curve> curves;
    curves.reserve(scene.curves.size());
    for (const std::vector<double> &points : scene.curves)
        curves.push_back({points.data(), points.size() / scene.coordinates});

    if (scene.cost == Cost::Leader)
        return btt_map_leader(curves.data(), curves.size(), scene.walls.data(),
                              scene.walls.size() / 4, &error);
    const auto make = scene.cost == Cost::Frechet ? btt_map_frechet : btt_map_separation;
    return make(curves.data(), curves.size(), scene.coordinates, &error);
}

const char *costName(Cost cost)
{
    if (cost == Cost::Frechet)
        return "leash";
    return cost == Cost::Separation ? "separation" : "distance";
}

} // namespace

Names curveKeys(const Config &config)
{
    // One more curve than there are, so that a gap in the numbers is pointed at the missing one.
    Names keys{"costmap", "monotone", "coordinates", "walls"};
    for (std::size_t i = curveSettings(config).size() + 1; i-- > 0;)
        keys.push_back(curveKey(i));
    return keys;
}

Problem loadCurves(const Config &config, Cost cost)
{
    Names notices;
    CurveScene scene = readScene(config, cost, notices);
    btt_error error{};
    Problem problem = problemOnMap(config, makeMap(scene, error), error);
    problem.costName = costName(cost);
    problem.forbids = !scene.walls.empty();
    problem.start = problem.lower;
    problem.goal = problem.upper;
    problem.resolution = 0.002;
    problem.notices = std::move(notices);
    problem.scene = std::move(scene);
    return problem;
}

} // namespace btt::app
