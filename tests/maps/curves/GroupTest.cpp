// The bounds of three and more agents are never false, and their plans close the gap.
#include "tests/maps/Claims.h"
#include "tests/maps/Dice.h"

#include <cfloat>
#include <complex>

namespace btt::test {
namespace {

// ---- Brute force, in whole numbers ----

using Spot = std::complex<double>;
using Walk = std::vector<Spot>;

// Unit steps along the axes of a grid, past each of some spots.
Walk walkPast(const std::vector<Spot> &spots)
{
    Walk walk{spots.front()};
    for (const Spot &spot : spots)
        while (walk.back() != spot) {
            const Spot way = spot - walk.back();
            walk.push_back(walk.back() + (std::abs(way.real()) > std::abs(way.imag())
                                              ? Spot(std::copysign(1, way.real()), 0)
                                              : Spot(0, std::copysign(1, way.imag()))));
        }
    return walk;
}

Spot drawSpot(Dice &dice, size_t width, size_t height)
{
    const auto x = static_cast<double>(dice.count(0, width));
    return {x, static_cast<double>(dice.count(0, height))};
}

double costOf(Kind kind, const std::vector<Walk> &walks, const std::vector<size_t> &steps)
{
    double worst = -infinity;
    for (size_t i = 0; i < walks.size(); ++i)
        for (size_t j = 0; j < i; ++j) {
            const Spot gap = walks[i][steps[i]] - walks[j][steps[j]];
            const double square = gap.real() * gap.real() + gap.imag() * gap.imag();
            worst = std::max(worst, kind == Kind::Frechet ? square : -square);
        }
    return std::copysign(std::sqrt(std::abs(worst)), worst);
}

// The best of all plans in whole steps. Their worst moments are between steps: a distance is convex
// while any agents step together, and an agent that steps alone is nearest to a spot at a spot.
double bestInWholeSteps(Kind kind, const std::vector<Walk> &walks)
{
    const size_t agents = walks.size();
    std::vector<size_t> strides{1};
    for (const Walk &walk : walks)
        strides.push_back(strides.back() * walk.size());
    std::vector<double> best(strides.back());
    std::vector<size_t> steps(agents);
    std::vector<size_t> origins;
    for (size_t index = 0; index < best.size(); ++index) {
        origins.assign(1, index);
        for (size_t i = 0; i < agents; ++i) {
            steps[i] = index / strides[i] % walks[i].size();
            const size_t companies = kind == Kind::Frechet ? origins.size() : 1;
            for (size_t k = 0; k < companies && steps[i] > 0; ++k)
                origins.push_back(origins[k] - strides[i]);
        }
        double before = index == 0 ? -infinity : infinity;
        for (size_t k = 1; k < origins.size(); ++k)
            before = std::min(before, best[origins[k]]);
        best[index] = std::max(before, costOf(kind, walks, steps));
    }
    return best.back();
}

Polyline lineOf(const Walk &walk, size_t axes)
{
    std::vector<double> coordinates;
    for (const Spot &spot : walk) {
        coordinates.push_back(spot.real());
        if (axes > 1)
            coordinates.push_back(spot.imag());
    }
    return {coordinates, axes};
}

bool somePairRulesOut(Kind kind, const std::vector<Polyline> &lines, double level)
{
    for (size_t i = 0; i < lines.size(); ++i)
        for (size_t j = 0; j < i; ++j)
            if (rulesOut(Curves(kind, {lines[i], lines[j]}).map(), whole(2), level))
                return true;
    return false;
}

// Returns whether the bound is sharp, and beyond that of any pair. Scenes that a pair decides are
// the most common, and most are passed over.
bool checkWalks(Kind kind, const std::vector<Walk> &walks, size_t axes, Dice &dice)
{
    const double best = bestInWholeSteps(kind, walks);
    for (size_t i = 0; i < walks.size(); ++i)
        for (size_t j = 0; j < i; ++j)
            if (bestInWholeSteps(kind, {walks[i], walks[j]}) == best && dice.chance(0.95))
                return false;
    std::vector<Polyline> lines;
    lines.reserve(walks.size());
    for (const Walk &walk : walks)
        lines.push_back(lineOf(walk, axes));
    const Map map = Curves(kind, lines).map();
    const Query query = whole(walks.size());
    // At the optimum itself, a plan may have no room at all.
    Budget some{100};
    EXPECT_FALSE(rulesOut(map, query, best, some));
    // Any plan rounds to whole steps, which moves each of two agents by half a step.
    EXPECT_TRUE(rulesOut(map, query, best - 1.01));
    Budget more{100};
    return rulesOut(map, query, best - 1e-3, more) && !somePairRulesOut(kind, lines, best - 1e-3);
}

TEST(GroupBound, NeverRulesOutTheBestSeparationOnAGrid)
{
    int sharp = 0;
    for (int seed = 0; seed < 600; ++seed) {
        SCOPED_TRACE(seed);
        Dice dice(seed);
        std::vector<Spot> gates{{0, 0}, {2, 0}, {4, 0}, {4, 2}, {4, 4}, {2, 4}, {0, 4}, {0, 2}};
        std::vector<Walk> walks(seed % 10 == 0 ? 5 : 4);
        const size_t turn = dice.count(2, 4);
        for (size_t i = 0; i < walks.size(); ++i) {
            const size_t gate = i * gates.size() / walks.size();
            walks[i] =
                walkPast({gates[gate], drawSpot(dice, 4, 4), gates[(gate + turn) % gates.size()]});
        }
        sharp += checkWalks(Kind::Separation, walks, 2, dice);
    }
    EXPECT_GT(sharp, 15);
}

TEST(GroupBound, NeverRulesOutTheFrechetDistanceOnAGridOrALine)
{
    int sharp = 0;
    for (int seed = 0; seed < 600; ++seed) {
        SCOPED_TRACE(seed);
        Dice dice(seed);
        const size_t axes = seed % 5 == 0 ? 1 : 2;
        const size_t height = axes == 1 ? 0 : 4;
        std::vector<Walk> walks(3);
        for (Walk &walk : walks) {
            std::vector<Spot> spots(10, Spot(2, axes == 1 ? 0 : 2));
            std::generate(spots.begin() + 1, spots.end() - 1,
                          [&] { return drawSpot(dice, 4, height); });
            walk = walkPast(spots);
        }
        sharp += checkWalks(Kind::Frechet, walks, axes, dice);
    }
    EXPECT_GT(sharp, 3);
}

// ---- With the planner ----

struct Plan {
    btt_status status;
    double cost, bound;
    int falseClaims; // that the map was let follow to the end
};

// The scene's own definition judges the path.
Plan plan(const Curves &scene, const Query &query, uint64_t evaluations, bool withProofs)
{
    static int falseClaims;
    falseClaims = 0;
    const Map map = scene.map();
    btt_problem problem = btt_map_problem(map.get());
    problem.rules_out = [](void *user, const btt_claim *claim) {
        const bool holds = btt_map_problem(static_cast<btt_map *>(user)).rules_out(user, claim);
        falseClaims += !holds && claim->level < DBL_MAX && claim->proceed(claim, 0);
        return holds;
    };
    if (!withProofs)
        problem.rules_out = nullptr;
    const std::unique_ptr<btt_planner, decltype(&btt_destroy)> planner(
        btt_create(&problem, nullptr, nullptr), btt_destroy);
    btt_run run = btt_default_run();
    run.evaluations = evaluations;
    EXPECT_EQ(btt_add_start(planner.get(), query.start.data(), nullptr), BTT_OK);
    EXPECT_EQ(btt_add_goal(planner.get(), query.goal.data(), nullptr), BTT_OK);
    EXPECT_EQ(btt_solve(planner.get(), &run, nullptr), BTT_OK);
    const btt_result &result = *btt_get_result(planner.get());
    for (size_t i = 1; i < result.waypoints; ++i) {
        const State from(result.path + (i - 1) * scene.size(), result.path + i * scene.size());
        const State to(result.path + i * scene.size(), result.path + (i + 1) * scene.size());
        EXPECT_TRUE(std::equal(from.begin(), from.end(), to.begin(), std::less_equal()));
        EXPECT_LE(scene.sampledEdge(from, to, 30), result.cost + 1e-11);
    }
    return {result.status, result.cost, result.bound, falseClaims};
}

// Routes from a ring back to it, through the middle.
std::vector<Polyline> junction(Dice &dice, size_t agents, size_t axes = 2)
{
    const double turn = dice.real(1, 3);
    std::vector<Polyline> lines;
    for (size_t i = 0; i < agents; ++i) {
        const Spot gate = std::polar(1.0, 2 * M_PI * i / agents);
        const Spot exit = gate * std::polar(1.0, turn);
        std::vector<double> points;
        for (const Spot spot : {gate, std::polar(dice.real(0, 0.3), dice.real(0, 7)),
                                std::polar(dice.real(0, 0.3), dice.real(0, 7)), exit}) {
            const double point[] = {spot.real(), spot.imag(), dice.real(0, 0.2)};
            points.insert(points.end(), point, point + axes);
        }
        lines.emplace_back(points, axes);
    }
    return lines;
}

// Curves that share their ends.
std::vector<Polyline> tangle(Dice &dice, size_t agents, size_t axes = 2)
{
    std::vector<Polyline> lines;
    for (size_t i = 0; i < agents; ++i) {
        std::vector<double> points(axes * dice.count(8, 14), 0.5);
        std::generate(points.begin() + axes, points.end() - axes, [&] { return dice.real(); });
        lines.emplace_back(points, axes);
    }
    return lines;
}

class GroupPlan : public testing::TestWithParam<Kind> {
protected:
    static std::vector<Polyline> draw(Dice &dice, size_t agents, size_t axes = 2)
    {
        return GetParam() == Kind::Frechet ? tangle(dice, agents, axes)
                                           : junction(dice, agents, axes);
    }
};

TEST_P(GroupPlan, IsOptimalAndNoSearchBeatsItsBound)
{
    int needsGroup = 0;
    int sharp = 0;
    for (int seed = 0; seed < 40; ++seed) {
        SCOPED_TRACE(seed);
        Dice dice(seed);
        const std::vector<Polyline> lines = draw(dice, dice.count(3, 7), seed % 4 == 0 ? 3 : 2);
        const Curves scene(GetParam(), lines);
        Query query = whole(lines.size());
        const bool isPart = seed % 5 == 0;
        for (size_t i = 0; isPart && i < lines.size(); ++i) {
            query.start[i] = dice.real(0, 0.1);
            query.goal[i] = i == 0 ? query.start[i] : dice.real(0.9, 1);
        }
        const Plan proved = plan(scene, query, 2000000, true);
        EXPECT_EQ(proved.status, BTT_OPTIMAL);
        EXPECT_LE(proved.falseClaims, 1); // since that one has offered the best plan
        const double searched = plan(scene, query, 20000, false).cost;
        EXPECT_LE(proved.bound, searched);
        sharp += searched < proved.bound + 1e-3;
        needsGroup += !isPart && !somePairRulesOut(GetParam(), lines, proved.bound - 1e-3);
    }
    EXPECT_GT(needsGroup, 8);
    EXPECT_GT(sharp, 8);
}

TEST_P(GroupPlan, IsOptimalForTwelveAgents)
{
    Dice dice(1);
    EXPECT_EQ(plan(Curves(GetParam(), draw(dice, 12)), whole(12), 5000000, true).status,
              BTT_OPTIMAL);
}

TEST_P(GroupPlan, ClaimsNothingWhenCutShort)
{
    Dice dice(2);
    const Map map = Curves(GetParam(), draw(dice, 10)).map();
    checkGivesUp(map, whole(10), provedBound(map, whole(10), 1e-4));
}

INSTANTIATE_TEST_SUITE_P(Maps, GroupPlan, testing::Values(Kind::Frechet, Kind::Separation),
                         [](const auto &kind) {
                             return kind.param == Kind::Frechet ? "Frechet" : "Separation";
                         });

} // namespace
} // namespace btt::test
