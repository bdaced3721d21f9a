#ifndef BTT_APP_COMMAND_SUMMARY_H
#define BTT_APP_COMMAND_SUMMARY_H

#include "app/problems/Judge.h"

#include <cstdint>
#include <string>

namespace btt::app {

/// What `solve` and `check` say of a path. With an empty path, the verdict is ignored.
struct PathSummary {
    Path path;
    Verdict verdict;
};

struct SolveSummary : PathSummary {
    std::string planner;
    std::string status;
    std::string message;
    double bound = 0;
    double seconds = 0;
    std::uint64_t evaluations = 0;
    std::uint64_t seed = 0;
};

/// How far a cost may be from the best, as a share of the bound.
double gap(double cost, double bound);

enum class Format { Text, Json };

void printSolved(const Problem &problem, const SolveSummary &summary, Format format);
void printChecked(const Problem &problem, const PathSummary &summary, Format format);

} // namespace btt::app

#endif
