#include "tests/plugins/ompl/Scene.h"

#include <ompl/datastructures/NearestNeighborsLinear.h>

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
        {"max_slope", "2.5", "2.5"},
        {"proof_tolerance", "0.05", "0.05"},
        {"ample", "-0.5", "-0.5"},
        {"ample", "auto", "auto"},
        {"ease", "off", "0"},
        {"nearest_neighbors", " gnat ", "gnat"},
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
        {"max_slope", {"-1", "inf", "nan", "steep"}},
        {"proof_tolerance", {"-0.1", "1", "1%"}},
        {"ample", {"inf", "-inf", "nan", "", "0.1m"}},
        {"ease", {"2", "auto"}},
        {"nearest_neighbors", {"", "kd", "custom", "gnat btt"}},
        {"memory_limit", {"0", "-5", "1GB"}}};
    for (const auto &[name, texts] : cases) {
        const std::string before = planner->params()[name].getValue();
        for (const std::string &text : texts)
            EXPECT_FALSE(planner->params().setParam(name, text)) << name << " = " << text;
        EXPECT_EQ(planner->params()[name].getValue(), before);
    }
    EXPECT_THROW(planner->setEta(NAN), ompl::Exception);
    EXPECT_THROW(planner->setAmple(HUGE_VAL), ompl::Exception);
    EXPECT_THROW(planner->setAmple(NAN), ompl::Exception);
    EXPECT_THROW(planner->setMaxSlope(NAN), ompl::Exception);
    EXPECT_THROW(planner->setNearestNeighbors(nullptr), ompl::Exception);
    EXPECT_THROW(planner->setMonotone({}), ompl::Exception);
}

TEST_F(Parameters, ABadSlopeOrAmpleIsNamed)
{
    const Log log(ompl::msg::LOG_ERROR);
    planner->params().setParam("max_slope", "-1");
    EXPECT_EQ(log.count("max_slope must be"), 1);

    // Only the objective can tell that no clearance is ever worse than this.
    obstruct(wall);
    pdef->setOptimizationObjective(nullptr);
    planner->setAmple(-0.1);
    EXPECT_EQ(solve(), Status::ABORT);
    EXPECT_TRUE(mentions(planner->getLastError(), "ample must be above 0"));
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

TEST_F(Parameters, OnlyAChangeStartsAfresh)
{
    solve(5000);
    std::map<std::string, std::string> same;
    planner->params().getParams(same);
    EXPECT_TRUE(planner->params().setParams(same));
    solve(5000);
    EXPECT_GE(planner->numEvaluations(), 10000U);

    for (const auto &[name, text] : std::map<std::string, std::string>{
             {"ample", "0.5"}, {"eta", "2"}, {"max_slope", "50"}, {"nearest_neighbors", "gnat"}}) {
        solve(20000);
        planner->params().setParam(name, text);
        solve(1000);
        EXPECT_LT(planner->numEvaluations(), 20000U) << name;
    }
}

// ---- Nearest neighbours ----

TEST(Neighbors, ExactIndicesGiveOneGraphTheSameCost)
{
    const auto costWith = [](const char *name, bool monotone) {
        const Scene scene;
        scene.ask({0.1, 0.2}, {0.9, 0.9});
        scene.minimise(ridge);
        if (!name)
            scene.planner->setNearestNeighbors<ompl::NearestNeighborsLinear>();
        else
            scene.planner->setNearestNeighborsName(name);
        scene.planner->params().setParams({{"num_samples", "1000"}, {"refine", "0"}});
        scene.planner->setMonotone({monotone});
        EXPECT_EQ(scene.solve(0), Status::EXACT_SOLUTION);
        return scene.pathCost();
    };
    for (const bool monotone : {false, true}) {
        const double linear = costWith(nullptr, monotone);
        EXPECT_LT(linear, 1.1 * passHeight);
        EXPECT_EQ(costWith("gnat", monotone), linear);
#ifdef BTT_HAVE_FLANN
        EXPECT_EQ(costWith("flann", monotone), linear);
#endif
    }
}

TEST(Neighbors, FlannWorksOutsideABoxOrIsRefused)
{
    const Scene scene(unitBox(1) + unitBox(1));
#ifdef BTT_HAVE_FLANN
    scene.ask();
    scene.obstruct(wall);
    scene.planner->setNearestNeighborsName("flann");
    ASSERT_EQ(scene.solve(30000), Status::EXACT_SOLUTION);
    EXPECT_GT(scene.lowest(wall), 0.98 * doorClearance);
#else
    EXPECT_THROW(scene.planner->setNearestNeighborsName("flann"), ompl::Exception);
#endif
}

} // namespace
