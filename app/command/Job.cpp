#include "app/command/Job.h"
#include "app/problems/Load.h"

#include "app/planners/Trial.h"
#include "app/system/Terminal.h"

#include <fmt/core.h>

#include <random>

namespace btt::app {
namespace {

Names overridesIn(const Arguments &arguments)
{
    Names overrides;
    for (const Setting &flag : arguments.all("set"))
        overrides.push_back(flag.value);
    return overrides;
}

std::uint64_t seedIn(const Arguments &arguments)
{
    const auto flag = arguments.find("seed");
    return flag ? flag->count() : std::random_device()();
}

std::vector<PlannerEntry> withMemoryLimit(std::vector<PlannerEntry> entries, const Config &config)
{
    const Setting limit{"memory_limit", fmt::format("{}", config.benchmark.memoryLimit),
                        config.file + ": mem_limit"};
    for (PlannerEntry &entry : entries)
        if (entry.key == "btt" && !entry.parameters.find(limit.key))
            entry.parameters.set(limit);
    return entries;
}

} // namespace

Job::Job(const Arguments &arguments)
    : config(readConfig(arguments.operands().front(), overridesIn(arguments))),
      problem(loadProblem(config)), seed(seedIn(arguments))
{
    for (const PlannerEntry &entry : selectAll())
        const Trial checked(problem, entry);
    for (const std::string &notice : problem.notices)
        complain("warning: " + notice);
}

std::vector<PlannerEntry> Job::select(const Setting &keyOrName) const
{
    return withMemoryLimit(config.select(keyOrName), config);
}

std::vector<PlannerEntry> Job::selectAll() const
{
    return withMemoryLimit(
        config.planners.empty() ? std::vector{PlannerEntry{"btt"}} : config.planners, config);
}

} // namespace btt::app
