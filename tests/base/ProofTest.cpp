// What is called proved, against steps far finer than any spike.
#include "tests/support/Oracles.h"

#include <gmock/gmock.h>

#include <cmath>

namespace btt::test {
namespace {

constexpr double spikeSlope = 40;

/// A gentle slope, crossed by ridges and dotted with cones, all far thinner than the resolution.
Task spikyTask(std::mt19937 &random, std::size_t dimension)
{
    std::uniform_real_distribution<> uniform;
    Path centres(12, State(dimension));
    for (State &centre : centres)
        for (double &x : centre)
            x = 0.1 + 0.8 * uniform(random);
    Task task(dimension);
    task.cost = [=](const State &x) {
        double cost = 1 + 0.1 * x[1];
        for (std::size_t i = 0; i < centres.size(); ++i) {
            const double away = i < 2 ? std::abs(x[0] - centres[i][0]) : distance(x, centres[i]);
            const double top = i < 2 ? 1.2 + 0.3 * std::abs(x[1] - centres[i][1]) : 2;
            cost = std::max(cost, top - (spikeSlope - 1) * away);
        }
        return cost;
    };
    task.resolution = 0.2;
    task.maxSlope = spikeSlope;
    task.batched = random() % 2;
    task.monotone.assign(dimension, random() % 3 == 0);
    task.options.seed = random();
    return task;
}

void expectProved(const Planner &planner)
{
    const btt_result &result = planner.result();
    const double highest = highestOn(planner.path(), planner.task.cost, 1e-4);
    EXPECT_LE(highest, result.proved);
    EXPECT_LE(result.proved, result.cost * (1 + planner.task.options.proof_tolerance));
    EXPECT_NEAR(planner.task.cost(stateAt(planner.path(), result.bottleneck)), result.cost, 1e-9);
    EXPECT_EQ(result.warning, nullptr);
}

TEST(Proof, NoSpikeIsSteppedOver)
{
    std::mt19937 random(1);
    for (int trial = 0; trial < 18; ++trial) {
        SCOPED_TRACE(trial);
        Task task = spikyTask(random, 2 + trial % 3);
        task.options.refine = trial % 6 != 3;
        task.options.proof_tolerance = trial % 4 == 0 ? 0.002 : 0.01;
        if (trial % 2) {
            task.maxSlope = 0;
            task.edgeChange = [](const State &a, const State &b) {
                return spikeSlope * distance(a, b);
            };
        }
        Planner planner(task);
        ASSERT_GE(planner.solve(60000).status, BTT_SOLVED);
        expectProved(planner);
    }
}

TEST(Proof, HoldsWhereverPlanningIsStoppedAndResumed)
{
    std::mt19937 random(2);
    for (int trial = 0; trial < 4; ++trial) {
        SCOPED_TRACE(trial);
        Planner planner(spikyTask(random, 2));
        int polls = 0;
        planner.stop = [&] { return --polls < 0; };
        double last = INFINITY;
        for (int call = 0; call < 40; ++call) {
            polls = static_cast<int>(random() % 100);
            const btt_result &result = planner.solve(UINT64_MAX);
            EXPECT_LE(result.cost, last);
            if (result.status >= BTT_SOLVED) {
                expectProved(planner);
                last = result.cost;
            }
        }
        EXPECT_LT(last, INFINITY);
    }
}

TEST(Proof, FindsTheSlotInAWallThatTheResolutionCannotSee)
{
    Task task = clearanceTask(2, [](const State &x) {
        return std::hypot(std::max(std::abs(x[0] - 0.5) - 0.001, 0.0),
                          std::max(0.005 - std::abs(x[1] - 0.8), 0.0));
    });
    task.starts = {{0.1, 0.1}};
    task.goals = {{0.9, 0.1}};
    task.maxSlope = 1;
    for (task.options.seed = 0; task.options.seed < 4; ++task.options.seed) {
        Planner planner(task);
        EXPECT_LT(planner.solve(200000).proved, -0.004);
        EXPECT_LE(highestOn(planner.path(), task.cost, 1e-4), planner.result().proved);
    }
}

TEST(Proof, AFalseSlopeIsNamedAndProvesNothing)
{
    Task task = ridgeTask(2);
    task.maxSlope = 0.5;
    Planner planner(task);
    const btt_result &result = planner.solve(20000);
    EXPECT_EQ(result.proved, INFINITY);
    EXPECT_THAT(result.warning, testing::HasSubstr("max_slope"));
    EXPECT_TRUE(isTrue(planner));
}

TEST(Proof, AnInfiniteClearanceContradictsTheSlopeOnlyBesideAFiniteOne)
{
    Task task = clearanceTask(2, [](const State &) { return INFINITY; });
    task.maxSlope = 1;
    Planner empty(task);
    EXPECT_EQ(empty.solve(1000).proved, -INFINITY);

    task.cost = [](const State &x) { return x[0] < 0.1 ? -1 - x[0] : -INFINITY; };
    Planner mixed(task);
    EXPECT_EQ(mixed.solve(1000).proved, INFINITY);
    EXPECT_THAT(mixed.result().warning, testing::HasSubstr("max_slope"));
}

TEST(Proof, AValidWaypointThatItsCostForbidsDoesNotHideThePathsCost)
{
    Task task = clearanceTask(2, [](const State &x) { return distance(x, {0.5, 0.5}) - 0.1; });
    task.cost = [](const State &x) { return std::abs(x[0] - 0.5) < 0.3 ? INFINITY : -1; };
    for (task.options.seed = 0; task.options.seed < 4; ++task.options.seed)
        EXPECT_LT(Planner(task).solve(5000).status, BTT_SOLVED);
}

TEST(Proof, ExactEdgesProveTheCostAndSampledOnesNothing)
{
    Task task(2);
    task.cost = [](const State &x) { return x[0] + x[1]; };
    EXPECT_EQ(Planner(task).solve(1000).proved, INFINITY);
    task.edgeCost = [&](const State &a, const State &b) {
        return std::max(task.cost(a), task.cost(b));
    };
    EXPECT_EQ(Planner(task).solve(1000).proved, 2);
}

TEST(Proof, BadSettingsAreRefusedByName)
{
    const auto refuses = [](const Task &task, const char *name) {
        EXPECT_THAT([&] { Planner planner(task); },
                    testing::ThrowsMessage<std::runtime_error>(testing::HasSubstr(name)));
    };
    for (const double bad : {-1.0, static_cast<double>(NAN)}) {
        Task task(2);
        task.maxSlope = bad;
        refuses(task, "max_slope");
        task.maxSlope = 1;
        task.options.proof_tolerance = bad;
        refuses(task, "proof_tolerance");
    }
    Task task(2);
    task.options.ample = NAN;
    refuses(task, "ample");
    task.options.ample = 0.1;
    task.isClearance = true;
    refuses(task, "ample must be negative");
}

} // namespace
} // namespace btt::test
