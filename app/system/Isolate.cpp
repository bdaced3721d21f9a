#include "app/system/Isolate.h"

#include "app/system/OutputFile.h"

#include <poll.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <cstring>

namespace btt::app {
namespace {

/// Sends the work's result, or else what it threw.
[[noreturn]] void runChild(const std::function<std::string()> &work, int output) noexcept
{
    try {
        _exit(writeAll(output, work()) == 0 ? EXIT_SUCCESS : EXIT_FAILURE);
    } catch (const std::exception &error) {
        writeAll(output, error.what());
        _exit(EXIT_FAILURE);
    }
}

/// Reads to the end, or returns false once told not to wait.
bool readAll(int input, std::string &text, const std::function<bool()> &keepWaiting)
{
    std::array<char, 1 << 16> buffer{};
    while (keepWaiting()) {
        pollfd ready{input, POLLIN, 0};
        if (poll(&ready, 1, 100) <= 0)
            continue;
        const ssize_t size = read(input, buffer.data(), buffer.size());
        if (size <= 0)
            return true;
        text.append(buffer.data(), static_cast<std::size_t>(size));
    }
    return false;
}

} // namespace

Isolated isolate(const std::function<std::string()> &work, const std::function<bool()> &keepWaiting)
{
    std::signal(SIGCHLD, SIG_DFL); // if it was inherited as ignored, waitpid() would learn nothing
    std::fflush(nullptr);
    std::array<int, 2> ends{};
    const pid_t child = pipe(ends.data()) == 0 ? fork() : -1;
    if (child < 0)
        return {Isolated::End::Crashed, std::string("cannot start: ") + std::strerror(errno)};
    if (child == 0) {
        close(ends[0]);
        runChild(work, ends[1]);
    }

    close(ends[1]);
    std::string text;
    const bool finished = readAll(ends[0], text, keepWaiting);
    close(ends[0]);
    if (!finished)
        kill(child, SIGKILL);
    int status = 0;
    waitpid(child, &status, 0);

    if (!finished)
        return {Isolated::End::Abandoned, ""};
    if (WIFSIGNALED(status))
        return {Isolated::End::Crashed, strsignal(WTERMSIG(status))};
    return {WEXITSTATUS(status) == 0 ? Isolated::End::Returned : Isolated::End::Crashed, text};
}

} // namespace btt::app
