#include "benchmarks/problems/Rasters.h"

#include "benchmarks/problems/Dice.h"
#include "benchmarks/problems/WriteFile.h"

#include <fmt/core.h>

namespace btt::problems {
namespace {

Raster allWall(std::size_t size, std::size_t least)
{
    constexpr std::size_t most = 16384;
    if (size < least || size > most)
        throw std::invalid_argument(
            fmt::format("this grid has {} to {} cells a side, not {}", least, most, size));
    return {size, 0, 0, std::vector<bool>(size * size, true)};
}

void paint(Raster &raster, std::size_t x, std::size_t y, std::size_t width, std::size_t height,
           bool isWall)
{
    for (std::size_t row = y; row < y + height; ++row)
        for (std::size_t column = x; column < x + width; ++column)
            raster.isWall[row * raster.size + column] = isWall;
}

} // namespace

// A depth-first walk over the cells whose row and column are both odd.
Raster makeMaze(std::size_t size)
{
    Raster maze = allWall(size, 5);
    maze.start = 1;
    maze.goal = size - 3 + size % 2;
    Dice dice(1);
    for (std::vector<std::size_t> trail{size + 1}; !trail.empty();) {
        const std::size_t cell = trail.back(), x = cell % size, y = cell / size;
        maze.isWall[cell] = false;
        std::vector<std::size_t> ways;
        for (const auto &[isInside, next] : {std::pair{x > 1, cell - 2},
                                             {x < maze.goal, cell + 2},
                                             {y > 1, cell - 2 * size},
                                             {y < maze.goal, cell + 2 * size}})
            if (isInside && maze.isWall[next])
                ways.push_back(next);
        if (ways.empty()) {
            trail.pop_back();
        } else {
            trail.push_back(ways[dice.below(ways.size())]);
            maze.isWall[(cell + trail.back()) / 2] = false;
        }
    }
    return maze;
}

Raster makeFloor(std::size_t size)
{
    constexpr std::size_t room = 100, wall = 4, inside = room - wall, desk = 8;
    Raster floor = allWall(size, 2 * room);
    const std::size_t last = (size / room - 1) * room;
    floor.start = room / 2;
    floor.goal = last + room / 2;
    Dice dice(1);
    for (std::size_t y = 0; y <= last; y += room)
        for (std::size_t x = 0; x <= last; x += room) {
            paint(floor, x, y, inside, inside, false);
            const std::size_t east = 10 + dice.below(31);
            const std::size_t north = 10 + dice.below(31);
            if (x < last)
                paint(floor, x + inside, y + dice.below(inside - east), wall, east, false);
            if (y < last)
                paint(floor, x + dice.below(inside - north), y + inside, north, wall, false);
            // A desk stands clear of the doors, and in neither the first room nor the last.
            const std::size_t deskX = x + desk + dice.below(inside - 3 * desk);
            const std::size_t deskY = y + desk + dice.below(inside - 3 * desk);
            paint(floor, deskX, deskY, desk, desk, x + y > 0 && x + y < 2 * last);
        }
    return floor;
}

std::filesystem::path writeScene(const std::filesystem::path &folder, const std::string &name,
                                 const std::string &costmap, const Raster &raster)
{
    // A terrain's states are at cell centres, and an occupancy map's at corners. Its walls are
    // black.
    const bool isTerrain = costmap == "terrain";
    const double centre = isTerrain ? 0 : 0.5;
    const char ofWall = isTerrain ? '\x01' : '\x00';
    const char ofSpace = isTerrain ? '\x00' : '\xff';

    std::string image = fmt::format("P5\n{0} {0}\n255\n", raster.size);
    for (std::size_t row = raster.size; row-- > 0;)
        for (std::size_t column = 0; column < raster.size; ++column)
            image += raster.isWall[row * raster.size + column] ? ofWall : ofSpace;
    std::filesystem::create_directories(folder);
    writeFile(folder / (name + ".pgm"), image);

    std::filesystem::path path = folder / (name + ".cfg");
    writeFile(path, fmt::format("[problem]\nname = {0}\ncostmap = {1}\nmap = {0}.pgm\n"
                                "start.x = {2}\nstart.y = {2}\ngoal.x = {3}\ngoal.y = {3}\n",
                                name, costmap, raster.start + centre, raster.goal + centre));
    return path;
}

} // namespace btt::problems
