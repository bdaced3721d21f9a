// The indices of nearest neighbours, against a sort of all the states.
#include "tests/support/Oracles.h"

extern "C" {
#include "search/block.h"
#include "search/index.h"
}

#include <algorithm>
#include <array>
#include <cmath>

namespace btt::test {
namespace {

constexpr std::size_t axes = 3;
constexpr std::array<double, axes> lower{5e6, -1, 0};
constexpr std::array<double, axes> upper{5e6 + 2, 0, 0.5};

double between(void * /*user*/, const double *a, const double *b)
{
    return distance({a, a + axes}, {b, b + axes});
}

/// A user's index that sorts everything, and may run out of memory.
struct Sorter {
    btt_neighbours callbacks()
    {
        btt_neighbours made = btt_default_neighbours();
        made.user = this;
        made.create = [](void *user) -> void * {
            static_cast<Sorter *>(user)->live++;
            return new std::vector<std::size_t>;
        };
        made.destroy = [](void *user, void *index) {
            static_cast<Sorter *>(user)->live--;
            delete static_cast<std::vector<std::size_t> *>(index);
        };
        made.add = [](void *user, void *index, const double *, std::size_t number) {
            auto &all = *static_cast<std::vector<std::size_t> *>(index);
            EXPECT_EQ(number, all.size());
            all.push_back(number);
            return --static_cast<Sorter *>(user)->addsToFailure != 0;
        };
        made.nearest = [](void *, void *index, const double *states, const double *state,
                          std::size_t k, std::size_t *numbers) {
            const auto &all = *static_cast<std::vector<std::size_t> *>(index);
            const auto isNearer = [&](std::size_t a, std::size_t b) {
                return between(nullptr, states + a * axes, state) <
                       between(nullptr, states + b * axes, state);
            };
            return static_cast<std::size_t>(
                std::partial_sort_copy(all.begin(), all.end(), numbers, numbers + k, isNearer) -
                numbers);
        };
        return made;
    }

    int live = 0;
    int addsToFailure = -1;
};

enum class Kind { Box, MonotoneBox, Space, Given, MonotoneGiven };

class Index : public testing::TestWithParam<Kind> {
protected:
    Index()
    {
        const Kind kind = GetParam();
        btt_space space = btt_default_space();
        space.width = axes;
        space.distance = between;
        monotone[1] = kind == Kind::MonotoneBox || kind == Kind::MonotoneGiven;
        btt_problem problem = btt_default_problem();
        problem.dimension = axes;
        problem.lower = lower.data();
        problem.upper = upper.data();
        problem.monotone = monotone.data();
        problem.space = kind == Kind::Space ? &space : nullptr;
        btt_options options = btt_default_options();
        options.neighbours = kind >= Kind::Given ? &given : nullptr;
        btt_world_init(&world, &problem, &options);
        world.deadline = INFINITY;
    }

    ~Index() override
    {
        btt_index_free(&world, &index);
        EXPECT_EQ(sorter.live, 0);
    }

    State draw()
    {
        State state(axes);
        for (std::size_t k = 0; k < axes; k++)
            state[k] = std::uniform_real_distribution(lower[k], upper[k])(random);
        return state;
    }

    void add(const State &state)
    {
        std::copy(state.begin(), state.end(), btt_index_next(&world, &index));
        btt_index_file(&world, &index);
        states.push_back(state);
    }

    void expectNearest(const State &state, std::size_t k, bool inwards)
    {
        std::vector<double> expected;
        for (const State &other : states)
            if (!monotone[1] || (inwards ? other[1] <= state[1] : other[1] >= state[1]))
                expected.push_back(distance(state, other));
        std::sort(expected.begin(), expected.end());
        expected.resize(std::min(k, expected.size()));

        btt_index_query(&world, &index, state.data(), k, inwards);
        std::vector<double> found;
        for (std::size_t i = 0; i < index.nearest.count; i++) {
            found.push_back(distance(state, states.at(index.nearest.at[i].to)));
            EXPECT_NEAR(-index.nearest.at[i].key, found.back(), 1e-6);
        }
        std::sort(found.begin(), found.end());
        ASSERT_EQ(found.size(), expected.size());
        for (std::size_t i = 0; i < found.size(); i++)
            ASSERT_NEAR(found[i], expected[i], 1e-6);
        EXPECT_TRUE(found.size() == k ? std::abs(index.reach - found.back()) < 1e-6
                                      : std::isinf(index.reach));
    }

    std::mt19937 random{1};
    std::array<bool, axes> monotone{};
    Sorter sorter;
    btt_neighbours given = sorter.callbacks();
    btt_world world{};
    btt_index index{};
    Path states;
};

TEST_P(Index, FindsTheNearestAsItGrowsAndAfterItIsCleared)
{
    for (const int count : {6000, 300}) {
        for (int i = 0; i < count; i++) {
            if (i < 40 || i % 50 == 0)
                expectNearest(draw(), i % 3 == 0 ? 1 : 1 + random() % 40, random() % 2);
            add(draw());
        }
        btt_index_clear(&index);
        states.clear();
    }
}

TEST_P(Index, CopesWithEqualAndOrderedStates)
{
    const State same = draw();
    for (int i = 0; i < 1000; i++) {
        add(same);
        add({same[0], same[1], i / 2000.0});
    }
    expectNearest(same, 1200, false);
    expectNearest(draw(), 10, true);
}

TEST_P(Index, GoesOnAfterMemoryRanOut)
{
    sorter.addsToFailure = 200;
    world.memory_limit = 30000;
    while (!world.halt) {
        const State state = draw();
        if (double *place = btt_index_next(&world, &index)) {
            std::copy(state.begin(), state.end(), place);
            btt_index_file(&world, &index);
        }
        states.resize(index.count, state);
        btt_index_query(&world, &index, state.data(), 1, false);
    }
    EXPECT_EQ(world.halt, BTT_HALT_MEMORY);
    world.halt = BTT_RUNNING;
    world.memory_limit = 1 << 30;
    for (int i = 0; i < 500; i++)
        add(draw());
    expectNearest(draw(), states.size(), false);
}

INSTANTIATE_TEST_SUITE_P(Kinds, Index,
                         testing::Values(Kind::Box, Kind::MonotoneBox, Kind::Space, Kind::Given,
                                         Kind::MonotoneGiven));

TEST(Block, EveryProcessorGivesTheSameAnswer)
{
    std::mt19937 random(1);
    for (std::size_t dimension = 1; dimension < 20; dimension++) {
        std::vector<float> block((BTT_LANES + 1) * dimension);
        std::generate(block.begin(), block.end(),
                      [&] { return std::uniform_real_distribution<float>()(random); });
        const float *point = &block[BTT_LANES * dimension];
        const float limit = static_cast<float>(dimension) / 6;
        std::array<float, BTT_LANES> fast{};
        std::array<float, BTT_LANES> plain{};
        EXPECT_EQ(btt_block_scan_fastest()(block.data(), point, dimension, limit, fast.data()),
                  btt_block_scan_portable(block.data(), point, dimension, limit, plain.data()));
        EXPECT_EQ(fast, plain);
    }
}

TEST(Neighbours, NeedEveryCallback)
{
    btt_neighbours given = Sorter().callbacks();
    given.nearest = nullptr;
    Task task(axes);
    task.options.neighbours = &given;
    EXPECT_ANY_THROW(Planner{task});
}

} // namespace
} // namespace btt::test
