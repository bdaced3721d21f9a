// What the readers of rasters make of a string.
#pragma once

#include "app/formats/rasters/raster.h"
#include "tests/app/formats/Files.h"

#include <cmath>

namespace btt::test {

struct RasterReading : Reading {
    std::vector<double> place; // x0, y0, and a cell's width and height
    bool likeOccupancy = false;
    size_t white = 0;
};

inline RasterReading refusedRaster(const TemporaryFile &file, const btt_io_error &error,
                                   const void *cells)
{
    return {refusal(file, error, cells), {}};
}

// A cell with no data reads as this, since NaN equals nothing.
constexpr double hole = -HUGE_VAL;

// Only a raster of up to a million cells is copied into `rows`.
template <typename Cell>
RasterReading withCells(size_t columns, size_t rows, const Cell &cell)
{
    require(columns > 0 && rows > 0 && columns * rows <= BTT_IO_MAX_CELLS,
            "a raster has a cell, and keeps to the limit");
    RasterReading reading;
    reading.rows.resize(columns * rows <= 1000000 ? rows : 0);
    for (size_t i = 0; i < columns * reading.rows.size(); i++)
        reading.rows[i / columns].push_back(cell(i));
    return reading;
}

inline RasterReading readHeights(const std::string &content)
{
    const TemporaryFile file(content);
    btt_raster raster;
    btt_io_error error;
    if (!btt_read_raster(file.name(), &raster, &error))
        return refusedRaster(file, error, raster.heights);
    require(raster.cell_width > 0 && raster.cell_height > 0 && std::isfinite(raster.x0) &&
                std::isfinite(raster.y0),
            "a raster has a place");
    RasterReading reading = withCells(raster.columns, raster.rows, [&](size_t i) {
        require(!std::isinf(raster.heights[i]), "a height is finite or NaN");
        return std::isnan(raster.heights[i]) ? hole : raster.heights[i];
    });
    reading.place = {raster.x0, raster.y0, raster.cell_width, raster.cell_height};
    reading.likeOccupancy = raster.like_occupancy;
    btt_raster_free(&raster);
    return reading;
}

// A transparent pixel reads as a hole.
inline RasterReading readShades(const std::string &content)
{
    const TemporaryFile file(content);
    btt_image image;
    btt_io_error error;
    if (!btt_read_image(file.name(), &image, &error))
        return refusedRaster(file, error, image.shades);
    RasterReading reading = withCells(image.columns, image.rows, [&](size_t i) {
        require(image.shades[i] <= image.white, "no shade is lighter than white");
        return image.transparent && image.transparent[i] ? hole : image.shades[i];
    });
    reading.white = image.white;
    btt_image_free(&image);
    return reading;
}

} // namespace btt::test
