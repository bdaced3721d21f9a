#include "app/problems/maps/RasterScenes.h"

#include <algorithm>
#include <cmath>

namespace btt::app {

OccupancyScene::Cell OccupancyScene::cellAt(double x, double y, double reach) const
{
    const double east = (x - origin[0]) / cellSize;
    const double north = (y - origin[1]) / cellSize;
    const double across = std::cos(origin[2]) * east + std::sin(origin[2]) * north;
    const double up = std::cos(origin[2]) * north - std::sin(origin[2]) * east;
    if (!(across >= 0 && across <= columns && up >= 0 && up <= rows))
        return Outside;

    const auto index = [reach, this](double at, double side, std::size_t count) {
        return static_cast<std::size_t>(std::clamp(at + side * reach / cellSize, 0.0, count - 1.0));
    };
    const std::size_t left = index(across, -1, columns);
    const std::size_t right = index(across, 1, columns);
    Cell found = Free;
    for (std::size_t row = index(up, -1, rows); row <= index(up, 1, rows); ++row)
        for (std::size_t column = left; column <= right; ++column) {
            const auto cell = static_cast<Cell>((*cells)[(rows - 1 - row) * columns + column]);
            if (cell == Occupied)
                return cell;
            found = std::max(found, cell);
        }
    return found;
}

} // namespace btt::app
