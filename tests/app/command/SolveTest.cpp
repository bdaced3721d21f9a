#include "tests/app/CommandTest.h"

#include <algorithm>
#include <cmath>

namespace btt::test {
namespace {

using Solve = CommandTest;

/// Ends a run by its work, so that a test does not depend on the machine's speed.
const std::string byWork = " --time inf --seed 1 --json --set btt.max_evaluations=";

/// The leash of detour.cfg along a path, by dense sampling.
double sampledLeash(const Rows &path)
{
    const double rise = std::hypot(1, 2);
    const double fall = std::hypot(3, 2);
    double longest = 0;
    for (std::size_t i = 1; i < path.size(); ++i) {
        for (int step = 0; step <= 100000; ++step) {
            const auto along = [&](int axis) {
                return path[i - 1][axis] + (path[i][axis] - path[i - 1][axis]) * step / 100000;
            };
            const double walked = along(1) * (rise + fall);
            const double up = std::min(walked / rise, 1.0);
            const double down = std::max((walked - rise) / fall, 0.0);
            longest =
                std::max(longest, std::hypot(up + 3 * down - 4 * along(0), 1 + 2 * (up - down)));
        }
    }
    return longest;
}

TEST_F(Solve, ProvesTheOptimumAndSaysWhereItIs)
{
    const Exit exit = btt("solve detour.cfg --path plan.path" + byWork + "1000000");
    ASSERT_EQ(exit.status, 0) << exit.err;
    EXPECT_EQ(exit.err, "");
    const Json result = exit.json();
    EXPECT_EQ(result["status"], "optimal");
    EXPECT_EQ(result["problem"], "detour");
    EXPECT_NEAR(result["cost"], 3, 1e-3);
    EXPECT_LE(result["bound"], 3 + 1e-12);
    EXPECT_NEAR(result["bottleneck"]["state"][0], 0.25, 0.02);
    EXPECT_GT(result["evaluations"], 0);
    EXPECT_GT(result["seconds"], 0);

    const Rows path = readRows("plan.path");
    EXPECT_EQ(result["waypoints"], path.size());
    EXPECT_THAT(path.front(), ElementsAre(0, 0));
    EXPECT_THAT(path.back(), ElementsAre(1, 1));
}

TEST_F(Solve, ReportsTheTrueCostOfAnyPlannersPath)
{
    for (const char *planner : {"btt --set btt.num_samples=50 --set btt.refine=0",
                                "btt_plain --set btt_plain.num_samples=50", "rrt"}) {
        const Exit exit = btt("solve detour.cfg --time 60 --seed 3 --json --path plan.path "
                              "--planner " +
                              std::string(planner));
        ASSERT_EQ(exit.status, 0) << planner << exit.out << exit.err;
        EXPECT_NEAR(exit.json()["cost"], sampledLeash(readRows("plan.path")), 1e-4) << planner;
        EXPECT_EQ(exit.json()["status"], "solved") << planner;
        EXPECT_EQ(exit.json()["cost"], btt("check detour.cfg plan.path --json").json()["cost"]);
    }
}

TEST_F(Solve, PrintsAShortResultForPeople)
{
    const Exit exit = btt("solve detour.cfg --seed 5 --time 60");
    EXPECT_THAT(exit.out, AllOf(HasSubstr("detour: optimal"), HasSubstr("leash"),
                                HasSubstr("bound"), HasSubstr("seed 5")));
}

TEST_F(Solve, GivesASeparationAsAPositiveNumber)
{
    write("post.csv", "2,-1.5\n");
    const Json result =
        btt("solve detour.cfg --set problem.costmap=separation --set problem.curve.2=post.csv" +
            byWork + "10000")
            .json();
    EXPECT_NEAR(result["cost"], 1.5, 1e-12);
    EXPECT_GE(result["bound"], result["cost"]);
}

TEST_F(Solve, GoesBackOnlyWhereTheProblemAllows)
{
    // The second agent doubles back by 2, so a monotone partner waits halfway, 1 from each turn.
    write("detour.csv", "0,0\n3,0\n1,0\n4,0\n");
    const auto cost = [&](const std::string &monotone) -> double {
        return btt("solve detour.cfg --set problem.monotone=" + monotone + byWork + "300000")
            .json()["cost"];
    };
    EXPECT_NEAR(cost("1"), 1, 0.01);
    EXPECT_NEAR(cost("1,0"), 1, 0.01);
    EXPECT_LT(cost("0,1"), 0.2);
    EXPECT_LT(cost("0"), 0.2);
}

TEST_F(Solve, FindsTheLowestPassOfATerrain)
{
    write("pass.asc", "ncols 3\nnrows 4\nxllcorner 100\nyllcorner 200\ncellsize 10\n"
                      "0 9 0\n0 4 0\n0 8 0\n0 9 0\n");
    write("pass.cfg", "[problem]\ncostmap = terrain\nmap = pass.asc\n"
                      "start.x = 105\nstart.y = 205\ngoal.x = 125\ngoal.y = 205\n");
    const Json result = btt("solve pass.cfg" + byWork + "300000").json();
    EXPECT_NEAR(result["cost"], 4, 0.04);
    EXPECT_NEAR(result["bottleneck"]["state"][0], 115, 0.2);
    EXPECT_NEAR(result["bottleneck"]["state"][1], 225, 0.2);
    EXPECT_TRUE(refuses(btt("solve pass.cfg --set problem.goal.x=130"),
                        {"goal.x", "on the map, from 105 to 125"}));
}

TEST_F(Solve, ExitsWithOneAndWritesNothingIfThereIsNoPath)
{
    write("wall.csv", "-1,0.5,5,0.5\n");
    const Exit exit = btt("solve detour.cfg --set problem.costmap=leader "
                          "--set problem.walls=wall.csv --path out.path --svg out.svg --json");
    EXPECT_EQ(exit.status, 1);
    EXPECT_EQ(exit.json()["status"], "unsolved");
    EXPECT_EQ(exit.json()["cost"], nullptr);
    EXPECT_EQ(exit.json()["message"], "the start is forbidden");
    EXPECT_FALSE(exists(at("out.path")) || exists(at("out.svg")));
}

TEST_F(Solve, DoesNotPassOffAnApproximatePathAsAPlan)
{
    write("cut.asc", "ncols 5\nnrows 2\nxllcenter 0\nyllcenter 0\ncellsize 1\nnodata_value -1\n"
                     "1 1 -1 1 1\n1 1 -1 1 1\n");
    write("cut.cfg", "[problem]\ncostmap = terrain\nmap = cut.asc\n"
                     "start.x = 0\nstart.y = 0\ngoal.x = 4\ngoal.y = 1\n");
    for (const std::string planner : {"btt", "rrt", "kpiece"}) {
        const Exit exit = btt("solve cut.cfg --time 0.05 --planner " + planner);
        EXPECT_EQ(exit.status, 1) << planner;
        EXPECT_THAT(exit.out, HasSubstr("unsolved"));
    }
}

TEST_F(Solve, SurvivesAPlannerThatIsStoppedEarly)
{
    for (const std::string planner : {"fmt", "bfmt"})
        EXPECT_LT(btt("solve detour.cfg --time 0.02 --planner " + planner).status, 2) << planner;
}

TEST_F(Solve, RepeatsItselfForEverySeed)
{
    const auto plan = [&](const std::string &seed) {
        btt("solve cfg/loops/loops2.cfg --time 60 --set planner.btt.num_samples=500 "
            "--set btt.refine=no --path plan.path --seed " +
            seed);
        return read("plan.path");
    };
    EXPECT_EQ(plan("0"), plan("0"));
    EXPECT_NE(plan("0"), plan("1"));
    EXPECT_NE(plan("4294967296"), plan("0"));
}

TEST_F(Solve, StopsAtTheObjectivesThreshold)
{
    const Json result = btt("solve cfg/crossing/crossing7.cfg --time inf --json "
                            "--set problem.objective.threshold=0.05")
                            .json();
    EXPECT_GE(result["cost"], 0.05);
}

TEST_F(Solve, ShowsProgressOnATerminalAndKeepsTheBestPathOnCtrlC)
{
    for (const std::string planner : {"btt", "btt_plain", "bitstar"}) {
        const Exit exit =
            interruptAt("distance [0-9]", "solve cfg/leader/leader.cfg --json --set btt.refine=0 "
                                          "--time inf --path plan.path --planner " +
                                              planner);
        ASSERT_EQ(exit.status, 0) << exit.err;
        EXPECT_EQ(btt("check cfg/leader/leader.cfg plan.path --json").json()["cost"],
                  exit.json()["cost"]);
    }
}

TEST_F(Solve, KeepsProgressAndChatterOutOfAPipe)
{
    EXPECT_EQ(btt("solve detour.cfg --planner rrtstar --time 0.5").err, "");
    const Exit verbose = btt("solve detour.cfg --planner rrt --verbose --json");
    EXPECT_THAT(verbose.err, HasSubstr("RRT: "));
    EXPECT_EQ(verbose.json()["planner"], "RRT");
}

TEST_F(Solve, WritesValidJsonForAnyName)
{
    const Exit exit = btt("solve detour.cfg --json --set problem.name='a\"\\\n\xff<é>'");
    EXPECT_EQ(exit.json()["problem"], "a\"\\\n\uFFFD<é>");
}

} // namespace
} // namespace btt::test
