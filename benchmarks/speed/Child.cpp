#include "benchmarks/speed/Child.h"

#include <malloc.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <system_error>

namespace btt::speed {
namespace {

double peakResidentBytes()
{
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    return 1024.0 * usage.ru_maxrss;
}

/// An outcome that a child can write and its parent read.
std::shared_ptr<Outcome> makeSharedOutcome()
{
    void *memory =
        mmap(nullptr, sizeof(Outcome), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    if (memory == MAP_FAILED)
        throw std::system_error(errno, std::generic_category(), "mmap");
    return {new (memory) Outcome, [](Outcome *outcome) { munmap(outcome, sizeof(Outcome)); }};
}

[[noreturn]] void beChild(const Task &task, unsigned seed, Outcome &outcome)
{
    try {
        const double before = peakResidentBytes();
        outcome = run(task, seed);
        outcome.bytes = peakResidentBytes() - before;
        std::_Exit(EXIT_SUCCESS);
    } catch (const std::exception &error) {
        std::fprintf(stderr, "%s: %s\n", task.planner.key.c_str(), error.what());
        std::_Exit(EXIT_FAILURE);
    }
}

} // namespace

Outcome runInChild(const Task &task, unsigned seed)
{
    const std::shared_ptr<Outcome> outcome = makeSharedOutcome();
    malloc_trim(0); // or the child could reuse, unseen, what earlier runs have freed
    const pid_t child = fork();
    if (child < 0)
        throw std::system_error(errno, std::generic_category(), "fork");
    if (child == 0)
        beChild(task, seed, *outcome);
    int status = 0;
    if (waitpid(child, &status, 0) != child || status != 0)
        throw PlannerFailure("the process of " + task.planner.key + " failed");
    return *outcome;
}

} // namespace btt::speed
