// A benchmark's results, for people.
#ifndef BTT_APP_HARNESS_COMPARISON_H
#define BTT_APP_HARNESS_COMPARISON_H

#include "app/harness/Measurement.h"
#include "app/pictures/Pictures.h"

namespace btt::app {

void printComparison(const Report &report, const Results &results);

Report reportOf(const Problem &problem, const Results &results);

} // namespace btt::app

#endif
