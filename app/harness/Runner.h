#ifndef BTT_APP_HARNESS_RUNNER_H
#define BTT_APP_HARNESS_RUNNER_H

#include "app/harness/Measurement.h"

namespace btt::app {

/// A series with no runs for each entry. Throws InputError if one of them cannot run.
std::vector<Series> prepareSeries(const Problem &problem, const std::vector<PlannerEntry> &entries);

/// Adds the runs that the settings ask for, or as many as finish before an interrupt. The planners
/// take turns. Each run has a process of its own, so that it starts from clean memory, and so that
/// a planner that crashes or hangs loses only that run.
void runBenchmark(const Problem &problem, Results &results);

} // namespace btt::app

#endif
