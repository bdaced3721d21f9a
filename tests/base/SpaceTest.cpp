// The user's own samples, and a space that is no box.
#include "tests/support/Oracles.h"

#include <cmath>
#include <cstring>

namespace btt::test {
namespace {

TEST(Space, ABoxMayDrawItsOwnSamples)
{
    std::mt19937 random(7);
    Path drawn;
    Task task = ridgeTask(2);
    task.monotone = {true, false};
    task.options.num_samples = 400;
    task.options.refine = false;
    task.sample = [&] {
        std::uniform_real_distribution<> unit;
        return drawn.emplace_back(State{unit(random), unit(random)});
    };
    Planner planner(task);
    EXPECT_NEAR(planner.solve(UINT64_MAX).cost, passHeight, 0.05);
    EXPECT_TRUE(isTrue(planner));
    EXPECT_EQ(drawn.size(), 400U);
    const Path path = planner.path();
    for (std::size_t i = 1; i + 1 < path.size(); ++i)
        EXPECT_EQ(std::count(drawn.begin(), drawn.end(), path[i]), 1);
}

/// An angle and a height, kept on the heap behind a pointer.
struct Cylinder {
    static State &at(const double *slot)
    {
        State *state = nullptr;
        std::memcpy(&state, slot, sizeof(void *));
        return *state;
    }

    static double turn(const double *from, const double *to)
    {
        return std::remainder(at(to)[0] - at(from)[0], 2 * M_PI);
    }

    /// A high wall at angle 0, and a ridge at angle pi whose pass costs 1.
    static double cost(void *, const double *slot)
    {
        const double angle = std::abs(at(slot)[0]);
        return std::max(5 - 5 * angle, 1 + std::abs(at(slot)[1] - 0.8) - (M_PI - angle));
    }

    static bool init(void *user, double *slot)
    {
        auto *state = new State(2);
        std::memcpy(slot, &state, sizeof(void *));
        ++static_cast<Cylinder *>(user)->alive;
        return true;
    }

    static void release(void *user, double *slot)
    {
        delete &at(slot);
        --static_cast<Cylinder *>(user)->alive;
    }

    btt_planner *create()
    {
        btt_space space = btt_default_space();
        space.width = 1;
        space.init = init;
        space.release = release;
        space.copy = [](void *, double *to, const double *from) { at(to) = at(from); };
        space.distance = [](void *, const double *from, const double *to) {
            return std::hypot(turn(from, to), at(to)[1] - at(from)[1]);
        };
        space.interpolate = [](void *, const double *from, const double *to, double t, double *x) {
            at(x)[0] = std::remainder(at(from)[0] + t * turn(from, to), 2 * M_PI);
            at(x)[1] = at(from)[1] + t * (at(to)[1] - at(from)[1]);
        };

        btt_problem problem = btt_default_problem();
        problem.dimension = 2;
        problem.space = &space;
        problem.user = this;
        problem.resolution = 0.02;
        problem.cost = cost;
        problem.sample = [](void *user, double *slot) {
            std::mt19937 &stream = static_cast<Cylinder *>(user)->random;
            at(slot)[0] = std::uniform_real_distribution<>(-M_PI, M_PI)(stream);
            at(slot)[1] = std::uniform_real_distribution<>()(stream);
            return true;
        };
        return btt_create(&problem, nullptr, nullptr);
    }

    std::mt19937 random{8};
    int alive = 0;
};

TEST(Space, WrapsRefinesShortensAndReleasesItsStates)
{
    Cylinder cylinder;
    btt_planner *planner = cylinder.create();
    ASSERT_NE(planner, nullptr);
    double slot = 0;
    Cylinder::init(&cylinder, &slot);
    Cylinder::at(&slot) = {-1.2, 0.1};
    EXPECT_EQ(btt_add_start(planner, &slot, nullptr), BTT_OK);
    Cylinder::at(&slot) = {1.2, 0.1};
    EXPECT_EQ(btt_add_goal(planner, &slot, nullptr), BTT_OK);
    Cylinder::release(&cylinder, &slot);

    btt_run run = btt_default_run();
    run.evaluations = 50000;
    EXPECT_EQ(btt_solve(planner, &run, nullptr), BTT_OK);
    const btt_result &result = *btt_get_result(planner);
    EXPECT_NEAR(result.cost, 1, 0.002);
    EXPECT_LE(result.waypoints, 6U);
    EXPECT_GT(cylinder.alive, 100);

    btt_destroy(planner);
    EXPECT_EQ(cylinder.alive, 0);
}

} // namespace
} // namespace btt::test
