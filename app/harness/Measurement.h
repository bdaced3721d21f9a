#ifndef BTT_APP_HARNESS_MEASUREMENT_H
#define BTT_APP_HARNESS_MEASUREMENT_H

#include "app/problems/Problem.h"

#include <cstdint>
#include <map>
#include <string>
#include <vector>

namespace btt::app {

/// Names such as "time REAL" with their values, as in OMPL's logs.
using Properties = std::map<std::string, std::string>;

/// One run of one planner.
struct Measurement {
    bool solved = false; ///< the judge accepted its path, which the next four describe
    Path path;
    double cost = 0;
    double length = 0;
    bool proved = false;

    double seconds = 0;
    std::uint64_t evaluations = 0;
    std::string error;
    std::string warning;

    Properties properties;
    Properties settings; ///< of the planner and the space, once set up
    std::vector<Properties> progress;
    std::string setupInfo;
};

/// The runs of one instance of a planner.
struct Series {
    PlannerEntry entry;
    std::string name;  ///< the planner's, for the log
    std::string label; ///< the name, numbered if another instance has it too
    bool seeksBottleneck = false;
    std::vector<Measurement> runs{};
};

/// A whole benchmark.
struct Results {
    BenchmarkSettings settings;
    std::uint64_t seed = 0;
    double seconds = 0;
    std::vector<Series> series{};
};

} // namespace btt::app

#endif
