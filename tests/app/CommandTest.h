// Runs the btt executable as a user would, in a folder of the test's own.
#ifndef BTT_TESTS_APP_COMMAND_TEST_H
#define BTT_TESTS_APP_COMMAND_TEST_H

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include <filesystem>
#include <string>
#include <vector>

namespace btt::test {

using Json = nlohmann::json;
using Rows = std::vector<std::vector<double>>;
using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;

struct Exit {
    int status = 0; ///< 128 + N if signal N ended it
    std::string out;
    std::string err;

    Json json() const { return Json::parse(out); }
};

/// Whether the input was refused with status 2, no output, and a message that holds every part.
testing::AssertionResult refuses(const Exit &exit, const std::vector<std::string> &parts);

/// The folder starts with cfg/, the project's samples, and with detour.cfg. There one agent walks
/// from (0, 0) to (4, 0), and the other from (0, 1) to (4, 1) by way of (1, 3), so the shortest
/// leash is 3.
class CommandTest : public testing::Test {
protected:
    void SetUp() override;
    void TearDown() override;

    /// Runs a line of the shell in the folder, with btt on its PATH.
    Exit shell(const std::string &line) const;
    Exit btt(const std::string &arguments) const { return shell("btt " + arguments); }

    /// Runs btt on a terminal, and presses Ctrl-C once that shows a match of the pattern.
    /// `err` is what the terminal showed.
    Exit interruptAt(const std::string &pattern, const std::string &arguments) const;

    void write(const std::string &file, const std::string &bytes) const;
    void append(const std::string &file, const std::string &bytes) const;
    std::string read(const std::string &file) const;
    Rows readRows(const std::string &file) const;
    std::vector<std::string> list(const std::string &folder) const;
    std::filesystem::path at(const std::string &file) const { return folder_ / file; }

private:
    std::string inFolder(const std::string &line) const;

    std::filesystem::path folder_;
};

} // namespace btt::test

#endif
