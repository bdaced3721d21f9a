#include "tests/app/CommandTest.h"

namespace btt::test {
namespace {

using Meshes = CommandTest;

const std::string solveDoors = "solve cfg/doors/doors.cfg --json --seed 1 ";

TEST_F(Meshes, BttTakesTheWideDoors)
{
    const Json result = btt(solveDoors + "--time inf --set problem.objective.threshold=0.5").json();
    EXPECT_GT(result["cost"], 0.3);
    EXPECT_LE(result["cost"], 0.6 + 1e-6);
}

TEST_F(Meshes, BttTurnsThePanelToPassTheWindow)
{
    // Straight through the window, so that only the turn is left to find.
    std::string window = "cfg/window/window.cfg --json";
    for (const char *setting : {"start.y=2", "start.z=1", "goal.y=2", "goal.z=1", "volume.min.y=2",
                                "volume.min.z=1", "volume.max.y=2.1", "volume.max.z=1.1"})
        window += std::string(" --set problem.") + setting;
    const Exit exit = btt("solve " + window +
                          " --seed 1 --time inf --path plan.path "
                          "--set problem.objective.threshold=0.3");
    ASSERT_EQ(exit.status, 0) << exit.out << exit.err;
    EXPECT_GT(exit.json()["cost"], 0.2);
    EXPECT_LE(exit.json()["cost"], 0.6 + 1e-6);
    EXPECT_NEAR(btt("check " + window + " plan.path").json()["cost"], exit.json()["cost"], 1e-9);
}

TEST_F(Meshes, BttSeeksClearanceIfTheFileHasNoObjective)
{
    shell("sed -i /^objective/d cfg/doors/doors.cfg");
    EXPECT_GT(btt(solveDoors + "--time inf --set problem.objective.threshold=0.5").json()["cost"],
              0.3);
    EXPECT_TRUE(refuses(btt(solveDoors + "--set problem.objective=length"), {"max_min_clearance"}));
}

TEST_F(Meshes, AThresholdOfZeroDoesNotStopAtTheFirstPath)
{
    const std::string fixedWork = solveDoors + "--time inf --set btt.max_evaluations=20000 ";
    EXPECT_EQ(btt(fixedWork + "--set problem.objective.threshold=0").json()["evaluations"],
              btt(fixedWork).json()["evaluations"]);
}

TEST_F(Meshes, CentresTheRobotOnItsStoredVertices)
{
    // The line pulls the mean of x to 103, so the triangle spans -3 to 0 and the wall is 7 away.
    write("robot.obj", "v 100 -1 0\nv 100 1 0\nv 103 0 0\nv 105 0 0\nv 107 0 0\nf 1 2 3\nl 4 5\n");
    write("world.obj", "v 7 -9 -9\nv 7 9 -9\nv 7 0 9\nf 1 2 3\n");
    write("still.cfg", "[problem]\nrobot = robot.obj\nworld = world.obj\n"
                       "start.x = 0\nstart.y = 0\ngoal.x = 0\ngoal.y = 0\n");
    const Exit exit = btt("solve still.cfg --json");
    ASSERT_EQ(exit.status, 0) << exit.out << exit.err;
    EXPECT_NEAR(exit.json()["cost"], 7, 1e-6);
    EXPECT_EQ(exit.json()["status"], "optimal");
}

TEST_F(Meshes, SaysThatTheGoalCollides)
{
    const Exit exit = btt(solveDoors + "--set problem.goal.x=20");
    EXPECT_EQ(exit.status, 1);
    EXPECT_EQ(exit.json()["message"], "the goal is in collision");
}

TEST_F(Meshes, AcceptsAGrazeOnlyFromAPlannerThatDoesNotSeekClearance)
{
    // Checks 32 apart miss both walls, and each planner goes straight for the goal.
    const std::string blind = solveDoors +
                              "--time 0.2 --set problem.longest_valid_segment_fraction=0.9 "
                              "--set rrt.goal_bias=1 --set rrt.range=100 --planner ";
    const Exit plain = btt(blind + "rrt");
    EXPECT_EQ(plain.status, 0);
    EXPECT_EQ(plain.json()["cost"], 0);
    EXPECT_THAT(plain.out, HasSubstr("collides"));

    const Exit seeking = btt(blind + "rrtstar --set rrtstar.goal_bias=1 --set rrtstar.range=100");
    EXPECT_EQ(seeking.status, 1);
    EXPECT_THAT(seeking.out, HasSubstr("collides"));
}

TEST_F(Meshes, RefusesWhatIsMissingOrBroken)
{
    write("cfg/doors/lines.obj", "v 0 0 0\nv 1 0 0\nv 1 1 1\nl 1 2\nl 2 3\n");
    write("cfg/doors/cut.dae", "<?xml version=\"1.0\"?><COLLADA><library_geo");
    const std::string set = solveDoors + "--set problem.";
    EXPECT_TRUE(refuses(btt(set + "world=lost.dae"), {"lost.dae", "No such file"}));
    EXPECT_TRUE(refuses(btt(set + "world=cut.dae"), {"cut.dae", "cannot read the mesh"}));
    EXPECT_TRUE(refuses(btt(set + "robot=lines.obj"), {"lines.obj", "no triangles"}));
    EXPECT_TRUE(refuses(btt(set + "start.z=1"), {"needs 'start.axis.x'"}));
    EXPECT_TRUE(refuses(btt(set + "statespace=bicycle"), {"reedsshepp"}));
    EXPECT_TRUE(refuses(btt(set + "volume.min.x=99"), {"volume.min.x is above"}));
}

} // namespace
} // namespace btt::test
