// The keys of [problem] that a planner may override.
#ifndef BTT_APP_PROBLEMS_TUNING_H
#define BTT_APP_PROBLEMS_TUNING_H

#include "app/problems/Problem.h"

namespace btt::app {

const Names &tuningKeys();

/// The problem's own tuning, with a planner's overrides on top. Throws InputError.
Section tuningFor(const Problem &problem, const Section &overrides);

/// What a tuning says, or else the problem. They throw InputError.
double goalToleranceOf(const Section &tuning, const Problem &problem);
double resolutionOf(const Section &tuning, const Problem &problem);
std::optional<double> ampleOf(const Section &tuning, const Problem &problem);

/// The keys that are parameters of some sampler of valid states.
const Names &samplerKeys();

} // namespace btt::app

#endif
