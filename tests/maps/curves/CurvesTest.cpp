// Cases of the maps of curves whose answers are known, and awkward input.
#include "tests/maps/Dice.h"

#include <gtest/gtest.h>

namespace btt::test {
namespace {

TEST(Curves, MakeAMonotoneUnitBox)
{
    const Polyline line({0, 0, 1, 0});
    for (const Kind kind : {Kind::Frechet, Kind::Separation, Kind::Leader}) {
        const Map map = Curves(kind, {line, line, line}).map();
        const btt_problem problem = btt_map_problem(map.get());
        ASSERT_EQ(problem.dimension, 3U);
        EXPECT_EQ(State(problem.lower, problem.lower + 3), State(3, 0));
        EXPECT_EQ(State(problem.upper, problem.upper + 3), State(3, 1));
        EXPECT_EQ(State(problem.monotone, problem.monotone + 3), State(3, 1));
        EXPECT_EQ(btt_map_is_negated(map.get()), kind == Kind::Separation);
    }
}

TEST(Curves, MayStandStillOrRepeatPoints)
{
    const Polyline line({0, 0, 0, 0, 4, 0, 4, 0, 8, 0, 8, 0});
    for (const Polyline &post : {Polyline({4, 3}), Polyline({4, 3, 4, 3, 4, 3})}) {
        EXPECT_EQ(edgeCost(Curves(Kind::Frechet, {line, post}).map(), {0.25, 0}, {1, 1}), 5);
        EXPECT_EQ(edgeCost(Curves(Kind::Separation, {line, post}).map(), {0, 0}, {1, 1}), -3);
        EXPECT_EQ(edgeCost(Curves(Kind::Leader, {post, post}).map(), {0, 0}, {1, 1}), 0);
    }
}

TEST(Curves, LoseNothingToOffsetOrScale)
{
    const auto costOf = [](Kind kind, double offset, double scale) {
        std::vector<double> parts[] = {{0, 0, 3, 1, 7, -2}, {1, 2, 4, 5, 6, 1}, {9, 9, 8, 7}};
        for (auto &part : parts)
            for (double &x : part)
                x = offset + x * scale;
        const Curves scene(kind, {parts[0], parts[1]}, parts[2]);
        return edgeCost(scene.map(), {0.1, 0.2}, {0.8, 0.9}) / scale;
    };
    for (const Kind kind : {Kind::Frechet, Kind::Separation, Kind::Leader}) {
        const double plain = costOf(kind, 0, 1);
        EXPECT_NEAR(costOf(kind, 5.4e6, 1), plain, 1e-14);
        EXPECT_NEAR(costOf(kind, -1e15, 1), plain, 1e-14);
        EXPECT_NEAR(costOf(kind, 0, 1e250), plain, 1e-14);
        EXPECT_NEAR(costOf(kind, 0, 1e-250), plain, 1e-14);
    }
}

TEST(Curves, ShowOneStrayPointInAMillion)
{
    std::vector<double> points;
    for (int i = 0; i < 1000000; ++i)
        points.insert(points.end(), {i * 1.0, i == 654321 ? 0.5 : 0.0});
    const Polyline line(points);
    points[2 * 654321 + 1] = -0.5;
    for (size_t i = 1; i < points.size(); i += 2)
        points[i] += 2;
    EXPECT_NEAR(edgeCost(Curves(Kind::Separation, {line, points}).map(), {0, 0}, {1, 1}), -1, 1e-9);
}

TEST(Curves, MayCrowdTheirCornersTogether)
{
    std::vector<double> points;
    for (int i = 300; i >= 0; --i)
        points.insert(points.end(), {std::ldexp(1, -i), std::ldexp(i % 2, -i)});
    const Curves scene(Kind::Frechet, {points, Polyline({0, 0})});
    const Map map = scene.map();
    for (int i = 0; i < 250; ++i) {
        const State state{std::ldexp(0.7, -i), 0};
        EXPECT_NEAR(stateCost(map, state) / scene.cost(state), 1, 1e-12);
    }
    EXPECT_EQ(edgeCost(map, {1, 0}, {0, 0}), 1);
}

TEST(Curves, MayBeAsManyAsTheAxesOfABox)
{
    Dice dice(0);
    std::vector<Polyline> lines;
    while (lines.size() < BTT_MAX_DIMENSION)
        lines.push_back(dice.scribble(3));
    const State from(lines.size(), 0.5);
    const State to(lines.size(), 0.501);
    for (const Kind kind : {Kind::Frechet, Kind::Separation, Kind::Leader}) {
        const Curves scene(kind, lines);
        EXPECT_NEAR(edgeCost(scene.map(), from, to), scene.sampledEdge(from, to, 20),
                    scene.variation(from, to) / 20);
    }
}

const Polyline street({0, 0, 10, 0});

TEST(Leader, IsWorstAtAHandOver)
{
    const Map map = Curves(Kind::Leader, {street, Polyline({0, 12}), Polyline({10, -12})}).map();
    EXPECT_DOUBLE_EQ(edgeCost(map, {0, 0, 0}, {1, 0, 0}), 13);
}

TEST(Leader, CountsTheLastMomentBeforeAViewOpens)
{
    // The near follower is hidden until the leader passes x = 4.
    const Map map =
        Curves(Kind::Leader, {street, Polyline({0, -3}), Polyline({4, 1})}, {0, 0.5, 4, 0.5}).map();
    EXPECT_NEAR(edgeCost(map, {0, 0, 0}, {0.6, 0, 0}), 5, 1e-7);
}

TEST(Leader, IsLostBehindTheThinnestPost)
{
    const Map map = Curves(Kind::Leader, {street, Polyline({3, 2})}, {4, 1, 4 + 1e-12, 1}).map();
    EXPECT_EQ(edgeCost(map, {0, 0}, {1, 0}), infinity);
    EXPECT_LT(edgeCost(map, {0, 0}, {0.4999, 0}), infinity);
}

TEST(Leader, IsNotSeenThroughTheJointOfTwoWalls)
{
    const Map map =
        Curves(Kind::Leader, {street, Polyline({5, 2})}, {0, 1.3, 5, 1, 5, 1, 10, 1.7}).map();
    EXPECT_EQ(stateCost(map, {0.5, 0}), infinity);
}

TEST(Leader, IsSeenAlongAWallAndPastAWallOfNoLength)
{
    const Map map =
        Curves(Kind::Leader, {street, Polyline({12, 0})}, {2, 0, 11, 0, 6, 0, 6, 0}).map();
    EXPECT_EQ(edgeCost(map, {0, 0}, {1, 0}), 12);
}

} // namespace
} // namespace btt::test
