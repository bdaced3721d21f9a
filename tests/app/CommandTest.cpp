#include "tests/app/CommandTest.h"

#include <pty.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <cstdlib>
#include <fstream>
#include <iterator>
#include <sstream>

namespace btt::test {
namespace {

namespace fs = std::filesystem;

int statusOf(int waitStatus)
{
    return WIFSIGNALED(waitStatus) ? 128 + WTERMSIG(waitStatus) : WEXITSTATUS(waitStatus);
}

} // namespace

testing::AssertionResult refuses(const Exit &exit, const std::vector<std::string> &parts)
{
    if (exit.status != 2 || !exit.out.empty())
        return testing::AssertionFailure() << "status " << exit.status << ": " << exit.out;
    for (const std::string &part : parts)
        if (exit.err.find(part) == std::string::npos)
            return testing::AssertionFailure() << "no \"" << part << "\" in: " << exit.err;
    return testing::AssertionSuccess();
}

void CommandTest::SetUp()
{
    std::string name = testing::TempDir() + "btt-XXXXXX";
    ASSERT_NE(mkdtemp(name.data()), nullptr);
    folder_ = name;
    fs::copy(BTT_SOURCE_DIR "/cfg", at("cfg"), fs::copy_options::recursive);
    write("straight.csv", "0,0\n4,0\n");
    write("detour.csv", "0,1\n1,3\n4,1\n");
    write("detour.cfg",
          "[problem]\ncostmap = frechet\ncurve.1 = straight.csv\ncurve.2 = detour.csv\n");
}

void CommandTest::TearDown()
{
    fs::remove_all(folder_);
}

std::string CommandTest::inFolder(const std::string &line) const
{
    return "cd '" + folder_.string() + "' && PATH='" BTT_COMMAND_DIR "':$PATH && " + line;
}

Exit CommandTest::shell(const std::string &line) const
{
    const int status = std::system(inFolder("(" + line + ") >.out 2>.err").c_str());
    return {statusOf(status), read(".out"), read(".err")};
}

Exit CommandTest::interruptAt(const std::string &pattern, const std::string &arguments) const
{
    const std::string line = inFolder("TERM=xterm exec btt " + arguments + " >.out");
    int terminal = -1;
    const pid_t child = forkpty(&terminal, nullptr, nullptr, nullptr);
    if (child < 0)
        return {-1, "", "no terminal"};
    if (child == 0) {
        execl("/bin/sh", "sh", "-c", line.c_str(), nullptr);
        _exit(127);
    }

    const testing::Matcher<const std::string &> awaited = testing::ContainsRegex(pattern);
    std::string shown;
    bool pressed = false;
    for (char letter = 0; ::read(terminal, &letter, 1) == 1;) {
        shown += letter;
        if (!pressed && awaited.Matches(shown))
            pressed = ::write(terminal, "\x03", 1) == 1;
    }
    int status = 0;
    waitpid(child, &status, 0);
    close(terminal);
    return {statusOf(status), read(".out"), shown};
}

void CommandTest::write(const std::string &file, const std::string &bytes) const
{
    fs::create_directories(at(file).parent_path());
    std::ofstream(at(file), std::ios::binary) << bytes;
}

void CommandTest::append(const std::string &file, const std::string &bytes) const
{
    write(file, read(file) + bytes);
}

std::string CommandTest::read(const std::string &file) const
{
    std::ifstream in(at(file), std::ios::binary);
    return {std::istreambuf_iterator<char>(in), {}};
}

Rows CommandTest::readRows(const std::string &file) const
{
    Rows rows;
    std::istringstream lines(read(file));
    for (std::string line; std::getline(lines, line);) {
        std::istringstream numbers(line);
        rows.emplace_back(std::istream_iterator<double>(numbers), std::istream_iterator<double>());
    }
    return rows;
}

std::vector<std::string> CommandTest::list(const std::string &folder) const
{
    std::vector<std::string> names;
    for (const auto &entry : fs::directory_iterator(at(folder)))
        names.push_back(entry.path().filename());
    std::sort(names.begin(), names.end());
    return names;
}

} // namespace btt::test
