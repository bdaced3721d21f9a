#ifndef BTT_APP_PROBLEMS_LOAD_H
#define BTT_APP_PROBLEMS_LOAD_H

#include "app/problems/Problem.h"

namespace btt::app {

/// Reads the files that the configuration names. Throws InputError.
Problem loadProblem(const Config &config);

} // namespace btt::app

#endif
