#include "tests/app/CommandTest.h"

#include <cmath>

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

/// A thin upright stick from x = -1 to 1, and the tip of a spike that points down the y axis.
class Spike : public CommandTest {
protected:
    /// Judges a path of the stick, with the tip at that y, at a resolution that is of no help.
    Json check(double tip, const std::string &path, const std::string &ends) const
    {
        write("stick.obj", "v -1 0 0\nv 1 0 0\nv 1 0 0.01\nv -1 0 0.01\nf 1 2 3\nf 1 3 4\n");
        const std::string y = std::to_string(tip);
        write("spike.obj", "v 0 " + y + " -1\nv 0 " + y + " 1\nv 0 99 0\nf 1 2 3\n");
        write("spike.cfg", "[problem]\nrobot = stick.obj\nworld = spike.obj\n"
                           "longest_valid_segment_fraction = 0.9\n" +
                               ends);
        write("given.path", path);
        return btt("check spike.cfg given.path --json").json();
    }
};

TEST_F(Spike, IsFoundBetweenSamplesByTheProof)
{
    const std::string halfTurn = "start.x=0\nstart.y=0\ngoal.x=0\ngoal.y=0\ngoal.theta=3\n";
    const struct {
        const char *path;
        std::string ends;
    } motions[] = {
        {"0 0 0\n0 0 3\n", halfTurn},
        {"0 0 0 0 0 0 1\n0 0 0 0 0 0.997494987 0.070737202\n",
         halfTurn + "start.z=0\ngoal.z=0\ngoal.axis.x=0\ngoal.axis.y=0\ngoal.axis.z=1\n"},
        {"-7 0 1.57079633\n30 0 1.57079633\n", "start.x=-7\nstart.y=0\nstart.theta=1.57079633\n"
                                               "goal.x=30\ngoal.y=0\ngoal.theta=1.57079633\n"}};
    for (const auto &[path, ends] : motions) {
        const Json clear = check(1.002, path, ends);
        EXPECT_NEAR(clear["cost"], 0.002, 2e-5) << path;
        EXPECT_NEAR(clear["proved"], 0.00199, 1.1e-5) << path;

        const Json hit = check(0.998, path, ends);
        EXPECT_EQ(hit["valid"], false) << path;
        EXPECT_TRUE(hit["proved"].is_null()) << path;
    }
}

TEST_F(Spike, IsFoundOnACarsTurn)
{
    // A left turn about (0.3, -1.2), which the stick's ends circle at a distance of the root of 2.
    const double tip = -1.2 + std::sqrt(2 - 0.3 * 0.3);
    for (const std::string car : {"dubins", "reedsshepp"}) {
        const std::string ends = "statespace=" + car +
                                 "\nstart.x=1.3\nstart.y=-1.2\nstart.theta=1.570796327\n"
                                 "goal.x=0.3\ngoal.y=-0.2\ngoal.theta=3.141592653\n";
        const std::string path = "1.3 -1.2 1.570796327\n0.3 -0.2 3.141592653\n";
        const double gap = std::hypot(0.3, tip + 0.01 + 1.2) - std::sqrt(2);
        const Json clear = check(tip + 0.01, path, ends);
        EXPECT_NEAR(clear["cost"], gap, 1e-5) << car;
        EXPECT_NEAR(clear["proved"], 0.995 * gap, 0.0051 * gap) << car;
        EXPECT_EQ(check(tip - 0.001, path, ends)["valid"], false) << car;
    }
}

TEST_F(Meshes, RefuseABadAmple)
{
    for (const std::string value : {"nan", "-1", "0", "wide"})
        EXPECT_TRUE(refuses(btt(solveDoors + "--set problem.ample=" + value), {"ample", value}));
    for (const std::string setting : {"ample=nan", "max_slope=nan", "max_slope=-1"})
        EXPECT_TRUE(refuses(btt(solveDoors + "--set btt." + setting),
                            {setting.substr(0, setting.find('='))}));
}

using OmplAppFiles = CommandTest;

const std::string quickly = "benchmark cfg/doors/doors.cfg --time 0.01 --runs 1";

TEST_F(OmplAppFiles, MayNameAResourceFolder)
{
    shell("mkdir -p resources/2D && mv cfg/doors/rooms.obj resources/2D");
    const std::string moved = quickly + " --planner rrt --set problem.world=2D/rooms.obj";
    EXPECT_TRUE(refuses(btt(moved), {"2D/rooms.obj", "--resources"}));
    EXPECT_EQ(btt(moved + " --resources resources").status, 0);
    EXPECT_TRUE(refuses(btt(moved + " --resources lost"), {"a folder"}));
}

TEST_F(OmplAppFiles, MayHaveCapitalsAndSettingsBeforeTheirPlanner)
{
    shell("sed -i '/^.planner/,$d' cfg/doors/doors.cfg");
    append("cfg/doors/doors.cfg", "[planner]\nproblem.sampler=gaussian\nPRM=\n"
                                  "problem.standard_deviation=0.1\nRRTstar.range=2\n");
    const Exit exit = btt(quickly);
    EXPECT_EQ(exit.status, 0) << exit.err;
    EXPECT_THAT(exit.out, AllOf(HasSubstr("\nPRM "), HasSubstr("\nRRTstar ")));
    EXPECT_THAT(read("cfg/doors/doors.log"), HasSubstr("range = 2"));
}

TEST_F(OmplAppFiles, NeedNoWorld)
{
    shell("sed -i /^world/d cfg/doors/doors.cfg");
    const Exit exit = btt(solveDoors);
    EXPECT_EQ(exit.json()["status"], "optimal");
    EXPECT_THAT(exit.err, HasSubstr("no 'world'"));
}

TEST_F(OmplAppFiles, AreToldThatAnObjectiveIsForOnePlanner)
{
    shell("sed -i '/^objective/d; /^.planner/,$d' cfg/doors/doors.cfg");
    append("cfg/doors/doors.cfg", "[planner]\nbtt=\nproblem.objective=max_min_clearance\n");
    EXPECT_EQ(btt(quickly).err, "");
    append("cfg/doors/doors.cfg", "rrtstar=\n");
    EXPECT_THAT(btt(quickly).err, HasSubstr("for btt alone, so rrtstar keeps its own"));
}

TEST_F(OmplAppFiles, HaveColladaTurnedToYUpUnlessTheyKeepZUp)
{
    // As written, the wall is upright at y = 3. Turned, it lies flat at z = -3.
    write("wall.dae", R"(<?xml version="1.0"?>
<COLLADA version="1.4.1"><asset><up_axis>Z_UP</up_axis></asset>
<library_geometries><geometry id="g"><mesh>
<source id="p"><float_array id="a" count="9">-9 3 -9 9 3 -9 0 3 9</float_array>
<technique_common><accessor source="#a" count="3" stride="3"><param name="X" type="float"/>
<param name="Y" type="float"/><param name="Z" type="float"/></accessor></technique_common></source>
<vertices id="v"><input semantic="POSITION" source="#p"/></vertices>
<triangles count="1"><input semantic="VERTEX" source="#v" offset="0"/><p>0 1 2</p></triangles>
</mesh></geometry></library_geometries>
<library_visual_scenes><visual_scene id="s"><node><instance_geometry url="#g"/></node>
</visual_scene></library_visual_scenes><scene><instance_visual_scene url="#s"/></scene></COLLADA>)");
    write("tile.obj", "v -1 -1 0\nv 1 -1 0\nv 0 2 0\nf 1 2 3\n");
    write("wall.cfg", "[problem]\nrobot=tile.obj\nworld=wall.dae\n"
                      "start.x=0\nstart.y=0\ngoal.x=0\ngoal.y=7\n");
    write("through.path", "0 0 0\n0 7 0\n");
    EXPECT_NEAR(btt("check wall.cfg through.path --json").json()["cost"], 3, 1e-6);
    EXPECT_EQ(btt("check wall.cfg through.path --set problem.keep_z_up=1").status, 1);
}

TEST_F(OmplAppFiles, AreWarnedOfMeshesTooFarOutForSinglePrecision)
{
    write("cfg/doors/rooms.obj", "v 500000 5400003.2 0\nv 500009 5400003.2 0\n"
                                 "v 500000 5400003.2 9\nf 1 2 3\n");
    EXPECT_THAT(btt(solveDoors + "--time 0.01").err, HasSubstr("single precision is too coarse"));
}

} // namespace
} // namespace btt::test
