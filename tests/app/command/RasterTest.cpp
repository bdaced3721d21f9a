// Terrains and occupancy maps, from their files to a proved plan.
#include "tests/app/CommandTest.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <random>
#include <sstream>

namespace btt::test {
namespace {

using namespace std::string_literals;

/// Rows of numbers from the top, where y counts from the bottom.
std::string gridText(int columns, int rows, const std::function<double(int x, int y)> &value)
{
    std::ostringstream text;
    for (int y = rows - 1; y >= 0; --y)
        for (int x = 0; x < columns; ++x)
            text << value(x, y) << (x + 1 < columns ? ' ' : '\n');
    return text.str();
}

std::string esriHeader(int columns, int rows, const std::string &rest = "cellsize 1\n")
{
    return "ncols " + std::to_string(columns) + "\nnrows " + std::to_string(rows) +
           "\nxllcenter 0\nyllcenter 0\n" + rest;
}

class Rasters : public CommandTest {
protected:
    /// Writes run.cfg. `ends` are the x and y of the start and of the goal.
    void pose(const std::string &costmap, const std::string &map, std::vector<double> ends) const
    {
        write("run.cfg", "[problem]\ncostmap = " + costmap + "\nmap = " + map + "\n");
        for (const char *key : {"goal.y", "goal.x", "start.y", "start.x"}) {
            append("run.cfg", key + " = "s + std::to_string(ends.back()) + "\n");
            ends.pop_back();
        }
    }

    Exit solve(const std::string &flags = "") const
    {
        return btt("solve run.cfg --json --path run.path --seed 1 --time inf "
                   "--set btt.max_evaluations=20000000 " +
                   flags);
    }

    /// The cost, which must be proved optimal with no warning.
    double optimum(const std::string &flags = "") const
    {
        const Exit exit = solve(flags);
        EXPECT_EQ(exit.err, "");
        EXPECT_EQ(exit.json()["status"], "optimal") << exit.out;
        return exit.json().value("cost", Json()).is_number() ? double{exit.json()["cost"]} : NAN;
    }

    std::string whyNot(const std::string &flags = "") const
    {
        const Exit exit = solve(flags);
        EXPECT_EQ(exit.status, 1) << exit.err;
        return exit.json()["message"];
    }

    /// A room of 9 by 9 cells. A wall of this shade leaves a gap of 3 above it.
    void writeRoom(int wall = 0) const
    {
        write("room.pgm", "P2 9 9 255\n" + gridText(9, 9, [wall](int x, int y) {
                              return y == 0 || y == 8 ? 0 : x == 4 && y < 5 ? wall : 254;
                          }));
    }

    void writeYaml(const std::string &changes = "") const
    {
        std::string text = changes;
        for (const std::string line : {"image: ../room.pgm", "resolution: 1", "origin: [0, 0, 0]",
                                       "negate: 0", "occupied_thresh: 0.65", "free_thresh: 0.196"})
            if (changes.find(line.substr(0, line.find(' '))) == std::string::npos)
                text += "\n" + line;
        write("maps/room.yaml", text);
    }

    void poseRoom(int wall = 0, const std::string &changes = "") const
    {
        writeRoom(wall);
        writeYaml(changes);
        pose("clearance", "maps/room.yaml", {2, 3, 7, 3});
    }
};

TEST_F(Rasters, NoRouteCrossesACellWithNoData)
{
    pose("terrain", "map.asc", {0, 0, 4, 0});
    for (const auto &[keys, mark] : {std::pair("cellsize 1\nNODATA_value -9999\n"s, "nan"s),
                                     {"cellsize 1\nNODATA_value null\n", "null"},
                                     {"cellsize 1\nNODATA_value -9999.9\n", "-9999.900390625"},
                                     {"dx 1\ndy 1.0002\n", "-9999"}}) {
        const std::string cut = "1 1 " + mark + " 1 1\n";
        write("map.asc", esriHeader(5, 4, keys) + "1 1 7 1 1\n1 1 8 1 1\n");
        append("map.asc", cut + cut);
        EXPECT_NEAR(optimum(), 7, 1e-3) << keys;
    }
}

TEST_F(Rasters, OblongCellsHaveTheirOwnHeight)
{
    write("map.asc", esriHeader(3, 3, "dx 1\ndy 10\n") + "0 9 0\n0 4 0\n0 9 0\n");
    pose("terrain", "map.asc", {0, 0, 2, 20});
    EXPECT_NEAR(optimum(), 4, 1e-3);
    EXPECT_NEAR(solve().json()["bottleneck"]["state"][1], 10, 0.01);
}

TEST_F(Rasters, AnEndMayBeBesideNoDataAndIsToldWhyNotOnIt)
{
    const std::string none = "-9999 -9999 -9999 -9999 -9999\n";
    write("map.asc", esriHeader(5, 4) + none + "1 1 3 1 1\n1 1 2 1 1\n" + none);
    pose("terrain", "map.asc", {0, 1, 4, 1});
    EXPECT_NEAR(optimum(), 2, 1e-3);
    EXPECT_EQ(whyNot("--set problem.goal.y=2.5"),
              "the goal is forbidden: its height needs the cell at (3, 3), in row 1 and column 4, "
              "which has no data");
}

TEST_F(Rasters, TheDatumChangesNoRoute)
{
    pose("terrain", "map.asc", {2, 5, 38, 5});
    for (const double datum : {0, 3000, -3000}) {
        write("map.asc", esriHeader(41, 41) + gridText(41, 41, [datum](int x, int y) {
                             return datum + (x != 20 ? 1 : y == 37 ? 1.05 : 1.3);
                         }));
        EXPECT_NEAR(optimum() - datum, 1.05, 1e-4) << datum;
    }
}

TEST_F(Rasters, AStartByAWallDoesNotExcuseGrazingAPillar)
{
    // The height is minus the distance to the border, or to a pillar at (20, 10).
    const auto room = [](double x, double y) {
        return std::min({x, 40 - x, y, 20 - y, std::hypot(x - 20, y - 10)});
    };
    write("map.asc",
          esriHeader(41, 21) + gridText(41, 21, [&](int x, int y) { return -room(x, y); }));
    pose("terrain", "map.asc", {0.5, 10, 36, 10});
    EXPECT_NEAR(optimum("--set problem.ample=-4 --csv run.csv"), -0.5, 1e-9);
    shell("tail -n +2 run.csv | tr , ' ' > steps");
    const Rows steps = readRows("steps");
    ASSERT_GT(steps.size(), 100U);
    for (const auto &step : steps)
        EXPECT_TRUE(step[3] < 10 || room(step[3], step[4]) > 3.6) << step[3] << " " << step[4];
}

TEST_F(Rasters, AMazeEndsOptimal)
{
    constexpr int side = 201;
    std::vector<std::vector<bool>> open(side, std::vector<bool>(side));
    std::mt19937 random(1);
    open[1][1] = true;
    for (std::vector<std::pair<int, int>> trail{{1, 1}}; !trail.empty();) {
        const auto [x, y] = trail.back();
        std::vector<std::pair<int, int>> ways;
        for (const auto &[u, v] : {std::pair(x + 2, y), {x - 2, y}, {x, y + 2}, {x, y - 2}})
            if (u > 0 && u < side && v > 0 && v < side && !open[u][v])
                ways.emplace_back(u, v);
        if (ways.empty()) {
            trail.pop_back();
            continue;
        }
        const auto [u, v] = trail.emplace_back(ways[random() % ways.size()]);
        open[u][v] = open[(x + u) / 2][(y + v) / 2] = true;
    }
    const std::string header = "P2 201 201 1\n";
    write("low.pgm", header + gridText(side, side, [&](int x, int y) { return !open[x][y]; }));
    pose("terrain", "low.pgm", {1, 1, 199, 199});
    EXPECT_NEAR(optimum(), 0, 1e-9);
    write("white.pgm", header + gridText(side, side, [&](int x, int y) { return !!open[x][y]; }));
    pose("clearance", "white.pgm", {1.5, 1.5, 199.5, 199.5});
    EXPECT_NEAR(optimum(), 0.5, 1e-4);
}

TEST_F(Rasters, WarnsOfWhatATerrainMayHaveMeant)
{
    poseRoom();
    EXPECT_TRUE(refuses(solve("--set problem.costmap=terrain"), {"costmap = clearance"}));
    pose("terrain", "room.pgm", {1, 2, 7, 2});
    EXPECT_THAT(solve().err, AllOf(HasSubstr("warning"), HasSubstr("costmap = clearance")));
    write("room.pgm", "P2 9 9 255\n" + gridText(9, 9, [](int x, int y) { return 20 * x + y; }));
    EXPECT_EQ(solve().err, "");
    write("room.yaml", read("maps/room.yaml"));
    EXPECT_THAT(solve().err, HasSubstr("costmap = clearance"));

    write("map.asc", esriHeader(2, 2) + "1 -32768\n1 1\n");
    pose("terrain", "map.asc", {0, 0, 1, 0});
    EXPECT_THAT(solve().err, HasSubstr("-32768 counts as a height"));
    write("map.asc.aux.xml", "<PAMDataset><NoDataValue>1</NoDataValue></PAMDataset>");
    EXPECT_THAT(solve().err, HasSubstr("map.asc.aux.xml is not read"));

    write("N46E008.hgt", "\1\2\1\3\1\4\1\5");
    EXPECT_TRUE(refuses(solve("--set problem.map=N46E008.hgt"), {"SRTM", "gdal_translate"}));
}

TEST_F(Rasters, AnOccupancyMapGivesTheWidestWay)
{
    poseRoom();
    EXPECT_NEAR(optimum(), 1.5, 1e-3);
    EXPECT_NEAR(optimum("--set problem.radius=1"), 0.5, 1e-3);
    EXPECT_TRUE(refuses(solve("--svg room.pgm"), {"would overwrite"}));

    write("run.path", "2 3\n7 3\n");
    EXPECT_THAT(btt("check run.cfg run.path").out, HasSubstr("it enters a forbidden region"));
}

TEST_F(Rasters, StatesAreInTheMapsMetres)
{
    poseRoom(0, "resolution: 0.1\norigin: [10, 20, 1.5707963267948966]");
    pose("clearance", "maps/room.yaml", {9.7, 20.2, 9.7, 20.7});
    EXPECT_NEAR(optimum(), 0.15, 1e-4);
    EXPECT_NEAR(solve().json()["bottleneck"]["state"][0], 9.35, 1e-3);
    EXPECT_THAT(whyNot("--set problem.start.y=20.45"), HasSubstr("the cell there is occupied"));
}

TEST_F(Rasters, ShadesMeanWhatTheyDoToMapServer)
{
    // With no wall, the ends' own clearance of 2 is the least.
    for (const auto &[wall, changes, blocked, occupied] : {std::tuple(205, "", true, false),
                                                           {206, "", false, false},
                                                           {205, "free_thresh: 0.25", false, false},
                                                           {89, "mode: Trinary", true, true},
                                                           {90, "", true, false},
                                                           {0, "occupied_thresh: 1", true, true},
                                                           {89, "mode: scale", true, true}}) {
        poseRoom(wall, changes);
        EXPECT_NEAR(optimum(), blocked ? 1.5 : 2, 1e-3) << wall << " " << changes;
        EXPECT_NEAR(optimum("--set problem.unknown=free"), occupied ? 1.5 : 2, 1e-3) << wall;
    }
    poseRoom(150, "mode: scale");
    EXPECT_THAT(solve().err, HasSubstr("partly occupied, from 1 to 99%, count as free. It has 4."));

    pose("clearance", "maps/room.yaml", {0.5, 0.5, 0.5, 0.5});
    for (const auto &[image, changes, cause] : {std::tuple("255 255", "negate: true", "occupied"),
                                                {"1000 803", "", "unknown"},
                                                {"255 100", "mode: raw", "occupied"},
                                                {"255 101", "mode: raw", "unknown"}}) {
        write("room.pgm", "P2 1 1 "s + image);
        writeYaml(changes);
        EXPECT_THAT(whyNot(), HasSubstr("the cell there is "s + cause)) << image;
    }
}

TEST_F(Rasters, ABareImageAndAMovingAiMapAreInCells)
{
    writeRoom(205);
    pose("clearance", "room.pgm", {2, 3, 7, 3});
    EXPECT_NEAR(optimum(), 1.5, 1e-3);
    write("room.yaml", "");
    EXPECT_THAT(solve().err, HasSubstr("For metres, set map to room.yaml"));

    write("grid.map", "type octile\nheight 3\nwidth 5\nmap\n.....\n..T..\n..@..\n");
    pose("clearance", "grid.map", {1, 1, 4, 1});
    EXPECT_NEAR(optimum(), 0.5, 1e-3);
    EXPECT_NEAR(solve().json()["bottleneck"]["state"][1], 2.5, 0.01);
}

TEST_F(Rasters, SaysAtOnceWhyThereIsNoRoute)
{
    poseRoom();
    EXPECT_THAT(whyNot("--set problem.radius=1.5"), HasSubstr("no route exists"));
    EXPECT_LT(solve("--set problem.radius=1.5").json()["evaluations"], 20000);
    EXPECT_EQ(whyNot("--set problem.radius=2"),
              "the start is forbidden: a disc of radius 2 there touches a blocked cell or the "
              "map's edge");
}

TEST_F(Rasters, RefusesABrokenMapWithItsLine)
{
    for (const auto &[changes, cause] : {std::pair("resolution: 0", "resolution must be"),
                                         {"origin: [0, 0]", "origin must be [x, y, yaw]"},
                                         {"negate: maybe", "negate must be 0 or 1"},
                                         {"mode: binary", "one of trinary, scale, raw"},
                                         {"occupied_thresh: 65", "from 0 to 1"},
                                         {"free_thresh: 0.7", "at most occupied_thresh"},
                                         {"negate:", "negate is missing"},
                                         {"image: lost.pgm", "lost.pgm: cannot be read"}}) {
        poseRoom(0, changes);
        EXPECT_TRUE(refuses(solve(), {"run.cfg:3", "room.yaml:1", cause})) << changes;
    }
    poseRoom(0, "Mode: raw");
    EXPECT_THAT(solve().err, HasSubstr("unknown key 'Mode'"));
    EXPECT_TRUE(refuses(solve("--set problem.radius=-1"), {"radius must be 0 or more"}));
    EXPECT_TRUE(refuses(solve("--set problem.goal.x=10"), {"on the map, from 0 to 9"}));
}

TEST_F(Rasters, TheSampleIsDrawnWithItsRobotAndItsAmpleLevel)
{
    write("run.cfg", read("cfg/office/office.cfg"));
    EXPECT_NEAR(optimum("--resources cfg/office --svg run.svg"), 0.3, 1e-4);
    EXPECT_THAT(read("run.svg"), AllOf(HasSubstr("Its tightest spot"), HasSubstr("ample: 0.6"),
                                       HasSubstr("robot, radius 0.3"), HasSubstr(">unknown<")));
}

} // namespace
} // namespace btt::test
