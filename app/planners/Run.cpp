#include "app/planners/Run.h"

#include "app/planners/baselines/PlainBTT.h"

#include <btt/ompl/BTT.h>
#include <ompl/geometric/SimpleSetup.h>
#include <ompl/tools/benchmark/MachineSpecs.h>

#include <algorithm>
#include <atomic>
#include <chrono>
#include <mutex>
#include <optional>

namespace btt::app {
namespace {

namespace ob = ompl::base;

double megabytesInUse()
{
    return static_cast<double>(ompl::machine::getProcessMemoryUsage()) / (1 << 20);
}

/// A termination condition that needs no thread of its own, so that it is never late on a busy
/// machine. Some planners ask it from several threads.
class Watch {
public:
    Watch(const Limits &limits, const Observer &observer)
        : seconds_(limits.seconds), megabytes_(megabytesInUse() + limits.megabytes),
          observer_(observer)
    {
    }

    double elapsed() const { return std::chrono::duration<double>(Clock::now() - start_).count(); }
    bool outOfMemory() const { return outOfMemory_; }

    bool shouldStop()
    {
        const double now = elapsed();
        if (now >= nextLook_)
            look(now);
        return stopped_ || now >= seconds_;
    }

private:
    using Clock = std::chrono::steady_clock;
    static constexpr double shortestGap = 50e-6;
    static constexpr double longestGap = 50e-3;

    void look(double now)
    {
        const std::unique_lock lock(looking_, std::try_to_lock);
        if (!lock || stopped_ || now < nextLook_)
            return;
        if (now >= nextMemoryCheck_) {
            outOfMemory_ = megabytesInUse() > megabytes_;
            nextMemoryCheck_ = now + longestGap;
        }
        stopped_ = outOfMemory_ || !observer_(now);
        nextLook_ = elapsed() + std::clamp(now / 20, shortestGap, longestGap);
    }

    const double seconds_;
    const double megabytes_;
    const Observer &observer_;
    const Clock::time_point start_ = Clock::now();

    std::mutex looking_;
    std::atomic<double> nextLook_{shortestGap};
    std::atomic<bool> stopped_{false};
    double nextMemoryCheck_ = longestGap;
    bool outOfMemory_ = false;
};

std::string lastError(const Trial &trial)
{
    if (const auto *plain = dynamic_cast<const baselines::PlainBTT *>(trial.planner().get()))
        return plain->getLastError();
    return trial.btt() ? trial.btt()->getLastError() : "";
}

} // namespace

Outcome runPlanner(const Trial &trial, const Limits &limits, const Observer &observer)
{
    Outcome outcome;
    std::optional<Watch> watch;
    try {
        trial.setup().setup();
        watch.emplace(limits, observer);
        outcome.status = trial.planner()->solve(
            ob::PlannerTerminationCondition([&] { return watch->shouldStop(); }));
        outcome.seconds = watch->elapsed();
        outcome.error = watch->outOfMemory() ? "stopped at mem_limit" : lastError(trial);
        outcome.warning = trial.btt() ? trial.btt()->getLastWarning() : "";
    } catch (const std::exception &error) {
        outcome.status = ob::PlannerStatus::CRASH;
        outcome.error = error.what();
        outcome.seconds = watch ? watch->elapsed() : 0;
    }
    return outcome;
}

} // namespace btt::app
