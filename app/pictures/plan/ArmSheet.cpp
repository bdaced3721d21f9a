// An arm in its scene. What stands still is an image, and the arm moves over it as shapes. The
// obstacles that are in front of it all the way are then laid over it again, thinly.
#include "app/pictures/drawing/Coverage.h"
#include "app/pictures/drawing/Text.h"
#include "app/pictures/plan/Sheet.h"
#include "app/pictures/plan/Stage.h"

#include <memory>

namespace btt::app::pictures {
namespace {

constexpr Colour obstacleColour = 0xCDD3DA;
constexpr Colour nearestColour = 0xF0C27B;
constexpr Colour armColour = 0x2F8FCB;
constexpr Colour tightColour = 0xE0475B;
constexpr Style trailStyle{colours::ink, 1.8};

constexpr std::size_t mostShapes = 120; // past this many solids, each body is one outline
constexpr std::size_t outlineCorners = 16;

/// Some solids of one body, which move as one shape.
struct Part {
    std::size_t body;
    std::size_t begin;
    std::size_t end;
};

/// Those that move, from back to front, as they stand at the tightest spot.
std::vector<Part> partsOf(const Bodies &bodies, const Camera &camera)
{
    std::size_t solids = 0;
    for (const Body &body : bodies)
        solids += body.solids.size();
    std::vector<Part> parts;
    for (std::size_t i = 0; i < bodies.size(); ++i) {
        const std::size_t count = bodies[i].moves ? bodies[i].solids.size() : 0;
        const std::size_t each = solids > mostShapes ? count : 1;
        for (std::size_t begin = 0; begin < count; begin += each)
            parts.push_back({i, begin, begin + each});
    }
    const auto height = [&](const Part &part) {
        return camera.height(bodies[part.body].solids[part.begin].placement.position);
    };
    std::stable_sort(parts.begin(), parts.end(),
                     [&](const Part &a, const Part &b) { return height(a) < height(b); });
    return parts;
}

/// A closed line round some points, with the same number of corners however they lie.
Line outlineOf(const Line &points)
{
    Line outline;
    for (std::size_t corner = 0; corner <= outlineCorners; ++corner) {
        const double angle = 2 * M_PI * (corner % outlineCorners) / outlineCorners;
        const Vec way{std::cos(angle), std::sin(angle)};
        outline.push_back(*std::max_element(points.begin(), points.end(), [&](Vec a, Vec b) {
            return cross(a, way) < cross(b, way);
        }));
    }
    return outline;
}

void animate(Canvas &canvas, const Stage &stage, const Camera &camera, const Part &part)
{
    const Body &body = stage.poses.front()[part.body];
    const std::size_t frames = stage.poses.size();
    const Solid &first = body.solids[part.begin];
    const auto placement = [&](std::size_t frame) {
        return stage.poses[frame][part.body].solids[part.begin].placement;
    };
    const Colour colour = body.name == stage.tightest.link ? tightColour : armColour;
    Style style = outlined(colour, blend(colour, colours::ink, 0.45), 0.6);
    style.shaded = true;

    if (part.end == part.begin + 1 && first.kind == Solid::Kind::Sphere) {
        Line centres;
        for (std::size_t frame = 0; frame < frames; ++frame)
            centres.push_back(camera(placement(frame).position));
        return canvas.move(
            centres, [&] { canvas.circle({}, first.half[0] * camera.scale(), style); },
            Stage::stride);
    }

    std::vector<Point> hull; // in the frame of the first solid
    for (std::size_t i = part.begin; i < part.end; ++i) {
        Solid solid = body.solids[i];
        solid.placement = first.placement.inverse() * solid.placement;
        for (const Point &point : extremesOf(solid))
            hull.push_back(point);
    }
    std::vector<Line> outlines;
    for (std::size_t frame = 0; frame < frames; ++frame) {
        Line points;
        for (const Point &point : hull)
            points.push_back(camera(placement(frame) * point));
        outlines.push_back(outlineOf(points));
    }
    canvas.morph(outlines, style, Stage::stride);
}

/// Adds bodies in one colour, but for the one of a name.
void addMarking(Relief &relief, const Bodies &bodies, Colour colour, const std::string &name,
                Colour marked)
{
    for (const Body &body : bodies)
        for (const Solid &solid : body.solids)
            relief.add(solid, body.name == name ? marked : colour);
}

/// The obstacles, and the links that never move.
Relief stillLife(const Stage &stage, const Camera &camera, const Box &frame)
{
    Relief relief(camera, frame, imageFor(frame).columns);
    addMarking(relief, stage.obstacles, obstacleColour, stage.tightest.other, nearestColour);
    addMarking(relief, those(stage.poses.front(), false), armColour, stage.tightest.link,
               tightColour);
    return relief;
}

/// Writes a panel's title, and returns its frame with the room that axes would take.
Box withoutAxes(Canvas &canvas, const Box &frame, const std::string &title, double left)
{
    const Box box{{frame.x.low - left, frame.x.high}, {frame.y.low, frame.y.high + 40}};
    canvas.text({box.x.low, box.y.low - 16}, title, {14, colours::ink, true});
    return box;
}

void drawGap(Canvas &canvas, const Line &ends, double width)
{
    canvas.group("bottleneck", [&] {
        canvas.line(ends, stroked(colours::paper, width + 2.5));
        canvas.line(ends, stroked(colours::alarm, width));
        for (const Vec end : ends)
            canvas.circle(end, 1.5 * width, outlined(colours::alarm, colours::paper));
    });
}

/// The scene, with the arm faintly at both ends of its path.
Image backdrop(const Stage &stage, const Relief &scene, const Plan &plan)
{
    Image image = stage.paint(scene);
    Relief ghosts = scene.emptied();
    const Arm &arm = std::get<Arm>(plan.problem.scene);
    for (const Moment &end : {plan.steps.front(), plan.steps.back()})
        addBodies(ghosts, those(arm.bodies(end.state.data()), true), armColour);
    for (std::size_t pixel = 0; pixel < scene.size(); ++pixel)
        if (ghosts.isBefore(scene, pixel))
            image.pixels[pixel] = blend(image.pixels[pixel], ghosts.shade(pixel), 0.28);
    return image;
}

Image foreground(const Stage &stage, const Relief &scene, Image image)
{
    Relief swept = scene.emptied();
    for (const Bodies &pose : stage.poses)
        addBodies(swept, those(pose, true));
    for (std::size_t pixel = 0; pixel < scene.size(); ++pixel)
        image.pixels[pixel] = swept.covers(pixel) && scene.isBefore(swept, pixel)
                                  ? translucent(image.pixels[pixel], 0.78)
                                  : translucent(colours::paper, 0);
    return image;
}

void drawMotion(Canvas &canvas, const Box &panel, const Plan &plan, const Stage &stage)
{
    const Box frame = withoutAxes(canvas, panel, "The motion", 54);
    const Camera camera = stage.overview(frame);
    const Relief scene = stillLife(stage, camera, frame);
    const Image behind = backdrop(stage, scene, plan);
    Line trail;
    for (const Point &point : stage.trail)
        trail.push_back(camera(point));

    canvas.image(frame, behind);
    canvas.group("path", [&] { canvas.line(thinned(trail, 400), trailStyle); });
    canvas.group("arm", [&] {
        for (const Part &part : partsOf(stage.poses.front(), camera))
            animate(canvas, stage, camera, part);
    });
    canvas.image(frame, foreground(stage, scene, behind));

    Labels labels(frame);
    labels.avoid(trail);
    for (const Body &body : stage.poses.front())
        for (const Solid &solid : body.solids)
            for (const Point &point : extremesOf(solid))
                labels.avoid({camera(solid.placement.position), camera(point)});
    if (!stage.tightest.link.empty()) {
        const Line ends{camera(stage.tightest.onLink), camera(stage.tightest.onOther)};
        drawGap(canvas, ends, 2);
        labels.avoid(ends[0], 30);
        labels.place(canvas, ends[1], stage.tightest.gapWords(), colours::alarm);
    }
    if (!trail.empty())
        for (const auto &[place, name] :
             {std::pair(trail.front(), "start"), {trail.back(), "goal"}}) {
            canvas.circle(place, 3.5, outlined(colours::paper, colours::ink, 1.5));
            labels.avoid(place, 24);
            labels.place(canvas, place, name, colours::muted);
        }
}

void drawCloseUp(Canvas &canvas, const Box &panel, const Stage &stage)
{
    const Encounter &gap = stage.tightest;
    const Box frame = withoutAxes(
        canvas, panel, shortened("Tightest: " + gap.words(), 15, panel.x.size() + 40), 40);
    const Camera camera = stage.closeUp(frame);
    Relief relief = stillLife(stage, camera, frame);
    addMarking(relief, those(stage.poses.front(), true), armColour, gap.link, tightColour);
    canvas.image(frame, stage.paint(relief));
    canvas.rect(frame, stroked(colours::frame));
    drawGap(canvas, {camera(gap.onLink), camera(gap.onOther)}, 2.5);
}

} // namespace

Sheet sheetOf(const Plan &plan, const Arm &arm)
{
    const auto stage = std::make_shared<const Stage>(plan, arm);
    const auto patch = LegendEntry::Shape::Patch;
    Sheet sheet{{{"path of the tip", trailStyle},
                 {"arm at its start and goal", filled(armColour, 0.28), patch}},
                {{0, 1}, {0, 1}},
                {},
                {}};
    sheet.views.emplace_back([&plan, stage](Canvas &canvas, const Box &frame) {
        drawMotion(canvas, frame, plan, *stage);
    });
    if (!stage->tightest.link.empty()) {
        sheet.legend.push_back(
            {shortened(stage->tightest.link, 12, 200), filled(tightColour), patch});
        if (!stage->tightest.isSelf)
            sheet.legend.push_back(
                {shortened(stage->tightest.other, 12, 200), filled(nearestColour), patch});
        sheet.views.emplace_back(
            [stage](Canvas &canvas, const Box &frame) { drawCloseUp(canvas, frame, *stage); });
    }
    return sheet;
}

} // namespace btt::app::pictures
