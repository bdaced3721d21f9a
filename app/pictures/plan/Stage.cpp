#include "app/pictures/plan/Stage.h"

namespace btt::app::pictures {
namespace {

constexpr double degree = M_PI / 180;

double lengthOf(const Point &vector)
{
    return std::sqrt(dot(vector, vector));
}

/// Cameras all round that look at no wall along the axes head on.
std::vector<Camera> obliqueCameras(const std::vector<double> &elevations)
{
    std::vector<Camera> cameras;
    for (const double elevation : elevations)
        for (const double quarter : {0, 270, 90, 180})
            for (const double azimuth : {32, 58, 15, 75})
                cameras.emplace_back((quarter + azimuth) * degree, elevation * degree);
    return cameras;
}

/// The first of those that score highest.
template <typename Item, typename Score>
Item best(const std::vector<Item> &items, const Score &score)
{
    std::vector<double> scores(items.size());
    std::transform(items.begin(), items.end(), scores.begin(), score);
    return items[std::max_element(scores.begin(), scores.end()) - scores.begin()];
}

std::vector<Point> extremesOf(const Bodies &bodies)
{
    std::vector<Point> points;
    for (const Body &body : bodies)
        for (const Solid &solid : body.solids)
            for (const Point &point : pictures::extremesOf(solid))
                points.push_back(point);
    return points;
}

double lengthOf(const std::vector<Point> &trail)
{
    double travelled = 0;
    for (std::size_t i = 1; i < trail.size(); ++i)
        travelled += lengthOf(plus(trail[i], -1, trail[i - 1]));
    return travelled;
}

/// Follows the last of the bodies that travel far, which is what a gripper holds, or a finger.
std::vector<Point> trailOf(const Plan &plan, const Arm &arm)
{
    std::vector<std::vector<Point>> trails;
    for (const Moment &step : plan.steps) {
        const Bodies bodies = arm.bodies(step.state.data());
        trails.resize(bodies.size());
        for (std::size_t i = 0; i < bodies.size(); ++i)
            trails[i].push_back(bodies[i].solids.back().placement.position);
    }
    double longest = 0;
    for (const std::vector<Point> &trail : trails)
        longest = std::max(longest, lengthOf(trail));
    while (!trails.empty() && lengthOf(trails.back()) < longest / 2)
        trails.pop_back();
    return trails.empty() ? std::vector<Point>{} : trails.back();
}

} // namespace

std::vector<Point> extremesOf(const Solid &solid)
{
    std::vector<Point> ways;
    for (const double x : {-1, 0, 1})
        for (const double y : {-1, 0, 1})
            for (const double z : {-1, 0, 1})
                if (const Point way{x, y, z}; way != Point{})
                    ways.push_back(plus({}, 1 / lengthOf(way), way));

    std::vector<Point> corners;
    if (solid.kind != Solid::Kind::Sphere)
        for (const Triangle &triangle : facetsOf(solid, 8))
            corners.insert(corners.end(), triangle.begin(), triangle.end());
    for (Point &way : ways)
        way = corners.empty() ? plus(solid.placement.position, solid.half[0], way)
                              : best(corners, [&](const Point &p) { return dot(p, way); });
    return ways;
}

void addBodies(Relief &relief, const Bodies &bodies, Colour colour)
{
    for (const Body &body : bodies)
        for (const Solid &solid : body.solids)
            relief.add(solid, colour);
}

Bodies those(Bodies bodies, bool move)
{
    const auto isOther = [&](const Body &body) { return body.moves != move; };
    bodies.erase(std::remove_if(bodies.begin(), bodies.end(), isOther), bodies.end());
    return bodies;
}

Stage::Stage(const Plan &plan, const Arm &arm)
    : obstacles(arm.obstacles()), tightest(arm.nearest(plan.bottleneck.state.data())),
      trail(trailOf(plan, arm)), swept_(trail)
{
    for (std::size_t frame = 0; frame < plan.frames.size(); frame += stride)
        poses.push_back(arm.bodies(plan.frames[frame].state.data()));
    for (std::size_t i = 0; i <= 8; ++i) {
        const State &state = plan.steps[(plan.steps.size() - 1) * i / 8].state;
        const std::vector<Point> points = extremesOf(arm.bodies(state.data()));
        swept_.insert(swept_.end(), points.begin(), points.end());
    }

    if (swept_.empty())
        swept_.push_back({});
    std::array<Range, 3> box;
    for (const Point &point : swept_)
        for (std::size_t axis = 0; axis < box.size(); ++axis)
            box[axis].add(point[axis]);
    centre_ = {box[0].middle(), box[1].middle(), box[2].middle()};
    radius_ = std::max(lengthOf({box[0].size(), box[1].size(), box[2].size()}) / 2, 1e-3);

    for (const Point &point : extremesOf(obstacles))
        if (lengthOf(plus(point, -1, centre_)) < 1.5 * radius_) {
            nearby_.push_back(point);
            box[2].add(point[2]);
        }
    floor_ = box[2].low;
}

Box Stage::regionFor(const Camera &camera) const
{
    Box region = Box::around(camera(centre_), Vec{radius_, radius_} * camera.scale());
    for (const std::vector<Point> *points : {&swept_, &nearby_})
        for (const Point &point : *points)
            region.add(camera(point));
    return region.grown(0.03 * region.extent());
}

double Stage::visibleShare(const Camera &camera, const Box &region,
                           const std::vector<Point> &points) const
{
    Relief relief(camera, region, 160);
    addBodies(relief, obstacles);
    const auto hidden = [&](const Point &point) { return relief.hides(point); };
    return 1 - std::count_if(points.begin(), points.end(), hidden) / (1.0 + points.size());
}

Camera Stage::overview(const Box &frame) const
{
    const Camera chosen = best(obliqueCameras({24}), [&](const Camera &camera) {
        Range across{camera(centre_).x, camera(centre_).x};
        for (const Point &point : swept_)
            across.add(camera(point).x);
        const Box region = regionFor(camera);
        return visibleShare(camera, region, swept_) * visibleShare(camera, region, trail) *
               std::sqrt(across.size());
    });
    return chosen.framing(regionFor(chosen), frame);
}

Camera Stage::closeUp(const Box &frame) const
{
    const Point gap = plus(tightest.onOther, -1, tightest.onLink);
    const double size = std::max(0.4 * radius_, 2.5 * lengthOf(gap));
    std::vector<Point> line;
    for (const double share : {0.0, 0.25, 0.5, 0.75, 1.0})
        line.push_back(plus(tightest.onLink, share, gap));
    const auto regionOf = [&](const Camera &camera) {
        return Box::around(camera(line[2]), {size, size});
    };

    const Camera chosen = best(obliqueCameras({20, 8, 45}), [&](const Camera &camera) {
        Relief relief(camera, regionOf(camera), 100);
        addBodies(relief, obstacles);
        addBodies(relief, poses.front());
        const auto shows = [&](const Point &point) { return !relief.hides(point); };
        const double apart = length(camera(line.back()) - camera(line.front()));
        return std::count_if(line.begin(), line.end(), shows) + 4 * apart / (lengthOf(gap) + 1e-9);
    });
    return chosen.framing(regionOf(chosen), frame);
}

Image Stage::paint(const Relief &relief) const
{
    const Camera sun(200 * degree, 68 * degree);
    const double width = 3.6 * radius_;
    constexpr std::size_t columns = 1200;
    Relief sunlit(sun, Box::around(sun(centre_), {width, width}), columns);
    addBodies(sunlit, obstacles);
    addBodies(sunlit, those(poses.front(), false));

    Image image = relief.blank();
    for (std::size_t pixel = 0; pixel < relief.size(); ++pixel) {
        const Colour colour = relief.covers(pixel) ? relief.shade(pixel) : colours::paper;
        const bool isInShadow = sunlit.hides(relief.pointAt(pixel, floor_, 2 * width / columns));
        image.pixels[pixel] = isInShadow ? blend(colour, colours::muted, 0.13) : colour;
    }
    return image;
}

} // namespace btt::app::pictures
