// Scenes for the maps to be made from. Each knows its own costs, by the definitions and in long
// double, and shares no code with the maps.
#pragma once

#include <btt/maps.h>

#include <array>
#include <limits>
#include <memory>
#include <vector>

namespace btt::test {

using State = std::vector<double>;
using Map = std::unique_ptr<btt_map, decltype(&btt_map_destroy)>;

inline constexpr double infinity = std::numeric_limits<double>::infinity();
inline constexpr double noData = std::numeric_limits<double>::quiet_NaN();

class Scene {
public:
    virtual ~Scene() = default;

    // Null if the scene is refused.
    virtual Map map(btt_error *error) const = 0;
    virtual double cost(const State &state) const = 0;
    // Where the cost is continuous, it changes by no more than this along the edge.
    virtual double variation(const State &from, const State &to) const = 0;

    // Throws if the scene is refused.
    Map map() const;
    // The highest cost at the ends of `steps` equal steps.
    double sampledEdge(const State &from, const State &to, int steps) const;
};

class Polyline {
public:
    using Point = std::array<long double, 3>;

    Polyline(std::vector<double> coordinates, size_t axes = 2);

    Point at(double fraction) const;
    double length() const { return static_cast<double>(travelled_.back()); }
    btt_curve curve() const { return {coordinates_.data(), travelled_.size()}; }
    size_t axes() const { return axes_; }

private:
    Point corner(size_t index) const;

    std::vector<double> coordinates_;
    size_t axes_;
    std::vector<long double> travelled_;
};

enum class Kind { Frechet, Separation, Leader };

class Curves : public Scene {
public:
    Curves(Kind kind, std::vector<Polyline> lines, std::vector<double> walls = {});

    using Scene::map;
    Map map(btt_error *error) const override;
    double cost(const State &state) const override;
    double variation(const State &from, const State &to) const override;

    size_t size() const { return lines_.size(); }
    const Polyline &line(size_t index) const { return lines_[index]; }

private:
    bool inView(const Polyline::Point &a, const Polyline::Point &b) const;

    Kind kind_;
    std::vector<Polyline> lines_;
    std::vector<double> walls_;
};

class Terrain : public Scene {
public:
    // `heights` runs row by row from the top.
    Terrain(std::vector<double> heights, size_t columns, double x0 = 0, double y0 = 0,
            double cell = 1);

    using Scene::map;
    Map map(btt_error *error) const override;
    double cost(const State &state) const override;
    double variation(const State &from, const State &to) const override;

private:
    std::vector<double> heights_;
    size_t columns_, rows_;
    double x0_, y0_, cell_;
};

double stateCost(const Map &map, const State &state);
double edgeCost(const Map &map, const State &from, const State &to, double limit = infinity);

} // namespace btt::test
