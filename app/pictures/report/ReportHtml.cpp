// The page of a benchmark. It is well-formed XML as well as HTML.
#include "app/pictures/Pictures.h"
#include "app/pictures/drawing/Style.h"
#include "app/pictures/drawing/Text.h"
#include "app/pictures/report/Figures.h"
#include "app/pictures/report/Statistics.h"

#include <fmt/core.h>

namespace btt::app {
namespace pictures {
namespace {

constexpr const char *styleSheet = R"(
body { max-width: 960px; margin: 2rem auto; padding: 0 1rem; background: #fff; color: #1f2328;
  font: 15px/1.5 system-ui, Helvetica, Arial, sans-serif; overflow-wrap: anywhere }
h1 { margin: 0; font-size: 1.7rem }
h2 { margin: 2.2rem 0 .6rem; font-size: 1.15rem }
p { margin: .4rem 0; color: #59636e }
figure { margin: 0 }
figure > svg { display: block; max-width: 100%; height: auto }
figcaption, .note { margin-top: .5rem; color: #59636e; font-size: 13px }
table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums }
th, td { padding: .35rem .7rem; border-bottom: 1px solid #e9ecef; text-align: left;
  vertical-align: top; font-weight: normal }
thead th { border-color: #b4bbc3; font-weight: 600 }
.results { margin-top: 1.4rem; overflow-x: auto }
.results tr > * + * { text-align: right; white-space: nowrap }
.results th:first-child { min-width: 13em }
.swatch { display: inline-block; width: .75em; height: .75em; margin-right: .6em;
  border-radius: 50% }
.facts { display: grid; grid-template-columns: repeat(auto-fit, minmax(20rem, 1fr)); gap: 0 3rem }
.facts table { font-size: 14px }
.facts th { width: 40%; color: #59636e }
)";

std::string cell(double value, int digits = 6)
{
    return std::isfinite(value) ? number(value, digits) : "–";
}

std::string resultRow(const Report &report, std::size_t index, double bestMedian)
{
    const Report::Planner &planner = report.planners[index];
    const Spread spread = finalSpread(planner, report.maximize);
    std::size_t solved = 0;
    std::vector<double> times;
    for (const Report::Run &run : planner.runs) {
        solved += run.solved ? 1 : 0;
        if (std::isfinite(run.seconds))
            times.push_back(run.seconds);
    }
    const std::size_t runs = planner.runs.size();
    const bool leads = std::isfinite(bestMedian) && cell(spread.median) == cell(bestMedian);
    return fmt::format(
        "<tr><th><span class=\"swatch\" style=\"background: #{:06x}\"></span>{}</th>"
        "<td>{} of {}</td><td>{}</td><td>{}</td><td>{}</td><td>{}</td><td>{}</td></tr>\n",
        seriesColour(index), escaped(planner.name), solved, runs,
        runs == 0 ? "–" : number(100.0 * solved / runs, 3) + "%",
        leads ? "<strong>" + cell(spread.median) + "</strong>" : cell(spread.median),
        cell(report.maximize ? spread.costs.high : spread.costs.low),
        cell(report.maximize ? spread.costs.low : spread.costs.high),
        cell(times.empty() ? infinity : median(times), 3));
}

std::string resultTable(const Report &report)
{
    Range medians;
    for (const Report::Planner &planner : report.planners)
        medians.add(finalSpread(planner, report.maximize).median);
    std::string rows;
    for (std::size_t i = 0; i < report.planners.size(); ++i)
        rows += resultRow(report, i, report.maximize ? medians.high : medians.low);
    return fmt::format(R"(<div class="results"><table>
<thead><tr><th>Planner</th><th>Solved</th><th>Success</th><th>Median {}</th><th>Best</th>
<th>Worst</th><th>Median seconds</th></tr></thead>
<tbody>
{}</tbody></table></div>
<p class="note">A run is solved if its path keeps every rule of the problem, and its cost is that of
the path, judged afresh. Unsolved runs count as worst in the median, so a planner has one only if it
solves most of its runs. Best and worst are among the solved.</p>
)",
                       escaped(report.costName), rows);
}

std::string figures(const Report &report)
{
    const auto hasAnyCost = [](const Report::Planner &planner) {
        return std::any_of(planner.runs.begin(), planner.runs.end(), hasCost);
    };
    if (std::none_of(report.planners.begin(), report.planners.end(), hasAnyCost))
        return "<h2>Costs</h2>\n<p>No run found a path of finite cost, so there is nothing to "
               "plot.</p>\n";
    return fmt::format(R"(<h2>{} against time</h2>
<figure>{}<figcaption>A line is the median over a planner's runs, from the dot where most of them
have a path. Its band spans the runs that have one. Until a run ends, its cost is the planner's own
claim; a line that turns worse shows a claim that the judged path did not bear out.</figcaption>
</figure>
<h2>Final costs</h2>
<figure>{}<figcaption>Each dot is a solved run, and the bar is the median.</figcaption></figure>
)",
                       escaped(capitalized(report.costName)), convergenceFigure(report),
                       finalCostFigure(report));
}

std::string factTable(const char *heading, const Report::Facts &facts)
{
    std::string rows;
    for (const auto &[name, value] : facts)
        rows += fmt::format("<tr><th>{}</th><td>{}</td></tr>\n", escaped(name), escaped(value));
    return fmt::format("<section><h2>{}</h2>\n<table>\n{}</table></section>\n", heading, rows);
}

} // namespace
} // namespace pictures

std::string reportHtml(const Report &report)
{
    using namespace pictures;
    return fmt::format(
        R"(<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8"/>
<meta name="viewport" content="width=device-width, initial-scale=1"/>
<title>{0}: benchmark</title>
<style>{1}</style>
</head>
<body>
<h1>{0}</h1>
<p>A benchmark of {2}. The cost of a path is its worst {3}: {4}.</p>
{5}{6}<div class="facts">
{7}{8}</div>
</body>
</html>
)",
        escaped(report.problem), styleSheet, counted(report.planners.size(), "planner"),
        escaped(report.costName), preference(report.maximize), resultTable(report), figures(report),
        factTable("Settings", report.settings), factTable("Versions", report.versions));
}

} // namespace btt::app
