#include "app/command/Commands.h"
#include "app/system/InputError.h"
#include "app/system/Table.h"
#include "app/system/Terminal.h"
#include "app/system/Version.h"

#include <btt/btt.h>
#include <fmt/format.h>

#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstring>
#include <new>

namespace btt::app {
namespace {

struct Command {
    std::string name;
    Names operands; ///< none means any number
    std::string purpose;
    std::vector<Flag> flags;
    Names examples;
    ExitStatus (*run)(const Arguments &);
};

std::vector<Command> commands()
{
    const Flag seed{"seed", "N", "seed the planners (default: a random seed, which is reported)"};
    const Flag set{"set", "SECTION.KEY=VALUE", "override the file; also PLANNER.KEY=VALUE", true};
    const Flag resources{"resources", "DIR", "look here too for the files that it names"};
    const Flag svg{"svg", "OUT", "write a picture of the plan"};
    const Flag csv{"csv", "OUT", "write the plan as a schedule"};
    const Flag json{"json", "", "print one JSON object"};
    const Flag verbose{"verbose", "", "show OMPL's messages"};
    const Flag help{"help", "", "show this help"};
    return {
        {"solve",
         {"FILE.cfg"},
         "Plan one path. Exits with 0 if there is one, and 1 if not.",
         {{"planner", "KEY", "a key or a name from the file (default: btt)"},
          {"time", "S", "seconds, or inf (default: the file's time_limit)"},
          seed,
          set,
          resources,
          {"path", "OUT", "write the path, one state a line"},
          svg,
          csv,
          json,
          verbose,
          help},
         {"cfg/loops/loops3.cfg --path plan.path --svg plan.svg",
          "cfg/loops/loops2.cfg --set btt.num_samples=10000 --set btt.refine=0 --json"},
         solve},
        {"benchmark",
         {"FILE.cfg"},
         "Compare the file's planners. Writes DIR/FILE.log and DIR/FILE.html.",
         {{"planner", "KEY", "run only this planner, in the file or not; may be repeated", true},
          {"time", "S", "seconds for each run (default: the file's time_limit)"},
          {"runs", "N", "runs of each planner (default: the file's run_count)"},
          seed,
          set,
          resources,
          {"output", "DIR", "where to write (default: the file's output, or its own folder)"},
          verbose,
          help},
         {"cfg/leader/leader.cfg --time 0.5 --runs 5 --output results"},
         benchmark},
        {"check",
         {"FILE.cfg", "FILE.path"},
         "Judge any path. Exits with 0 if it is valid, and 1 if not.",
         {set, resources, svg, csv, json, verbose, help},
         {"cfg/loops/loops3.cfg plan.path"},
         check},
        {"planners",
         {},
         "List the planners' keys, with their parameters and defaults.",
         {help},
         {"btt rrtstar"},
         listPlanners},
    };
}

std::string usageOf(const Command &command)
{
    if (command.operands.empty())
        return fmt::format("btt {} [KEY...]", command.name);
    return fmt::format("btt {} {} [OPTION...]", command.name, fmt::join(command.operands, " "));
}

void printHelp(const std::vector<Command> &shown)
{
    for (const Command &command : shown) {
        fmt::print("{}\n  {}\n", usageOf(command), command.purpose);
        std::vector<Names> rows;
        for (const Flag &flag : command.flags)
            if (flag.name != "help")
                rows.push_back({fmt::format("    --{} {}", flag.name, flag.value), flag.help});
        printTable(rows, 2);
        fmt::print("\n");
    }
    fmt::print("Bad input exits with 2. --version names the versions in use.\n\nExamples:\n");
    for (const Command &command : shown)
        for (const std::string &example : command.examples)
            fmt::print("  btt {} {}\n", command.name, example);
}

ExitStatus run(const Command &command, const Names &words)
{
    const Arguments arguments(words, command.flags);
    if (arguments.has("help")) {
        printHelp({command});
        return Success;
    }
    if (!command.operands.empty() && arguments.operands().size() != command.operands.size())
        throw InputError("usage: " + usageOf(command));
    showOmplMessages(arguments.has("verbose"));
    return command.run(arguments);
}

ExitStatus dispatch(const Names &words)
{
    if (words.empty())
        throw InputError("usage: btt solve|benchmark|check|planners ...; btt --help says more");
    if (contains({"--help", "-h", "help"}, words.front())) {
        fmt::print("btt plans paths whose worst moment is as good as possible.\n\n");
        printHelp(commands());
        return Success;
    }
    if (words.front() == "--version") {
        fmt::print("btt {} (OMPL {})\n", btt_version(), omplVersion());
        return Success;
    }

    Names known{"--help", "--version"};
    for (const Command &command : commands()) {
        if (command.name == words.front())
            return run(command, {words.begin() + 1, words.end()});
        known.push_back(command.name);
    }
    Setting{}.unknown("command", words.front(), known);
}

} // namespace
} // namespace btt::app

int main(int argc, char **argv)
{
    using namespace btt::app;
    std::signal(SIGXFSZ, SIG_IGN); // a file size limit should fail the write, not end the process
    try {
        const ExitStatus status = dispatch({argv + 1, argv + argc});
        if (std::fflush(stdout) == 0 && !std::ferror(stdout))
            return status;
        complain(std::string("cannot write to standard output: ") + std::strerror(errno));
    } catch (const std::bad_alloc &) {
        complain("out of memory");
    } catch (const std::exception &error) {
        complain(error.what());
    }
    return BadInput;
}
