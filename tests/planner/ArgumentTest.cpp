// Bad input is refused, by name.
#include "tests/support/Task.h"

#include <gmock/gmock.h>

#include <cmath>

namespace btt::test {
namespace {

using testing::HasSubstr;

std::string refusal(const std::function<void(Task &)> &spoil)
{
    Task task(2);
    spoil(task);
    try {
        const Planner planner(task);
    } catch (const std::runtime_error &error) {
        return error.what();
    }
    return "accepted";
}

TEST(Arguments, ABadFieldIsNamed)
{
    EXPECT_THAT(refusal([](Task &t) { t = Task(0); }), HasSubstr("dimension"));
    EXPECT_THAT(refusal([](Task &t) { t.upper[1] = INFINITY; }), HasSubstr("axis 1 is unbounded"));
    EXPECT_THAT(refusal([](Task &t) { t.lower[0] = NAN; }), HasSubstr("axis 0"));
    EXPECT_THAT(refusal([](Task &t) { t.lower[1] = 2; }), HasSubstr("above upper on axis 1"));
    EXPECT_THAT(refusal([](Task &t) { t.resolution = -1; }), HasSubstr("resolution"));
    EXPECT_THAT(refusal([](Task &t) { t.options.eta = NAN; }), HasSubstr("eta"));
    EXPECT_THAT(refusal([](Task &t) { t.options.tolerance = -1; }), HasSubstr("tolerance"));
    EXPECT_THAT(refusal([](Task &t) { t.options.memory_limit = 0; }), HasSubstr("memory_limit"));
    EXPECT_THAT(refusal([](Task &t) { t.options.num_samples = -1; }), HasSubstr("num_samples"));
    EXPECT_THAT(refusal([](Task &t) { t.starts[0][1] = -1; }), HasSubstr("start is outside"));
    EXPECT_THAT(refusal([](Task &t) { t.goals[0][0] = NAN; }), HasSubstr("goal is outside"));
}

TEST(Arguments, AnIncompleteProblemIsRefused)
{
    btt_error error;
    EXPECT_EQ(btt_create(nullptr, nullptr, nullptr), nullptr);
    btt_problem problem = btt_default_problem();
    problem.dimension = BTT_MAX_DIMENSION + 1;
    EXPECT_EQ(btt_create(&problem, nullptr, &error), nullptr);
    EXPECT_THAT(error.message, HasSubstr("cost"));
    problem.cost = [](void *, const double *) { return 0.0; };
    EXPECT_EQ(btt_create(&problem, nullptr, &error), nullptr);
    EXPECT_THAT(error.message, HasSubstr("at most"));
    const btt_space space = btt_default_space();
    problem.space = &space;
    EXPECT_EQ(btt_create(&problem, nullptr, &error), nullptr);
    EXPECT_THAT(error.message, HasSubstr("width"));
}

TEST(Arguments, ABadCallIsRefused)
{
    EXPECT_EQ(btt_solve(nullptr, nullptr, nullptr), BTT_ERROR_ARGUMENT);

    Task task(2);
    task.goals.clear();
    Planner aimless(task);
    EXPECT_EQ(aimless.solve(btt_default_run()), BTT_ERROR_ARGUMENT);
    EXPECT_THAT(aimless.error.message, HasSubstr("no goal"));

    Planner planner{Task(2)};
    btt_run run = btt_default_run();
    run.seconds = NAN;
    EXPECT_EQ(planner.solve(run), BTT_ERROR_ARGUMENT);
    EXPECT_THAT(planner.error.message, HasSubstr("seconds"));

    btt_code nested = BTT_OK;
    planner.improved = [&] { nested = btt_solve(planner.get(), nullptr, nullptr); };
    planner.solve(1000);
    EXPECT_EQ(nested, BTT_ERROR_ARGUMENT);
}

TEST(Arguments, AFieldOfALaterVersionIsRefused)
{
    Planner planner(Task(2));
    btt_run run = btt_default_run();
    run.reserved[7] = 1;
    EXPECT_EQ(planner.solve(run), BTT_ERROR_ARGUMENT);
    EXPECT_THAT(planner.error.message, testing::HasSubstr("btt_default_run"));
}

TEST(Arguments, TheHeaderAndTheLibraryAgreeOnTheVersion)
{
    EXPECT_THAT(btt_version(), testing::StartsWith(std::to_string(BTT_VERSION_MAJOR) + "." +
                                                   std::to_string(BTT_VERSION_MINOR) + "."));
}

} // namespace
} // namespace btt::test
