#include "app/system/Interrupt.h"

#include <atomic>
#include <csignal>
#include <cstdint>
#include <ctime>

namespace btt::app {
namespace {

/// When the first signal came, in milliseconds. Negative if none has.
std::atomic<std::int64_t> firstSignal{-1};

void onSignal(int number)
{
    timespec time{};
    clock_gettime(CLOCK_MONOTONIC, &time);
    const std::int64_t now = std::int64_t{time.tv_sec} * 1000 + time.tv_nsec / 1000000;

    // timeout(1) sends its one request twice, so a quick repeat is no sign of impatience.
    if (firstSignal < 0) {
        firstSignal = now;
    } else if (now - firstSignal >= 1000) {
        std::signal(number, SIG_DFL);
        std::raise(number);
    }
}

} // namespace

void catchInterrupts()
{
    struct sigaction action {};
    action.sa_handler = onSignal;
    action.sa_flags = SA_RESTART;
    sigaction(SIGINT, &action, nullptr);
    sigaction(SIGTERM, &action, nullptr);
}

bool interrupted()
{
    return firstSignal >= 0;
}

} // namespace btt::app
