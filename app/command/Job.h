#ifndef BTT_APP_COMMAND_JOB_H
#define BTT_APP_COMMAND_JOB_H

#include "app/command/Arguments.h"
#include "app/problems/Problem.h"

#include <cstdint>
#include <vector>

namespace btt::app {

/// What the subcommands that take a .cfg file begin with. The whole file has been checked, the
/// planners that will not run included.
struct Job {
    /// Reads the first operand with its --set flags, and --seed. Throws InputError.
    explicit Job(const Arguments &arguments);

    /// The instances of a planner, with BTT's held to the file's mem_limit unless they have a
    /// limit.
    std::vector<PlannerEntry> select(const Setting &keyOrName) const;

    /// Likewise every instance in the file, or BTT if there is none.
    std::vector<PlannerEntry> selectAll() const;

    Config config;
    Problem problem;
    std::uint64_t seed; ///< random unless given
};

} // namespace btt::app

#endif
