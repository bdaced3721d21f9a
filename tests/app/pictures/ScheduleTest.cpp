#include "tests/app/CommandTest.h"

#include <algorithm>
#include <cmath>

namespace btt::test {
namespace {

using Row = std::vector<double>;
using testing::DoubleNear;
using testing::Pointwise;

class Schedule : public CommandTest {
protected:
    /// The rows of a path's schedule, from their third column on: the cost, then the places.
    Rows scheduleOf(const std::string &problem, const std::string &path,
                    const std::string &places) const
    {
        write("plan.path", path);
        const Exit exit = btt("check " + problem + " plan.path --csv plan.csv");
        EXPECT_EQ(exit.status, 0) << exit.out << exit.err;
        EXPECT_THAT(read("plan.csv"), testing::StartsWith("step,time,cost," + places + "\n"));

        shell("tail -n +2 plan.csv | tr , ' ' >rows");
        Rows rows = readRows("rows");
        EXPECT_EQ(rows.at(0).at(1), 0);
        EXPECT_EQ(rows.back().at(1), 1);
        for (std::size_t i = 1; i < rows.size(); ++i) {
            EXPECT_EQ(rows[i].at(0), i);
            EXPECT_GT(rows[i].at(1), rows[i - 1].at(1));
        }
        for (Row &row : rows)
            row.erase(row.begin(), row.begin() + 2);
        return rows;
    }
};

Row halfway(const Row &from, const Row &to)
{
    Row middle = from;
    for (std::size_t i = 0; i < middle.size(); ++i)
        middle[i] = (from[i] + to[i]) / 2;
    return middle;
}

TEST_F(Schedule, MovingStraightBetweenRowsFollowsTheCurves)
{
    // A staircase of 1,001 unit steps, which has more corners than a schedule has even steps.
    std::string stairs;
    for (int i = 0; i <= 1001; ++i)
        stairs += std::to_string((i + 1) / 2) + "," + std::to_string(i / 2) + "\n";
    write("detour.csv", stairs);
    const Rows rows = scheduleOf("detour.cfg", "0 0\n0.3 0.777\n0.9 0.777\n1 1\n",
                                 "progress1,x1,y1,progress2,x2,y2");

    for (std::size_t i = 1; i < rows.size(); ++i) {
        const Row row = halfway(rows[i - 1], rows[i]);
        const double first = row[1];
        const double second = first < 0.3   ? 0.777 * first / 0.3
                              : first < 0.9 ? 0.777
                                            : 0.777 + 0.223 * (first - 0.9) / 0.1;
        const double stair = std::floor(1001 * second / 2);
        const double rest = 1001 * second - 2 * stair;
        const Row planned{row[0],
                          first,
                          4 * first,
                          0,
                          second,
                          stair + std::min(rest, 1.0),
                          stair + std::max(rest - 1, 0.0)};
        ASSERT_THAT(row, Pointwise(DoubleNear(1e-8), planned)) << "after row " << i - 1;
        ASSERT_NEAR(rows[i][0], std::hypot(rows[i][5] - rows[i][2], rows[i][6]), 1e-8);
    }
}

TEST_F(Schedule, HasARowAtTheBottleneck)
{
    write("detour.csv", "x,y,z\n1.2345,3,4\n");
    write("straight.csv", "x,y,z\n0,0,0\n4,0,0\n");
    const Rows rows = scheduleOf("detour.cfg --set problem.costmap=separation", "0 0\n1 1\n",
                                 "progress1,x1,y1,z1,progress2,x2,y2,z2");
    const Row closest = *std::min_element(rows.begin(), rows.end());
    EXPECT_NEAR(closest[0], 5, 1e-12);
    EXPECT_NEAR(closest[2], 1.2345, 1e-6);
}

TEST_F(Schedule, GivesTheHeightOfATerrain)
{
    write("slope.pgm", "P2 2 2 9\n3 4\n0 1\n");
    write("slope.cfg", "[problem]\ncostmap = terrain\nmap = slope.pgm\n"
                       "start.x = 0\nstart.y = 0\ngoal.x = 1\ngoal.y = 0.5\n");
    for (const Row &row : scheduleOf("slope.cfg", "0 0\n0.2 1\n1 0.5\n", "x,y"))
        ASSERT_NEAR(row[0], row[1] + 3 * row[2], 1e-12);
}

TEST_F(Schedule, FollowsACarRoundItsTurnAndPastAYawOfPi)
{
    // Half a circle to the left about (4, 10), from heading north to heading south.
    const Rows rows = scheduleOf("cfg/doors/doors.cfg --set problem.statespace=reedsshepp "
                                 "--set problem.start.x=5 --set problem.goal.x=3 "
                                 "--set problem.goal.theta=-1.5708",
                                 "5 10 1.57079633\n4 11 3.14159265\n3 10 -1.57079633\n", "x,y,yaw");
    for (std::size_t i = 1; i < rows.size(); ++i) {
        const Row row = halfway(rows[i - 1], rows[i]);
        ASSERT_NEAR(row[1], 4 + std::sin(row[3]), 1e-3);
        ASSERT_NEAR(row[2], 10 - std::cos(row[3]), 1e-3);
    }
    EXPECT_NEAR(rows.back()[3], 1.5 * M_PI, 1e-6);
}

TEST_F(Schedule, NeverFlipsAQuaternion)
{
    const Rows rows =
        scheduleOf("cfg/window/window.cfg",
                   "-5 -2 0 0 0 0 1\n-5 2.1 1 -1 0 0 -1\n5 2.1 1 1 0 0 1\n5 -2 0 0 0 -1 -1\n",
                   "x,y,z,qx,qy,qz,qw");
    for (std::size_t i = 1; i < rows.size(); ++i)
        for (std::size_t part = 4; part < 8; ++part)
            ASSERT_NEAR(rows[i][part], rows[i - 1][part], 0.03);
}

} // namespace
} // namespace btt::test
