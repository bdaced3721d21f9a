// The clearance map against its definition, which looks at every blocked square.
#include "tests/maps/raster/Solve.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <cfloat>
#include <complex>
#include <queue>

namespace btt::test {
namespace {

using Place = std::complex<double>; // in cells, from the bottom left corner

struct Floor {
    int columns;
    int rows;
    std::vector<uint8_t> blocked;
    double cell = 1;
    std::array<double, 3> origin{};
    double radius = 0;

    Map map(btt_error *error = nullptr) const
    {
        return {
            btt_map_clearance(blocked.data(), columns, rows, cell, origin.data(), radius, error),
            btt_map_destroy};
    }

    State state(Place place) const
    {
        const Place at = Place(origin[0], origin[1]) + place * std::polar(cell, origin[2]);
        return {at.real(), at.imag()};
    }

    Place place(const State &at) const
    {
        return Place(at[0] - origin[0], at[1] - origin[1]) / std::polar(cell, origin[2]);
    }

    // The distance from a square is convex along a segment, so a ternary search finds its least.
    double cost(Place from, Place to) const
    {
        double least = infinity;
        for (const Place end : {from, to})
            least =
                std::min({least, end.real(), end.imag(), columns - end.real(), rows - end.imag()});
        for (int i = 0; i < columns * rows; ++i) {
            const int row = rows - 1 - i / columns;
            const auto away = [&](double t) {
                const Place p = from + (to - from) * t - Place(i % columns + 0.5, row + 0.5);
                const double x = std::max(std::abs(p.real()) - 0.5, 0.0);
                const double y = std::max(std::abs(p.imag()) - 0.5, 0.0);
                return std::sqrt(x * x + y * y);
            };
            if (!blocked[i] || away(0.5) - std::abs(to - from) / 2 > least)
                continue;
            double low = 0;
            for (double high = from == to ? 0 : 1; high - low > 1e-12;) {
                const double third = (high - low) / 3;
                away(low + third) < away(high - third) ? high -= third : low += third;
            }
            least = std::min(least, away(low));
        }
        return least * cell > radius + 1e-9 ? radius - least * cell : infinity;
    }
};

// Specks, or blocks and thin walls.
Floor randomFloor(Dice &dice)
{
    Floor floor{static_cast<int>(dice.count(1, 30)), static_cast<int>(dice.count(1, 30)), {}};
    const double specks = std::array{0.0, 0.01, 0.05, 0.3}[dice.count(0, 3)];
    for (int i = 0; i < floor.columns * floor.rows; ++i)
        floor.blocked.push_back(dice.chance(specks) ? 200 : 0);
    for (size_t blocks = dice.count(0, 5); blocks > 0; --blocks) {
        const size_t x = dice.count(0, floor.columns - 1);
        const size_t y = dice.count(0, floor.rows - 1);
        const size_t width = std::min(dice.chance(0.5) ? 1 : dice.count(1, 15), floor.columns - x);
        for (size_t row = std::min<size_t>(y + dice.count(1, 20 / width), floor.rows); row-- > y;)
            std::fill_n(&floor.blocked[row * floor.columns + x], width, 1);
    }
    if (dice.chance(0.5)) {
        floor.cell = dice.real(0.05, 3);
        floor.origin = {dice.real(-50, 50), dice.real(-50, 50), dice.real(-4, 4)};
    }
    floor.radius = dice.chance(0.3) ? floor.cell * dice.count(1, 4) / 4 : 0;
    return floor;
}

// Often on the lattice of half cells, where ties abound.
Place randomPlace(Dice &dice, const Floor &floor)
{
    const Place place(dice.real(0, floor.columns), dice.real(0, floor.rows));
    return dice.chance(0.5)
               ? place
               : Place(std::round(2 * place.real()), std::round(2 * place.imag())) / 2.0;
}

void expectCost(double actual, double expected)
{
    if (expected == infinity)
        EXPECT_EQ(actual, infinity);
    else
        EXPECT_NEAR(actual, expected, 1e-9);
}

TEST(Clearance, StatesAndEdgesFollowTheDefinition)
{
    int allowed = 0;
    for (int seed = 0; seed < 400 && !HasFailure(); ++seed) {
        SCOPED_TRACE(seed);
        Dice dice(seed);
        const Floor floor = randomFloor(dice);
        const Map map = floor.map();
        for (int edge = 0; edge < 20; ++edge) {
            const Place from = randomPlace(dice, floor);
            Place to = from + (randomPlace(dice, floor) - from) * (edge % 2 ? 1 : 0.25);
            to = edge % 5 ? to : Place(from.real(), to.imag());
            const State a = floor.state(from);
            const State b = floor.state(to);
            const double exact = edgeCost(map, a, b);
            expectCost(stateCost(map, a), floor.cost(from, from));
            expectCost(exact, floor.cost(from, to));
            EXPECT_GE(exact, std::max(stateCost(map, a), stateCost(map, b)));
            for (const double limit : {-infinity, stateCost(map, a), exact - 1e-3, exact}) {
                const double limited = edgeCost(map, a, b, limit);
                EXPECT_TRUE(limited == exact || (limited > limit && limited < exact));
            }
            allowed += exact < 0;
        }
    }
    EXPECT_GT(allowed, 2000);
}

// The best path from place to place on the lattice of quarter cells, by Dijkstra's algorithm.
double bestOnLattice(const Floor &floor, const Map &map, Place from, Place to)
{
    const int width = 4 * floor.columns + 1;
    const auto indexOf = [&](Place p) {
        return static_cast<int>(4 * (p.imag() * width + p.real()));
    };
    const auto stateOf = [&](int i) {
        return floor.state(Place(i % width, std::floor(i / width)) / 4.0);
    };
    std::vector<bool> settled(static_cast<size_t>(width) * (4 * floor.rows + 1));
    std::priority_queue<std::pair<double, int>> open;
    for (open.emplace(infinity, indexOf(from)); open.top().second != indexOf(to);) {
        const auto [clearance, here] = open.top();
        if (clearance == -infinity)
            return infinity;
        open.pop();
        if (settled[here])
            continue;
        settled[here] = true;
        for (const int step : {-1, 1, -width - 1, -width, -width + 1, width - 1, width, width + 1})
            if (!settled[here + step])
                open.emplace(
                    std::min(clearance, -edgeCost(map, stateOf(here), stateOf(here + step))),
                    here + step);
    }
    return -open.top().first;
}

TEST(Clearance, NeverRulesOutAPathOnALattice)
{
    int paths = 0;
    for (int seed = 0; seed < 300; ++seed) {
        SCOPED_TRACE(seed);
        Dice dice(seed);
        const Floor floor = randomFloor(dice);
        const Map map = floor.map();
        const auto node = [&] {
            return Place(dice.count(1, 4 * floor.columns - 1), dice.count(1, 4 * floor.rows - 1)) /
                   4.0;
        };
        const Place from = node();
        const Place to = node();
        if (from == to)
            continue;
        const double best = bestOnLattice(floor, map, from, to);
        if (best == infinity)
            continue;
        ++paths;
        EXPECT_FALSE(rulesOut(map, floor.state(from), floor.state(to), best));
        EXPECT_TRUE(rulesOut(map, floor.state(from), floor.state(to), best - floor.cell / 4));
    }
    EXPECT_GT(paths, 100);
}

// The best of a few, so that the bottleneck is often between the ends.
State roomyState(Dice &dice, const Floor &floor, const Map &map)
{
    State best = floor.state(randomPlace(dice, floor));
    for (size_t tries = dice.count(0, 8); tries > 0; --tries)
        if (const State other = floor.state(randomPlace(dice, floor));
            stateCost(map, other) < stateCost(map, best))
            best = other;
    return best;
}

TEST(Clearance, OffersABestPathOrProvesThatThereIsNone)
{
    int hard = 0;
    int cutOff = 0;
    for (int seed = 0; seed < 1000 && !HasFailure(); ++seed) {
        SCOPED_TRACE(seed);
        Dice dice(seed);
        const Floor floor = randomFloor(dice);
        const Map map = floor.map();
        const State start = roomyState(dice, floor, map);
        const State goal = roomyState(dice, floor, map);
        const double ends = std::max(stateCost(map, start), stateCost(map, goal));
        if (ends == infinity)
            continue;
        const Plan plan = solve(map, start, goal);
        if (plan.reason == BTT_UNREACHABLE) {
            ++cutOff;
            EXPECT_TRUE(solve(map, start, goal, false).path.empty());
            continue;
        }
        ASSERT_EQ(plan.status, BTT_OPTIMAL);
        double worst = ends;
        for (size_t i = 1; i < plan.path.size(); ++i)
            worst = std::max(worst,
                             floor.cost(floor.place(plan.path[i - 1]), floor.place(plan.path[i])));
        EXPECT_NEAR(plan.cost, worst, 1e-9);
        EXPECT_FALSE(rulesOut(map, start, goal, plan.cost));
        hard += plan.cost > ends + 1e-3;
    }
    EXPECT_GT(hard, 50);
    EXPECT_GT(cutOff, 20);
}

TEST(Clearance, SolvesAMazeAndGivesUpWhenTold)
{
    Floor floor{101, 101, maze(101)};
    const State start{1.5, 1.5};
    const State goal{99.5, 99.5};
    const Plan plan = solve(floor.map(), start, goal);
    EXPECT_EQ(plan.status, BTT_OPTIMAL);
    EXPECT_NEAR(plan.cost, -0.5, 1e-4);

    std::fill_n(&floor.blocked[size_t{50} * 101], 101, 1);
    EXPECT_TRUE(rulesOut(floor.map(), start, goal, DBL_MAX));
    EXPECT_FALSE(rulesOut(floor.map(), start, goal, DBL_MAX, 1));
}

TEST(Clearance, ClosesAGapBetweenCellsThatTouchAtACorner)
{
    const Map map = Floor{2, 2, {1, 0, 0, 1}}.map();
    EXPECT_EQ(edgeCost(map, {0.5, 0.5}, {1.5, 1.5}), infinity);
    EXPECT_TRUE(rulesOut(map, {0.5, 0.5}, {1.5, 1.5}, DBL_MAX));
}

TEST(Clearance, TheGradientLeadsAwayAndIsSmoothAcrossACorridor)
{
    const Floor floor{40, 10, std::vector<uint8_t>(400), 0.5, {3, 4, 1}, 0.25};
    const Map map = floor.map();
    const btt_problem problem = btt_map_problem(map.get());
    EXPECT_TRUE(problem.is_clearance);
    const auto soft = [&](double y, Place &slope) {
        double cost = 0;
        State gradient(2);
        problem.gradient(problem.user, floor.state({20.3, y}).data(), 1, -infinity, &cost,
                         gradient.data());
        slope = Place(gradient[0], gradient[1]) / std::polar(1.0, floor.origin[2]);
        return cost;
    };
    for (int step = 10; step < 90; ++step) {
        const double y = step / 10.0;
        Place slope;
        const double change = soft(y + 1e-4, slope) - soft(y - 1e-4, slope);
        const double exact = floor.cost({20.3, y}, {20.3, y});
        EXPECT_NEAR(soft(y, slope), exact * 0.985, -exact * 0.016);
        EXPECT_NEAR(slope.real(), 0, 1e-9);
        EXPECT_NEAR(slope.imag(), change / 1e-4, 0.03) << y;
    }
}

TEST(Clearance, RefusesBadInput)
{
    const std::vector<uint8_t> cells(4);
    for (const auto &[floor, cause] :
         std::vector<std::pair<Floor, std::string>>{{{2, 2, {}}, "NULL"},
                                                    {{0, 2, cells}, "1 to 32768"},
                                                    {{32769, 1, cells}, "1 to 32768"},
                                                    {{2, 2, cells, 0}, "cell_size"},
                                                    {{2, 2, cells, 1, {noData, 0, 0}}, "origin"},
                                                    {{2, 2, cells, 1, {0, 1e17, 0}}, "origin"},
                                                    {{2, 2, cells, 1, {0, 0, infinity}}, "origin"},
                                                    {{2, 2, cells, 1, {}, -1}, "radius"}}) {
        btt_error error{};
        EXPECT_FALSE(floor.map(&error));
        EXPECT_NE(std::string(error.message).find(cause), std::string::npos) << error.message;
    }
}

} // namespace
} // namespace btt::test
