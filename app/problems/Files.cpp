#include "app/problems/Files.h"

#include "app/formats/io.h"
#include "app/formats/rasters/raster.h"
#include "app/problems/Rotation.h"
#include "app/system/InputError.h"

#include <fmt/format.h>

#include <memory>

namespace btt::app {
namespace {

template <typename Read, typename... Arguments>
Table readTable(Read read, const std::string &file, Arguments... arguments)
{
    btt_table table{};
    btt_io_error error;
    if (!read(file.c_str(), arguments..., &table, &error))
        throw InputError(error.message);
    const std::unique_ptr<btt_table, void (*)(btt_table *)> owner(&table, btt_table_free);
    return {{table.values, table.values + table.rows * table.columns}, table.columns};
}

} // namespace

Names filesNamedIn(const Config &config)
{
    Names files;
    for (const Setting &setting : config.problem)
        if (contains({"curve", "walls", "map", "robot", "world"},
                     setting.key.substr(0, setting.key.find('.'))))
            files.push_back(config.resolve(setting));
    return files;
}

Table readCurve(const std::string &file, std::size_t coordinates)
{
    return readTable(btt_read_curve, file, coordinates);
}

Table readWalls(const std::string &file)
{
    return readTable(btt_read_walls, file);
}

TerrainScene readTerrain(const std::string &file)
{
    btt_raster raster{};
    btt_io_error error;
    if (!btt_read_raster(file.c_str(), &raster, &error))
        throw InputError(error.message);
    const std::unique_ptr<btt_raster, void (*)(btt_raster *)> owner(&raster, btt_raster_free);
    return {{raster.heights, raster.heights + raster.columns * raster.rows},
            raster.columns,
            raster.rows,
            raster.x0,
            raster.y0,
            raster.cell_size};
}

Path readPath(const std::string &file, const Problem &problem)
{
    const Table table = readTable(btt_read_path, file, problem.start.size());
    Path path;
    for (std::size_t i = 0; i < table.values.size(); i += table.columns) {
        State &state = path.emplace_back(&table.values[i], &table.values[i] + table.columns);
        if (problem.collider && !normalizeRotation(state))
            throw InputError(fmt::format("{}: state {} has a zero quaternion", file, path.size()));
    }
    if (path.empty())
        throw InputError(file + ": the path has no states");
    return path;
}

std::string pathText(const Path &path)
{
    std::string text;
    for (const State &state : path)
        text += fmt::format("{}\n", fmt::join(state, " "));
    return text;
}

} // namespace btt::app
