// The paper's algorithm: its samples, its neighbours and its result.
#include "tests/support/Oracles.h"

extern "C" {
#include "search/ball.h"
}

#include <cmath>
#include <set>

namespace btt::test {
namespace {

/// With a radius that spans the box, the start meets every sample.
Path samplesOf(Task task)
{
    Path samples;
    task.options.eta = 1e6;
    task.cost = [](const State &) { return 0.0; };
    task.edgeValid = [](const State &, const State &) { return false; };
    task.stateValid = [&](const State &state) {
        if (state != task.starts[0] && state != task.goals[0])
            samples.push_back(state);
        return true;
    };
    Planner(task).solve(UINT64_MAX);
    return samples;
}

Task paperTask(Task task, std::uint64_t samples)
{
    task.options.num_samples = samples;
    task.options.refine = false;
    return task;
}

void addHazards(Task &task, unsigned hazards)
{
    const State centre = stateAt({task.starts[0], task.goals[0]}, 0.5);
    if (hazards & 1U) // ties
        task.cost = [cost = task.cost](const State &x) { return std::round(cost(x) * 8) / 8; };
    if (hazards & 2U) // a forbidden region
        task.cost = [cost = task.cost, centre](const State &x) {
            return distance(x, centre) < 0.1 ? INFINITY : cost(x);
        };
    if (hazards & 4U) { // one edge in three, and a slab of waypoints, are not valid
        task.edgeValid = [](const State &a, const State &b) {
            return std::lround(1e4 * std::abs(a[0] + 2 * b[0])) % 3 != 0;
        };
        task.stateValid = [centre](const State &x) { return std::abs(x[0] - centre[0]) > 0.02; };
    }
    if (hazards & 8U) // exact edges
        task.edgeCost = [cost = task.cost](const State &a, const State &b) {
            return cost(stateAt({a, b}, 0.5));
        };
}

TEST(Search, FindsTheCostOfAlgorithm1OnTheSameSamples)
{
    std::mt19937 random(1);
    int solved = 0;
    int unsolved = 0;
    for (const std::size_t dimension : {1, 2, 3, 4, 7, 12, 32})
        for (unsigned hazards = 0; hazards < 16; ++hazards) {
            SCOPED_TRACE(testing::Message() << dimension << " axes, hazards " << hazards);
            Task task = paperTask(randomTask(random, dimension), 20 + random() % 300);
            task.options.eta = hazards % 3 * 0.5;
            task.resolution *= std::sqrt(dimension);
            addHazards(task, hazards);
            const Path samples = samplesOf(task);
            ASSERT_EQ(samples.size(), task.options.num_samples);

            Planner planner(task);
            const btt_result &result = planner.solve(UINT64_MAX);
            const double expected = algorithm1(task, samples);
            EXPECT_EQ(result.status >= BTT_SOLVED, expected < INFINITY);
            ++(expected < INFINITY ? solved : unsolved);
            if (expected < INFINITY) {
                EXPECT_NEAR(result.cost, expected, 1e-12);
                EXPECT_TRUE(isTrue(planner));
            }
        }
    EXPECT_GT(solved, 70);
    EXPECT_GT(unsolved, 0);
}

TEST(Search, SamplesAreDistinctAndUniform)
{
    const Path samples = samplesOf(paperTask(Task(3), 50000));
    EXPECT_EQ(std::set<State>(samples.begin(), samples.end()).size(), 50000U);

    // Cells that do not line up with the planner's own: 124 degrees of freedom, deviation 15.7.
    std::vector<double> counts(125);
    for (const State &x : samples)
        ++counts[int(x[0] * 5) * 25 + int(x[1] * 5) * 5 + int(x[2] * 5)];
    double chiSquared = 0;
    for (const double count : counts)
        chiSquared += (count - 400) * (count - 400) / 400;
    EXPECT_NEAR(chiSquared, 124, 55);
}

TEST(Search, MakesOnlyTheSamplesThatItNeeds)
{
    Planner planner(paperTask(Task(2), 100000000));
    const btt_result &result = planner.solve(UINT64_MAX);
    EXPECT_TRUE(isTrue(planner));
    EXPECT_EQ(result.samples, 100000000U);
    EXPECT_LT(result.evaluations, 1000000U);
    EXPECT_LT(result.peak_memory, 64U << 20U);
}

TEST(Search, WithoutRefinementRoundsStillImprove)
{
    Planner planner(paperTask(ridgeTask(2), 0));
    const double early = planner.solve(500).cost;
    const btt_result &late = planner.solve(30000);
    EXPECT_TRUE(isTrue(planner));
    EXPECT_LT(late.cost, early);
    EXPECT_NEAR(late.cost, passHeight, 0.02);
    EXPECT_GT(late.rounds, 3U);
}

TEST(Search, TheTreeListsParentsFirst)
{
    Planner planner(paperTask(ridgeTask(2), 500));
    planner.solve(UINT64_MAX);
    std::vector<std::pair<State, size_t>> tree;
    const auto visit = [](void *user, const double *state, size_t parent) {
        static_cast<decltype(&tree)>(user)->emplace_back(State(state, state + 2), parent);
    };
    btt_visit_tree(planner.get(), 50, visit, &tree);
    ASSERT_EQ(tree.size(), 50U);
    EXPECT_EQ(tree[0], std::make_pair(planner.task.starts[0], size_t{0}));
    for (size_t i = 1; i < tree.size(); ++i) {
        ASSERT_LT(tree[i].second, i);
        EXPECT_LE(edgeCost(planner.task, tree[tree[i].second].first, tree[i].first),
                  planner.result().cost);
    }
}

TEST(Search, AVertexIsJoinedToAllThatLiesAheadWithinTheRadius)
{
    std::mt19937 random(3);
    for (const std::size_t dimension : {1, 2, 3, 5, 8})
        for (const double eta : {0.0, 1.0, 4.0}) {
            Task task = paperTask(randomTask(random, dimension), 20000);
            task.options.eta = eta;
            const Path samples = samplesOf(task);
            std::set<State> expected;
            for (const State &sample : samples)
                if (isJoined(task, samples.size(), task.starts[0], sample))
                    expected.insert(sample);

            std::set<State> asked;
            task.cost = [](const State &) { return 0.0; };
            task.edgeValid = [&](const State &, const State &to) {
                asked.insert(to);
                return false;
            };
            Planner(task).solve(UINT64_MAX);
            asked.erase(task.goals[0]);
            EXPECT_EQ(asked, expected) << dimension << " axes, eta " << eta;
        }
}

TEST(Search, VectorInstructionsFindThePortableNeighbours)
{
    std::mt19937 random(2);
    constexpr size_t blocks = 64;
    for (const size_t pairs : {1, 2, 3, 4, 9}) {
        btt_ball ball{};
        ball.pairs = pairs;
        ball.radius_squared = 900 * pairs;
        std::vector<btt_codes> codes(blocks * pairs);
        for (size_t k = 0; k < 2 * pairs; ++k) {
            ball.centre[k] = k % 2 ? 250 : random();
            ball.one_way[k] = k % 5 ? 0 : 255;
            for (size_t i = 0; i < blocks * BTT_BLOCK; ++i)
                codes[i / BTT_BLOCK * pairs + k / 2].of[i % BTT_BLOCK][k % 2] =
                    i % 7 ? ball.centre[k] + random() % 70 - 25 : random();
        }
        const auto scanWith = [&](btt_ball_scan scan) {
            std::vector<btt_neighbour> found(blocks * BTT_BLOCK);
            found.resize(scan(&ball, codes.data(), 1, 1000, found.data()));
            std::vector<std::pair<uint32_t, float>> fields;
            fields.reserve(found.size());
            for (const btt_neighbour &neighbour : found)
                fields.emplace_back(neighbour.sample, neighbour.nearness);
            return fields;
        };
        EXPECT_GT(scanWith(btt_ball_scan_portable).size(), 20U);
        EXPECT_EQ(scanWith(btt_ball_scan_fastest()), scanWith(btt_ball_scan_portable));
    }
}

} // namespace
} // namespace btt::test
