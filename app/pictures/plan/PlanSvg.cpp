// The page of a plan: its heading, its legend, and where each panel goes.
#include "app/pictures/Pictures.h"
#include "app/pictures/drawing/Text.h"
#include "app/pictures/plan/Charts.h"
#include "app/pictures/plan/Marks.h"
#include "app/pictures/plan/Sheet.h"

namespace btt::app {
namespace pictures {
namespace {

constexpr double pageWidth = 1100;
constexpr Range textSpan{28, pageWidth - 28};
constexpr Range panelSpan{14, pageWidth - 20};

/// Fills a page from the top down.
class Page {
public:
    void addText(const std::string &text, const Font &font)
    {
        canvas_.text({textSpan.low, bottom_ + 0.8 * font.size},
                     shortened(text, font.size, textSpan.size() / (font.bold ? 1.1 : 1)), font);
        bottom_ += 1.6 * font.size;
    }

    void addLegend(const Legend &legend)
    {
        bottom_ = drawLegend(canvas_, legend, textSpan, bottom_ + 8) + 6;
    }

    /// A row of columns, each a stack of panels. `first` is the first column's share of the width.
    void addRow(const std::vector<std::vector<Panel>> &columns, double frameHeight,
                double first = 0.5)
    {
        const Range row{bottom_, bottom_ + frameHeight + Plot::margins.y};
        const double split = columns.size() == 1 ? panelSpan.high : panelSpan.at(first);
        for (std::size_t column = 0; column < columns.size(); ++column) {
            const Range x =
                column == 0 ? Range{panelSpan.low, split} : Range{split, panelSpan.high};
            const double count = columns[column].size();
            for (std::size_t i = 0; i < columns[column].size(); ++i)
                columns[column][i](
                    canvas_, Plot::frameOf({x, {row.at(i / count), row.at((i + 1) / count)}}));
        }
        bottom_ = row.high;
    }

    std::string svg(const std::string &title) const
    {
        return canvas_.svg({pageWidth, bottom_ + 12}, title);
    }

private:
    Canvas canvas_;
    double bottom_ = 18;
};

/// A wide scene takes a row of its own, and one with two panels or fewer beside it most of the
/// page. Other views go in pairs, and one left over has the charts stacked beside it.
void layOut(Page &page, const Sheet &sheet)
{
    const Vec size = sheet.region.size();
    const auto heightToFit = [&](double share, double least, double most) {
        const double width = share * panelSpan.size() - Plot::margins.x;
        return size.x > 0 ? std::clamp(width * size.y / size.x, least, most) : most;
    };
    auto view = sheet.views.begin();
    if (size.x > 2 * size.y) {
        page.addRow({{*view++}}, heightToFit(1, 180, 500));
    } else if (sheet.views.size() + sheet.charts.size() <= 3) {
        std::vector<Panel> stack(view + 1, sheet.views.end());
        stack.insert(stack.end(), sheet.charts.begin(), sheet.charts.end());
        return page.addRow({{*view}, stack}, heightToFit(0.6, 440, 560), 0.6);
    }

    const double viewHeight = 385;
    for (; sheet.views.end() - view >= 2; view += 2)
        page.addRow({{view[0]}, {view[1]}}, viewHeight);
    if (view != sheet.views.end())
        page.addRow({{*view}, sheet.charts}, viewHeight);
    else if (sheet.charts.size() == 1)
        page.addRow({sheet.charts}, 190);
    else
        page.addRow({{sheet.charts[0]}, {sheet.charts[1]}}, 220);
}

std::string summary(const Plan &plan, const Verdict &verdict, std::size_t waypoints,
                    const std::string &source)
{
    const std::string separator = "  ·  ";
    std::string text = "The plan passes through a forbidden state";
    if (std::isfinite(plan.bottleneck.cost))
        text =
            "Bottleneck: " + bottleneckText(plan) + " (" + preference(plan.problem.maximize) + ")";
    if (verdict.valid && !hasExactEdges(plan.problem))
        text += separator + (verdict.proved ? "proved " + number(*verdict.proved) : "only sampled");
    if (plan.bound)
        text += separator + "bound " + number(*plan.bound);
    return text + separator + counted(waypoints, "waypoint") + separator + source;
}

} // namespace
} // namespace pictures

std::string planSvg(const Problem &problem, const Path &path, const Verdict &verdict,
                    const std::string &source, std::optional<double> bound)
{
    using namespace pictures;
    const Plan plan(problem, path, verdict, bound);
    Sheet sheet =
        std::visit([&](const auto &scene) { return sheetOf(plan, scene); }, problem.scene);
    sheet.charts.push_back(costChart(plan));
    if (plan.bound)
        sheet.legend.push_back(boundKey);
    if (plan.ample)
        sheet.legend.push_back({ampleKey.text + ": " + number(*plan.ample), ampleKey.style});

    Page page;
    page.addText(problem.name, {24, colours::ink, true});
    page.addText(summary(plan, verdict, path.size(), source), {15, colours::muted});
    if (!verdict.valid)
        page.addText("Not a solution: " + verdict.fault, {15, colours::alarm, true});
    page.addLegend(sheet.legend);
    layOut(page, sheet);
    return page.svg(problem.name + ": " + bottleneckText(plan));
}

} // namespace btt::app
