#include "tests/maps/Scenes.h"

#include <algorithm>
#include <cmath>
#include <stdexcept>

namespace btt::test {
namespace {

long double distance(const Polyline::Point &a, const Polyline::Point &b)
{
    long double sum = 0;
    for (size_t axis = 0; axis < 3; ++axis)
        sum += (a[axis] - b[axis]) * (a[axis] - b[axis]);
    return std::sqrt(sum);
}

} // namespace

Map Scene::map() const
{
    btt_error error{};
    Map made = map(&error);
    if (!made)
        throw std::invalid_argument(error.message);
    return made;
}

double Scene::sampledEdge(const State &from, const State &to, int steps) const
{
    double highest = cost(to);
    State state = from;
    for (int step = 0; step < steps; ++step) {
        for (size_t axis = 0; axis < state.size(); ++axis)
            state[axis] = from[axis] + (to[axis] - from[axis]) * step / steps;
        highest = std::max(highest, cost(state));
    }
    return highest;
}

Polyline::Polyline(std::vector<double> coordinates, size_t axes)
    : coordinates_(std::move(coordinates)), axes_(axes)
{
    for (size_t i = 0; i < coordinates_.size() / axes_; ++i)
        travelled_.push_back(i == 0 ? 0 : travelled_.back() + distance(corner(i - 1), corner(i)));
}

Polyline::Point Polyline::corner(size_t index) const
{
    Point point{};
    std::copy_n(&coordinates_[index * axes_], axes_, point.begin());
    return point;
}

Polyline::Point Polyline::at(double fraction) const
{
    const long double target = fraction * travelled_.back();
    const size_t next =
        std::upper_bound(travelled_.begin(), travelled_.end(), target) - travelled_.begin();
    Point point = corner(next - 1);
    if (next == travelled_.size())
        return point;
    const long double share =
        (target - travelled_[next - 1]) / (travelled_[next] - travelled_[next - 1]);
    const Point ahead = corner(next);
    for (size_t axis = 0; axis < 3; ++axis)
        point[axis] += (ahead[axis] - point[axis]) * share;
    return point;
}

Curves::Curves(Kind kind, std::vector<Polyline> lines, std::vector<double> walls)
    : kind_(kind), lines_(std::move(lines)), walls_(std::move(walls))
{
}

Map Curves::map(btt_error *error) const
{
    std::vector<btt_curve> curves(lines_.size());
    std::transform(lines_.begin(), lines_.end(), curves.begin(),
                   [](const Polyline &line) { return line.curve(); });
    if (kind_ == Kind::Leader)
        return {btt_map_leader(curves.data(), size(), walls_.data(), walls_.size() / 4, error),
                btt_map_destroy};
    const auto make = kind_ == Kind::Frechet ? btt_map_frechet : btt_map_separation;
    return {make(curves.data(), size(), lines_[0].axes(), error), btt_map_destroy};
}

// Solves for where the line of sight meets each wall.
bool Curves::inView(const Polyline::Point &a, const Polyline::Point &b) const
{
    for (size_t i = 0; i < walls_.size(); i += 4) {
        const long double x = walls_[i] - a[0];
        const long double y = walls_[i + 1] - a[1];
        const long double wallX = static_cast<long double>(walls_[i + 2]) - walls_[i];
        const long double wallY = static_cast<long double>(walls_[i + 3]) - walls_[i + 1];
        const long double determinant = (b[0] - a[0]) * wallY - (b[1] - a[1]) * wallX;
        if (determinant == 0)
            continue;
        const long double onSight = (x * wallY - y * wallX) / determinant;
        const long double onWall = (x * (b[1] - a[1]) - y * (b[0] - a[0])) / determinant;
        if (onSight > 0 && onSight < 1 && onWall >= 0 && onWall <= 1)
            return false;
    }
    return true;
}

double Curves::cost(const State &state) const
{
    std::vector<Polyline::Point> points(size());
    for (size_t i = 0; i < size(); ++i)
        points[i] = lines_[i].at(state[i]);
    long double least = infinity;
    long double most = 0;
    for (size_t i = 0; i < (kind_ == Kind::Leader ? 1 : size()); ++i) {
        for (size_t j = i + 1; j < size(); ++j) {
            const long double gap = distance(points[i], points[j]);
            most = std::max(most, gap);
            if (gap < least && inView(points[i], points[j]))
                least = gap;
        }
    }
    if (kind_ == Kind::Frechet)
        return static_cast<double>(most);
    return static_cast<double>(kind_ == Kind::Leader ? least : -least);
}

double Curves::variation(const State &from, const State &to) const
{
    double furthest = 0;
    for (size_t i = 0; i < size(); ++i)
        furthest = std::max(furthest, lines_[i].length() * std::abs(to[i] - from[i]));
    return 2 * furthest;
}

Terrain::Terrain(std::vector<double> heights, size_t columns, double x0, double y0, double cell)
    : heights_(std::move(heights)), columns_(columns), rows_(heights_.size() / columns), x0_(x0),
      y0_(y0), cell_(cell)
{
}

Map Terrain::map(btt_error *error) const
{
    return {btt_map_terrain(heights_.data(), columns_, rows_, x0_, y0_, cell_, error),
            btt_map_destroy};
}

// Weighs every node within one cell, so a node without data forbids its squares with their borders.
double Terrain::cost(const State &state) const
{
    const long double x = (static_cast<long double>(state[0]) - x0_) / cell_;
    const long double down = rows_ - 1 - (static_cast<long double>(state[1]) - y0_) / cell_;
    const auto first = [](long double at) { return static_cast<size_t>(std::max(at - 1, 0.0L)); };
    long double sum = 0;
    for (size_t row = first(down); row < rows_ && row <= down + 1; ++row) {
        for (size_t column = first(x); column < columns_ && column <= x + 1; ++column) {
            const long double across = 1 - std::abs(x - column);
            const long double along = 1 - std::abs(down - row);
            if (across >= 0 && along >= 0)
                sum += across * along * heights_[row * columns_ + column];
        }
    }
    return std::isnan(sum) ? infinity : static_cast<double>(sum);
}

double Terrain::variation(const State &from, const State &to) const
{
    double low = infinity;
    double high = -infinity;
    for (const double height : heights_) {
        low = std::fmin(low, height);
        high = std::fmax(high, height);
    }
    return (high - low) * (std::abs(to[0] - from[0]) + std::abs(to[1] - from[1])) / cell_;
}

double stateCost(const Map &map, const State &state)
{
    return btt_map_cost(map.get(), state.data());
}

double edgeCost(const Map &map, const State &from, const State &to, double limit)
{
    const btt_problem problem = btt_map_problem(map.get());
    return problem.edge_cost(problem.user, from.data(), to.data(), limit);
}

} // namespace btt::test
