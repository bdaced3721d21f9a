// Random robots, read from their files, against the oracle.
#include "tests/app/arms/Folder.h"
#include "tests/app/arms/Oracle.h"

#include <gtest/gtest.h>

#include <cmath>

namespace btt::test {
namespace {

using State = RandomCell::State;

// Assimp keeps vertices, and the map of spheres its sums, in single precision.

app::Arm load(const RandomCell &cell)
{
    Folder folder;
    for (const auto &[name, text] : cell.files)
        folder.write(name, text);
    for (const char *key : {"urdf", "srdf", "scene"})
        folder.set(key, key);
    folder.set("joints", cell.joints);
    return app::loadArmAnywhere(folder.config);
}

struct Case {
    Case(unsigned seed, bool onlySpheres) : cell(seed, onlySpheres), arm(load(cell)) {}

    double clearance(const State &state) const
    {
        return -btt_map_cost(arm.map.get(), state.data());
    }
    bool isValid(const State &state) const { return map.state_valid(map.user, state.data()); }
    double room(const State &state) const
    {
        return std::min(cell.clearance(state), cell.selfDistance(state));
    }

    RandomCell cell;
    app::Arm arm;
    btt_problem map = btt_map_problem(arm.map.get());
};

State along(const State &from, const State &to, double t)
{
    State state;
    for (std::size_t k = 0; k < from.size(); ++k)
        state.push_back(from[k] + t * (to[k] - from[k]));
    return state;
}

double apart(const app::Point &a, const app::Point &b)
{
    return std::hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]);
}

class RandomArms : public testing::TestWithParam<bool> {};

INSTANTIATE_TEST_SUITE_P(, RandomArms, testing::Bool(),
                         [](const auto &each) { return each.param ? "OfSpheres" : "OfSolids"; });

TEST_P(RandomArms, HaveTheOraclesClearanceAndName)
{
    int free = 0, inWorld = 0, inSelf = 0;
    for (unsigned seed = 0; seed < 40; ++seed) {
        SCOPED_TRACE(seed);
        Case c(seed, GetParam());
        for (int i = 0; i < 40; ++i) {
            const State state = c.cell.randomState();
            const double clearance = c.cell.clearance(state), self = c.cell.selfDistance(state);
            ASSERT_NEAR(std::max(c.clearance(state), 0.0), clearance, rounding);

            const double room = std::min(clearance, self);
            const app::Encounter met = c.arm.nearest(state.data());
            ASSERT_NEAR(c.cell.distance(state, met.link, met.other), room > 0 ? clearance : 0,
                        rounding);
            if (room > 0 && room < 1e-4)
                continue;
            ASSERT_EQ(c.isValid(state), room > 0);
            ASSERT_EQ(met.touches(), room == 0);
            ASSERT_EQ(met.isSelf, clearance > 0 && self == 0);
            ++(room > 0 ? free : met.isSelf ? inSelf : inWorld);
            // Padding, which is at most 0.02, may lie between the nearest points.
            if (room > 0) {
                ASSERT_NEAR(apart(met.onLink, met.onOther), clearance + 0.01, 0.01 + rounding);
            }
        }
    }
    EXPECT_GT(std::min({free, inWorld, inSelf}), 20);
}

TEST_P(RandomArms, PassJustTheEdgesThatAreFree)
{
    int passed = 0, refused = 0;
    for (unsigned seed = 0; seed < 25; ++seed) {
        SCOPED_TRACE(seed);
        Case c(seed, GetParam());
        for (int i = 0; i < 24; ++i) {
            const State from = c.cell.randomState(), to = c.cell.near(from, 1.5);
            if (!c.isValid(from) || !c.isValid(to))
                continue;
            double room = 1;
            for (int k = 0; k <= 150 && room > 0; ++k)
                room = std::min(room, c.room(along(from, to, k / 150.0)));
            const bool passes = c.map.edge_valid(c.map.user, from.data(), to.data());
            ASSERT_TRUE(passes ? room > 0 : room < 0.005) << room;
            ++(passes ? passed : refused);
        }
    }
    EXPECT_GT(std::min(passed, refused), 15);
}

// An edge that only grazes something is the hardest to see, so bisect towards one.
TEST(SolidArms, SeeAGraze)
{
    int grazes = 0;
    for (unsigned seed = 0; seed < 200 && grazes < 25; ++seed) {
        Case c(seed, false);
        const State from = c.cell.randomState();
        State clear = c.cell.near(from, 1), blocked = c.cell.randomState();
        const auto passes = [&](const State &to) {
            return c.map.edge_valid(c.map.user, from.data(), to.data());
        };
        if (!passes(clear) || passes(blocked))
            continue;
        for (int i = 0; i < 11; ++i) {
            const State middle = along(clear, blocked, 0.5);
            (passes(middle) ? clear : blocked) = middle;
        }
        ++grazes;
        for (int k = 0; k <= 3000; ++k)
            ASSERT_FALSE(c.arm.nearest(along(from, clear, k / 3000.0).data()).touches()) << seed;
    }
    EXPECT_EQ(grazes, 25);
}

// The fastest that a vertex of any link moves between two near states.
double fastest(const app::Arm &arm, const State &from, const State &to)
{
    const auto before = arm.bodies(from.data()), after = arm.bodies(to.data());
    double most = 0;
    for (std::size_t i = 0; i < before.size(); ++i) {
        for (std::size_t j = 0; j < before[i].solids.size(); ++j) {
            const auto a = facetsOf(before[i].solids[j], 8), b = facetsOf(after[i].solids[j], 8);
            for (std::size_t k = 0; k < a.size(); ++k)
                most = std::max(most, apart(a[k][0], b[k][0]));
        }
    }
    return most;
}

TEST(SolidArms, BoundTheirSpeedClosely)
{
    double bounds = 0, speeds = 0;
    for (unsigned seed = 0; seed < 40; ++seed) {
        Case c(seed, false);
        for (const double radius : {0.01, 0.1, 0.5, 5.0}) {
            const State from = c.cell.randomState(), to = c.cell.near(from, radius);
            const double bound = c.map.edge_change(c.map.user, from.data(), to.data());
            double speed = 0;
            for (int k = 0; k <= 20; ++k) {
                const double t = k / 20.0 * (1 - 1e-4);
                speed = std::max(
                    speed, 1e4 * fastest(c.arm, along(from, to, t), along(from, to, t + 1e-4)));
            }
            ASSERT_GE(bound, speed * (1 - 1e-6)) << seed;
            bounds += bound / radius;
            speeds += speed / radius;
        }
    }
    EXPECT_LT(bounds, 1.3 * speeds);
}

TEST(SolidArms, HaveTheGradientOfASoftClearance)
{
    int steep = 0, kinked = 0, bySelf = 0;
    for (unsigned seed = 0; seed < 40; ++seed) {
        Case c(seed, false);
        for (int i = 0; i < 60; ++i) {
            const State state = c.cell.randomState();
            if (!c.isValid(state))
                continue;
            State gradient(state.size()), unused(state.size());
            const auto soft = [&](const State &at, State &slopes) {
                double cost = 0;
                c.map.gradient(c.map.user, at.data(), 1, -0.2, &cost, slopes.data());
                return cost;
            };
            const double cost = soft(state, gradient),
                         clearance = std::min(c.clearance(state), 0.2);
            ASSERT_LE(-cost, clearance + 1e-8);
            if (-cost < 0.7 * clearance) {
                ASSERT_LT(c.cell.selfDistance(state), 0.01);
                ++bySelf;
            }
            const State aim = c.cell.randomState();
            double slope = 0;
            for (std::size_t k = 0; k < state.size(); ++k)
                slope += gradient[k] * (aim[k] - state[k]);
            const double rise =
                soft(along(state, aim, 1e-5), unused) - soft(along(state, aim, -1e-5), unused);
            steep += std::abs(slope) > 0.05;
            kinked += std::abs(rise / 2e-5 - slope) > 2e-3 * (1 + std::abs(slope));
        }
    }
    EXPECT_GT(steep, 300);
    EXPECT_GT(bySelf, 3);
    EXPECT_LE(kinked, steep / 100);
}

TEST_P(RandomArms, GetPathsThatCostWhatIsReported)
{
    int solved = 0;
    for (unsigned seed = 0; seed < 60 && solved < 5; ++seed) {
        SCOPED_TRACE(seed);
        Case c(seed, GetParam());
        State start, goal;
        bool needsDetour = false;
        for (int i = 0; i < 50 && !needsDetour && c.map.dimension > 3; ++i) {
            start = c.cell.randomState();
            goal = c.cell.near(start, 1.5);
            needsDetour = c.isValid(start) && c.isValid(goal) &&
                          !c.map.edge_valid(c.map.user, start.data(), goal.data());
        }
        if (!needsDetour)
            continue;
        const std::unique_ptr<btt_planner, void (*)(btt_planner *)> planner(
            btt_create(&c.map, nullptr, nullptr), btt_destroy);
        btt_add_start(planner.get(), start.data(), nullptr);
        btt_add_goal(planner.get(), goal.data(), nullptr);
        btt_run run = btt_default_run();
        run.evaluations = 4000;
        ASSERT_EQ(btt_solve(planner.get(), &run, nullptr), BTT_OK);
        const btt_result &result = *btt_get_result(planner.get());
        if (result.status < BTT_SOLVED)
            continue;
        ++solved;

        const auto at = [&](double place) {
            const std::size_t edge = std::min<std::size_t>(place, result.waypoints - 2);
            const double *from = result.path + edge * start.size(), *to = from + start.size();
            return along({from, to}, {to, to + start.size()}, place - edge);
        };
        EXPECT_NEAR(c.cell.clearance(at(result.bottleneck)), -result.cost, -0.01 * result.cost);
        for (std::size_t k = 0; k <= 40 * (result.waypoints - 1); ++k) {
            ASSERT_GT(c.room(at(k / 40.0)), 0);
            ASSERT_GE(c.cell.clearance(at(k / 40.0)), -result.proved - rounding);
        }
    }
    EXPECT_EQ(solved, 5);
}

} // namespace
} // namespace btt::test
