#include "tests/app/CommandTest.h"

#include <sstream>

namespace btt::test {
namespace {

using testing::ContainsRegex;

class Benchmark : public CommandTest {
protected:
    /// Loads the logs in out/ with OMPL's own script, and returns the rows of a query.
    std::string query(const std::string &sql) const
    {
        if (!exists(at("runs.db"))) {
            const Exit loaded = shell("ompl_benchmark_statistics -d runs.db out/*.log");
            EXPECT_EQ(loaded.status, 0) << loaded.err;
        }
        const Exit exit = shell("sqlite3 runs.db \"" + sql + "\"");
        EXPECT_EQ(exit.err, "");
        return exit.out;
    }

    Exit benchmark(const std::string &arguments) const
    {
        Exit exit = btt("benchmark --output out --seed 1 " + arguments);
        EXPECT_EQ(exit.status, 0) << exit.err;
        return exit;
    }
};

TEST_F(Benchmark, WritesALogThatOmplReads)
{
    append("detour.cfg", "[planner]\nbtt =\nrrtstar =\n");
    const Exit exit = benchmark("detour.cfg --time 0.5 --runs 2");
    EXPECT_THAT(exit.out, ContainsRegex("\nBTT +2/2 +3"));
    EXPECT_EQ(exit.err, "");
    EXPECT_THAT(list("out"), ElementsAre("detour.html", "detour.log"));
    EXPECT_THAT(read("out/detour.html"), HasSubstr("RRTstar"));

    EXPECT_EQ(query("select name, timelimit, runcount, seed from experiments"), "detour|0.5|2|1\n");
    EXPECT_EQ(query("select name, count(*) from runs join plannerConfigs p on p.id = plannerid "
                    "where solved and valid and monotone and bottleneck_cost between 2.999 and 4 "
                    "and evaluations > 0 group by name"),
              "geometric_BTT|2\ngeometric_RRTstar|2\n");
    EXPECT_EQ(query("select count(distinct runid) from progress where best_cost > 2.999"), "4\n");
}

TEST_F(Benchmark, DoesNotCountAPathThatGoesBack)
{
    // Going back pays here, and RRTX rewires without asking which way a motion runs.
    write("detour.csv", "0,0\n3,0\n1,0\n4,0\n");
    const Exit exit = benchmark("detour.cfg --planner rrtxstatic --time 0.5 --runs 8 "
                                "--set problem.objective.threshold=1.4");
    const int monotone = std::stoi(query("select sum(monotone) from runs"));
    EXPECT_LT(monotone, 8);
    EXPECT_THAT(exit.out, ContainsRegex("RRTXstatic +" + std::to_string(monotone) + "/8"));
    EXPECT_EQ(query("select count(*) from runs where solved and valid = monotone"), "8\n");
}

TEST_F(Benchmark, KeepsInstancesAndTheirSettingsApart)
{
    append("detour.cfg",
           "[planner]\nrrt.range = 0.25\nproblem.longest_valid_segment_fraction = 0.5\n"
           "rrt =\nest =\nrrt.range = 0.75\nrrt =\nrrt.name = Third\n"
           "rrt.intermediate_states = no\n");
    const Exit exit = benchmark("detour.cfg --runs 1 --planner rrt --set rrt.goal_bias=0.125");
    EXPECT_THAT(exit.out, AllOf(HasSubstr("\nRRT (2) "), Not(HasSubstr("EST"))));
    EXPECT_EQ(query("select name, settings like '%range = 0.25%', settings like '%range = 0.75%', "
                    "settings like '%;longest_valid_segment_fraction = 0.5%', "
                    "settings like '%goal_bias = 0.125%intermediate_states = 0%' "
                    "from plannerConfigs"),
              "geometric_RRT|1|0|1|1\ngeometric_RRT|0|1|0|1\ngeometric_Third|0|0|0|1\n");
}

TEST_F(Benchmark, GivesBttTheFilesMemoryLimit)
{
    benchmark("detour.cfg --runs 1 --set benchmark.mem_limit=77");
    EXPECT_THAT(read("out/detour.log"), HasSubstr("\nmemory_limit = 77\n"));
}

TEST_F(Benchmark, SimplifiesOnlyIfTheObjectiveIsNoBottleneck)
{
    const auto simplifies = [&](const std::string &flags) {
        benchmark("detour.cfg --planner rrt --runs 1 " + flags);
        return read("out/detour.log").find("simplified solution") != std::string::npos;
    };
    EXPECT_FALSE(simplifies(""));
    EXPECT_TRUE(simplifies("--set problem.objective=length"));
    EXPECT_FALSE(simplifies("--set problem.objective=length --set benchmark.simplify=0"));
}

TEST_F(Benchmark, JudgesThePathBeforeItIsSimplified)
{
    const std::string common = "cfg/loops/loops2.cfg --time 60 --set btt.num_samples=2000 ";
    benchmark(common + "--planner btt --runs 1 --set benchmark.simplify=1");
    const double solved = btt("solve --seed 1 --json " + common).json()["cost"];
    EXPECT_LT(solved, 0.5);
    EXPECT_NEAR(std::stod(query("select bottleneck_cost from runs")), solved, 1e-12);
}

TEST_F(Benchmark, SavesPathsWhereTheFileSays)
{
    append("detour.cfg", "[benchmark]\nrun_count = 3\nsave_paths = all\noutput = all\n"
                         "[planner]\nrrt.name = ../R*\n");
    shell("mkdir sub && cd sub && btt benchmark ../detour.cfg --seed 1");
    EXPECT_THAT(list("all"), ElementsAre("detour.html", "detour.log", "detour_1_---R-_0.path",
                                         "detour_1_---R-_1.path", "detour_1_---R-_2.path"));

    benchmark("detour.cfg --set benchmark.save_paths=best");
    ASSERT_EQ(list("out").size(), 3U);
    EXPECT_NEAR(btt("check detour.cfg out/*.path --json").json()["cost"],
                std::stod(query("select min(bottleneck_cost) from runs")), 1e-12);
}

TEST_F(Benchmark, FitsAsManyRunsAsItCanInTheTime)
{
    benchmark("detour.cfg --runs 0 --time 2");
    EXPECT_EQ(query("select count(*) > 1 from runs"), "1\n");
}

TEST_F(Benchmark, LogsAnyName)
{
    benchmark("detour.cfg --runs 1 --set problem.name='my \"a\"\n|>>>\xff' "
              "--set btt.name='x; y\n|>>> <b>\xff'");
    EXPECT_EQ(query("select name from experiments union all select name from plannerConfigs"),
              "my_\"a\"_|>>>\uFFFD\ngeometric_x; y |>>> <b>\uFFFD\n");
}

TEST_F(Benchmark, OutlivesAPlannerThatFails)
{
    // The limit on processor time kills RRT*, which would use all of its 50 s.
    append("detour.cfg", "[planner]\nrrtstar =\nbtt =\n");
    const Exit exit =
        shell("ulimit -t 1; btt benchmark detour.cfg --output out --runs 1 --time 50");
    EXPECT_EQ(exit.status, 0);
    EXPECT_THAT(exit.err, HasSubstr("RRTstar, run 0: failed"));
    EXPECT_EQ(query("select solved, description from runs join enums on value = status"),
              "0|Crash\n1|Exact solution\n");
}

TEST_F(Benchmark, KeepsTheFinishedRunsOnCtrlC)
{
    const Exit exit = interruptAt("run 2 of 6", "benchmark detour.cfg --output out --time 1000 "
                                                "--runs 3 --planner btt --planner rrtstar");
    EXPECT_EQ(exit.status, 130) << exit.err;
    EXPECT_THAT(exit.out, ContainsRegex("BTT +1/1"));
    EXPECT_EQ(query("select count(*), sum(solved) from runs"), "1|1\n");
}

TEST_F(Benchmark, MergesTheLogsOfACampaign)
{
    shell(
        "mkdir out; for seed in 1 2; do btt benchmark cfg/loops/loops3.cfg --planner rrt --runs 2 "
        "--time 60 --seed $seed --output $seed; mv $seed/loops3.log out/$seed.log; done");
    EXPECT_EQ(query("select count(distinct plannerid), count(distinct solution_length) from runs"),
              "1|4\n");
}

TEST_F(Benchmark, RunsEveryPlannerAmongMeshes)
{
    std::string flags;
    int count = 0;
    std::istringstream listing(btt("planners").out);
    for (std::string line; std::getline(listing, line);) {
        if (line[0] != ' ') {
            flags += " --planner " + line.substr(0, line.find(' '));
            ++count;
        }
    }
    ASSERT_EQ(count, 34);
    shell("sed -i /^objective/d cfg/doors/doors.cfg");
    const Exit exit =
        benchmark("cfg/doors/doors.cfg --time 0.05 --runs 1 --set benchmark.simplify=0" + flags);
    EXPECT_THAT(exit.err, testing::MatchesRegex("btt: PlainBTT[^\n]*real vector spaces[^\n]*\n"));
    EXPECT_EQ(query("select count(distinct plannerid) from runs"), "34\n");
}

} // namespace
} // namespace btt::test
