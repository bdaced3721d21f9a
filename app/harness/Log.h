#ifndef BTT_APP_HARNESS_LOG_H
#define BTT_APP_HARNESS_LOG_H

#include "app/harness/Measurement.h"

#include <string>

namespace btt::app {

/// The log that ompl_benchmark_statistics reads. There must be a series, and each must have a run.
std::string logText(const Problem &problem, const Results &results);

} // namespace btt::app

#endif
