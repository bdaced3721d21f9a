// `rules_out` never rules out a real path, and comes as near to the best one as it promises.
#include "tests/maps/Claims.h"
#include "tests/maps/Dice.h"

#include <algorithm>
#include <queue>

namespace btt::test {
namespace {

// The cost of the best path on a lattice of `steps` steps a side, by Dijkstra's algorithm.
// `from` and `to` are lattice points, and `box` spans the lattice.
double bestOnLattice(const Map &map, const Query &box, int steps, const std::vector<int> &from,
                     const std::vector<int> &to)
{
    const size_t axes = from.size();
    const auto stateOf = [&](const std::vector<int> &point) {
        State state(axes);
        for (size_t i = 0; i < axes; ++i)
            state[i] = point[i] == steps
                           ? box.goal[i]
                           : box.start[i] + (box.goal[i] - box.start[i]) * point[i] / steps;
        return state;
    };
    const auto indexOf = [&](const std::vector<int> &point) {
        size_t index = 0;
        for (const int coordinate : point)
            index = index * (steps + 1) + coordinate;
        return index;
    };
    std::vector<bool> settled(static_cast<size_t>(std::pow(steps + 1, axes)));
    std::priority_queue<std::pair<double, std::vector<int>>> open;
    open.emplace(-stateCost(map, stateOf(from)), from);
    while (!open.empty() && open.top().second != to) {
        const auto [negated, point] = open.top();
        open.pop();
        if (settled[indexOf(point)])
            continue;
        settled[indexOf(point)] = true;
        const State here = stateOf(point);
        const int choices = box.monotone ? 2 : 3;
        for (int move = 1; move < std::pow(choices, axes); ++move) {
            std::vector<int> next = point;
            for (int i = 0, rest = move; rest > 0; ++i, rest /= choices)
                next[i] += rest % choices == 2 ? -1 : rest % choices;
            if (std::all_of(next.begin(), next.end(),
                            [&](int x) { return x >= 0 && x <= steps; }) &&
                !settled[indexOf(next)])
                open.emplace(std::min(negated, -edgeCost(map, here, stateOf(next))), next);
        }
    }
    return open.empty() ? infinity : -open.top().first;
}

double bestOnLattice(const Map &map, const Query &query, int steps)
{
    const size_t axes = query.start.size();
    return bestOnLattice(map, query, steps, std::vector<int>(axes, 0),
                         std::vector<int>(axes, steps));
}

// Checks a pair's bound from both sides. Returns whether more than the ends was needed.
bool checkPair(const Curves &scene, const Query &query, int steps)
{
    const Map map = scene.map();
    const double best = bestOnLattice(map, query, steps);
    const double below = best - scene.variation(query.start, query.goal) / steps - 1e-9;
    Budget some{500};
    EXPECT_FALSE(rulesOut(map, query, best, some));
    EXPECT_TRUE(rulesOut(map, query, below));
    return below > std::max(scene.cost(query.start), scene.cost(query.goal));
}

class PairBound : public testing::TestWithParam<Kind> {};

TEST_P(PairBound, IsTightForTwoCurves)
{
    int hard = 0;
    for (int seed = 0; seed < 400; ++seed) {
        SCOPED_TRACE(seed);
        Dice dice(seed);
        const size_t axes = dice.chance(0.25) ? 3 : 2;
        const double grid = dice.chance(0.4) ? 3 : 0;
        const Curves scene(GetParam(), {dice.scribble(dice.count(1, 7), axes, grid),
                                        dice.scribble(dice.count(2, 7), axes, grid)});
        Query query = whole(2);
        if (dice.chance(0.4))
            query = {{dice.real(0, 0.4), dice.real(0, 0.4)},
                     {dice.real(0.6, 1), dice.real(0.6, 1)}};
        hard += checkPair(scene, query, 100);
    }
    EXPECT_GT(hard, 40);
}

// One curve runs the other way for a separation, so that the agents must pass each other.
Polyline facing(Kind kind, const Polyline &line)
{
    const btt_curve curve = line.curve();
    std::vector<double> coordinates(curve.points, curve.points + 2 * curve.count);
    for (size_t i = 0; kind == Kind::Separation && i < coordinates.size(); i += 2)
        coordinates[i] = 1 - coordinates[i];
    return coordinates;
}

TEST_P(PairBound, IsTightForLongCurves)
{
    int hard = 0;
    for (int seed = 0; seed < 12; ++seed) {
        SCOPED_TRACE(seed);
        Dice dice(seed);
        const Curves scene(GetParam(), {dice.wave(dice.count(100, 30000)),
                                        facing(GetParam(), dice.wave(dice.count(100, 30000)))});
        hard += checkPair(scene, whole(2), 200);
    }
    EXPECT_GT(hard, 6);
}

TEST_P(PairBound, IsUnchangedByPointsAlongTheStretches)
{
    for (int seed = 0; seed < 40; ++seed) {
        SCOPED_TRACE(seed);
        Dice dice(seed);
        std::vector<Polyline> plain;
        std::vector<Polyline> dense;
        for (int agent = 0; agent < 2; ++agent) {
            plain.push_back(dice.scribble(5));
            const double *corners = plain.back().curve().points;
            const size_t parts = seed % 10 == 0 ? 700 : dice.count(2, 20);
            std::vector<double> points;
            for (size_t i = 0; i < 8 * parts; ++i) {
                const double *from = corners + i / (2 * parts) * 2 + i % 2;
                const size_t part = i / 2 % parts;
                points.push_back(from[0] + (from[2] - from[0]) * part / parts);
            }
            points.insert(points.end(), corners + 8, corners + 10);
            dense.emplace_back(points);
        }
        EXPECT_NEAR(provedBound(Curves(GetParam(), plain).map(), whole(2)),
                    provedBound(Curves(GetParam(), dense).map(), whole(2)), 1e-9);
    }
}

TEST_P(PairBound, IsAtLeastThatOfTheWorstPair)
{
    for (int seed = 0; seed < 40; ++seed) {
        SCOPED_TRACE(seed);
        Dice dice(seed);
        std::vector<Polyline> lines{dice.scribble(5), dice.scribble(5), dice.scribble(5)};
        lines.push_back(lines[seed % 3]);
        Query query = whole(4);
        query.start[3] = seed % 2 == 0 ? 0 : 0.3;
        double worst = -infinity;
        for (size_t i = 0; i < 4; ++i)
            for (size_t j = 0; j < i; ++j)
                worst = std::max(worst, provedBound(Curves(GetParam(), {lines[i], lines[j]}).map(),
                                                    {{query.start[i], query.start[j]}, {1, 1}}));
        EXPECT_TRUE(rulesOut(Curves(GetParam(), lines).map(), query, worst - 1e-9));
    }
}

TEST_P(PairBound, AllowsForPathsThatGoBack)
{
    for (int seed = 0; seed < 60; ++seed) {
        SCOPED_TRACE(seed);
        Dice dice(seed);
        const Map map = Curves(GetParam(), {dice.scribble(6), dice.scribble(6)}).map();
        const double best = bestOnLattice(map, whole(2, false), 64, {48, 16}, {8, 56});
        EXPECT_FALSE(rulesOut(map, {{0.75, 0.25}, {0.125, 0.875}, false}, best));
        EXPECT_FALSE(rulesOut(map, whole(2, false), bestOnLattice(map, whole(2, false), 64)));
    }
}

INSTANTIATE_TEST_SUITE_P(Maps, PairBound, testing::Values(Kind::Frechet, Kind::Separation),
                         [](const auto &kind) {
                             return kind.param == Kind::Frechet ? "Frechet" : "Separation";
                         });

TEST(FrechetBound, ARetreatCostsHalfItsLengthUnlessTheOtherMayGoBack)
{
    const Map map =
        Curves(Kind::Frechet, {Polyline({0, 0, 10, 0}), Polyline({0, 0, 2, 1, 8, 0, 4, 0, 10, 0})})
            .map();
    EXPECT_NEAR(provedBound(map, whole(2)), 2, 1e-9);
    EXPECT_NEAR(provedBound(map, whole(2, false)), 1, 1e-4);
}

TEST(SeparationBound, AgentsPassAtTheDepthOfALayBy)
{
    const Map map = Curves(Kind::Separation,
                           {Polyline({0, 0, 10, 0}), Polyline({10, 0, 6, 0, 5, 1.5, 4, 0, 0, 0})})
                        .map();
    EXPECT_NEAR(provedBound(map, whole(2)), -1.5, 1e-9);
}

TEST(LeaderBound, NeverRulesOutAPathAndOftenBeatsTheEnds)
{
    int useful = 0;
    for (int seed = 0; seed < 100; ++seed) {
        SCOPED_TRACE(seed);
        Dice dice(seed);
        const Curves scene(Kind::Leader,
                           {dice.wave(dice.count(2, 30)), dice.wave(dice.count(2, 30), 0.4),
                            dice.wave(dice.count(2, 30), 0.6)},
                           dice.walls(dice.count(0, 25), 0.15));
        const Map map = scene.map();
        const Query query = whole(3, seed % 4 != 0);
        EXPECT_FALSE(rulesOut(map, query, bestOnLattice(map, query, 16)));
        const double ends = std::max(scene.cost(query.start), scene.cost(query.goal));
        useful += rulesOut(map, query, ends * 1.01);
    }
    EXPECT_GT(useful, 25);
}

// On a grid, agents touch walls, walk along them and pass through them.
TEST(LeaderBound, NeverRulesOutAPathThatTouchesWalls)
{
    for (int seed = 0; seed < 1000; ++seed) {
        SCOPED_TRACE(seed);
        Dice dice(seed);
        std::vector<double> walls = dice.walls(dice.count(1, 3), 0.5);
        for (double &x : walls)
            x = std::round(x * 4) / 4;
        const Map map =
            Curves(Kind::Leader, {dice.scribble(2, 2, 4), dice.scribble(dice.count(1, 3), 2, 4)},
                   walls)
                .map();
        EXPECT_FALSE(rulesOut(map, whole(2), bestOnLattice(map, whole(2), 12)));
    }
}

TEST(LeaderBound, FindsTheHandOverInACorridor)
{
    const Map map =
        Curves(Kind::Leader,
               {Polyline({0, 0, 4, 0}), Polyline({0, 0.1, 1, 0.1, 1, 0.6, 3, 0.6, 3, 0.1, 4, 0.1})},
               {1.1, 0.15, 2.9, 0.15})
            .map();
    EXPECT_NEAR(provedBound(map, whole(2)), std::hypot(1, 0.1), 1e-5);
}

TEST(LeaderBound, ProvesThatAHiddenLeaderHasNoPlan)
{
    const Map map =
        Curves(Kind::Leader, {Polyline({0, 0, 4, 0}), Polyline({2, 1})}, {1.9, 0.5, 2.1, 0.5})
            .map();
    EXPECT_TRUE(rulesOut(map, whole(2), 1e300));
    EXPECT_FALSE(rulesOut(map, whole(2), infinity));
}

TEST(TerrainBound, IsTight)
{
    constexpr int side = 6;
    constexpr int perCell = 16;
    int hard = 0;
    for (int seed = 0; seed < 100; ++seed) {
        SCOPED_TRACE(seed);
        Dice dice(seed);
        const double holes = seed % 3 == 0 ? 0.03 : 0;
        const Terrain scene(dice.heights(size_t{side + 1} * (side + 1), holes), side + 1);
        const Map map = scene.map();
        std::vector<int> ends[2];
        Query query{{}, {}, false};
        for (int i = 0; i < 4; ++i) {
            ends[i / 2].push_back(static_cast<int>(dice.count(0, size_t{side} * perCell)));
            (i < 2 ? query.start : query.goal).push_back(ends[i / 2].back() / double{perCell});
        }
        const double best =
            bestOnLattice(map, {{0, 0}, {side, side}, false}, side * perCell, ends[0], ends[1]);
        EXPECT_FALSE(rulesOut(map, query, best));
        if (holes == 0) {
            const double below = best - scene.variation({0, 0}, {1.0 / perCell, 0});
            EXPECT_TRUE(rulesOut(map, query, below));
            hard += below > std::max(scene.cost(query.start), scene.cost(query.goal));
        }
    }
    EXPECT_GT(hard, 3);
}

TEST(TerrainBound, FindsASaddleAndAWallOfHoles)
{
    // The saddle of a square is at (ad - bc) / (a + d - b - c).
    EXPECT_NEAR(provedBound(Terrain({5, 1, 0, 3}, 2).map(), {{0, 0}, {1, 1}, false}), 15.0 / 7,
                1e-8);
    const Map cut = Terrain({0, 0, noData, 0, 0, 0, 0, 0, 0, 0}, 5).map();
    EXPECT_TRUE(rulesOut(cut, {{0, 0}, {4, 0}, false}, 1e300));
}

TEST(LeaderBound, DoesNotCreepAlongACurveThatTheFollowerShares)
{
    const Polyline street({0, 0, 3, 1, 4, 0});
    Budget budget{1000};
    EXPECT_FALSE(rulesOut(Curves(Kind::Leader, {street, street}).map(), whole(2), 0, budget));
    EXPECT_EQ(budget.refusals, 0U);
}

// The planner's paths lie far nearer the optimum than a lattice's, and seek out any error in an
// edge's cost. The scene's own definition is their judge.
void checkPlan(const Scene &scene, const Query &query, int &plans)
{
    const Map map = scene.map();
    btt_problem problem = btt_map_problem(map.get());
    problem.rules_out = nullptr;
    if (!query.monotone)
        problem.monotone = nullptr;
    const std::unique_ptr<btt_planner, decltype(&btt_destroy)> planner(
        btt_create(&problem, nullptr, nullptr), btt_destroy);
    btt_run run = btt_default_run();
    run.evaluations = 10000;
    ASSERT_EQ(btt_add_start(planner.get(), query.start.data(), nullptr), BTT_OK);
    ASSERT_EQ(btt_add_goal(planner.get(), query.goal.data(), nullptr), BTT_OK);
    ASSERT_EQ(btt_solve(planner.get(), &run, nullptr), BTT_OK);
    const btt_result &result = *btt_get_result(planner.get());
    if (result.status < BTT_SOLVED)
        return;
    ++plans;
    EXPECT_FALSE(rulesOut(map, query, result.cost));
    for (size_t i = 1; i < result.waypoints; ++i) {
        const double *to = result.path + i * problem.dimension;
        EXPECT_LE(
            scene.sampledEdge({to - problem.dimension, to}, {to, to + problem.dimension}, 500),
            result.cost + 1e-11);
    }
}

TEST(Plans, KeepToTheirCostAndAreNeverRuledOut)
{
    std::array<int, 4> plans{};
    for (int seed = 0; seed < 40; ++seed) {
        SCOPED_TRACE(seed);
        Dice dice(seed);
        const Query query = whole(3, seed % 4 != 0);
        const std::vector lines{dice.scribble(5), dice.scribble(5), dice.scribble(5)};
        checkPlan(Curves(Kind::Frechet, lines), query, plans[0]);
        checkPlan(Curves(Kind::Separation, lines), query, plans[1]);
        checkPlan(Curves(Kind::Leader, {dice.wave(20), dice.wave(20, 0.4), dice.wave(20, 0.6)},
                         dice.walls(25, 0.15)),
                  query, plans[2]);
        checkPlan(Terrain(dice.heights(100, 0.02), 10), {{0.3, 0.6}, {8.5, 9}, false}, plans[3]);
    }
    for (const int count : plans)
        EXPECT_GT(count, 20);
}

TEST(Bounds, GiveUpWhenTold)
{
    for (const Kind kind : {Kind::Frechet, Kind::Separation, Kind::Leader}) {
        Dice dice(1);
        const Map map = Curves(kind, {dice.wave(2000), facing(kind, dice.wave(2000))}).map();
        checkGivesUp(map, whole(2), provedBound(map, whole(2)) - 1e-4);
    }
    std::vector<double> ridge(10000, 0);
    std::fill_n(ridge.begin() + 5000, 100, 1);
    checkGivesUp(Terrain(ridge, 100).map(), {{0, 0}, {99, 99}, false}, 0.5);
}

} // namespace
} // namespace btt::test
