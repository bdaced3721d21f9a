// A robot arm in a scene, as a problem.
#ifndef BTT_APP_PROBLEMS_ARM_PROBLEM_H
#define BTT_APP_PROBLEMS_ARM_PROBLEM_H

#include "app/problems/Problem.h"

namespace btt::app {

Problem loadArmProblem(const Config &config);

} // namespace btt::app

#endif
