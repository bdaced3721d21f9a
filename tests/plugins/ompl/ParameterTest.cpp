#include "tests/plugins/ompl/Scene.h"

#include <array>
#include <cmath>
#include <locale>
#include <map>

namespace {

using Parameters = OverTheRidge;

TEST_F(Parameters, ReadBackAsTheyWereMeant)
{
    const std::vector<std::array<std::string, 3>> cases{
        {"num_samples", "1e6", "1000000"},
        {"num_samples", " 12 ", "12"},
        {"max_evaluations", "18446744073709551615", "18446744073709551615"},
        {"monotone", "true", "1"},
        {"monotone", "1,0", "1 0"},
        {"monotone", "off  yes", "0 1"},
        {"refine", "no", "0"},
        {"refine", "ON", "1"},
        {"eta", "+0.25", "0.25"},
        {"tolerance", "0", "0"},
        {"memory_limit", "1e300", "1e+300"}};
    for (const auto &[name, text, expected] : cases) {
        EXPECT_TRUE(planner->params().setParam(name, text)) << name << " = " << text;
        EXPECT_EQ(planner->params()[name].getValue(), expected);
    }
    EXPECT_EQ(planner->getNumSamples(), 12U);
    EXPECT_EQ(planner->getMonotone(), (std::vector{false, true}));
}

TEST_F(Parameters, BadValuesAreRefusedAndChangeNothing)
{
    const std::map<std::string, std::vector<std::string>> cases{
        {"num_samples", {"-1", "12abc", "1.5", "", "1e30", "0x10", "18446744073709551615"}},
        {"max_evaluations", {"18446744073709551616", "1 2"}},
        {"monotone", {"2", "", "1 0 1", "10", "1,,0", "1,0,"}},
        {"refine", {"maybe", "2", "1 1"}},
        {"eta", {"-1", "nan", "inf", "1,5", "1e999"}},
        {"tolerance", {"-0.1", "1%"}},
        {"memory_limit", {"0", "-5", "1GB"}}};
    for (const auto &[name, texts] : cases) {
        const std::string before = planner->params()[name].getValue();
        for (const std::string &text : texts)
            EXPECT_FALSE(planner->params().setParam(name, text)) << name << " = " << text;
        EXPECT_EQ(planner->params()[name].getValue(), before);
    }
    EXPECT_THROW(planner->setEta(NAN), ompl::Exception);
    EXPECT_THROW(planner->setMonotone({}), ompl::Exception);
}

TEST_F(Parameters, NumbersAreTheSameInACommaDecimalLocale)
{
    struct Continental : std::numpunct<char> {
        char do_decimal_point() const override { return ','; }
        char do_thousands_sep() const override { return '.'; }
        std::string do_grouping() const override { return "\3"; }
    };
    const std::locale usual = std::locale::global({std::locale::classic(), new Continental});
    const bool accepted = planner->params().setParams({{"eta", "1.125"}, {"num_samples", "2000"}});
    solve();
    const std::string eta = planner->params()["eta"].getValue();
    const std::string cost = planner->getPlannerProgressProperties().at("best cost REAL")();
    const std::string samples = planner->getPlannerProgressProperties().at("samples INTEGER")();
    std::locale::global(usual);

    EXPECT_TRUE(accepted);
    EXPECT_EQ(planner->getEta(), 1.125);
    EXPECT_EQ(eta, "1.125");
    EXPECT_EQ(samples, "2000");
    EXPECT_EQ(std::stod(cost), pathCost());
}

TEST_F(Parameters, ASampleCountIsOneGraphAndNoneIsEverLargerOnes)
{
    const auto progress = [&](const char *name) {
        return std::stoull(planner->getPlannerProgressProperties().at(name)());
    };
    EXPECT_EQ(planner->getNumSamples(), 0U);
    ASSERT_EQ(solve(), Status::EXACT_SOLUTION);
    EXPECT_GT(progress("rounds INTEGER"), 1U);

    planner->setNumSamples(3000);
    ASSERT_EQ(solve(0), Status::EXACT_SOLUTION);
    EXPECT_EQ(progress("rounds INTEGER"), 1U);
    EXPECT_EQ(progress("samples INTEGER"), 3000U);
}

} // namespace
