// Puts claims to a map's `rules_out`, with no planner.
#pragma once

#include "tests/maps/Scenes.h"

#include <gtest/gtest.h>

#include <algorithm>

namespace btt::test {

struct Query {
    State start, goal;
    bool monotone = true;
};

struct Budget {
    uint64_t polls = UINT64_MAX;
    uint64_t refusals = 0;
    uint64_t longestGap = 0;
};

inline bool rulesOut(const Map &map, const Query &query, double level, Budget &budget)
{
    std::array<bool, BTT_MAX_DIMENSION> monotone{};
    monotone.fill(query.monotone);
    const auto proceed = [](const btt_claim *claim, uint64_t work) {
        auto &left = *static_cast<Budget *>(claim->context);
        left.longestGap = std::max(left.longestGap, work);
        if (left.polls == 0)
            ++left.refusals;
        else
            --left.polls;
        return left.refusals == 0;
    };
    const btt_claim claim{
        query.start.data(), query.goal.data(), monotone.data(), level, proceed, &budget};
    const btt_problem problem = btt_map_problem(map.get());
    return problem.rules_out(problem.user, &claim);
}

inline bool rulesOut(const Map &map, const Query &query, double level)
{
    Budget budget;
    return rulesOut(map, query, level, budget);
}

inline Query whole(size_t axes, bool monotone = true)
{
    return {State(axes, 0), State(axes, 1), monotone};
}

inline double provedBound(const Map &map, const Query &query, double precision = 1e-10)
{
    double low = -10;
    double high = 10;
    while (high - low > precision) {
        const double level = (low + high) / 2;
        Budget enough{500}; // just above the optimum, a plan may need steps without end
        (rulesOut(map, query, level, enough) ? low : high) = level;
    }
    return low;
}

// The claim is true and takes long to prove. It must fail whenever the proof is cut short.
inline void checkGivesUp(const Map &map, const Query &query, double level)
{
    Budget all;
    ASSERT_TRUE(rulesOut(map, query, level, all));
    EXPECT_LT(all.longestGap, 200U);
    const uint64_t polls = UINT64_MAX - all.polls;
    ASSERT_GT(polls, 4U);
    for (const uint64_t allowed : {uint64_t{0}, polls / 2, polls - 2}) {
        Budget some{allowed};
        EXPECT_FALSE(rulesOut(map, query, level, some));
        EXPECT_EQ(some.refusals, 1U);
    }
}

} // namespace btt::test
