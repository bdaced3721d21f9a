#include "tests/app/CommandTest.h"
#include "tests/app/pictures/Document.h"

#include <cmath>

namespace btt::test {
namespace {

using testing::Contains;
using testing::DoubleNear;
using testing::IsEmpty;
using testing::IsSupersetOf;
using testing::SizeIs;

class Picture : public CommandTest {
protected:
    /// Every picture must be well formed and self-contained.
    Element draw(const std::string &arguments) const
    {
        const Exit exit = btt(arguments + " --svg plan.svg");
        EXPECT_LT(exit.status, 2) << exit.err;
        Element svg = parseXml(read("plan.svg"));
        std::filesystem::remove(at("plan.svg"));
        EXPECT_THAT(flawsOf(svg), IsEmpty()) << arguments;
        return svg;
    }

    Element drawPath(const std::string &path, const std::string &problem = "detour.cfg") const
    {
        write("plan.path", path);
        return draw("check " + problem + " plan.path");
    }

    Element drawPlan(const std::string &problem) const
    {
        return draw("solve " + problem + " --seed 1 --time inf --set btt.max_evaluations=100000");
    }
};

TEST_F(Picture, ShowsEveryAgentOfTheSamples)
{
    for (const auto &[problem, agents] : {std::pair("loops/loops2", 2U),
                                          {"loops/loops4", 4U},
                                          {"leader/leader", 3U},
                                          {"crossing/crossing7", 7U}}) {
        const Element svg = drawPlan("cfg/" + std::string(problem) + ".cfg");
        EXPECT_THAT(svg.all("progress"), SizeIs(agents)) << problem;
        EXPECT_THAT(svg.all("cost"), SizeIs(1)) << problem;
        std::size_t animated = 0;
        for (const Element &agent : svg.all("agent"))
            animated += agent.all("animateTransform").size();
        EXPECT_EQ(animated, agents) << problem;
        EXPECT_EQ(svg.text.find("over the cost map") != std::string::npos, agents == 2) << problem;
    }
}

TEST_F(Picture, StandsAtTheBottleneckWhereAnimationDoesNotPlay)
{
    // The first agent waits at (2, 0) while the second passes (1, 3).
    const Element svg = drawPath("0 0\n0.5 0\n0.5 1\n1 1\n");
    EXPECT_THAT(svg.textsOf("text"), Contains("leash 3.16228"));

    // The first curve runs from (0, 0) to (4, 0), and so gives the scale.
    const std::vector<double> ruler = svg.all("curve").at(0).children.at(0).numbers("points");
    const double unit = (ruler.at(2) - ruler.at(0)) / 4;
    const auto at = [&](double x, double y) {
        return ElementsAre(DoubleNear(ruler[0] + x * unit, 0.3),
                           DoubleNear(ruler[1] - y * unit, 0.3));
    };
    const std::vector<Element> agents = svg.all("agent");
    EXPECT_THAT(agents.at(0).children.at(0).numbers("transform"), at(2, 0));
    EXPECT_THAT(agents.at(1).children.at(0).numbers("transform"), at(1, 3));

    const std::vector<double> film = agents[1].all("animateTransform").at(0).numbers("values");
    Rows frames;
    for (std::size_t i = 0; i < film.size(); i += 2)
        frames.push_back({film[i], film[i + 1]});
    EXPECT_THAT(frames.front(), at(1, 3));
    EXPECT_THAT(frames, AllOf(Contains(at(0, 1)), Contains(at(4, 1))));
}

TEST_F(Picture, DrawsSafetyDiscsThatTouch)
{
    const Element marks = drawPlan("cfg/crossing/crossing7.cfg").all("bottleneck").at(0);
    const std::vector<double> ends = marks.all("polyline").at(0).numbers("points");
    EXPECT_NEAR(2 * marks.all("circle").back().numbers("r").at(0),
                std::hypot(ends[2] - ends[0], ends[3] - ends[1]), 0.3);
}

TEST_F(Picture, SaysWhereAPathBreaksTheRules)
{
    write("wall.csv", "1,0.5,3,0.5\n");
    const Element svg = drawPath(
        "0 0\n1 1\n", "detour.cfg --set problem.costmap=leader --set problem.walls=wall.csv");
    EXPECT_THAT(svg.text, HasSubstr("Not a solution: it enters a forbidden region"));
    EXPECT_THAT(svg.all("forbidden"), SizeIs(1));
    EXPECT_THAT(svg.all("walls").at(0).children, SizeIs(1));
}

TEST_F(Picture, ShowsATerrainAndItsHighestPoint)
{
    write("pass.pgm", "P2 3 2 9\n0 9 0\n0 4 0\n");
    write("pass.cfg", "[problem]\ncostmap = terrain\nmap = pass.pgm\n"
                      "start.x = 0\nstart.y = 0\ngoal.x = 2\ngoal.y = 0\n");
    const Element svg = drawPath("0 0\n2 0\n", "pass.cfg");
    EXPECT_THAT(svg.textsOf("text"), IsSupersetOf({"The route", "height 4"}));
    EXPECT_THAT(svg.all("image"), Not(IsEmpty()));
    EXPECT_THAT(drawPlan("cfg/terrain/ridges.cfg").text, HasSubstr("forbidden"));
}

TEST_F(Picture, ShowsMeshesFromAboveAndInSpaceFromTheSide)
{
    const Element plane =
        drawPath("4 10 1.5708\n4 10 0\n26 10 0\n26 10 1.5708\n", "cfg/doors/doors.cfg");
    EXPECT_THAT(plane.textsOf("text"), IsSupersetOf({"From above", "clearance 0.2"}));
    EXPECT_THAT(plane.text, Not(HasSubstr("From the side")));

    const Element space =
        drawPath("-5 -2 0 0 0 0 1\n-5 2.1 1 1 0 0 1\n5 2.1 1 1 0 0 1\n5 -2 0 0 0 1 1\n",
                 "cfg/window/window.cfg");
    EXPECT_THAT(space.textsOf("text"),
                IsSupersetOf({"From above", "From the side", "clearance 0.5"}));
}

TEST_F(Picture, ShowsAnArmMovingAndItsTightestSpot)
{
    const Element spheres = drawPlan("cfg/arm/shelf.cfg");
    EXPECT_THAT(spheres.textsOf("text"), IsSupersetOf({"Tightest: right_finger is 26.6 mm from can",
                                                       "26.6 mm", "start", "goal", "ample: 0.1"}));
    EXPECT_THAT(spheres.all("arm").at(0).all("animateTransform"), SizeIs(testing::Gt(40U)));
    EXPECT_THAT(spheres.all("cost"), SizeIs(1));

    const Element solids = drawPath(
        "-1.15 0.74 0 1.47 0 0.93 -1.14\n1.15 0.74 0 1.47 0 0.93 1.14\n", "cfg/arm/plank.cfg");
    EXPECT_THAT(solids.text, AllOf(HasSubstr("Not a solution"), HasSubstr("touches post")));
    EXPECT_THAT(solids.all("arm").at(0).all("animate"), SizeIs(testing::Gt(10U)));
}

TEST_F(Picture, DrawsScenesOfAnySize)
{
    for (const auto &[first, second] : {std::pair("1,1\n", "1,1\n"),
                                        {"0,0\n0,5\n", "0,1\n"},
                                        {"0,0\n1e-30,0\n", "0,1e-30\n1e-30,1e-30\n"},
                                        {"0,0\n1e30,0\n", "0,1\n1e30,1\n"},
                                        {"5e6,5e6\n5000000.001,5e6\n", "5e6,5000000.001\n"},
                                        {"x,y,z\n0,0,0\n0,0,1\n", "x,y,z\n0,0,2\n0,0,3\n"}}) {
        write("straight.csv", first);
        write("detour.csv", second);
        EXPECT_THAT(drawPath("0 0\n1 1\n").all("agent"), Not(IsEmpty())) << first;
    }
    EXPECT_THAT(drawPath("0.5 0.5\n").text, HasSubstr("1 waypoint "));
}

TEST_F(Picture, StaysSmallForALongTrack)
{
    std::string track;
    for (int i = 0; i < 100000; ++i)
        track += std::to_string(i * 4e-5) + "," + std::to_string(2 + std::sin(i * i * 1e-6)) + "\n";
    write("detour.csv", track);
    write("plan.path", "0 0\n1 1\n");
    EXPECT_LT(btt("check detour.cfg plan.path --svg /dev/stdout").out.size(), 1'000'000U);
    EXPECT_THAT(draw("check detour.cfg plan.path").all("progress"), SizeIs(2));
}

TEST_F(Picture, KeepsNamesAsText)
{
    const std::string names =
        " --set problem.name='" + hostileName + "' --set btt.name='" + hostileName + "'";
    const Element svg = drawPlan("detour.cfg --csv plan.csv" + names);
    EXPECT_THAT(svg.textsOf("text"), Contains(hostileNameShown));
    EXPECT_THAT(svg.text, HasSubstr("planner " + hostileNameShown));
    EXPECT_THAT(read("plan.csv"), AllOf(HasSubstr("cost"), Not(HasSubstr("script"))));

    btt("benchmark detour.cfg --runs 1" + names);
    const Element page = parseXml(read("detour.html"));
    EXPECT_THAT(flawsOf(page), IsEmpty());
    EXPECT_THAT(page.textsOf("h1"), ElementsAre(hostileNameShown));
}

} // namespace
} // namespace btt::test
