#include "tests/app/CommandTest.h"

#include <cmath>

namespace btt::test {
namespace {

class Check : public CommandTest {
protected:
    Exit check(const std::string &path, const std::string &arguments = "detour.cfg") const
    {
        write("plan.path", path);
        return btt("check " + arguments + " plan.path --json");
    }

    /// The fault of a path that must be found not valid.
    std::string faultOf(const std::string &path, const std::string &arguments = "detour.cfg") const
    {
        const Exit exit = check(path, arguments);
        EXPECT_EQ(exit.status, 1) << exit.out << exit.err;
        EXPECT_EQ(exit.json()["valid"], false);
        return exit.json()["message"];
    }
};

const std::string doors = "cfg/doors/doors.cfg";

TEST_F(Check, FindsAPeakInTheMiddleOfAMotion)
{
    // The first agent waits at (2, 0) while the second passes (1, 3).
    const Exit exit = check("0 0\n0.5 0\n0.5 1\n1 1\n");
    EXPECT_EQ(exit.status, 0);
    EXPECT_NEAR(exit.json()["cost"], std::sqrt(10), 1e-12);
    EXPECT_NEAR(exit.json()["bottleneck"]["position"],
                1 + std::sqrt(5) / (std::sqrt(5) + std::sqrt(13)), 1e-9);
    EXPECT_EQ(exit.json()["length"], 2);
}

TEST_F(Check, NamesTheRuleThatAPathBreaks)
{
    const std::string backwards = "0 0\n0.5 0.5\n0.6 0.4\n1 1\n";
    EXPECT_EQ(faultOf(backwards), "coordinate 2 goes back after waypoint 1");
    EXPECT_EQ(check(backwards).json()["monotone"], false);
    EXPECT_EQ(check(backwards, "detour.cfg --set problem.monotone=1,0").status, 0);

    EXPECT_THAT(faultOf("0.1 0\n1 1\n"), HasSubstr("0.1 from the start"));
    EXPECT_THAT(faultOf("0 0\n1 0.9\n"), HasSubstr("0.1 from the goal"));
    EXPECT_THAT(faultOf("0 0\n"), HasSubstr("from the goal"));
    EXPECT_THAT(faultOf("0 0\n1e300 1\n1 1\n"), HasSubstr("waypoint 1 is out of bounds"));
}

TEST_F(Check, SeesTheBriefestLossOfTheLeader)
{
    write("detour.csv", "0,1\n4,1\n");
    write("post.csv", "1.23456,0.5,1.23457,0.5\n");
    const std::string leader = "detour.cfg --set problem.costmap=leader";
    EXPECT_EQ(check("0 0\n1 1\n", leader).status, 0);
    EXPECT_THAT(faultOf("0 0\n1 1\n", leader + " --set problem.walls=post.csv"),
                HasSubstr("forbidden region at position 0.30864"));
}

TEST_F(Check, RefusesABrokenPathFile)
{
    EXPECT_TRUE(refuses(check("0 0\n1 1 1\n"), {"plan.path:2"}));
    EXPECT_TRUE(refuses(check("0 0\nnan 1\n"), {"plan.path:2"}));
    EXPECT_TRUE(refuses(check(""), {"plan.path"}));
    EXPECT_TRUE(refuses(check("0 0 0 0 0 0 0\n", "cfg/window/window.cfg"), {"zero quaternion"}));
}

TEST_F(Check, MeasuresClearanceInThePlane)
{
    // The cart is 1 wide, and the narrower door ahead 1.4. Yaws are read modulo a full turn.
    const Exit exit = check("4 10 1.5708\n4 10 6.283185307\n26 10 0\n26 10 -4.71239\n", doors);
    EXPECT_EQ(exit.status, 0) << exit.out;
    EXPECT_NEAR(exit.json()["cost"], 0.2, 1e-5);
    EXPECT_NEAR(exit.json()["bottleneck"]["state"][0], 20, 2.01);
    EXPECT_THAT(faultOf("4 10 1.5708\n26 10 1.5708\n", doors), HasSubstr("collides"));
}

TEST_F(Check, MeasuresClearanceInSpace)
{
    // On edge and 0.1 off the middle of the window. Quaternions need not have unit length.
    const Exit exit = check("-5 -2 0 0 0 0 1\n-5 2.1 1 1 0 0 1\n5 2.1 1 3 0 0 3\n"
                            "5 -2 0 0 0 0.707107 0.707107\n",
                            "cfg/window/window.cfg");
    EXPECT_EQ(exit.status, 0) << exit.out;
    EXPECT_NEAR(exit.json()["cost"], 0.5, 1e-5);
}

TEST_F(Check, SeesACollisionThatTheResolutionStepsOver)
{
    const std::string coarse = doors + " --set problem.longest_valid_segment_fraction=0.9";
    EXPECT_THAT(faultOf("4 10 1.5708\n26 10 1.5708\n", coarse),
                AllOf(HasSubstr("collides"), HasSubstr("not at a waypoint")));
}

TEST_F(Check, FollowsACarsOwnMotions)
{
    // Straight across is 2 long. A car with a radius of 1 drives half a circle.
    const std::string turn = doors + " --set problem.start.theta=0 --set problem.goal.x=4 "
                                     "--set problem.goal.y=12 --set problem.goal.theta=3.141592654 "
                                     "--set problem.statespace=";
    for (const std::string car : {"dubins", "dubinssymmetric", "reedsshepp"})
        EXPECT_NEAR(check("4 10 0\n4 12 3.141592654\n", turn + car).json()["length"], M_PI, 1e-3)
            << car;
}

} // namespace
} // namespace btt::test
