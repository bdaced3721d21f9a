#ifndef BTT_BENCHMARKS_SPEED_OPTIONS_H
#define BTT_BENCHMARKS_SPEED_OPTIONS_H

#include "benchmarks/speed/Catalogue.h"

#include <optional>
#include <vector>

namespace btt::speed {

/// What the command line asks for. What it leaves unset, each section chooses.
struct Options {
    app::Names sections;
    app::Names scenes;
    app::Names overrides;
    std::vector<app::PlannerEntry> planners;
    bool plannersAreChosen = false;
    std::optional<unsigned> seeds;
    std::optional<double> seconds;
    std::optional<std::uint64_t> samples;
    double cap = 10;
    double ratio = 1000;

    /// The scenes asked for, or else these.
    std::vector<ScenePtr> loadScenes(const app::Names &usual) const;
};

inline const app::Names paperScenes = {"loops2", "loops3", "loops4", "leader", "crossing7"};

/// Enough for a median and a spread.
constexpr unsigned usualSeeds = 10;

/// Empty after printing the help, which ends with `sections`. Throws on bad arguments.
std::optional<Options> parseOptions(int argc, char **argv, const std::string &sections);

} // namespace btt::speed

#endif
