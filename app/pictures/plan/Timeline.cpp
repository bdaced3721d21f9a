#include "app/pictures/plan/Timeline.h"

#include "app/pictures/drawing/Geometry.h"
#include "app/pictures/plan/MapPlans.h"
#include "app/pictures/plan/Track.h"
#include "app/problems/Sweep.h"

#include <numeric>

namespace btt::app::pictures {
namespace {

constexpr double longestStep = 1.0 / 400; // of the whole plan
constexpr double widestTurn = 0.05;       // radians
constexpr double samePosition = 1e-12;

using pictures::cornersOf;

Corners cornersOf(const MeshScene & /*scene*/)
{
    return {};
}

Corners cornersOf(const Arm & /*arm*/)
{
    return {};
}

/// Calls `visit` with the position of each corner that the path passes between two waypoints.
template <typename Visit>
void forEachCorner(const Corners &corners, const Path &path, const Visit &visit)
{
    for (std::size_t axis = 0; axis < corners.size(); ++axis)
        for (std::size_t edge = 0; edge + 1 < path.size(); ++edge) {
            const std::vector<double> &values = corners[axis];
            const double from = path[edge][axis];
            const double to = path[edge + 1][axis];
            for (auto value = std::upper_bound(values.begin(), values.end(), std::min(from, to));
                 value != values.end() && *value < std::max(from, to); ++value)
                visit(edge + (*value - from) / (to - from));
        }
}

struct Travel {
    double distance = 0;
    double turn = 0;
};

/// Between two states close enough that the motion is all but straight.
Travel travelBetween(const Problem &problem, const State &from, const State &to)
{
    const auto *mesh = std::get_if<MeshScene>(&problem.scene);
    const bool spatial = mesh != nullptr && mesh->space == MeshScene::Space::SE3;
    const std::size_t linear = mesh == nullptr ? from.size() : spatial ? 3 : 2;
    Travel travel;
    for (std::size_t i = 0; i < linear; ++i)
        travel.distance = std::hypot(travel.distance, to[i] - from[i]);
    if (spatial) {
        const double dot = std::inner_product(from.begin() + 3, from.end(), to.begin() + 3, 0.0);
        travel.turn = 2 * std::acos(std::min(1.0, std::abs(dot)));
    } else if (mesh != nullptr) {
        travel.turn = std::abs(std::remainder(to[2] - from[2], 2 * M_PI));
    }
    return travel;
}

/// Along each edge. A robot's turn counts as the arc of its farthest point.
std::vector<Travel> measureEdges(const Problem &problem, const Path &path)
{
    const auto *mesh = std::get_if<MeshScene>(&problem.scene);
    const int probes = mesh != nullptr ? 32 : 1; // a car's motions are curved
    const double radius = mesh != nullptr ? robotRadius(*mesh) : 0;
    std::vector<Travel> edges(path.size() - 1);
    State from = path.front();
    for (std::size_t edge = 0; edge < edges.size(); ++edge)
        for (int probe = 1; probe <= probes; ++probe) {
            State to = stateAt(problem, path, edge + static_cast<double>(probe) / probes);
            const Travel travel = travelBetween(problem, from, to);
            edges[edge].distance += travel.distance + radius * travel.turn;
            edges[edge].turn += travel.turn;
            from = std::move(to);
        }
    return edges;
}

std::vector<double> waypointTimes(const std::vector<Travel> &edges)
{
    std::vector<double> times{0};
    for (const Travel &edge : edges)
        times.push_back(times.back() + edge.distance);
    const double total = times.back();
    for (std::size_t i = 1; i < times.size(); ++i)
        times[i] = total > 0 ? times[i] / total : static_cast<double>(i) / edges.size();
    return times;
}

/// The waypoints, and even steps between them.
std::vector<double> evenPositions(const std::vector<Travel> &edges,
                                  const std::vector<double> &times)
{
    std::vector<double> positions{0};
    for (std::size_t edge = 0; edge < edges.size(); ++edge) {
        const auto pieces = static_cast<int>(std::ceil(std::max(
            {1.0, (times[edge + 1] - times[edge]) / longestStep, edges[edge].turn / widestTurn})));
        for (int piece = 1; piece <= pieces; ++piece)
            positions.push_back(edge + static_cast<double>(piece) / pieces);
    }
    return positions;
}

/// Sorts positions, and merges those that only rounding tells apart. A waypoint's stays exact.
void tidy(std::vector<double> &positions)
{
    for (double &position : positions)
        if (std::abs(position - std::round(position)) <= samePosition)
            position = std::round(position);
    std::sort(positions.begin(), positions.end());
    const auto same = [](double a, double b) { return b - a <= samePosition; };
    positions.erase(std::unique(positions.begin(), positions.end(), same), positions.end());
}

} // namespace

Timeline::Timeline(const Problem &problem, const Path &path, const Verdict &verdict,
                   std::size_t mostCorners)
    : problem_(problem), path_(path), verdict_(verdict)
{
    const std::vector<Travel> edges = measureEdges(problem, path);
    times_ = waypointTimes(edges);
    positions_ = evenPositions(edges, times_);

    const Corners corners = std::visit([](const auto &s) { return cornersOf(s); }, problem.scene);
    std::size_t passed = 0;
    forEachCorner(corners, path, [&](double /*position*/) { ++passed; });
    skipsCorners_ = passed > mostCorners;
    const std::size_t stride = skipsCorners_ ? passed / mostCorners + 1 : 1;
    forEachCorner(corners, path, [&](double position) {
        if (passed-- % stride == 0)
            positions_.push_back(position);
    });

    positions_.push_back(verdict.position);
    tidy(positions_);
    bottleneck_ = static_cast<std::size_t>(std::lround(locate(positions_, verdict.position)));
}

Moment Timeline::step(std::size_t index) const
{
    const double position = positions_[index];
    const auto waypoint = static_cast<std::size_t>(position);
    const double arrival = times_[std::min(waypoint + 1, times_.size() - 1)];
    Moment moment{mix(times_[waypoint], arrival, position - waypoint),
                  stateAt(problem_, path_, position)};
    // Where the cost jumps, as when a follower loses sight, only the verdict knows the worse side.
    moment.cost = index == bottleneck_ ? verdict_.cost : stateCost(problem_, moment.state);
    return moment;
}

State Timeline::stateAtTime(double time) const
{
    return stateAt(problem_, path_, locate(times_, time));
}

} // namespace btt::app::pictures
