// The map of an arm against an oracle, on random trees, with every kernel that this processor runs.
#include "tests/maps/arm/Rig.h"

extern "C" {
#include "maps/arm/kernels.h"
}

#include <gtest/gtest.h>

#include <algorithm>

namespace btt::test {
namespace {

// Nearer to contact than this, the map may refuse what is free.
constexpr double touching = 1e-4;

struct Trial {
    explicit Trial(Rig parts) : rig(std::move(parts)), map(rig.map())
    {
        box = btt_map_problem(map.get());
        for (size_t i = 0; btt_kernel_at(i); ++i)
            btt_kernel_at(i)(&kernels.emplace_back(box));
    }

    Rig rig;
    ArmMap map;
    btt_problem box;
    std::vector<btt_problem> kernels;
};

// Some have deep trees of spheres, and some more obstacles than fit on a shelf.
Trial randomTrial(Dice &dice, int seed)
{
    return Trial(Rig::random(dice, seed % 8 == 1 ? 40 : 4, seed % 8 == 2 ? 150 : 8));
}

State between(const State &from, const State &to, double t)
{
    State state = from;
    for (size_t k = 0; k < state.size(); ++k)
        state[k] += t * (to[k] - from[k]);
    return state;
}

struct Slope {
    double cost;
    State gradient;
};

Slope slopeAt(const btt_problem &problem, const State &state, double floor)
{
    Slope slope{0, state};
    problem.gradient(problem.user, state.data(), 1, floor, &slope.cost, slope.gradient.data());
    return slope;
}

// States along an edge or scattered, one after another.
std::vector<State> randomBatch(Dice &dice, const btt_problem &box, State &flat)
{
    const State from = dice.state(box), to = dice.neighbour(box, from);
    const bool scattered = dice.chance(0.3);
    std::vector<State> states(dice.count(1, 35));
    for (State &state : states) {
        state = scattered ? dice.state(box) : between(from, to, dice.real());
        flat.insert(flat.end(), state.begin(), state.end());
    }
    return states;
}

TEST(Arm, PosesMatchTheOracle)
{
    for (int seed = 0; seed < 200; ++seed) {
        Dice dice(seed);
        const Trial t = randomTrial(dice, 0);
        const btt_robot_parts parts = t.rig.parts();
        btt_robot *robot = btt_robot_create(&parts, nullptr);
        const State state = dice.state(t.box);
        std::vector<btt_pose> poses(t.rig.links.size()), expected = t.rig.poses(state);
        EXPECT_EQ(btt_robot_poses(robot, state.data(), poses.data(), nullptr), BTT_OK);
        btt_robot_destroy(robot);
        for (size_t i = 0; i < poses.size(); ++i) {
            const double probe[] = {dice.real(-1, 1), dice.real(-1, 1), dice.real(-1, 1)};
            ASSERT_LT(apart(placed(poses[i], probe), placed(expected[i], probe)), 1e-10) << seed;
        }
    }
}

TEST(Arm, CostIsExactAndTheSameInAnyBatchAndKernel)
{
    int inside = 0;
    for (int seed = 0; seed < 300; ++seed) {
        Dice dice(seed);
        const Trial t = randomTrial(dice, seed);
        State flat;
        const std::vector<State> states = randomBatch(dice, t.box, flat);
        std::vector<double> expected;
        for (const State &state : states) {
            expected.push_back(btt_map_cost(t.map.get(), state.data()));
            ASSERT_NEAR(expected.back(), -t.rig.world(state).distance, 1e-10) << seed;
            inside += expected.back() > 0;
        }
        for (const btt_problem &kernel : t.kernels) {
            std::vector<double> costs(states.size());
            kernel.cost_batch(kernel.user, flat.data(), states.size(), costs.data());
            ASSERT_EQ(costs, expected) << seed;
            ASSERT_EQ(kernel.cost(kernel.user, flat.data()), expected[0]) << seed;
        }
    }
    EXPECT_GT(inside, 300);
}

TEST(Arm, CostIsExactAmongHundredsOfTies)
{
    Rig rig = Rig::pointer(0.1);
    for (int i = 0; i < 300; ++i)
        rig.addBall({1, 0.5 * std::cos(i), 0.5 * std::sin(i)}, 0.1 + 1e-9 * (i * 7 % 300));
    const Trial t(rig);
    const double state = 0;
    for (const btt_problem &kernel : t.kernels)
        EXPECT_NEAR(kernel.cost(kernel.user, &state), -0.3 + 299e-9, 1e-14);
}

TEST(Arm, GapsNameWhatIsNearest)
{
    for (int seed = 0; seed < 400; ++seed) {
        SCOPED_TRACE(seed);
        Dice dice(seed);
        const Trial t = randomTrial(dice, seed);
        const State state = dice.state(t.box);
        btt_gap world, self;
        ASSERT_EQ(btt_arm_gaps(t.map.get(), state.data(), &world, &self, nullptr), BTT_OK);
        const btt_gap nearest = t.rig.world(state), own = t.rig.self(state);
        ASSERT_NEAR(world.distance, nearest.distance, 1e-10);
        ASSERT_NEAR(self.distance, own.distance, 1e-10);
        ASSERT_EQ(world.pair.link, nearest.pair.link);
        ASSERT_EQ(world.pair.other, nearest.pair.other);
        ASSERT_EQ(std::minmax(self.pair.link, self.pair.other),
                  std::minmax(own.pair.link, own.pair.other));

        const auto point = [](const double *p) { return Xyz{p[0], p[1], p[2]}; };
        const auto offLink = [&, centres = t.rig.centres(state)](size_t link, const double *p) {
            double off = INFINITY;
            for (size_t i = 0; i < centres.size(); ++i)
                if (const btt_sphere &sphere = t.rig.spheres[i]; sphere.link == link)
                    off = std::min(off, std::abs(apart(centres[i], point(p)) - sphere.radius));
            return off;
        };
        for (const btt_gap *gap : {&world, &self}) {
            if (gap->pair.link == BTT_ARM_NONE)
                continue;
            ASSERT_NEAR(apart(point(gap->points[0]), point(gap->points[1])),
                        std::abs(gap->distance), 1e-9);
            ASSERT_LT(offLink(gap->pair.link, gap->points[0]), 1e-9);
            ASSERT_NEAR(gap == &self
                            ? offLink(self.pair.other, self.points[1])
                            : distanceTo(t.rig.obstacles[world.pair.other], point(world.points[1])),
                        0, 1e-9);
        }
    }
}

// The last state on the way from a free one to a colliding one that has some room.
State lastWith(double room, const Rig &rig, State free, State hit)
{
    for (int i = 0; i < 34; ++i) {
        const State middle = between(free, hit, 0.5);
        (rig.room(middle) > room ? free : hit) = middle;
    }
    return free;
}

TEST(Arm, ValidityChangesAtContact)
{
    int contacts = 0;
    for (int seed = 0; seed < 900; ++seed) {
        Dice dice(seed);
        const Trial t = randomTrial(dice, seed);
        const State free = dice.state(t.box), hit = dice.state(t.box);
        if (t.rig.room(free) < 2 * touching || t.rig.room(hit) > -touching)
            continue;
        ++contacts;
        const State near = lastWith(touching, t.rig, free, hit);
        const State within = lastWith(-1e-8, t.rig, free, hit);
        for (const btt_problem &kernel : t.kernels) {
            ASSERT_TRUE(kernel.state_valid(kernel.user, free.data())) << seed;
            ASSERT_TRUE(kernel.state_valid(kernel.user, near.data())) << seed;
            ASSERT_FALSE(kernel.state_valid(kernel.user, within.data())) << seed;
            ASSERT_FALSE(kernel.state_valid(kernel.user, hit.data())) << seed;
        }
    }
    EXPECT_GT(contacts, 50);
}

// The least room on an edge: the lowest of many samples, and then of ever closer ones round it.
double leastRoom(const Rig &rig, const State &from, const State &to)
{
    double least = INFINITY, where = 0.5, span = 0.5;
    for (int steps : {100, 4, 4, 4, 4, 4}) {
        const double centre = where;
        for (int i = -steps; i <= steps; ++i) {
            const double t = std::clamp(centre + span * i / steps, 0.0, 1.0);
            if (const double room = rig.room(between(from, to, t)); room < least) {
                least = room;
                where = t;
            }
        }
        span /= steps;
    }
    return least;
}

// Each free edge is tried again with the spheres grown until it barely passes, and barely fails.
TEST(Arm, EdgesAreProvedUpToContact)
{
    int grazes = 0, hits = 0;
    for (int seed = 0; seed < 400; ++seed) {
        Dice dice(seed);
        Rig rig = Rig::random(dice, seed % 32 == 1 ? 20 : 3, seed % 32 == 2 ? 70 : 5);
        const bool selfAlone = seed % 3 == 0;
        if (selfAlone) {
            rig.obstacles.clear();
            rig.ignored.clear();
        }
        const Trial t(rig);
        const State from = dice.state(t.box);
        const State to = dice.chance(0.5) ? dice.state(t.box) : dice.neighbour(t.box, from);
        const double room = leastRoom(rig, from, to);
        hits += room < 0;
        grazes += room > 0 && room < 1;
        const bool ownIsNearer = selfAlone || rig.self(from).distance < rig.world(from).distance;
        for (const double left : {room, 3 * touching, -1e-7}) {
            if (left > room || room > 1)
                continue;
            Rig grown = rig;
            for (btt_sphere &sphere : grown.spheres)
                sphere.radius += (room - left) / (ownIsNearer ? 2 : 1);
            const double truth = left == room ? room : leastRoom(grown, from, to);
            const Trial fat(grown);
            for (const btt_problem &kernel : fat.kernels)
                if (truth <= 0 || truth > touching) {
                    ASSERT_EQ(kernel.edge_valid(kernel.user, from.data(), to.data()), truth > 0)
                        << seed << " " << truth;
                }
        }
    }
    EXPECT_GT(grazes, 100);
    EXPECT_GT(hits, 50);
}

TEST(Arm, NoEdgeStepsOverASpeck)
{
    for (int seed = 0; seed < 300; ++seed) {
        Dice dice(seed);
        Rig rig = Rig::random(dice, 3, 0);
        for (size_t a = 0; a < rig.links.size(); ++a)
            for (size_t b = 0; b < a; ++b)
                rig.mayTouch.push_back({a, b});
        const Trial empty(rig);
        const State from = dice.state(empty.box), to = dice.state(empty.box);
        size_t sphere = dice.count(0, rig.spheres.size() - 1);
        while (rig.movedBy(rig.spheres[sphere].link) == BTT_ARM_NONE)
            sphere = dice.count(0, rig.spheres.size() - 1);
        Xyz speck = rig.centres(between(from, to, dice.real()))[sphere];
        speck[dice.count(0, 2)] += rig.spheres[sphere].radius * (dice.chance(0.5) ? 1 : -1);
        rig.addBall(speck, 1e-9);
        const Trial t(rig);
        for (size_t i = 0; i < t.kernels.size(); ++i) {
            ASSERT_TRUE(empty.kernels[i].edge_valid(empty.box.user, from.data(), to.data()));
            ASSERT_FALSE(t.kernels[i].edge_valid(t.box.user, from.data(), to.data())) << seed;
        }
    }
}

TEST(Arm, ProvesAnEdgeThatSkimsAFloorForManyTurns)
{
    Rig rig = Rig::pointer(0.05);
    rig.lower = {1e6};
    rig.upper = {1e6 + 100};
    btt_obstacle &floor = rig.obstacles.emplace_back(btt_default_obstacle());
    floor.sides[0] = floor.sides[1] = 1e4;
    floor.pose.position[2] = -0.05 - 2e-5;
    const Trial t(rig);
    for (const btt_problem &kernel : t.kernels) {
        EXPECT_TRUE(kernel.edge_valid(kernel.user, rig.lower.data(), rig.upper.data()));
        EXPECT_NEAR(kernel.cost(kernel.user, rig.upper.data()), -2e-5, 1e-14);
    }
}

TEST(Arm, EdgeChangeBoundsEverySphereClosely)
{
    std::vector<double> excess;
    for (int seed = 0; seed < 300; ++seed) {
        Dice dice(seed);
        const Trial t = randomTrial(dice, seed);
        const State from = dice.state(t.box), to = dice.neighbour(t.box, from);
        const int steps = 200;
        double fastest = 0;
        std::vector<Xyz> before = t.rig.centres(from);
        for (int i = 1; i <= steps; ++i) {
            const std::vector<Xyz> now = t.rig.centres(between(from, to, 1.0 * i / steps));
            for (size_t s = 0; s < now.size(); ++s)
                fastest = std::max(fastest, steps * apart(before[s], now[s]));
            before = now;
        }
        for (const btt_problem &kernel : t.kernels) {
            const double change = kernel.edge_change(kernel.user, from.data(), to.data());
            ASSERT_GE(change, fastest - 1e-8) << seed;
            ASSERT_EQ(kernel.edge_change(kernel.user, from.data(), from.data()), 0);
            if (fastest > 0)
                excess.push_back(change / fastest);
        }
    }
    std::sort(excess.begin(), excess.end());
    EXPECT_LT(excess[excess.size() / 2], 1.1);
}

TEST(Arm, SoftClearanceIsNoMoreThanTheTrueOneInAnyBatchAndKernel)
{
    for (int seed = 0; seed < 200; ++seed) {
        SCOPED_TRACE(seed);
        Dice dice(seed);
        const Trial t = randomTrial(dice, seed);
        const double floor = seed % 3 ? -0.1 : -INFINITY;
        State flat;
        const std::vector<State> states = randomBatch(dice, t.box, flat);
        for (const btt_problem &kernel : t.kernels) {
            std::vector<double> costs(states.size()), gradients(flat.size());
            kernel.gradient(kernel.user, flat.data(), states.size(), floor, costs.data(),
                            gradients.data());
            for (size_t i = 0; i < states.size(); ++i) {
                const double cost = btt_map_cost(t.map.get(), states[i].data());
                ASSERT_GE(costs[i], std::max(cost, floor) - 1e-7);
                const Slope alone = slopeAt(t.box, states[i], floor);
                ASSERT_NEAR(costs[i], alone.cost, 1e-4);
                for (size_t k = 0; k < t.box.dimension; ++k)
                    ASSERT_NEAR(gradients[i * t.box.dimension + k], alone.gradient[k],
                                0.01 + 0.02 * std::abs(alone.gradient[k]));
            }
        }
    }
}

// Over a short stretch, the cost changes by the integral of its gradient. Sums allow for kinks.
TEST(Arm, GradientIsThatOfTheSoftClearance)
{
    int inWorld = 0, inSelf = 0;
    for (int seed = 0; seed < 600; ++seed) {
        Dice dice(seed);
        const Trial t = randomTrial(dice, seed);
        const State from = dice.state(t.box), to = between(from, dice.state(t.box), 0.02);
        inWorld += t.rig.world(from).distance < 0;
        inSelf += t.rig.self(from).distance < 0;
        const btt_problem &kernel = t.kernels[seed % t.kernels.size()];
        const double floor = seed % 5 ? -0.1 : -INFINITY;
        const int steps = 400;
        double sum = 0, size = 0;
        for (int i = 0; i < steps; ++i) {
            const Slope slope = slopeAt(kernel, between(from, to, (i + 0.5) / steps), floor);
            for (size_t k = 0; k < from.size(); ++k) {
                sum += slope.gradient[k] * (to[k] - from[k]) / steps;
                size += std::abs(slope.gradient[k] * (to[k] - from[k]) / steps);
            }
        }
        ASSERT_NEAR(slopeAt(kernel, to, floor).cost - slopeAt(kernel, from, floor).cost, sum,
                    0.02 * size + 3e-5)
            << seed;
    }
    EXPECT_GT(inWorld, 50);
    EXPECT_GT(inSelf, 20);
}

TEST(Arm, SoftClearanceOfOnePairIsItsDistance)
{
    Rig rig = Rig::pointer(0.1);
    rig.addBall({1, 0, 0}, 0.2);
    const Trial t(rig);
    for (const btt_problem &kernel : t.kernels) {
        for (int i = 1; i < 1000; ++i) {
            const double angle = i * 1e-3, distance = 2 * std::sin(angle / 2) - 0.3;
            const Slope slope = slopeAt(kernel, {angle}, -0.5);
            ASSERT_NEAR(slope.cost, -std::min(distance, 0.5), 2e-5) << angle;
            ASSERT_NEAR(slope.gradient[0], distance < 0.5 ? -std::cos(angle / 2) : 0, 1e-3);
        }
        const Slope centred = slopeAt(kernel, {0}, -0.5);
        EXPECT_NEAR(centred.cost, 0.3, 2e-5);
        EXPECT_LE(std::abs(centred.gradient[0]), 1.01);
    }
}

TEST(Arm, SoftClearanceHeedsLinksThatMeetButNotThoseThatAreAlwaysNear)
{
    Rig rig = Rig::pointer(0.1);
    rig.links.push_back(btt_default_link());
    rig.spheres.push_back({1, {1, 0, 0}, 0.1});
    rig.links.push_back(btt_link(rig.links[0]));
    rig.spheres.push_back({2, {0, 0, 0.5}, 0.1});
    rig.spheres.push_back({1, {0, 0, 0.701}, 0.1});
    const Trial t(rig);
    for (const btt_problem &kernel : t.kernels) {
        EXPECT_EQ(slopeAt(kernel, {2}, -0.1).cost, -0.1);
        const Slope meeting = slopeAt(kernel, {2 * std::asin(0.101)}, -0.1);
        EXPECT_NEAR(meeting.cost, -20 * 0.002, 1e-3);
        EXPECT_NEAR(meeting.gradient[0], -20, 0.5);
    }
}

} // namespace
} // namespace btt::test
