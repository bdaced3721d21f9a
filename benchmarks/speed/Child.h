#ifndef BTT_BENCHMARKS_SPEED_CHILD_H
#define BTT_BENCHMARKS_SPEED_CHILD_H

#include "benchmarks/speed/Run.h"

#include <functional>

namespace btt::speed {

/// Does a planner's work in a forked process, which lets it measure the peak of resident memory.
Outcome inChild(const std::string &planner, const std::function<Outcome()> &work);

/// As run(), but in such a process.
Outcome runInChild(const Task &task, unsigned seed);

} // namespace btt::speed

#endif
