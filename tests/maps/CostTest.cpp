// What holds for the states and edges of every map, on random scenes.
#include "tests/maps/Dice.h"

#include <gtest/gtest.h>

#include <functional>

namespace btt::test {
namespace {

struct Family {
    const char *name;
    std::unique_ptr<Scene> (*draw)(Dice &dice);
};

void PrintTo(const Family &family, std::ostream *out)
{
    *out << family.name;
}

template <Kind kind>
std::unique_ptr<Scene> scribbles(Dice &dice)
{
    const size_t axes = dice.count(2, 3);
    const double grid = dice.chance(0.5) ? 3 : 0;
    std::vector<Polyline> lines;
    for (size_t i = dice.count(2, 6); i > 0; --i)
        lines.push_back(dice.scribble(dice.count(1, 25), axes, grid));
    return std::make_unique<Curves>(kind, lines);
}

template <Kind kind>
std::unique_ptr<Scene> waves(Dice &dice)
{
    std::vector<Polyline> lines;
    for (size_t i = dice.count(2, 4); i > 0; --i)
        lines.push_back(dice.wave(dice.count(50, 2000), dice.real(0.3, 0.7)));
    const size_t walls = kind == Kind::Leader ? dice.count(0, 12) : 0;
    return std::make_unique<Curves>(kind, lines, dice.walls(walls, 0.15));
}

std::unique_ptr<Scene> crowd(Dice &dice)
{
    std::vector<Polyline> lines;
    for (size_t i = dice.count(2, 9); i > 0; --i)
        lines.push_back(dice.scribble(dice.count(1, 4)));
    if (dice.chance(0.3))
        lines.push_back(lines.back());
    return std::make_unique<Curves>(Kind::Leader, lines, dice.walls(dice.count(0, 20), 0.2));
}

std::unique_ptr<Scene> hills(Dice &dice)
{
    const size_t columns = dice.count(2, 20);
    const size_t rows = dice.count(2, 20);
    const double holes = dice.chance(0.5) ? 0.03 : 0;
    const double x0 = dice.real(-50, 50);
    const double cell = dice.real(0.1, 30);
    return std::make_unique<Terrain>(dice.heights(columns * rows, holes), columns, x0, -7.5, cell);
}

class Costs : public testing::TestWithParam<Family> {
protected:
    using Check = std::function<void(const Scene &, const Map &, const State &, const State &)>;

    static void forEdges(int scenes, const Check &check)
    {
        for (int seed = 0; seed < scenes && !HasFailure(); ++seed) {
            SCOPED_TRACE(seed);
            Dice dice(seed);
            const auto scene = GetParam().draw(dice);
            const Map map = scene->map();
            const btt_problem box = btt_map_problem(map.get());
            for (int edge = 0; edge < 10; ++edge) {
                const State from = dice.state(box);
                check(*scene, map, from, dice.neighbour(box, from));
            }
        }
    }
};

constexpr double rounding = 1e-11;

TEST_P(Costs, StatesFollowTheDefinition)
{
    forEdges(200, [](const Scene &scene, const Map &map, const State &state, const State &) {
        EXPECT_LE(stateCost(map, state), scene.cost(state) + rounding);
        EXPECT_GE(stateCost(map, state), scene.cost(state) - rounding);
    });
}

TEST_P(Costs, AnEdgeCostsWhatDenseSamplesConvergeTo)
{
    forEdges(60, [](const Scene &scene, const Map &map, const State &from, const State &to) {
        const double exact = edgeCost(map, from, to);
        // Coarse samples may step over a moment that is forbidden or out of view.
        for (const int steps : {1000, 30000, 1000000}) {
            const double sampled = scene.sampledEdge(from, to, steps);
            ASSERT_GE(exact, sampled - rounding);
            if (exact <= sampled + scene.variation(from, to) / steps + 1e-7)
                return;
        }
        ADD_FAILURE() << "no sample comes near " << exact;
    });
}

TEST_P(Costs, AnEdgeCostsTheSameBackwardsAndInParts)
{
    forEdges(300, [](const Scene &, const Map &map, const State &from, const State &to) {
        State middle = from;
        for (size_t i = 0; i < from.size(); ++i)
            middle[i] += 0.37 * (to[i] - from[i]);
        const double parts = std::max(edgeCost(map, middle, from), edgeCost(map, to, middle));
        EXPECT_LE(edgeCost(map, from, to), parts + rounding);
        EXPECT_GE(edgeCost(map, from, to), parts - rounding);
    });
}

TEST_P(Costs, AnEdgeCountsItsEndsToTheLastBit)
{
    forEdges(200, [](const Scene &, const Map &map, const State &from, const State &to) {
        EXPECT_GE(btt_map_edge_cost(map.get(), from.data(), to.data()),
                  std::max(stateCost(map, from), stateCost(map, to)));
        EXPECT_EQ(edgeCost(map, from, from), stateCost(map, from));
    });
}

TEST_P(Costs, ALimitChangesOnlyCostsAboveIt)
{
    forEdges(200, [](const Scene &, const Map &map, const State &from, const State &to) {
        const double exact = edgeCost(map, from, to);
        const double ends = std::max(stateCost(map, from), stateCost(map, to));
        for (const double limit :
             {-infinity, 0.0, ends, (ends + exact) / 2, std::nextafter(exact, -infinity), exact}) {
            const double limited = edgeCost(map, from, to, limit);
            EXPECT_LE(limited, exact);
            EXPECT_TRUE(limited == exact || limited > limit) << limited << " under " << limit;
        }
    });
}

TEST_P(Costs, StatesOutsideTheBoxAreMovedOntoIt)
{
    forEdges(20, [](const Scene &, const Map &map, const State &from, const State &to) {
        const btt_problem box = btt_map_problem(map.get());
        State face = from;
        State outside = from;
        face[0] = box.lower[0];
        outside[0] = face[0] - 1e-3;
        face[1] = box.upper[1] + 1e-9;
        outside[1] = 1e300;
        EXPECT_EQ(stateCost(map, outside), stateCost(map, face));
        EXPECT_EQ(edgeCost(map, outside, to), edgeCost(map, face, to));
    });
}

INSTANTIATE_TEST_SUITE_P(Maps, Costs,
                         testing::Values(Family{"FrechetScribbles", scribbles<Kind::Frechet>},
                                         Family{"FrechetWaves", waves<Kind::Frechet>},
                                         Family{"SeparationScribbles", scribbles<Kind::Separation>},
                                         Family{"SeparationWaves", waves<Kind::Separation>},
                                         Family{"LeaderCrowd", crowd},
                                         Family{"LeaderWaves", waves<Kind::Leader>},
                                         Family{"Terrain", hills}),
                         testing::PrintToStringParamName());

} // namespace
} // namespace btt::test
