#include "tests/app/CommandTest.h"

#include <algorithm>
#include <cmath>

namespace btt::test {
namespace {

using testing::AnyOf;
using testing::StartsWith;

/// One joint swings a hand of radius 0.1 round a circle of radius 1, and a second slides it
/// outwards by up to 0.5. A post of radius 0.1 stands at (1.3, 0), and a wall at y = -1.6.
class Arms : public CommandTest {
protected:
    void SetUp() override
    {
        CommandTest::SetUp();
        writeRobot(R"(<sphere radius="0.1"/>)");
        write("scene.yaml", R"(world:
  collision_objects:
    - id: post
      primitives: [{type: cylinder, dimensions: [2, 0.1]}]
      primitive_poses: [{position: [1.3, 0, 0]}]
    - id: wall
      primitives: [{type: box, dimensions: [4, 0.2, 2]}]
      primitive_poses: [{position: [0, -1.7, 0]}]
)");
        write("swing.cfg", "[problem]\nurdf = swing.urdf\nscene = scene.yaml\n"
                           "joints = turn reach\nstart = -0.8 0.3\ngoal = 0.8 0.3\n");
    }

    void writeRobot(const std::string &hand) const
    {
        write("swing.urdf", R"(<robot name="swing">
  <link name="stand"><collision><origin xyz="0 1.5 0"/>
    <geometry><sphere radius="0.1"/></geometry></collision></link>
  <link name="boom"/>
  <link name="hand"><collision><geometry>)" +
                                hand + R"(</geometry></collision></link>
  <joint name="turn" type="revolute"><parent link="stand"/><child link="boom"/>
    <axis xyz="0 0 1"/><limit lower="-3" upper="3" effort="1" velocity="1"/></joint>
  <joint name="reach" type="prismatic"><parent link="boom"/><child link="hand"/>
    <origin xyz="1 0 0"/><axis xyz="1 0 0"/><limit lower="0" upper="0.5" effort="1" velocity="1"/>
  </joint>
</robot>)");
    }

    Exit solve(const std::string &arguments) const
    {
        return btt("solve --json --seed 1 --time inf --set btt.max_evaluations=200000 " +
                   arguments);
    }

    Exit check(const std::string &path, const std::string &options = "") const
    {
        write("given.path", path);
        return btt("check swing.cfg given.path --json " + options);
    }
};

/// The least clearance of the round hand along a path, from many samples.
double sampledClearance(const Rows &path)
{
    double least = INFINITY;
    for (std::size_t i = 1; i < path.size(); ++i)
        for (int k = 0; k <= 2000; ++k) {
            const double turn = path[i - 1][0] + (path[i][0] - path[i - 1][0]) * k / 2000;
            const double reach = 1 + path[i - 1][1] + (path[i][1] - path[i - 1][1]) * k / 2000;
            const double x = reach * std::cos(turn);
            const double y = reach * std::sin(turn);
            least = std::min({least, std::hypot(x - 1.3, y) - 0.2, y + 1.5});
        }
    return least;
}

TEST_F(Arms, ReportAndProveTheClearanceOfTheirPath)
{
    const Json result = solve("swing.cfg --path plan.path").json();
    const double truth = sampledClearance(readRows("plan.path"));
    EXPECT_NEAR(truth, 0.1, 0.001);
    EXPECT_NEAR(result["cost"], truth, 1e-6);
    EXPECT_LE(result["proved"], truth);
    EXPECT_GE(result["proved"], 0.9899 * truth);
    EXPECT_EQ(result["bottleneck"]["link"], "hand");
    EXPECT_EQ(result["bottleneck"]["obstacle"], "post");
    EXPECT_EQ(result["joints"], Json({"turn", "reach"}));

    const Exit checked = btt("check swing.cfg plan.path");
    EXPECT_EQ(checked.status, 0);
    EXPECT_THAT(checked.out, AllOf(HasSubstr("mm from post"), HasSubstr("all the way")));
}

TEST_F(Arms, KeepAMeshClearAndNotABallRoundIt)
{
    // Scaled, it is an octahedron that reaches 0.05 outwards and 0.3 upwards.
    write("robots/meshes/hand.obj", "v 1 0 0\nv -1 0 0\nv 0 1 0\nv 0 -1 0\nv 0 0 1\nv 0 0 -1\n"
                                    "f 1 3 5\nf 3 2 5\nf 2 4 5\nf 4 1 5\n"
                                    "f 3 1 6\nf 2 3 6\nf 4 2 6\nf 1 4 6\n");
    writeRobot(R"(<mesh filename="package://robots/meshes/hand.obj" scale="0.05 0.05 0.3"/>)");
    const Json result = solve("swing.cfg --set btt.max_evaluations=20000").json();
    EXPECT_NEAR(result["cost"], 0.149, 0.001 + 1e-7);
    EXPECT_GE(result["proved"], 0.9899 * result["cost"].get<double>());
}

TEST_F(Arms, NameWhatTouchesAtAnEnd)
{
    const Exit start = solve("swing.cfg --set 'problem.start=0 0.3'");
    EXPECT_EQ(start.status, 1);
    EXPECT_EQ(start.json()["message"], "the start is in collision: hand touches post");
    EXPECT_TRUE(start.json()["proved"].is_null());
    EXPECT_EQ(solve("swing.cfg --set 'problem.goal=1.57 0.5'").json()["message"],
              "the goal is in collision: stand touches hand");
}

TEST_F(Arms, AreCheckedBetweenWaypointsAgainstTheSceneAndThemselves)
{
    // This one dips into the post by a tenth of a millimetre.
    const Exit graze = check("-0.8 0.3\n-0.8 0.1001\n0.8 0.1001\n0.8 0.3\n");
    EXPECT_EQ(graze.status, 1);
    EXPECT_THAT(graze.json()["message"], HasSubstr("hand touches post"));
    EXPECT_TRUE(graze.json()["proved"].is_null());

    const Exit self =
        check("1 0.4\n2 0.4\n", "--set 'problem.start=1 0.4' --set 'problem.goal=2 0.4'");
    EXPECT_EQ(self.status, 1);
    EXPECT_THAT(self.json()["message"], HasSubstr("stand touches hand"));
    EXPECT_TRUE(self.json()["proved"].is_null());

    EXPECT_TRUE(refuses(check("0 0 0\n"), {"given.path"}));
}

TEST_F(Arms, HaveAnExposureThatWeighsLengthByNearness)
{
    // The hand draws back from 0.05 to 0.1 away from the post: 0.2 times the integral of 1 / gap.
    const Json result = check("0 0.05\n0 0\n", "--set 'problem.start=0 0.05' "
                                               "--set 'problem.goal=0 0' --set problem.ample=0.2")
                            .json();
    EXPECT_NEAR(result["exposure"], 0.2 * std::log(2), 1e-5);
    EXPECT_EQ(result["ample"], 0.2);
}

TEST_F(Arms, WriteTheirJointsByName)
{
    check("-0.8 0.3\n-0.8 0\n0.8 0\n0.8 0.3\n", "--csv plan.csv");
    EXPECT_THAT(read("plan.csv"), StartsWith("step,time,cost,turn,reach\n0,0,"));
}

TEST_F(Arms, AreBenchmarkedBesidePeersOnOneMap)
{
    const Exit exit =
        btt("benchmark swing.cfg --planner btt --planner rrtconnect --runs 2 --seed 1 "
            "--time 60 --set btt.max_evaluations=20000");
    ASSERT_EQ(exit.status, 0) << exit.err;
    EXPECT_THAT(exit.out, testing::ContainsRegex("BTT +2/2 .* 2\nRRTConnect +2/2 .* 2\n"));
    EXPECT_THAT(read("swing.log"),
                AllOf(HasSubstr("proved cost REAL"), HasSubstr("exposure REAL")));
}

TEST_F(Arms, RefuseBadEndsAndXacro)
{
    EXPECT_TRUE(refuses(solve("swing.cfg --set problem.goal=1"), {"2 joints: turn reach"}));
    EXPECT_TRUE(refuses(solve("swing.cfg --set 'problem.goal=1 0.6'"), {"'reach'", "limits"}));
    writeRobot(R"(<sphere radius="${size}"/>)");
    EXPECT_TRUE(refuses(solve("swing.cfg"), {"expand the file first"}));
}

TEST_F(Arms, TakeTheBallThroughTheMiddleOfTheCagesDoor)
{
    const Json result = solve("cfg/arm/cage.cfg").json();
    EXPECT_NEAR(result["cost"], 0.0398, 0.0002 + 1e-7);
    EXPECT_EQ(result["bottleneck"]["link"], "ball");
    EXPECT_THAT(result["bottleneck"]["obstacle"], AnyOf("left_post", "right_post"));
    EXPECT_GT(result["bound"], 0.05);
}

TEST_F(Arms, LoseNoClearanceBetweenTheEndsOfTheOtherSamples)
{
    for (const std::string sample : {"shelf", "bins", "rack", "plank"}) {
        const Exit exit = solve("cfg/arm/" + sample + ".cfg");
        EXPECT_EQ(exit.json()["status"], "optimal") << sample;
        EXPECT_EQ(exit.err, "") << sample;
    }
}

} // namespace
} // namespace btt::test
