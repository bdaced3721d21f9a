#include "app/pictures/Pictures.h"
#include "tests/app/pictures/Document.h"

#include <gmock/gmock.h>

#include <cmath>

namespace btt::test {
namespace {

using app::Report;
using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

Element pageOf(const Report &report)
{
    Element page = parseXml(app::reportHtml(report));
    EXPECT_THAT(flawsOf(page), IsEmpty());
    return page;
}

Report reportOn(std::vector<Report::Planner> planners, bool maximize = false)
{
    return {"demo", "leash", maximize, std::move(planners), {{"seed", "7"}}, {{"OMPL", "9.8"}}};
}

std::vector<std::string> cellsOf(const Element &page, std::size_t planner)
{
    return page.all("tbody").at(0).children.at(planner).textsOf("td");
}

TEST(Report, CountsUnsolvedRunsAsWorst)
{
    const std::vector<Report::Planner> planners{
        {"mostly", {{true, 1, 0.1}, {true, 2, 0.2}, {false, 0, 0.3}}},
        {"half", {{true, 5, 1}, {false, 0, 2}}},
        {"never", {{false, 0, 1}}}};
    const Element low = pageOf(reportOn(planners));
    EXPECT_THAT(cellsOf(low, 0), ElementsAre("2 of 3", "66.7%", "2", "1", "2", "0.2"));
    EXPECT_THAT(cellsOf(low, 1), ElementsAre("1 of 2", "50%", "–", "5", "5", "1.5"));
    EXPECT_THAT(cellsOf(low, 2), ElementsAre("0 of 1", "0%", "–", "–", "–", "1"));
    EXPECT_THAT(low.textsOf("strong"), ElementsAre("2"));
    EXPECT_THAT(low.textsOf("td"), testing::IsSupersetOf({"7", "9.8"}));

    const Element high = pageOf(reportOn(planners, true));
    EXPECT_THAT(cellsOf(high, 0), ElementsAre("2 of 3", "66.7%", "1", "2", "1", "0.2"));
}

TEST(Report, PlotsCostAgainstTheLogarithmOfTime)
{
    // Equal gains at 1, 10 and 100 ms make equal stairs.
    const Report::Run run{true, 1, 1, {{1e-4, INFINITY}, {1e-3, 3}, {1e-2, 2}, {1e-1, 1}}};
    const std::vector<double> points =
        pageOf(reportOn({{"one", {run}}})).all("median").at(0).children.at(0).numbers("points");
    std::vector<double> xs;
    std::vector<double> ys;
    for (std::size_t i = 0; i < points.size(); i += 2) {
        if (ys.empty() || points[i + 1] != ys.back()) {
            xs.push_back(points[i]);
            ys.push_back(points[i + 1]);
        }
    }
    ASSERT_EQ(xs.size(), 3U);
    EXPECT_GT(xs[1] - xs[0], 200);
    EXPECT_NEAR(xs[1] - xs[0], xs[2] - xs[1], 5);
    EXPECT_GT(ys[1] - ys[0], 100);
    EXPECT_NEAR(ys[1] - ys[0], ys[2] - ys[1], 0.3);
}

TEST(Report, PlotsNothingIfNothingWasSolved)
{
    const Element page = pageOf(reportOn({{"never", {{false, 0, 1, {{0.5, 3}}}}}}));
    EXPECT_THAT(page.all("svg"), IsEmpty());
    EXPECT_THAT(page.text, HasSubstr("No run found a path"));
}

TEST(Report, PlotsAnyCostAndTime)
{
    for (const double cost : {0.0, -5.0, 1e-300, 1e300}) {
        const Element page = pageOf(reportOn({{"a", {{true, cost, 0}}}, {"b", {{true, 0, 1e6}}}}));
        EXPECT_EQ(page.all("runs").at(0).children.size(), 1U) << cost;
    }
}

TEST(Report, KeepsNamesAsText)
{
    Report report = reportOn({{hostileName, {{true, 1, 1}}}});
    report.problem = hostileName;
    report.settings = {{hostileName, hostileName}};
    const Element page = pageOf(report);
    EXPECT_THAT(page.textsOf("h1"), ElementsAre(hostileNameShown));
    EXPECT_THAT(page.textsOf("th"), Contains(hostileNameShown).Times(2));
    EXPECT_THAT(page.textsOf("td"), Contains(hostileNameShown));
}

} // namespace
} // namespace btt::test
