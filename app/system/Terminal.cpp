#include "app/system/Terminal.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>
#include <ompl/util/Console.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <algorithm>
#include <cstdio>
#include <cstdlib>

namespace btt::app {
namespace {

using namespace std::chrono_literals;

void writeError(const std::string &text)
{
    std::fputs(text.c_str(), stderr);
}

bool canRewriteLines()
{
    const char *terminal = std::getenv("TERM");
    return isatty(STDERR_FILENO) && !(terminal && std::string(terminal) == "dumb");
}

class StandardErrorHandler : public ompl::msg::OutputHandler {
    void log(const std::string &text, ompl::msg::LogLevel, const char *, int) override
    {
        writeError("ompl: " + printable(text) + "\n");
    }
};

} // namespace

std::string printable(const std::string &text)
{
    using nlohmann::json;
    std::string line = json::parse(json(text).dump(-1, ' ', false, json::error_handler_t::replace));
    std::replace_if(
        line.begin(), line.end(), [](unsigned char byte) { return byte < ' ' || byte == 0x7F; },
        ' ');
    return line;
}

void complain(const std::string &message)
{
    writeError("btt: " + printable(message) + "\n");
}

void showOmplMessages(bool show)
{
    static StandardErrorHandler handler;
    ompl::msg::useOutputHandler(&handler);
    ompl::msg::setLogLevel(show ? ompl::msg::LOG_INFO : ompl::msg::LOG_NONE);
}

ProgressLine::ProgressLine()
    : enabled_(canRewriteLines() && ompl::msg::getLogLevel() == ompl::msg::LOG_NONE),
      due_(Clock::now() + 300ms)
{
}

void ProgressLine::show(const std::string &text)
{
    // A line that wrapped could not be rewritten.
    winsize window{};
    const bool sized = ioctl(STDERR_FILENO, TIOCGWINSZ, &window) == 0 && window.ws_col > 0;
    const std::size_t width = sized ? window.ws_col : 80;
    writeError("\r" + printable(text.substr(0, width - 1)) + "\033[K");
    shown_ = true;
    due_ = Clock::now() + 100ms;
}

void ProgressLine::erase()
{
    if (shown_)
        writeError("\r\033[K");
    shown_ = false;
}

} // namespace btt::app
