#include "app/command/Job.h"
#include "app/problems/Load.h"

#include "app/planners/Trial.h"
#include "app/system/Terminal.h"

#include <fmt/core.h>

#include <filesystem>
#include <random>

namespace btt::app {
namespace {

Config configIn(const Arguments &arguments)
{
    Names overrides;
    for (const Setting &flag : arguments.all("set"))
        overrides.push_back(flag.value);
    Config config = readConfig(arguments.operands().front(), overrides);
    if (const auto resources = arguments.find("resources")) {
        std::error_code ignored;
        if (!std::filesystem::is_directory(resources->value, ignored))
            resources->expected("a folder");
        config.resources = resources->value;
    }
    return config;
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

/// OMPL.app gives an objective that is named among the planners to all, unless [problem] has one.
Names objectiveNotices(const Problem &problem, const std::vector<PlannerEntry> &entries)
{
    const auto first = std::find_if(entries.begin(), entries.end(), [](const PlannerEntry &entry) {
        return entry.overrides.find("objective");
    });
    if (first == entries.end() || !problem.collider || problem.tuning.find("objective"))
        return {};

    const std::string objective = Trial(problem, *first).objective();
    for (const PlannerEntry &entry : entries)
        if (!entry.overrides.find("objective") && Trial(problem, entry).objective() != objective)
            return {fmt::format("{}: problem.objective is for {} alone, so {} keeps its own. To "
                                "give it to every planner, as OMPL.app does, set it in [problem].",
                                first->overrides.find("objective")->origin, first->key, entry.key)};
    return {};
}

} // namespace

Job::Job(const Arguments &arguments)
    : config(configIn(arguments)), problem(loadProblem(config)), seed(seedIn(arguments))
{
    for (const PlannerEntry &entry : selectAll())
        const Trial checked(problem, entry);
    for (const std::string &notice : problem.notices + objectiveNotices(problem, config.planners))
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
