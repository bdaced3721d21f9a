// The solver that the proofs of groups rest on, against a table of every assignment.
#include "tests/maps/Dice.h"

extern "C" {
#include "maps/curves/clauses.h"
}

#include <gtest/gtest.h>

#include <algorithm>
#include <numeric>

namespace btt::test {
namespace {

constexpr uint32_t variables = 12;

std::vector<uint32_t> drawClause(Dice &dice)
{
    std::vector<uint32_t> clause;
    for (const size_t size = dice.chance(0.01) ? 1 : dice.count(3, 5); clause.size() < size;) {
        const auto literal = static_cast<uint32_t>(dice.count(0, 2 * variables - 1));
        if (std::none_of(clause.begin(), clause.end(),
                         [&](uint32_t other) { return other / 2 == literal / 2; }))
            clause.push_back(literal);
    }
    return clause;
}

TEST(Clauses, AreMetUntilNoAssignmentIsLeft)
{
    btt_claim claim{};
    claim.proceed = [](const btt_claim *, uint64_t) { return true; };
    btt_proof proof{};
    proof.claim = &claim;
    btt_clauses solver{};
    solver.proof = &proof;
    for (int seed = 0; seed < 200 && !HasFailure(); ++seed) {
        SCOPED_TRACE(seed);
        Dice dice(seed);
        btt_clauses_clear(&solver);
        for (uint32_t v = 0; v < variables; ++v)
            btt_clauses_add_variable(&solver, dice.chance(0.5));
        std::vector<uint32_t> left(1U << variables);
        std::iota(left.begin(), left.end(), 0);
        while (!left.empty()) {
            const std::vector<uint32_t> clause = drawClause(dice);
            const auto fails = [&](uint32_t sides) {
                return std::none_of(clause.begin(), clause.end(), [&](uint32_t literal) {
                    return (sides >> literal / 2) % 2 == literal % 2;
                });
            };
            left.erase(std::remove_if(left.begin(), left.end(), fails), left.end());
            btt_clauses_add(&solver, clause.data(), clause.size());
            EXPECT_EQ(btt_clauses_solve(&solver), !left.empty());
            uint32_t sides = 0;
            for (uint32_t v = 0; v < variables; ++v)
                sides |= static_cast<uint32_t>(btt_clauses_holds(&solver, 2 * v + 1)) << v;
            EXPECT_TRUE(left.empty() || std::binary_search(left.begin(), left.end(), sides));
        }
        EXPECT_TRUE(solver.is_refuted);
    }
    btt_clauses_release(&solver);
}

} // namespace
} // namespace btt::test
