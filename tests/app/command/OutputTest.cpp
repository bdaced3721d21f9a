#include "tests/app/CommandTest.h"

namespace btt::test {
namespace {

namespace fs = std::filesystem;
using Output = CommandTest;
using testing::StartsWith;

/// Never ends, so a refusal of it must have come before planning.
const std::string endless = "solve detour.cfg --planner rrtstar --time inf ";

TEST_F(Output, RefusesADestinationBeforePlanning)
{
    EXPECT_TRUE(refuses(btt(endless + "--path no/plan.path"), {"no/plan.path", "No such"}));
    EXPECT_TRUE(refuses(btt(endless + "--svg cfg"), {"cfg", "directory"}));
    EXPECT_TRUE(refuses(btt(endless + "--csv detour.cfg/x"), {"detour.cfg/x"}));
    EXPECT_TRUE(refuses(btt(endless + "--path a --svg ./a"), {"--svg would overwrite"}));
    EXPECT_TRUE(refuses(btt(endless + "--path detour.cfg"), {"--path would overwrite"}));
    EXPECT_TRUE(refuses(btt(endless + "--csv detour.csv"), {"--csv would overwrite"}));
    write("plan.path", "0 0\n1 1\n");
    EXPECT_TRUE(refuses(btt("check detour.cfg plan.path --csv plan.path"), {"would overwrite"}));
    EXPECT_TRUE(
        refuses(btt("benchmark detour.cfg --planner rrtstar --time 1e6 --output detour.cfg"),
                {"cannot make the folder"}));
}

TEST_F(Output, LeavesTheOldFileIfTheNewOneDoesNotFit)
{
    write("out/plan.svg", "old");
    EXPECT_TRUE(refuses(shell("ulimit -f 1; btt solve detour.cfg --svg out/plan.svg"),
                        {"cannot write 'out/plan.svg'"}));
    EXPECT_EQ(read("out/plan.svg"), "old");
    EXPECT_THAT(list("out"), ElementsAre("plan.svg"));
}

TEST_F(Output, WritesThroughALinkAndKeepsPermissions)
{
    fs::create_directory(at("out"));
    fs::create_symlink("real.path", at("out/link.path"));
    btt("solve detour.cfg --path out/link.path");
    EXPECT_THAT(read("out/real.path"), StartsWith("0 0\n"));

    const fs::perms ownerOnly = fs::perms::owner_read | fs::perms::owner_write;
    fs::permissions(at("out/real.path"), ownerOnly);
    btt("solve detour.cfg --path out/link.path");
    EXPECT_TRUE(is_symlink(at("out/link.path")));
    EXPECT_EQ(status(at("out/real.path")).permissions(), ownerOnly);
}

TEST_F(Output, WritesToItsOwnOutputInOrder)
{
    const auto pathThenResult = AllOf(StartsWith("0 0\n"), HasSubstr("1 1\ndetour: "));
    EXPECT_THAT(btt("solve detour.cfg --path /dev/stdout").out, pathThenResult);
    EXPECT_THAT(btt("solve detour.cfg --path /dev/stdout | cat").out, pathThenResult);
}

TEST_F(Output, WritesIntoANamedPipe)
{
    EXPECT_THAT(shell("mkfifo pipe; btt solve detour.cfg --path pipe >result & cat pipe; wait").out,
                StartsWith("0 0\n"));
    EXPECT_TRUE(is_fifo(at("pipe")));
}

TEST_F(Output, FailsIfTheResultCannotBePrinted)
{
    EXPECT_TRUE(refuses(btt("solve detour.cfg >&-"), {"standard output"}));
}

} // namespace
} // namespace btt::test
