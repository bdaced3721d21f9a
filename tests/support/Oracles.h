// Slow and plain answers, which share no code with the planner.
#ifndef BTT_TESTS_SUPPORT_ORACLES_H
#define BTT_TESTS_SUPPORT_ORACLES_H

#include "tests/support/Task.h"

#include <gtest/gtest.h>

namespace btt::test {

double distance(const State &a, const State &b);
double lengthOf(const Path &path);
State stateAt(const Path &path, double position);

using Field = std::function<double(const State &)>;

/// The highest value on a path, and the integral along it, in equal steps no longer than `step`.
double highestOn(const Path &path, const Field &field, double step);
double integralOver(const Path &path, const Field &field, double step);

/// Infinite if the edge goes back or is not valid.
double edgeCost(const Task &task, const State &from, const State &to);
double pathCost(const Task &task, const Path &path);

/// Whether the graph of so many samples has this edge, by the radius of Theorem 1.
bool isJoined(const Task &task, std::size_t samples, const State &from, const State &to);

/// The paper's Algorithm 1 with the radius of its Theorem 1, from the first start to the first
/// goal.
double algorithm1(const Task &task, const Path &samples);

/// Whether the planner's path keeps its task's rules, and is what its result says.
testing::AssertionResult isTrue(const Planner &planner);

} // namespace btt::test

#endif
