#ifndef BTT_APP_HARNESS_HARNESS_H
#define BTT_APP_HARNESS_HARNESS_H

#include "app/harness/Measurement.h"
#include "app/planners/Run.h"

namespace btt::app {

/// Runs a new trial once through ompl::tools::Benchmark, and judges the path before any
/// simplification.
Measurement measure(const Trial &trial, const Limits &limits, bool simplify);

/// The record of a run that ended without one of its own.
Measurement crashedRun(const std::string &error, double seconds);

} // namespace btt::app

#endif
