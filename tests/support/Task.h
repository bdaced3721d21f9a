// A problem in a box written with lambdas, and a planner for it.
#ifndef BTT_TESTS_SUPPORT_TASK_H
#define BTT_TESTS_SUPPORT_TASK_H

#include <btt/btt.h>

#include <functional>
#include <memory>
#include <random>
#include <vector>

namespace btt::test {

using State = std::vector<double>;
using Path = std::vector<State>;

struct Task {
    /// The unit cube from corner to corner, at no cost.
    explicit Task(std::size_t dimension);

    State lower;
    State upper;
    std::vector<bool> monotone;
    Path starts;
    Path goals;
    double resolution = 0.01;
    btt_options options = btt_default_options();

    std::function<double(const State &)> cost;
    bool batched = false;
    std::function<double(const State &, const State &)> edgeCost;
    std::function<bool(const State &)> stateValid;
    std::function<bool(const State &, const State &)> edgeValid;
    std::function<double(const State &)> goalDistance; ///< 0 or less inside the region
    std::function<bool(const btt_claim &)> rulesOut;
    std::function<State()> sample;
    std::function<State()> sampleGoal;
    std::function<bool(const State &, const State &)> pairValid;
    std::function<State(const State &)> gradient;
    std::function<double(const State &, const State &)> edgeChange;
    double maxSlope = 0;
    bool isClearance = false;
};

/// Random bumps in a random box, with random ends and monotone axes.
Task randomTask(std::mt19937 &random, std::size_t dimension);

/// A ridge across the first axis of the unit cube. Its lowest pass, which is off the straight
/// line, has height `passHeight`.
Task ridgeTask(std::size_t dimension);
constexpr double passHeight = 1;

/// The clearance of a point among obstacles, with the checks of validity that OMPL would make.
Task clearanceTask(std::size_t dimension, const std::function<double(const State &)> &clearance);

class Planner {
public:
    /// Throws if the task is refused.
    explicit Planner(Task task);
    Planner(const Planner &) = delete;
    Planner &operator=(const Planner &) = delete;

    /// Throws on an error.
    const btt_result &solve(std::uint64_t evaluations);
    btt_code solve(btt_run run);

    const btt_result &result() const { return *btt_get_result(get()); }
    Path path() const;
    btt_planner *get() const { return planner_.get(); }

    Task task;
    btt_error error{};
    std::function<bool()> stop;
    std::function<void()> improved;

private:
    btt_problem describe();

    std::unique_ptr<btt_planner, void (*)(btt_planner *)> planner_{nullptr, btt_destroy};
};

} // namespace btt::test

#endif
