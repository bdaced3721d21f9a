// A problem that has only `cost_batch`.
#include "tests/support/Task.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>

namespace btt::test {
namespace {

/// Solves a task with one kind of callback, and notes all that passes.
struct Witness {
    Task task;
    std::vector<std::vector<double>> paths{}; ///< each that was announced
    std::uint64_t calls = 0;
    std::uint64_t states = 0;
    std::uint64_t interruptEvery = UINT64_MAX; ///< calls, whose answers are then wrong
    btt_planner *planner = nullptr;

    static void costs(void *user, const double *states, std::size_t count, double *costs)
    {
        Witness &self = *static_cast<Witness *>(user);
        const std::size_t width = self.task.lower.size();
        for (std::size_t i = 0; i < count; ++i)
            costs[i] = self.task.cost({states + i * width, states + (i + 1) * width});
        self.states += count;
        if (++self.calls % self.interruptEvery == 0) {
            std::fill_n(costs, count, -100);
            btt_interrupt(self.planner);
        }
    }

    btt_result solve(bool onlyBatches, std::uint64_t evaluations, double slope = 0)
    {
        bool monotone[BTT_MAX_DIMENSION];
        std::copy(task.monotone.begin(), task.monotone.end(), monotone);
        btt_problem problem = btt_default_problem();
        problem.dimension = task.lower.size();
        problem.lower = task.lower.data();
        problem.upper = task.upper.data();
        problem.monotone = monotone;
        problem.resolution = task.resolution;
        problem.max_slope = slope;
        problem.user = this;
        if (onlyBatches)
            problem.cost_batch = costs;
        else
            problem.cost = [](void *user, const double *state) {
                double cost = 0;
                costs(user, state, 1, &cost);
                return cost;
            };

        btt_run run = btt_default_run();
        run.user = this;
        run.improved = [](void *user, const btt_result *result) {
            Witness &self = *static_cast<Witness *>(user);
            self.paths.emplace_back(result->path,
                                    result->path + result->waypoints * self.task.lower.size());
        };
        planner = btt_create(&problem, &task.options, nullptr);
        btt_add_start(planner, task.starts[0].data(), nullptr);
        btt_add_goal(planner, task.goals[0].data(), nullptr);
        do {
            run.evaluations = evaluations - states;
            EXPECT_EQ(btt_solve(planner, &run, nullptr), BTT_OK);
        } while (btt_get_result(planner)->reason == BTT_STOPPED && states < evaluations);
        const btt_result result = *btt_get_result(planner);
        btt_destroy(planner);
        return result;
    }
};

TEST(OnlyBatches, GiveThePathsThatSingleCostsGive)
{
    std::mt19937 random(1);
    std::size_t compared = 0;
    for (int trial = 0; trial < 24; ++trial) {
        Task task = randomTask(random, 2 + trial % 3);
        task.options.refine = trial % 8 != 7;
        if (trial % 5 == 4) // the memo is then small, and often overflows
            task.options.memory_limit = 1 << 19;
        const double slope = trial % 4 == 1 ? 200 : 0;
        Witness single{task};
        Witness batched{task};
        single.solve(false, 5000, slope);
        batched.solve(true, 20000, slope);
        const std::size_t common = std::min(single.paths.size(), batched.paths.size());
        single.paths.resize(common);
        batched.paths.resize(common);
        EXPECT_EQ(single.paths, batched.paths) << "trial " << trial;
        compared += common;
    }
    EXPECT_GT(compared, 40U);
}

TEST(OnlyBatches, AreLargeAndCounted)
{
    for (const bool monotone : {false, true}) {
        Witness witness{ridgeTask(3)};
        witness.task.monotone.assign(3, monotone);
        witness.task.resolution = 0.002;
        const btt_result result = witness.solve(true, 100000);
        EXPECT_NEAR(result.cost, passHeight, 0.01);
        EXPECT_NEAR(result.evaluations, witness.states, result.rounds); // an empty one counts 1
        EXPECT_GT(witness.states, 30 * witness.calls);
    }
}

TEST(OnlyBatches, AnInterruptedOneIsForgotten)
{
    Witness witness{ridgeTask(2)};
    witness.interruptEvery = 50;
    EXPECT_NEAR(witness.solve(true, 100000).cost, passHeight, 0.02);
}

} // namespace
} // namespace btt::test
