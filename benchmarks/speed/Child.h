#ifndef BTT_BENCHMARKS_SPEED_CHILD_H
#define BTT_BENCHMARKS_SPEED_CHILD_H

#include "benchmarks/speed/Run.h"

namespace btt::speed {

/// As run(), but in a forked process, which lets it measure the peak of resident memory.
Outcome runInChild(const Task &task, unsigned seed);

} // namespace btt::speed

#endif
