#include "tests/app/CommandTest.h"

namespace btt::test {
namespace {

using Input = CommandTest;
using Parts = std::vector<std::string>;
using Refusals = std::vector<std::pair<std::string, Parts>>;

TEST_F(Input, NamesTheLineAndTheNearestKnownName)
{
    const std::string start = read("detour.cfg");
    for (const auto &[lines, parts] : Refusals{
             {"monotnoe = 0", {":5:", "'monotnoe'", "'monotone'"}},
             {"curve.4 = detour.csv", {":5:", "'curve.4'", "'curve.3'"}},
             {"curve.2 = straight.csv", {":5:", "already set at bad.cfg:4"}},
             {"monotone = 1 0 1", {":5:", "each of the 2 axes"}},
             {"walls = detour.csv", {":5:", "only costmap = leader"}},
             {"curve.3 = lost.csv", {":5:", "lost.csv", "No such file"}},
             {"control = kinematic_car", {":5:", "controls are not supported"}},
             {"objective = max_min_clearance", {":5:", "one of bottleneck"}},
             {"sampler = gauss", {":5:", "gaussian"}},
             {"longest_valid_segment_fraction = 0", {":5:", "at least"}},
             {"valid_segment_count_factor = 0", {":5:", "refuses"}},
             {"just words", {":5:", "KEY = VALUE"}},
             {"[planer]", {":5:", "'planner'"}},
             {"[benchmark]\ntime_limt = 1", {":6:", "'time_limit'"}},
             {"[benchmark]\ntime_limit = 0,5", {":6:", "'0,5'"}},
             {"[benchmark]\nrun_count = -1", {":6:", "whole number"}},
             {"[planner]\nrrtsar =", {":6:", "'rrtstar'"}},
             {"[planner]\nrrt = 5", {":6:", "takes no value"}},
             {"[planner]\nrrt.rnage = 5", {":6:", "'range'"}},
             {"[planner]\nrrt.range = 12abc", {":6:", "'12abc'"}},
             {"[planner]\nprm.max_nearest_neighbors = -1", {":6:", "whole number"}},
             {"[planner]\nrrt.intermediate_states = maybe", {":6:", "0 or 1"}},
             {"[planner]\nbtt.num_samples = -1", {":6:", "num_samples must be"}},
             {"[planner]\nproblem.sampler = uniform", {":6:", "must follow the planner"}},
             {"[planner]\nrrt =\nproblem.sampelr = uniform", {":7:", "'sampler'"}},
         }) {
        write("bad.cfg", start + lines);
        EXPECT_TRUE(refuses(btt("solve bad.cfg"), parts)) << lines;
    }
}

TEST_F(Input, RefusesAWrongCommandLine)
{
    for (const auto &[arguments, parts] : Refusals{
             {"", {"usage"}},
             {"slove detour.cfg", {"'solve'"}},
             {"solve", {"usage: btt solve FILE.cfg"}},
             {"check detour.cfg", {"FILE.path"}},
             {"solve lost.cfg", {"lost.cfg", "No such file"}},
             {"solve detour.cfg --tim 1", {"'--time'"}},
             {"solve detour.cfg --time", {"--time"}},
             {"solve detour.cfg --time nan", {"--time", "'nan'"}},
             {"solve detour.cfg --time -1", {"--time", "above 0"}},
             {"solve detour.cfg --time 1 --time 2", {"only once"}},
             {"solve detour.cfg --path --json", {"--path"}},
             {"solve detour.cfg --seed 1.5", {"--seed"}},
             {"solve detour.cfg --planner bt", {"'btt'"}},
             {"solve detour.cfg --set refine=0", {"SECTION.KEY=VALUE"}},
             {"solve detour.cfg --set btt.refnie=0", {"--set btt.refnie=0", "'refine'"}},
             {"solve detour.cfg --set problem.objective=length", {"objective = bottleneck"}},
             {"benchmark detour.cfg --time inf", {"finite"}},
             {"planners rtt", {"unknown planner 'rtt'"}},
         })
        EXPECT_TRUE(refuses(btt(arguments), parts)) << arguments;
}

TEST_F(Input, SaysWhatAProblemLacks)
{
    for (const auto &[text, parts] : Refusals{
             {"[problem]", {"needs 'costmap', or 'robot' and 'world'"}},
             {"costmap = frechet", {":1:", "before any section"}},
             {"[problem]\ncostmpa = frechet", {":2:", "'costmap'"}},
             {"[problem]\ncostmap = frechet\ncurve.1 = detour.csv", {"needs 'curve.2'"}},
             {"[problem]\ncostmap = terrain", {"needs 'map'"}},
         }) {
        write("bad.cfg", text);
        EXPECT_TRUE(refuses(btt("solve bad.cfg"), parts)) << text;
    }
}

TEST_F(Input, PassesOnTheLineOfABrokenCurve)
{
    write("detour.csv", "x,y\n0,1\n1,oops\n");
    EXPECT_TRUE(refuses(btt("solve detour.cfg"), {"detour.cfg:4", "detour.csv:3", "oops"}));
}

TEST_F(Input, LimitsTheNumberOfAgents)
{
    for (int agent = 3; agent <= 257; ++agent)
        append("detour.cfg", "curve." + std::to_string(agent) + " = detour.csv\n");
    EXPECT_TRUE(refuses(btt("solve detour.cfg"), {"more than 256 curves"}));
}

TEST_F(Input, ReadsAConfigurationAsWindowsSavesIt)
{
    write("пути 路/sub/a b.csv", read("straight.csv"));
    write("пути 路/ü.csv", read("detour.csv"));
    const std::u16string text =
        u"\uFEFF# saved by Notepad\r\n[problem]\r\n\tcostmap=Frechet # k\r\n"
        u"curve.1 = sub\\a b.csv\r\n\r\ncurve.2\u00A0=\u00A0\"ü.csv\"";
    std::string bytes;
    for (const char16_t unit : text)
        bytes += {static_cast<char>(unit & 0xFF), static_cast<char>(unit >> 8)};
    write("пути 路/my plan.cfg", bytes);

    const Exit exit = btt("solve 'пути 路/my plan.cfg' --json");
    ASSERT_EQ(exit.status, 0) << exit.err;
    EXPECT_NEAR(exit.json()["cost"], 3, 0.03);
    EXPECT_EQ(exit.json()["problem"], "my plan");
}

#ifdef BTT_LOCALE_DIR
TEST_F(Input, KeepsDecimalPointsInAnyLocale)
{
    const std::string german = "LOCPATH='" BTT_LOCALE_DIR "' LC_ALL=de_DE ";
    ASSERT_EQ(shell(german + "locale decimal_point").out, ",\n");

    const std::string solve = "btt solve cfg/loops/loops2.cfg --seed 1 --time 60.5 --path "
                              "/dev/stdout --csv /dev/stdout --svg /dev/stdout --set btt.eta=1.5 "
                              "--set btt.max_evaluations=20000 | grep -v evaluations";
    const std::string plain = shell("LC_ALL=C " + solve).out;
    EXPECT_THAT(plain, HasSubstr("</svg>"));
    EXPECT_TRUE(shell(german + solve).out == plain);

    shell(german + "btt benchmark detour.cfg --runs 1 --time 0.25");
    EXPECT_THAT(read("detour.log"), HasSubstr("\n0.25 seconds per run\n"));
}
#endif

TEST_F(Input, UsesAThirdCoordinateOnlyIfAsked)
{
    write("diagonal.path", "0 0\n1 1\n");
    const auto check = [&](const std::string &flags) {
        return btt("check detour.cfg diagonal.path --json " + flags);
    };
    write("straight.csv", "0,0,0\n4,0,0\n");
    write("detour.csv", "0,3,4\n4,3,4\n");
    EXPECT_NEAR(check("").json()["cost"], 3, 1e-12);
    EXPECT_NEAR(check("--set problem.coordinates=3").json()["cost"], 5, 1e-12);

    write("detour.csv", "x,y,z\n" + read("detour.csv"));
    EXPECT_TRUE(refuses(check(""), {"curve.2 has 3 coordinates"}));
    EXPECT_NEAR(check("--set problem.coordinates=2").json()["cost"], 3, 1e-12);
}

TEST_F(Input, ExplainsItself)
{
    EXPECT_THAT(btt("--help").out, AllOf(HasSubstr("btt benchmark"), HasSubstr("Examples")));
    EXPECT_THAT(btt("check -h").out, AllOf(HasSubstr("--json"), Not(HasSubstr("--time"))));
    EXPECT_THAT(btt("--version").out, testing::ContainsRegex("OMPL [0-9]+\\.[0-9]+\\.[0-9]+"));
    EXPECT_THAT(btt("planners").out, AllOf(HasSubstr("num_samples"), HasSubstr("\nrrtconnect")));
    EXPECT_THAT(btt("planners aps").out, AllOf(HasSubstr("num_planners"), Not(HasSubstr("eta"))));
}

} // namespace
} // namespace btt::test
