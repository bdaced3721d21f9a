#ifndef BTT_APP_CONFIG_CONFIG_H
#define BTT_APP_CONFIG_CONFIG_H

#include "app/config/Setting.h"

#include <optional>
#include <string>
#include <vector>

namespace btt::app {

/// One instance of a planner. `PlannerEntry{"rrtstar"}` is that planner with its defaults.
struct PlannerEntry {
    std::string key;
    std::string name{};   ///< as in tables and logs; empty is the planner's own
    std::string origin{}; ///< where it was asked for
    Section parameters{};
    Section overrides{}; ///< its `problem.KEY` lines
};

/// The key that a spelling stands for, in any letter case. OMPL.app's files have two for one.
std::string plannerKey(const std::string &spelling);

enum class SavePaths { None, All, Best, Shortest };

/// The [benchmark] section.
struct BenchmarkSettings {
    double timeLimit = 1;         ///< seconds for each run
    double memoryLimit = 4096;    ///< megabytes
    unsigned runCount = 10;       ///< 0 is as many as fit in the time limit
    std::optional<bool> simplify; ///< unset is off for bottleneck objectives and on for others
    SavePaths savePaths = SavePaths::None;
    std::string output; ///< a folder
};

/// A .cfg file. loadProblem() judges the keys of `problem`, and Trial those of the planners.
struct Config {
    std::string file;
    Section problem;
    BenchmarkSettings benchmark;
    std::vector<PlannerEntry> planners;
    std::string resources; ///< a second folder to look for files in, if not empty

    /// A setting of [problem] that must be there.
    const Setting &require(const std::string &key) const;

    /// The file that a setting names, relative to this one, or failing that to `resources`.
    std::string resolve(const Setting &setting) const;

    /// The instances that have this name, or else this key. If there are none, a new one.
    std::vector<PlannerEntry> select(const Setting &keyOrName) const;
};

/// Reads a file, then applies overrides of the form SECTION.KEY=VALUE, or PLANNER.KEY=VALUE for
/// every instance of a planner. Throws InputError.
Config readConfig(const std::string &file, const std::vector<std::string> &overrides = {});

} // namespace btt::app

#endif
