#include "benchmarks/speed/Child.h"

#include "app/system/Isolate.h"

#include <malloc.h>
#include <sys/resource.h>

#include <cstring>

namespace btt::speed {
namespace {

double peakResidentBytes()
{
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    return 1024.0 * usage.ru_maxrss;
}

} // namespace

Outcome inChild(const std::string &planner, const std::function<Outcome()> &work)
{
    malloc_trim(0); // or the child could reuse, unseen, what earlier runs have freed
    const auto weighed = [&] {
        const double before = peakResidentBytes();
        Outcome outcome = work();
        outcome.bytes = peakResidentBytes() - before;
        return std::string(reinterpret_cast<const char *>(&outcome), sizeof outcome);
    };
    const app::Isolated child = app::isolate(weighed, [] { return true; });
    if (child.end != app::Isolated::End::Returned)
        throw PlannerFailure("the process of " + planner + " failed: " + child.text);
    Outcome outcome;
    std::memcpy(&outcome, child.text.data(), sizeof outcome);
    return outcome;
}

Outcome runInChild(const Task &task, unsigned seed)
{
    return inChild(task.planner.key, [&] { return run(task, seed); });
}

} // namespace btt::speed
