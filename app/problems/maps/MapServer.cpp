#include "app/problems/maps/MapServer.h"

#include "app/arms/files/Sources.h"
#include "app/arms/files/Yaml.h"
#include "app/formats/rasters/raster.h"
#include "app/problems/maps/Rasters.h"
#include "app/system/InputError.h"

#include <fmt/core.h>

#include <cmath>
#include <filesystem>

namespace btt::app {
namespace {

/// How a shade becomes an occupancy. The defaults are what map_saver writes.
struct Shading {
    enum class Mode { Trinary, Scale, Raw };
    static constexpr int unknown = -1;
    static constexpr int full = 100;

    Mode mode = Mode::Trinary;
    bool negate = false;
    float occupied = 0.65F;
    float free = 0.196F;

    /// In per cent, of a shade from 0 to 255. Nav2 compares in single precision.
    int occupancyOf(int shade) const
    {
        if (mode == Mode::Raw)
            return shade <= full ? shade : unknown;
        const float lightness = static_cast<float>(shade) / 255;
        const float share = negate ? lightness : 1 - lightness;
        if (share <= free)
            return 0;
        if (share >= occupied)
            return full;
        if (mode == Mode::Trinary)
            return unknown;
        return static_cast<int>(std::lround((share - free) / (occupied - free) * full));
    }
};

float readThreshold(const arms::Yaml &value)
{
    if (value.number() < 0 || value.number() > 1)
        value.scalar().expected("from 0 to 1");
    return static_cast<float>(value.number());
}

Shading readShading(const arms::Yaml &yaml)
{
    using Mode = Shading::Mode;
    Shading shading;
    if (const arms::Yaml mode = yaml["mode"])
        shading.mode = mode.scalar().choice<Mode>(
            {{"trinary", Mode::Trinary}, {"scale", Mode::Scale}, {"raw", Mode::Raw}});
    shading.negate = yaml["negate"].scalar().flag();
    if (shading.mode == Mode::Raw)
        return shading;
    shading.occupied = readThreshold(yaml["occupied_thresh"]);
    shading.free = readThreshold(yaml["free_thresh"]);
    if (shading.free > shading.occupied)
        yaml["free_thresh"].scalar().expected("at most occupied_thresh");
    return shading;
}

void readCells(const Shading &shading, OccupancyScene::Cell unknown, OccupancyFile &map)
{
    btt_image image{};
    btt_io_error error;
    if (!btt_read_image(map.image.c_str(), &image, &error))
        throw InputError(error.message);
    const std::unique_ptr<btt_image, void (*)(btt_image *)> owner(&image, btt_image_free);

    std::vector<int> occupancies;
    for (std::size_t shade = 0; shade <= image.white; ++shade)
        occupancies.push_back(
            shading.occupancyOf(static_cast<int>((255 * shade + image.white / 2) / image.white)));
    const bool *transparent = shading.mode == Shading::Mode::Raw ? nullptr : image.transparent;

    std::vector<std::uint8_t> cells(image.columns * image.rows, OccupancyScene::Free);
    std::size_t partial = 0;
    for (std::size_t i = 0; i < cells.size(); ++i) {
        const int occupancy =
            transparent && transparent[i] ? Shading::unknown : occupancies[image.shades[i]];
        if (occupancy == Shading::unknown)
            cells[i] = unknown;
        else if (occupancy == Shading::full)
            cells[i] = OccupancyScene::Occupied;
        else if (occupancy > 0)
            ++partial;
    }
    if (partial > 0)
        map.notices.push_back(
            fmt::format("{}: cells that are partly occupied, from 1 to 99%, count "
                        "as free. It has {}.",
                        map.image, partial));
    map.scene.cells = std::make_shared<const std::vector<std::uint8_t>>(std::move(cells));
    map.scene.columns = image.columns;
    map.scene.rows = image.rows;
}

OccupancyFile readMapServer(const std::string &file, OccupancyScene::Cell unknown)
{
    const arms::Yaml yaml(arms::Sources({}).text(file), file);
    OccupancyFile map;
    try {
        yaml.allowOnly(
            {"image", "resolution", "origin", "negate", "occupied_thresh", "free_thresh", "mode"});
    } catch (const InputError &error) {
        map.notices.push_back(error.what() + std::string(". Like map_server, btt ignores it."));
    }

    const Setting image = yaml["image"].scalar();
    if (image.value.empty())
        image.expected("a file name");
    map.image = std::filesystem::path(file).parent_path() / image.value;
    map.scene.cellSize = yaml["resolution"].scalar().positive();
    if (!yaml["origin"])
        yaml["origin"].fail("origin is missing");
    const std::vector<double> origin = yaml["origin"].numbers({"x", "y", "yaw"});
    map.scene.origin = {origin[0], origin[1], origin[2]};
    const Shading shading = readShading(yaml);
    try {
        readCells(shading, unknown, map);
    } catch (const InputError &error) {
        image.fail(error.what());
    }
    return map;
}

} // namespace

OccupancyFile readOccupancy(const std::string &file, OccupancyScene::Cell unknown)
{
    if (isNamedYaml(file))
        return readMapServer(file, unknown);

    OccupancyFile map;
    map.image = file;
    readCells({}, unknown, map);
    const std::string yaml = std::filesystem::path(file).replace_extension(".yaml");
    if (std::error_code ignored; std::filesystem::exists(yaml, ignored))
        map.notices.push_back(fmt::format(
            "{} is a bare image, so states are in pixels. For metres, set map to {}.", file, yaml));
    return map;
}

} // namespace btt::app
