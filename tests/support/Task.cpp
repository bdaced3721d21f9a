#include "tests/support/Task.h"

#include "tests/support/Oracles.h"

#include <algorithm>
#include <cmath>
#include <stdexcept>

namespace btt::test {
namespace {

const Task &taskOf(void *user)
{
    return *static_cast<const Task *>(user);
}

State read(void *user, const double *state)
{
    return {state, state + taskOf(user).lower.size()};
}

} // namespace

Task::Task(std::size_t dimension)
    : lower(dimension, 0), upper(dimension, 1),
      monotone(dimension, false), starts{lower}, goals{upper},
      cost([](const State &) { return 0.0; })
{
}

Task randomTask(std::mt19937 &random, std::size_t dimension)
{
    const auto between = [&](double low, double high) {
        return std::uniform_real_distribution<>(low, high)(random);
    };
    Task task(dimension);
    Path centres(6, State(dimension));
    const double shareMonotone = between(-0.5, 1.5);
    for (std::size_t k = 0; k < dimension; ++k) {
        task.lower[k] = between(-2, 2);
        task.upper[k] = task.lower[k] + between(0.5, 2);
        task.monotone[k] = between(0, 1) < shareMonotone;
        task.starts[0][k] = task.lower[k] + between(0, 0.2);
        task.goals[0][k] = task.upper[k] - between(0, 0.2);
        if (!task.monotone[k] && between(0, 1) < 0.5)
            std::swap(task.starts[0][k], task.goals[0][k]);
        for (State &centre : centres)
            centre[k] = between(task.lower[k] + 0.2, task.upper[k] - 0.2);
    }
    const double width = 0.15 * std::sqrt(dimension);
    const double offset = between(-2, 1);
    task.cost = [=](const State &state) {
        double sum = offset;
        for (const State &centre : centres)
            sum += std::exp(-std::pow(distance(state, centre) / width, 2));
        return sum;
    };
    task.resolution = 0.05;
    task.batched = between(0, 1) < 0.5;
    task.options.seed = random();
    return task;
}

Task ridgeTask(std::size_t dimension)
{
    Task task(dimension);
    task.cost = [](const State &state) {
        State pass(state.size(), 0.8);
        pass[0] = state[0];
        return (passHeight + distance(state, pass)) *
               std::exp(-std::pow((state[0] - 0.4) / 0.1, 2));
    };
    return task;
}

Task clearanceTask(std::size_t dimension, const std::function<double(const State &)> &clearance)
{
    Task task(dimension);
    task.isClearance = true;
    task.cost = [=](const State &state) { return -clearance(state); };
    task.stateValid = [=](const State &state) { return clearance(state) > 0; };
    task.edgeValid = [cost = task.cost, step = task.resolution](const State &a, const State &b) {
        return highestOn({a, b}, cost, step) < 0;
    };
    return task;
}

btt_problem Planner::describe()
{
    btt_problem problem = btt_default_problem();
    problem.dimension = task.lower.size();
    problem.lower = task.lower.data();
    problem.upper = task.upper.data();
    problem.resolution = task.resolution;
    problem.user = &task;
    problem.cost = [](void *user, const double *x) { return taskOf(user).cost(read(user, x)); };
    if (task.batched)
        problem.cost_batch = [](void *user, const double *xs, size_t count, double *costs) {
            for (size_t i = 0; i < count; ++i)
                costs[i] = taskOf(user).cost(read(user, xs + i * taskOf(user).lower.size()));
        };
    if (task.edgeCost)
        problem.edge_cost = [](void *user, const double *a, const double *b, double) {
            return taskOf(user).edgeCost(read(user, a), read(user, b));
        };
    if (task.stateValid)
        problem.state_valid = [](void *user, const double *x) {
            return taskOf(user).stateValid(read(user, x));
        };
    if (task.edgeValid)
        problem.edge_valid = [](void *user, const double *a, const double *b) {
            return taskOf(user).edgeValid(read(user, a), read(user, b));
        };
    if (task.goalDistance)
        problem.in_goal = [](void *user, const double *x, double *distance) {
            *distance = std::max(taskOf(user).goalDistance(read(user, x)), 0.0);
            return *distance == 0;
        };
    if (task.rulesOut)
        problem.rules_out = [](void *user, const btt_claim *claim) {
            return taskOf(user).rulesOut(*claim);
        };
    if (task.sample)
        problem.sample = [](void *user, double *x) {
            const State state = taskOf(user).sample();
            std::copy(state.begin(), state.end(), x);
            return true;
        };
    if (task.sampleGoal)
        problem.sample_goal = [](void *user, double *x) {
            const State state = taskOf(user).sampleGoal();
            std::copy(state.begin(), state.end(), x);
            return true;
        };
    if (task.pairValid)
        problem.pair_valid = [](void *user, const double *a, const double *b) {
            return taskOf(user).pairValid(read(user, a), read(user, b));
        };
    if (task.gradient)
        problem.gradient = [](void *user, const double *xs, size_t count, double, double *costs,
                              double *gradients) {
            for (size_t i = 0; i < count; ++i) {
                const State state = read(user, xs + i * taskOf(user).lower.size());
                const State gradient = taskOf(user).gradient(state);
                costs[i] = taskOf(user).cost(state);
                gradients = std::copy(gradient.begin(), gradient.end(), gradients);
            }
        };
    if (task.edgeChange)
        problem.edge_change = [](void *user, const double *a, const double *b) {
            return taskOf(user).edgeChange(read(user, a), read(user, b));
        };
    problem.max_slope = task.maxSlope;
    problem.is_clearance = task.isClearance;
    return problem;
}

Planner::Planner(Task given) : task(std::move(given))
{
    bool monotone[BTT_MAX_DIMENSION] = {};
    std::copy(task.monotone.begin(), task.monotone.end(), monotone);
    btt_problem problem = describe();
    problem.monotone = monotone;
    planner_.reset(btt_create(&problem, &task.options, &error));
    for (const State &start : task.starts)
        if (!planner_ || btt_add_start(get(), start.data(), &error))
            throw std::runtime_error(error.message);
    for (const State &goal : task.goals)
        if (btt_add_goal(get(), goal.data(), &error))
            throw std::runtime_error(error.message);
}

btt_code Planner::solve(btt_run run)
{
    run.user = this;
    if (stop)
        run.stop = [](void *self) { return static_cast<Planner *>(self)->stop(); };
    if (improved)
        run.improved = [](void *self, const btt_result *) {
            static_cast<Planner *>(self)->improved();
        };
    return btt_solve(get(), &run, &error);
}

const btt_result &Planner::solve(std::uint64_t evaluations)
{
    btt_run run = btt_default_run();
    run.evaluations = evaluations;
    if (solve(run))
        throw std::runtime_error(error.message);
    return result();
}

Path Planner::path() const
{
    const std::size_t width = task.lower.size();
    Path path;
    for (std::size_t i = 0; i < result().waypoints; ++i)
        path.emplace_back(result().path + i * width, result().path + (i + 1) * width);
    return path;
}

} // namespace btt::test
