// Planning on a raster, and a raster that sampling cannot solve.
#pragma once

#include "tests/maps/Dice.h"

#include <stdexcept>

namespace btt::test {

struct Plan {
    btt_status status;
    btt_reason reason;
    double cost;
    std::vector<State> path;
};

inline Plan solve(const Map &map, const State &start, const State &goal, bool proofs = true)
{
    btt_problem problem = btt_map_problem(map.get());
    if (!proofs)
        problem.rules_out = nullptr;
    const std::unique_ptr<btt_planner, decltype(&btt_destroy)> planner(
        btt_create(&problem, nullptr, nullptr), btt_destroy);
    btt_run run = btt_default_run();
    run.evaluations = proofs ? 500000 : 10000;
    if (btt_add_start(planner.get(), start.data(), nullptr) != BTT_OK ||
        btt_add_goal(planner.get(), goal.data(), nullptr) != BTT_OK ||
        btt_solve(planner.get(), &run, nullptr) != BTT_OK)
        throw std::runtime_error("the planner refuses the problem");
    const btt_result &result = *btt_get_result(planner.get());
    Plan plan{result.status, result.reason, result.cost, {}};
    for (size_t i = 0; result.status >= BTT_SOLVED && i < result.waypoints; ++i)
        plan.path.emplace_back(result.path + 2 * i, result.path + 2 * i + 2);
    return plan;
}

// `polls` is how often the proof may go on.
inline bool rulesOut(const Map &map, const State &start, const State &goal, double level,
                     uint64_t polls = UINT64_MAX)
{
    const auto proceed = [](const btt_claim *claim, uint64_t /*work*/) {
        return (*static_cast<uint64_t *>(claim->context))-- > 0;
    };
    const btt_claim claim{start.data(), goal.data(), nullptr, level, proceed, &polls};
    const btt_problem problem = btt_map_problem(map.get());
    return problem.rules_out(problem.user, &claim);
}

// Walls of 1 and corridors of 0, one cell wide, dug by a random walk that backs out of dead ends.
// `side` is odd, and every cell with two odd coordinates is on a corridor.
inline std::vector<uint8_t> maze(int side)
{
    Dice dice(1);
    std::vector<uint8_t> cells(static_cast<size_t>(side) * side, 1);
    cells[side + 1] = 0;
    for (std::vector<int> trail{side + 1}; !trail.empty();) {
        const int here = trail.back();
        std::vector<int> ways;
        for (const int way : {-1, 1, -side, side}) {
            const int next = here + 2 * way;
            if (next > 0 && next < side * side && next % side % 2 && next / side % 2 && cells[next])
                ways.push_back(way);
        }
        if (ways.empty()) {
            trail.pop_back();
            continue;
        }
        const int way = ways[dice.count(0, ways.size() - 1)];
        cells[here + way] = cells[here + 2 * way] = 0;
        trail.push_back(here + 2 * way);
    }
    return cells;
}

} // namespace btt::test
