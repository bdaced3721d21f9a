#include "benchmarks/speed/Stopwatch.h"

#include <ctime>

namespace btt::speed {
namespace {

double processorSeconds()
{
    timespec now{};
    clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &now);
    return now.tv_sec + 1e-9 * now.tv_nsec;
}

} // namespace

Stopwatch::Stopwatch() : origin_(processorSeconds()) {}

double Stopwatch::seconds() const
{
    return processorSeconds() - origin_;
}

// Reading processor time is a system call, so wait until two threads could have used up the rest.
bool Stopwatch::isRinging() const
{
    const Wall::time_point now = Wall::now();
    if (now < nextLook_.load())
        return false;
    const std::chrono::duration<double> left(alarm_ - seconds());
    nextLook_ = now + std::chrono::duration_cast<Wall::duration>(left / 2);
    return left.count() <= 0;
}

void Stopwatch::setAlarm(double alarm)
{
    alarm_ = alarm;
    nextLook_ = Wall::time_point();
}

} // namespace btt::speed
