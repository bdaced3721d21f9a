// Agents on their curves, with a close-up of the bottleneck and, for two curves, the cost map.
#include "app/pictures/drawing/Coverage.h"
#include "app/pictures/plan/Agents.h"
#include "app/pictures/plan/Charts.h"
#include "app/pictures/plan/CostMap.h"
#include "app/pictures/plan/Marks.h"
#include "app/pictures/plan/Sheet.h"

#include <memory>

namespace btt::app::pictures {
namespace {

constexpr std::size_t mostWallLines = 2000; // more make a smaller file as an image
constexpr std::size_t mostNamedAgents = 40;

const LegendEntry wallKey{"wall", stroked(colours::ink, 2.5)};
const LegendEntry leashKey{"leash at the bottleneck", stroked(colours::alarm, 2.5)};
const LegendEntry discKey{"safety discs that touch at the bottleneck",
                          outlined(colours::alarm, colours::alarm, 1.5, 0.08),
                          LegendEntry::Shape::Dot};

class CurveView {
public:
    CurveView(const Plan &plan, const CurveScene &scene)
        : plan_(plan), scene_(scene), agents_(scene),
          worst_(agents_.formation(plan.bottleneck.state, plan.bottleneck.cost)),
          discRadius_(separates() && worst_.pair ? plan.bottleneck.cost / 2 : 0)
    {
    }

    Box whole() const;
    Box detail() const;
    Legend legend() const;
    void draw(Canvas &canvas, const Box &frame, const std::string &title, const Box &region,
              bool animated) const;
    /// Curves of one coordinate would hide each other, so they are drawn against time.
    void drawUnrolled(Canvas &canvas, const Box &frame) const;

private:
    bool separates() const { return scene_.cost == CurveScene::Cost::Separation; }
    std::vector<Formation> film() const;
    void drawWalls(Plot &plot) const;
    void drawCurves(Plot &plot) const;
    void drawBottleneck(Plot &plot) const;
    void drawAgents(Plot &plot, const std::vector<Formation> &frames) const;
    void drawLabels(Plot &plot) const;

    const Plan &plan_;
    const CurveScene &scene_;
    Agents agents_;
    Formation worst_;
    double discRadius_;
};

Box CurveView::whole() const
{
    Box box;
    for (std::size_t agent = 0; agent < agents_.count(); ++agent)
        box.add(agents_.curve(agent));
    for (const Line &wall : agents_.walls())
        box.add(wall);
    return box.grown(discRadius_ + 0.04 * box.extent());
}

Box CurveView::detail() const
{
    const Line leash = worst_.leash();
    const double size = worst_.pair ? 6 * plan_.bottleneck.cost : 0;
    return Box::around(mix(leash[0], leash[1], 0.5), {size, size});
}

Legend CurveView::legend() const
{
    Legend legend;
    const std::size_t named = agents_.count() <= mostNamedAgents ? agents_.count() : 0;
    for (std::size_t agent = 0; agent < named; ++agent) {
        const char *role = scene_.cost != CurveScene::Cost::Leader ? "agent "
                           : agent == 0                            ? "leader "
                                                                   : "follower ";
        legend.push_back({role + std::to_string(agent + 1), seriesLine(agent)});
    }
    legend.push_back(
        {"start", outlined(colours::paper, colours::muted, 2), LegendEntry::Shape::Dot});
    if (!agents_.walls().empty())
        legend.push_back(wallKey);
    if (worst_.pair && separates() && scene_.coordinates == 1)
        legend.push_back({"gap at the bottleneck", leashKey.style});
    else if (worst_.pair)
        legend.push_back(separates() ? discKey : leashKey);
    return legend;
}

std::vector<Formation> CurveView::film() const
{
    std::vector<Formation> frames;
    frames.reserve(plan_.frames.size());
    for (const Plan::Frame &frame : plan_.frames)
        frames.push_back(
            frame.time == plan_.bottleneck.time
                ? worst_
                : agents_.formation(frame.state, stateCost(plan_.problem, frame.state)));
    return frames;
}

void CurveView::drawWalls(Plot &plot) const
{
    if (agents_.walls().size() <= mostWallLines) {
        for (const Line &wall : agents_.walls())
            plot.line(wall, wallKey.style);
        return;
    }
    Image image = imageFor(plot.frame());
    Coverage walls(plot, image);
    for (const Line &wall : agents_.walls())
        walls.stroke(wall);
    walls.paint(image, colours::muted);
    plot.image(image);
}

void CurveView::drawCurves(Plot &plot) const
{
    for (std::size_t agent = 0; agent < agents_.count(); ++agent)
        plot.canvas().group("curve", [&] {
            const Line curve = agents_.curve(agent);
            const auto points = scene_.curves.begin() + agent;
            const auto covering = std::count(points + 1, scene_.curves.end(), *points);
            plot.line(curve, seriesLine(agent, covering), budgetPerLine(agents_.count()));
            plot.dot(curve.front(), 3.5, outlined(colours::paper, seriesColour(agent), 2));
        });
}

/// What stays in place while the agents move on.
void CurveView::drawBottleneck(Plot &plot) const
{
    if (!worst_.pair)
        return;
    plot.line(worst_.leash(), leashKey.style);
    for (const Vec end : worst_.leash()) {
        plot.dot(end, 3.5, filled(colours::alarm));
        if (separates())
            plot.canvas().circle(plot.pixel(end), discRadius_ * plot.pixelsPerUnit(),
                                 discKey.style);
    }
}

void CurveView::drawAgents(Plot &plot, const std::vector<Formation> &frames) const
{
    Canvas &canvas = plot.canvas();
    if (!separates()) {
        std::vector<Line> leashes(frames.size());
        std::transform(frames.begin(), frames.end(), leashes.begin(),
                       [&](const Formation &frame) { return plot.pixels(frame.leash()); });
        canvas.morph(leashes, stroked(colours::alarm, 1.2));
    }
    for (std::size_t agent = 0; agent < agents_.count(); ++agent) {
        Line places(frames.size());
        std::transform(frames.begin(), frames.end(), places.begin(),
                       [&](const Formation &frame) { return plot.pixel(frame.positions[agent]); });
        const Colour colour = seriesColour(agent);
        const auto drawAgent = [&] {
            if (separates())
                canvas.circle({}, discRadius_ * plot.pixelsPerUnit(),
                              outlined(colour, colour, 0.6, 0.13));
            canvas.circle({}, 6, outlined(colour, colours::paper, 1.5));
        };
        canvas.group("agent", [&] { canvas.move(places, drawAgent); });
        plot.labels().reserve(Box::around(places.front(), {12, 12}));
        plot.labels().avoid(places.front(), discRadius_ * plot.pixelsPerUnit());
    }
}

void CurveView::drawLabels(Plot &plot) const
{
    std::string text = bottleneckText(plan_);
    if (worst_.pair && agents_.count() > 2)
        text += " (" + std::to_string((*worst_.pair)[0] + 1) + " and " +
                std::to_string((*worst_.pair)[1] + 1) + ")";
    const Line leash = worst_.leash();
    plot.label(mix(leash[0], leash[1], 0.5), text, colours::alarm);

    const Line starts = agents_.formation(plan_.problem.start, infinity).positions;
    for (std::size_t agent = 0; agent < starts.size(); ++agent)
        plot.label(starts[agent], std::to_string(agent + 1), seriesColour(agent));
}

void CurveView::draw(Canvas &canvas, const Box &frame, const std::string &title, const Box &region,
                     bool animated) const
{
    const bool onEarth = scene_.toDegrees != nullptr;
    Plot plot =
        Plot::toScale(canvas, frame, title + (scene_.coordinates == 3 ? ", from above" : ""),
                      region, onEarth ? "metres east" : "x", onEarth ? "metres north" : "y");
    canvas.group("walls", [&] { drawWalls(plot); });
    drawCurves(plot);
    canvas.clip(frame, [&] {
        canvas.group("bottleneck", [&] { drawBottleneck(plot); });
        drawAgents(plot, animated ? film() : std::vector{worst_});
    });
    drawLabels(plot);
}

void CurveView::drawUnrolled(Canvas &canvas, const Box &frame) const
{
    Plot plot(canvas, frame, "The agents on their line",
              Axis("time, as a share of the plan", {0, 1}, Axis::Scale::Percent),
              Axis("x", resolvable(whole().x)));
    const std::vector<Track> tracks = tracksOf(scene_);
    for (std::size_t agent = 0; agent < tracks.size(); ++agent) {
        const auto placeAt = [&](const auto &moment) {
            return Vec{moment.time, tracks[agent].at(moment.state[agent])[0]};
        };
        Line steps(plan_.steps.size()), frames(plan_.frames.size());
        std::transform(plan_.steps.begin(), plan_.steps.end(), steps.begin(), placeAt);
        std::transform(plan_.frames.begin(), plan_.frames.end(), frames.begin(), placeAt);
        const Colour colour = seriesColour(agent);
        canvas.group("curve", [&] {
            plot.line(steps, seriesLine(agent), budgetPerLine(tracks.size()));
            plot.dot(steps.front(), 3.5, outlined(colours::paper, colour, 2));
        });
        canvas.group("agent", [&] {
            canvas.move(plot.pixels(frames),
                        [&] { canvas.circle({}, 6, outlined(colour, colours::paper, 1.5)); });
        });
    }
    Line leash = worst_.leash();
    for (Vec &end : leash)
        end = {plan_.bottleneck.time, end.x};
    canvas.group("bottleneck", [&] { plot.line(leash, leashKey.style); });
    plot.label(mix(leash[0], leash[1], 0.5), bottleneckText(plan_), colours::alarm);
}

void drawPairMap(Canvas &canvas, Box frame, const Plan &plan)
{
    const double side = std::min(frame.x.size() - colourBarWidth, frame.y.size());
    frame.x.high = frame.x.low + side;
    frame.y.high = frame.y.low + side;
    const auto progress = [](const char *title) {
        return Axis(title, {0, 1}, Axis::Scale::Percent);
    };
    Plot plot(canvas, frame, "The path over the cost map", progress("progress of agent 1"),
              progress("progress of agent 2"));
    drawCostMap(plot, plan);
    drawRoute(plot, plan);
    animateRoute(plot, plan);
}

} // namespace

Sheet sheetOf(const Plan &plan, const CurveScene &scene)
{
    const auto view = std::make_shared<const CurveView>(plan, scene);
    const Box whole = view->whole();
    Sheet sheet{view->legend(), whole, {}, {progressChart(plan)}};
    const bool unrolled = scene.coordinates == 1;
    if (unrolled)
        sheet.region = {{0, 3}, {0, 1}}; // a row of its own
    sheet.views.emplace_back([view, whole, unrolled](Canvas &canvas, const Box &frame) {
        if (unrolled)
            view->drawUnrolled(canvas, frame);
        else
            view->draw(canvas, frame, "The agents on their curves", whole, true);
    });
    if (!unrolled && needsCloseUp(view->detail(), whole))
        sheet.views.emplace_back([view](Canvas &canvas, const Box &frame) {
            view->draw(canvas, frame, "The bottleneck, close up", view->detail(), false);
        });
    if (scene.curves.size() == 2) {
        sheet.views.emplace_back(
            [&plan](Canvas &canvas, const Box &frame) { drawPairMap(canvas, frame, plan); });
        const Legend keys = costMapLegend(plan);
        sheet.legend.insert(sheet.legend.end(), keys.begin(), keys.end());
    }
    return sheet;
}

} // namespace btt::app::pictures
