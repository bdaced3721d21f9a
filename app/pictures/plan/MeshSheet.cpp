// A robot among meshes. Views are X-rays, so that no floor or lid hides anything, and what lies at
// the depth of the robot at its tightest spot is drawn dark.
#include "app/pictures/drawing/Coverage.h"
#include "app/pictures/plan/Marks.h"
#include "app/pictures/plan/Sheet.h"
#include "app/problems/Sweep.h"

#include <Eigen/Geometry>

namespace btt::app::pictures {
namespace {

using Polygon = std::vector<Eigen::Vector3d>;

constexpr std::size_t mostGhosts = 24;
constexpr Colour nearObstacle = 0xA9B1BA;

/// Which coordinates go across the page, up it and into it.
struct Projection {
    std::size_t x = 0;
    std::size_t y = 1;
    std::size_t depth = 2;

    Line operator()(const Polygon &polygon) const
    {
        Line line;
        line.reserve(polygon.size() + 1);
        for (const Eigen::Vector3d &point : polygon)
            line.push_back({point[x], point[y]});
        if (!line.empty())
            line.push_back(line.front());
        return line;
    }
};

Eigen::Isometry3d poseOf(const MeshScene &scene, const State &s)
{
    if (scene.space == MeshScene::Space::SE3)
        return Eigen::Translation3d(s[0], s[1], s[2]) * Eigen::Quaterniond(s[6], s[3], s[4], s[5]);
    return Eigen::Translation3d(s[0], s[1], 0) * Eigen::AngleAxisd(s[2], Eigen::Vector3d::UnitZ());
}

Polygon polygonOf(const Triangle &triangle,
                  const Eigen::Isometry3d &pose = Eigen::Isometry3d::Identity())
{
    const auto corner = [&](std::size_t i) { return pose * Eigen::Vector3d(triangle[i].data()); };
    return {corner(0), corner(1), corner(2)};
}

/// The part of a polygon within a range on one axis.
Polygon slice(Polygon polygon, std::size_t axis, Range range)
{
    polygon.push_back(polygon.front());
    polygon = cut(polygon, [&](const Eigen::Vector3d &p) { return p[axis] - range.low; });
    if (!polygon.empty())
        polygon.push_back(polygon.front());
    return cut(polygon, [&](const Eigen::Vector3d &p) { return range.high - p[axis]; });
}

/// Whether a triangle is seen so nearly edge on that only its outline would show it.
bool isEdgeOn(const Polygon &triangle, std::size_t depth)
{
    const Eigen::Vector3d normal = (triangle[1] - triangle[0]).cross(triangle[2] - triangle[0]);
    return std::abs(normal[depth]) < 0.05 * normal.norm();
}

class MeshView {
public:
    MeshView(const Plan &plan, const MeshScene &scene, Projection projection)
        : plan_(plan), scene_(scene), project_(projection), radius_(robotRadius(scene))
    {
    }

    Box whole() const;
    Box detail() const;
    void draw(Canvas &canvas, const Box &frame, const std::string &title, bool closeUp) const;

private:
    Vec centreAt(const State &state) const { return {state[project_.x], state[project_.y]}; }
    Range robotDepths() const;
    std::vector<State> ghosts() const;
    void paintWorld(const Plot &plot, Image &image) const;
    void paintRobots(const Plot &plot, Image &image, const std::vector<State> &states,
                     Colour colour, double opacity) const;

    const Plan &plan_;
    const MeshScene &scene_;
    Projection project_;
    double radius_;
};

Box MeshView::whole() const
{
    Box box;
    box.add(plan_.route(project_.x, project_.y));
    box.add({centreAt(plan_.problem.start), centreAt(plan_.problem.goal)});
    box = box.grown(radius_);
    for (const Triangle &triangle : scene_.world)
        box.add(project_(polygonOf(triangle)));
    return box.grown(0.02 * box.extent());
}

Box MeshView::detail() const
{
    const double clearance = std::isfinite(plan_.bottleneck.cost) ? plan_.bottleneck.cost : 0;
    return Box::around(centreAt(plan_.bottleneck.state), Vec{3.5, 3.5} * (radius_ + clearance));
}

Range MeshView::robotDepths() const
{
    const Eigen::Isometry3d pose = poseOf(scene_, plan_.bottleneck.state);
    Range depths;
    for (const Triangle &triangle : scene_.robot)
        for (const Eigen::Vector3d &point : polygonOf(triangle, pose))
            depths.add(point[project_.depth]);
    return depths.grown(1e-4 * radius_); // so that a flat robot is level with a flat world
}

/// States along the path, its ends among them, at which robots do not crowd each other.
std::vector<State> MeshView::ghosts() const
{
    const Line route = plan_.route(project_.x, project_.y);
    double travelled = 0;
    for (std::size_t i = 1; i < route.size(); ++i)
        travelled += length(route[i] - route[i - 1]);
    const double spacing = std::max(2 * radius_, travelled / mostGhosts);

    std::vector<State> states{plan_.bottleneck.state, plan_.steps.front().state,
                              plan_.steps.back().state};
    for (const Moment &step : plan_.steps)
        if (std::all_of(states.begin(), states.end(), [&](const State &other) {
                return length(centreAt(other) - centreAt(step.state)) > spacing;
            }))
            states.push_back(step.state);
    states.erase(states.begin());
    return states;
}

void MeshView::paintWorld(const Plot &plot, Image &image) const
{
    const Range depths = robotDepths();
    Coverage faces(plot, image);
    Coverage edges(plot, image);
    Coverage nearFaces(plot, image);
    Coverage nearEdges(plot, image);
    for (const Triangle &triangle : scene_.world) {
        const Polygon polygon = polygonOf(triangle);
        const Line near = project_(slice(polygon, project_.depth, depths));
        faces.fill(project_(polygon));
        nearFaces.fill(near);
        if (isEdgeOn(polygon, project_.depth)) {
            edges.stroke(project_(polygon));
            nearEdges.stroke(near);
        }
    }
    faces.paint(image, colours::muted, 0.05, 6);
    edges.paint(image, colours::frame, 0.8);
    nearFaces.paint(image, nearObstacle, 0.85);
    nearEdges.paint(image, colours::muted);
}

void MeshView::paintRobots(const Plot &plot, Image &image, const std::vector<State> &states,
                           Colour colour, double opacity) const
{
    Coverage robots(plot, image);
    for (const State &state : states) {
        const Eigen::Isometry3d pose = poseOf(scene_, state);
        for (const Triangle &triangle : scene_.robot) {
            const Line shape = project_(polygonOf(triangle, pose));
            robots.fill(shape);
            robots.stroke(shape);
        }
    }
    robots.paint(image, colour, opacity);
    robots.outline(image, colour);
}

void MeshView::draw(Canvas &canvas, const Box &frame, const std::string &title, bool closeUp) const
{
    const auto name = [](std::size_t axis) { return std::string(1, "xyz"[axis]); };
    Plot plot = Plot::toScale(canvas, frame, title, closeUp ? detail() : whole(), name(project_.x),
                              name(project_.y));
    Image image = imageFor(frame);
    paintWorld(plot, image);
    paintRobots(plot, image, ghosts(), colours::route, 0.2);
    paintRobots(plot, image, {plan_.bottleneck.state}, colours::alarm, 0.5);
    plot.image(image);

    const Eigen::Isometry3d pose = poseOf(scene_, plan_.bottleneck.state);
    for (const Triangle &triangle : scene_.robot)
        plot.labels().avoid(clipped(plot.pixels(project_(polygonOf(triangle, pose))), frame));
    drawRoute(plot, plan_, project_.x, project_.y);
    if (!closeUp)
        animateRoute(plot, plan_, project_.x, project_.y);
}

Panel panelOf(const MeshView &view, const char *title, bool closeUp)
{
    return [=](Canvas &canvas, const Box &frame) { view.draw(canvas, frame, title, closeUp); };
}

/// From the side that shows more of the path.
Projection fromTheSide(const Plan &plan)
{
    Box box;
    box.add(plan.route());
    return box.x.size() >= box.y.size() ? Projection{0, 2, 1} : Projection{1, 2, 0};
}

} // namespace

Sheet sheetOf(const Plan &plan, const MeshScene &scene)
{
    const auto patch = LegendEntry::Shape::Patch;
    const MeshView above(plan, scene, {});
    Sheet sheet{{routeKey,
                 {"robot along it", outlined(colours::route, colours::route, 1, 0.2), patch},
                 {"at its tightest spot", outlined(colours::alarm, colours::alarm, 1, 0.5), patch},
                 {"obstacles level with it there", outlined(nearObstacle, colours::muted), patch},
                 {"other obstacles", outlined(colours::grid, colours::frame), patch}},
                above.whole(),
                {panelOf(above, "From above", false)},
                {}};
    if (scene.space == MeshScene::Space::SE3)
        sheet.views.push_back(
            panelOf(MeshView(plan, scene, fromTheSide(plan)), "From the side", false));
    if (needsCloseUp(above.detail(), sheet.region))
        sheet.views.push_back(panelOf(above, "The tightest spot, from above", true));
    return sheet;
}

} // namespace btt::app::pictures
