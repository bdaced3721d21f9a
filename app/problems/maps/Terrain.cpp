#include "app/problems/maps/Terrain.h"

#include "app/formats/rasters/raster.h"
#include "app/problems/Loaders.h"
#include "app/problems/maps/Rasters.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <filesystem>
#include <fstream>

namespace btt::app {
namespace {

btt_raster readHeights(const std::string &file)
{
    if (isNamedYaml(file))
        throw InputError(file + ": map_server's YAML is for costmap = clearance");
    btt_raster raster{};
    btt_io_error error;
    if (!btt_read_raster(file.c_str(), &raster, &error))
        throw InputError(error.message);
    return raster;
}

/// A usual marker of no data that was left as a height, and so is a pit that any route may cross.
std::optional<double> strayMarker(const btt_raster &raster)
{
    double lowest = 0;
    for (std::size_t i = 0; i < raster.columns * raster.rows; ++i)
        lowest = std::min(lowest, raster.heights[i]);
    for (const double marker : {-9999, -32767, -32768, -99999, -999999})
        if (lowest == marker)
            return lowest;
    return lowest < -1e30 ? std::optional(lowest) : std::nullopt;
}

/// Whether there is such a file, with one of the words near its start.
bool mentions(const std::string &file, const Names &words)
{
    std::string text(1U << 16U, '\0');
    if (std::error_code ignored; std::filesystem::is_regular_file(file, ignored))
        std::ifstream(file).read(text.data(), static_cast<std::streamsize>(text.size()));
    return std::any_of(words.begin(), words.end(),
                       [&](const auto &word) { return text.find(word) != std::string::npos; });
}

/// GDAL keeps in files of its own what it may not or cannot write into a raster.
Names sidecarNotices(const std::string &file, const btt_raster &raster)
{
    Names notices;
    std::error_code ignored;
    const auto note = [&](const std::string &sidecar, const char *command) {
        if (std::filesystem::exists(sidecar, ignored))
            notices.push_back(fmt::format(
                "{} is not read. Merge it into the raster with: {} IN OUT.tif", sidecar, command));
    };
    note(file + ".msk", "gdalwarp -ot Float32 -dstnodata nan");
    if (raster.x0 == 0 && raster.y0 == 0)
        for (const char *world : {".tfw", ".pgw", ".wld"})
            note(std::filesystem::path(file).replace_extension(world), "gdal_translate");

    if (mentions(file + ".aux.xml", {"<NoDataValue", "<Scale", "<Offset", "<GeoTransform"}))
        note(file + ".aux.xml", "gdal_translate");
    return notices;
}

Names terrainNotices(const std::string &file, const btt_raster &raster)
{
    Names notices;
    if (raster.like_occupancy ||
        mentions(std::filesystem::path(file).replace_extension(".yaml"), {"occupied_thresh"}))
        notices.push_back(file + " looks like an occupancy map. As a terrain its black walls are "
                                 "low ground, and a route goes through them: use costmap = "
                                 "clearance.");
    if (const auto marker = strayMarker(raster))
        notices.push_back(fmt::format("{0}: {1} counts as a height. If it means no data, mark it "
                                      "with: gdal_translate -a_nodata {1} IN OUT.tif",
                                      file, *marker));
    return notices + sidecarNotices(file, raster);
}

TerrainScene sceneOf(const btt_raster &raster)
{
    TerrainScene scene{{},        raster.columns,    raster.rows,       raster.x0,
                       raster.y0, raster.cell_width, raster.cell_height};
    const double *begin = raster.heights;
    const double *end = begin + raster.columns * raster.rows;
    const auto isHole = [](double height) { return std::isnan(height); };
    if (std::any_of(begin, end, isHole)) {
        scene.holes.resize(end - begin);
        std::transform(begin, end, scene.holes.begin(), isHole);
    }
    return scene;
}

/// Names a corner with no data of the square that a state is in.
std::string holeNear(const TerrainScene &scene, const State &state)
{
    const auto square = [](double at, std::size_t nodes) {
        return static_cast<std::size_t>(std::clamp(at, 0.0, nodes - 2.0));
    };
    const std::size_t left = square((state[0] - scene.x0) / scene.cellWidth, scene.columns);
    const std::size_t low = square((state[1] - scene.y0) / scene.cellHeight, scene.rows);
    for (const std::size_t y : {low, low + 1})
        for (const std::size_t x : {left, left + 1})
            if (scene.holes[(scene.rows - 1 - y) * scene.columns + x])
                return fmt::format("its height needs the cell at ({:.10g}, {:.10g}), in row {} and "
                                   "column {}, which has no data",
                                   scene.x0 + x * scene.cellWidth, scene.y0 + y * scene.cellHeight,
                                   scene.rows - y, x + 1);
    return "a cell there has no data";
}

} // namespace

Names terrainKeys(const Config & /*config*/)
{
    return rasterKeys();
}

Problem loadTerrain(const Config &config)
{
    const Setting &name = config.require("map");
    btt_raster raster = readNamedFile(config, name, readHeights);
    const std::unique_ptr<btt_raster, void (*)(btt_raster *)> owner(&raster, btt_raster_free);
    const TerrainScene scene = sceneOf(raster);
    btt_error error{};
    btt_map *map = btt_map_terrain_oblong(raster.heights, scene.columns, scene.rows, scene.x0,
                                          scene.y0, scene.cellWidth, scene.cellHeight, &error);

    Problem problem = problemOnMap(config, map, error);
    problem.scene = scene;
    problem.costName = "height";
    problem.notices = terrainNotices(config.resolve(name), raster);
    problem.forbids = !scene.holes.empty();
    if (problem.forbids)
        problem.explain = [scene](const State &state) { return holeNear(scene, state); };
    readEnds(config, problem);
    const double side = std::min(scene.cellWidth, scene.cellHeight);
    problem.resolution =
        0.5 / std::hypot(scene.cellWidth / side * (scene.columns - 1),
                         scene.cellHeight / side * (scene.rows - 1)); // half a cell
    return problem;
}

} // namespace btt::app
