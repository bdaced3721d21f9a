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

Outcome runInChild(const Task &task, unsigned seed)
{
    malloc_trim(0); // or the child could reuse, unseen, what earlier runs have freed
    const auto work = [&] {
        const double before = peakResidentBytes();
        Outcome outcome = run(task, seed);
        outcome.bytes = peakResidentBytes() - before;
        return std::string(reinterpret_cast<const char *>(&outcome), sizeof outcome);
    };
    const app::Isolated child = app::isolate(work, [] { return true; });
    if (child.end != app::Isolated::End::Returned)
        throw PlannerFailure("the process of " + task.planner.key + " failed: " + child.text);
    Outcome outcome;
    std::memcpy(&outcome, child.text.data(), sizeof outcome);
    return outcome;
}

} // namespace btt::speed
