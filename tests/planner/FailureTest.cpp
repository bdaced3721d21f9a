// Callbacks that fail and memory that runs out, at many moments.
#include "tests/support/Oracles.h"

#include <gmock/gmock.h>

#include <cmath>

namespace {
thread_local long reallocsBeforeFailure = -1;
}

// NOLINTBEGIN(bugprone-reserved-identifier): the linker chooses these names
extern "C" void *__real_realloc(void *pointer, size_t size);
extern "C" void *__wrap_realloc(void *pointer, size_t size)
{
    if (reallocsBeforeFailure == 0)
        return nullptr;
    reallocsBeforeFailure -= reallocsBeforeFailure > 0;
    return __real_realloc(pointer, size);
}
// NOLINTEND(bugprone-reserved-identifier)

namespace btt::test {
namespace {

Task mixedTask()
{
    Task task = ridgeTask(3);
    task.monotone = {true, true, false};
    return task;
}

/// Runs until `fail` has given the answer to one call of the cost callback, and then on.
void failOnce(int call, btt_code expected, const std::function<double(Planner &)> &fail)
{
    SCOPED_TRACE(call);
    Planner planner(mixedTask());
    const auto cost = planner.task.cost;
    planner.task.cost = [&](const State &x) { return --call == 0 ? fail(planner) : cost(x); };
    double shown = INFINITY;
    planner.improved = [&] { shown = planner.result().cost; };

    EXPECT_EQ(planner.solve(btt_default_run()), expected);
    EXPECT_EQ(call, 0);
    EXPECT_EQ(planner.result().reason, BTT_STOPPED);
    EXPECT_LE(planner.result().cost, shown);
    if (shown < INFINITY) {
        EXPECT_TRUE(isTrue(planner));
    }
    EXPECT_NEAR(planner.solve(30000).cost, passHeight, 0.02);
    EXPECT_TRUE(isTrue(planner));
}

TEST(Failure, NanIsReportedAndLosesNothing)
{
    for (int call = 1; call < 20000; call += 1 + call / 4)
        failOnce(call, BTT_ERROR_NAN, [](Planner &) { return NAN; });
}

TEST(Failure, AnInterruptDiscardsWhatTheCallbackReturns)
{
    for (int call = 1; call < 20000; call += 1 + call / 4)
        failOnce(call, BTT_OK, [](Planner &planner) {
            btt_interrupt(planner.get());
            return -100.0;
        });
}

TEST(Failure, TheMessageNamesTheCallback)
{
    Task task(2);
    task.edgeCost = [](const State &, const State &) { return NAN; };
    Planner planner(task);
    EXPECT_EQ(planner.solve(btt_default_run()), BTT_ERROR_NAN);
    EXPECT_THAT(planner.error.message, testing::HasSubstr("edge_cost"));
}

TEST(Failure, TheBestPathSurvivesAFailedAllocation)
{
    int survivors = 0;
    for (long reallocs = 0; reallocs < 90; ++reallocs) {
        SCOPED_TRACE(reallocs);
        Planner planner(mixedTask());
        double shown = INFINITY;
        planner.improved = [&] { shown = planner.result().cost; };
        reallocsBeforeFailure = reallocs;
        planner.solve(10000);
        reallocsBeforeFailure = -1;
        if (shown < INFINITY) {
            survivors += planner.result().reason == BTT_OUT_OF_MEMORY;
            EXPECT_EQ(planner.result().cost, shown);
            EXPECT_TRUE(isTrue(planner));
        }
        planner.solve(5000);
        EXPECT_TRUE(isTrue(planner));
    }
    EXPECT_GT(survivors, 5);
}

TEST(Failure, ThePapersRoundsEndAtTheMemoryLimit)
{
    Task task = mixedTask();
    task.options.refine = false;
    task.options.memory_limit = 300000;
    Planner planner(task);
    EXPECT_EQ(planner.solve(UINT64_MAX).reason, BTT_OUT_OF_MEMORY);
    EXPECT_LE(planner.result().peak_memory, task.options.memory_limit);
    EXPECT_TRUE(isTrue(planner));
}

TEST(Failure, RefinementGoesOnAtTheMemoryLimit)
{
    Task task = mixedTask();
    task.options.memory_limit = 1000000;
    Planner planner(task);
    EXPECT_EQ(planner.solve(2000000).reason, BTT_STOPPED);
    EXPECT_LE(planner.result().peak_memory, task.options.memory_limit);
    EXPECT_GT(planner.result().peak_memory, task.options.memory_limit / 2);
    EXPECT_NEAR(planner.result().cost, passHeight, 0.005);
}

} // namespace
} // namespace btt::test
