#ifndef BTT_BENCHMARKS_SPEED_STOPWATCH_H
#define BTT_BENCHMARKS_SPEED_STOPWATCH_H

#include <atomic>
#include <chrono>

namespace btt::speed {

/// Counts the processor time of the whole process. A planner with two threads so gets one core's
/// worth, and other programs disturb it less than they do the time of day.
class Stopwatch {
public:
    Stopwatch();

    double seconds() const;

    /// Whether seconds() has passed the alarm. It is cheap, and any thread may ask.
    bool isRinging() const;
    void setAlarm(double alarm);

    /// Does some work off the clock.
    template <class Work>
    void exclude(Work work)
    {
        const double before = seconds();
        work();
        origin_ = origin_ + (seconds() - before);
    }

private:
    using Wall = std::chrono::steady_clock;

    std::atomic<double> origin_;
    double alarm_ = 0;
    mutable std::atomic<Wall::time_point> nextLook_{Wall::time_point()};
};

} // namespace btt::speed

#endif
